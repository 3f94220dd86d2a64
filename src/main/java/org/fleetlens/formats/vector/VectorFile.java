package org.fleetlens.formats.vector;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Progress;
import org.fleetlens.common.Words;
import org.fleetlens.formats.io.Source;
import org.fleetlens.formats.io.Unpacked;
import org.fleetlens.formats.io.Zips;

/** Recognises a GIS file by its content, and hands it to its reader. */
public final class VectorFile {
    /** The first that recognises a file reads it, so the surer signs come first. */
    public static final List<VectorFormat> FORMATS = List.of(
            GeoJson.FORMAT,
            GeoPackage.FORMAT,
            Shapefile.FORMAT,
            ZippedMap.FORMAT,
            FlatGeobuf.FORMAT,
            Kml.FORMAT,
            LinkLines.TNTP,
            LinkLines.GMNS,
            XmlFormats.FORMAT,
            OsmPbf.FORMAT,
            NodesAndEdges.FORMAT,
            WktTable.FORMAT);

    /** For a file chooser: every format's endings, and those of compressed files. */
    public static final List<String> PATTERNS = Stream.concat(
                    FORMATS.stream().flatMap(format -> format.endings().stream()), Stream.of("gz", "bz2"))
            .map("*."::concat)
            .toList();

    public static final List<String> JSON_ENDINGS = GeoJson.FORMAT.endings();

    private VectorFile() {}

    /** A fault is an {@link InputException} that names the file. */
    public static FeatureLayer read(Source given, Wanted wanted, Progress progress) {
        FeatureLayer layer = new FeatureLayer(wanted, progress);
        fill(Companions.main(given), layer);
        return layer;
    }

    static void fill(Source source, FeatureLayer layer) {
        String head = head(source);
        try {
            VectorFormat format = formatOf(head, ending(source.name()));
            format.reader().read(source, layer);
            // GeoJSON has members for a credit, so none is guessed for it.
            if (!format.equals(GeoJson.FORMAT)
                    && layer.credit.isEmpty()
                    && (layer.fields.contains("osmid") || layer.fields.contains("osm_id"))) {
                layer.credit = OsmData.CREDIT;
            }
        } catch (InputException refused) {
            throw String.valueOf(refused.getMessage()).startsWith(source.name() + ": ")
                    ? refused
                    : refused.in(source.name());
        } catch (IOException failure) {
            throw source.unreadable(failure);
        }
    }

    /** Whether a file starts as JSON does. */
    public static boolean isJson(Source source) {
        return GeoJson.FORMAT.recognises().test(head(source), "");
    }

    /** Whether a file starts as OpenStreetMap's XML or PBF does. */
    public static boolean isOsm(Source source) {
        String head = head(source);
        return OsmPbf.FORMAT.recognises().test(head, "")
                || (head.startsWith("<")
                        && (head.contains("<osm") || ending(source.name()).equals("osm")));
    }

    /** Whether a table, or a zip with tables in it, could be opened as a map too. It looks only at how files start. */
    public static boolean mayBeMap(Path file) {
        try {
            Source source = new Source.OnDisk(file);
            return Zips.isOne(source)
                    ? ending(source.name()).equals("zip")
                            && ZippedMap.members(file).stream()
                                    .anyMatch(member -> mayBeMap(new Source.Zipped(file, member), ending(member)))
                    : mayBeMap(source, ending(source.name()));
        } catch (IOException | InputException unreadable) {
            return false;
        }
    }

    private static boolean mayBeMap(Source source, String ending) {
        String head = head(source);
        return recognised(head, ending)
                .filter(format -> !format.equals(WktTable.FORMAT) || WktTable.holdsShapes(source))
                .isPresent();
    }

    /** Whether a file's ending is used for nothing but maps. */
    static boolean isNamedAsMap(Source source) {
        return !ending(source.name()).matches("json|jsonl|ndjson|xml|csv|tsv|txt|tntp|prj|cpg|dbf|shx");
    }

    /** That of what a file holds: "csv" for roads.CSV.gz. */
    static String ending(String name) {
        return Companions.extension(name.replaceFirst("(?i)\\.(gz|bz2)$", ""));
    }

    static Optional<VectorFormat> recognised(String head, String ending) {
        return FORMATS.stream()
                .filter(format -> format.recognises().test(head, ending))
                .findFirst();
    }

    private static VectorFormat formatOf(String head, String ending) {
        return recognised(head, ending)
                .orElseThrow(() -> new InputException(
                        head.isEmpty()
                                ? "the file is empty."
                                : "this is not a map that FleetLens reads. It reads "
                                        + Words.series(
                                                FORMATS.stream()
                                                        .map(VectorFormat::name)
                                                        .toList(),
                                                "or") + "."));
    }

    /** The first bytes after any unpacking, without zeros, byte-order marks and leading space. */
    static String head(Source source) {
        try (InputStream in = Unpacked.open(source)) {
            return new String(in.readNBytes(512), StandardCharsets.ISO_8859_1)
                    .replace("\0", "")
                    .replaceFirst("^(\u00EF\u00BB\u00BF|\u00FF\u00FE|\u00FE\u00FF)?\\s*", "");
        } catch (IOException failure) {
            throw source.unreadable(failure);
        }
    }
}
