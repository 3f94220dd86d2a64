package org.fleetlens.formats;

import com.google.protobuf.ByteString;
import com.linuxense.javadbf.DBFDataType;
import com.linuxense.javadbf.DBFField;
import com.linuxense.javadbf.DBFWriter;
import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;

/** Small files in each format, built from the formats' specifications. */
public final class Samples {
    /** Five nodes 0.001 degrees apart along 57.7 N, of which the third is missing. */
    public static final String OSM = """
  <?xml version='1.0' encoding='UTF-8'?>
  <osm version='0.6'>
   <node id='1' lon='12.001' lat='57.7'/><node id='2' lon='12.002' lat='57.7'/>
   <node id='4' lon='12.004' lat='57.7'/><node id='5' lon='12.005' lat='57.7'/>
   <way id='7'><nd ref='1'/><nd ref='2'/><nd ref='3'/><nd ref='4'/><nd ref='5'/><tag k='highway' v='primary'/></way>
   <relation id='8'><tag k='type' v='restriction'/></relation>
  </osm>
  """;

    static final String GRAPH_ML = """
  <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
   <key id="x" for="node" attr.name="x"/><key id="y" for="node" attr.name="y"/>
   <key id="h" for="edge" attr.name="highway"/><key id="m" for="edge" attr.name="maxspeed"/>
   <graph edgedefault="directed">
    <node id="a"><data key="x">12</data><data key="y">57.7</data></node>
    <node id="b"><data key="x">12.001</data><data key="y">57.7</data></node>
    <edge source="a" target="b"><data key="h">['primary', 'secondary']</data><data key="m">50</data></edge>
    <edge source="b" target="a"><data key="h">primary</data><data key="m">30</data></edge>
   </graph>
  </graphml>
  """;

    private interface Content {
        void writeTo(DataOutputStream out) throws IOException;
    }

    private Samples() {}

