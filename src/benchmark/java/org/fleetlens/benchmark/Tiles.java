package org.fleetlens.benchmark;

import com.google.protobuf.ByteString;
import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/** Makes a larger PBF map from copies of one, side by side. Every hundredth primary road is joined to its next copy. */
final class Tiles {
    private static final long ID_STEP = 1L << 36;
    private static final long NANODEGREES_APART = 800_000_000;

    private Tiles() {}

    static void write(Path source, int copies, Path target) throws IOException {
        try (DataOutputStream out = new DataOutputStream(Files.newOutputStream(target))) {
            for (int copy = 0; copy < copies; copy++) {
                try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(Files.readAllBytes(source)))) {
                    while (in.available() > 0) {
                        Fileformat.BlobHeader header = Fileformat.BlobHeader.parseFrom(in.readNBytes(in.readInt()));
                        byte[] raw = new InflaterInputStream(
                                        Fileformat.Blob.parseFrom(in.readNBytes(header.getDatasize()))
                                                .getZlibData()
                                                .newInput())
                                .readAllBytes();
                        if (header.getType().equals("OSMData")) {
                            put(
                                    out,
                                    header,
                                    shifted(Osmformat.PrimitiveBlock.parseFrom(raw), copy)
                                            .toByteArray());
                        } else if (copy == 0) {
                            put(out, header, raw);
                        }
                    }
                }
            }
        }
    }

    private static Osmformat.PrimitiveBlock shifted(Osmformat.PrimitiveBlock original, int copy) {
        Osmformat.PrimitiveBlock.Builder block = original.toBuilder().setLonOffset(copy * NANODEGREES_APART);
        int primary = original.getStringtable().getSList().indexOf(ByteString.copyFromUtf8("primary"));
        for (Osmformat.PrimitiveGroup.Builder group : block.getPrimitivegroupBuilderList()) {
            if (group.hasDense()) {
                group.getDenseBuilder().setId(0, group.getDense().getId(0) + copy * ID_STEP);
            }
            int primaries = 0;
            for (Osmformat.Way.Builder way : List.copyOf(group.getWaysBuilderList())) {
                way.setId(way.getId() + copy * ID_STEP).setRefs(0, way.getRefs(0) + copy * ID_STEP);
                if (copy > 0 && way.getValsList().contains(primary) && primaries++ % 100 == 0) {
                    group.addWays(
                            way.clone().clearRefs().addRefs(way.getRefs(0)).addRefs(-ID_STEP));
                }
            }
        }
        return block.build();
    }

    private static void put(DataOutputStream out, Fileformat.BlobHeader header, byte[] raw) throws IOException {
        ByteString.Output packed = ByteString.newOutput();
        try (OutputStream deflater = new DeflaterOutputStream(packed)) {
            deflater.write(raw);
        }
        byte[] blob = Fileformat.Blob.newBuilder()
                .setRawSize(raw.length)
                .setZlibData(packed.toByteString())
                .build()
                .toByteArray();
        byte[] head = header.toBuilder().setDatasize(blob.length).build().toByteArray();
        out.writeInt(head.length);
        out.write(head);
        out.write(blob);
    }
}