    private static byte[] bytes(Content content) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            content.writeTo(out);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return bytes.toByteArray();
    }

    static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    static Path write(Path folder, String name, byte[] bytes) {
        try {
            return Files.write(folder.resolve(name), bytes);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static byte[] packed(String how, byte[] plain) {
        return bytes(out -> {
            try (OutputStream packer = how.equals("gzip")
                    ? new GZIPOutputStream(out)
                    : how.equals("bzip2") ? new BZip2CompressorOutputStream(out, 1) : new DeflaterOutputStream(out)) {
                packer.write(plain);
            }
        });
    }

    static byte[] zip(Map<String, byte[]> members) {
        return bytes(out -> {
            try (ZipOutputStream zip = new ZipOutputStream(out)) {
                for (Map.Entry<String, byte[]> member : new TreeMap<>(members).entrySet()) {
                    ZipEntry entry = new ZipEntry(member.getKey());
                    entry.setTime(1_000_000_000_000L);
                    zip.putNextEntry(entry);
                    zip.write(member.getValue());
                }
            }
        });
    }

    /** The same data as {@link #OSM}. */
    static byte[] pbf(boolean compressed) {
        Osmformat.PrimitiveBlock block = Osmformat.PrimitiveBlock.newBuilder()
                .setStringtable(Osmformat.StringTable.newBuilder()
                        .addAllS(Stream.of("", "highway", "primary", "type", "restriction")
                                .map(ByteString::copyFromUtf8)
                                .toList()))
                .addPrimitivegroup(Osmformat.PrimitiveGroup.newBuilder()
                        .setDense(Osmformat.DenseNodes.newBuilder()
                                .addAllId(List.of(1L, 1L, 2L, 1L))
                                .addAllLon(List.of(120_010_000L, 10_000L, 20_000L, 10_000L))
                                .addAllLat(List.of(577_000_000L, 0L, 0L, 0L))))
                .addPrimitivegroup(Osmformat.PrimitiveGroup.newBuilder()
                        .addWays(Osmformat.Way.newBuilder()
                                .setId(7)
                                .addKeys(1)
                                .addVals(2)
                                .addAllRefs(List.of(1L, 1L, 1L, 1L, 1L))))
                .addPrimitivegroup(Osmformat.PrimitiveGroup.newBuilder()
                        .addRelations(Osmformat.Relation.newBuilder()
                                .setId(8)
                                .addKeys(3)
                                .addVals(4)))
                .build();
        return bytes(out -> {
            for (String type : List.of("OSMHeader", "OSMData")) {
                byte[] raw = type.equals("OSMData")
                        ? block.toByteArray()
                        : Osmformat.HeaderBlock.newBuilder()
                                .addRequiredFeatures("DenseNodes")
                                .build()
                                .toByteArray();
                byte[] blob = (compressed
                                ? Fileformat.Blob.newBuilder()
                                        .setRawSize(raw.length)
                                        .setZlibData(ByteString.copyFrom(packed("zlib", raw)))
                                : Fileformat.Blob.newBuilder().setRaw(ByteString.copyFrom(raw)))
                        .build()
                        .toByteArray();
                byte[] header = Fileformat.BlobHeader.newBuilder()
                        .setType(type)
                        .setDatasize(blob.length)
                        .build()
                        .toByteArray();
                out.writeInt(header.length);
                out.write(header);
                out.write(blob);
            }
        });
    }

    /** One PolyLineZ of two points. */
    static byte[] shp(double... xy) {
        int content = 44 + 4 + 32 + 32;
        ByteBuffer file = ByteBuffer.allocate(108 + content)
                .putInt(0, 9994)
                .putInt(24, (108 + content) / 2)
                .putInt(100, 1)
                .putInt(104, content / 2);
        file.order(ByteOrder.LITTLE_ENDIAN)
                .putInt(28, 1000)
                .putInt(32, 13)
                .putInt(108, 13)
                .putInt(144, 1)
                .putInt(148, 2);
        file.position(156).asDoubleBuffer().put(xy);
        return file.array();
    }

    /** One row, with a name and a speed. {@code codePage} is dBASE's byte for it. */
    static byte[] dbf(String name, String encoding, int codePage) {
        byte[] bytes = bytes(out -> {
            try (DBFWriter table = new DBFWriter(out, Charset.forName(encoding))) {
                table.setFields(new DBFField[] {
                    new DBFField("NAME", DBFDataType.CHARACTER, 20), new DBFField("TEMPO", DBFDataType.NUMERIC, 5, 0)
                });
                table.addRecord(new Object[] {name, 70});
            }
        });
        Arrays.fill(bytes, 1, 4, (byte) 1);
        bytes[29] = (byte) codePage;
        return bytes;
    }

    /** Brinkhoff's files for one edge of 500 m. */
    static Map<String, byte[]> brinkhoff() {
        return Map.of(
                "m.node",
                bytes(out -> {
                    for (int id = 0; id < 2; id++) {
                        out.writeByte(0);
                        out.writeLong(id);
                        out.writeInt(300 * id);
                        out.writeInt(400 * id);
                    }
                }),
                "m.edge",
                bytes(out -> {
                    out.writeLong(0);
                    out.writeLong(1);
                    out.write(new byte[] {1, 'A'});
                    out.writeLong(9);
                    out.writeInt(2);
                }));
    }

    public static byte[] workbook(List<List<Object>> rows) {
        return workbook(rows, "General", false);
    }

    /** The first column's numbers have the format, and a LocalDateTime is an ISO 8601 cell. A hidden sheet may come first. */
    static byte[] workbook(List<List<Object>> rows, String format, boolean hiddenFirst) {
        String main =
                "xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main' xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'";
        String type = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
        StringBuilder sheet = new StringBuilder();
        for (int row = 1; row <= rows.size(); row++) {
            sheet.append("<row r='%d'>".formatted(row));
            char column = 'A';
            for (Object cell : rows.get(row - 1)) {
                sheet.append((cell instanceof String
                                ? "<c r='%c%d' t='inlineStr'><is><t>%s</t></is></c>"
                                : cell instanceof LocalDateTime
                                        ? "<c r='%c%d' t='d'><v>%s</v></c>"
                                        : column == 'A'
                                                ? "<c r='%c%d' s='1'><v>%s</v></c>"
                                                : "<c r='%c%d'><v>%s</v></c>")
                        .formatted(column++, row, cell));
            }
            sheet.append("</row>");
        }
        return zip(Map.of(
                "[Content_Types].xml",
                utf8("<Types><Override PartName='/xl/workbook.xml' ContentType='" + type
                        + "sheet.main+xml'/><Override PartName='/xl/styles.xml' ContentType='" + type
                        + "styles+xml'/></Types>"),
                "xl/workbook.xml",
                utf8("<workbook " + main + "><sheets>"
                        + (hiddenFirst ? "<sheet name='Old' sheetId='2' state='hidden' r:id='b'/>" : "")
                        + "<sheet name='A' sheetId='1' r:id='a'/></sheets></workbook>"),
                "xl/styles.xml",
                utf8("<styleSheet " + main + "><numFmts><numFmt numFmtId='164' formatCode='" + format
                        + "'/></numFmts><cellXfs><xf numFmtId='0'/><xf numFmtId='164'/></cellXfs></styleSheet>"),
                "xl/worksheets/sheet2.xml",
                utf8("<worksheet " + main
                        + "><sheetData><row r='1'><c r='A1'><v>1</v></c></row></sheetData></worksheet>"),
                "xl/_rels/workbook.xml.rels",
                utf8(
                        "<Relationships><Relationship Id='a' Target='worksheets/sheet1.xml'/><Relationship Id='b' Target='worksheets/sheet2.xml'/></Relationships>"),
                "xl/worksheets/sheet1.xml",
                utf8("<worksheet " + main + "><sheetData>" + sheet + "</sheetData></worksheet>")));
    }

    /** GeoJSON of lines, each given as its properties and, after the last space, its coordinates. */
    public static String lines(String... features) {
        return Stream.of(features)
                .map(feature -> "{\"properties\": {%s}, \"geometry\": {\"type\": \"LineString\", \"coordinates\": %s}}"
                        .formatted(
                                feature.substring(0, feature.lastIndexOf(' ')).replace('\'', '"'),
                                feature.substring(feature.lastIndexOf(' '))))
                .collect(Collectors.joining(",", "{\"features\": [", "]}"));
    }

    static Path resource(String name) {
        return Path.of("src/test/resources/org/fleetlens/formats", name);
    }
}
