package org.fleetlens.session;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Packer;
import org.fleetlens.common.Unpacker;
import org.fleetlens.formats.io.Disk;

/**
 * Results that can always be worked out again, each in a file under its key. Whatever goes wrong with a file or with the
 * folder is a miss. Files are renamed into place and never changed, so any number of processes may share the folder.
 */
final class CacheFolder {
    private final Path folder;
    private final long mostBytes;

    CacheFolder(Path folder, long mostBytes) {
        this.folder = folder;
        this.mostBytes = mostBytes;
    }

    <T> Optional<T> read(String key, Function<Unpacker, T> content) {
        Path file = fileOf(key);
        try {
            if (!Files.isRegularFile(file) || Files.size(file) > largestFile()) {
                return Optional.empty();
            }
            byte[] bytes = Files.readAllBytes(file);
            boolean unused = file.toFile().setLastModified(System.currentTimeMillis());
            return unpack(bytes, key, content);
        } catch (IOException | OutOfMemoryError miss) {
            return Optional.empty();
        }
    }

    /** A file is the CRC of its rest, the whole key, and the content. */
    static <T> Optional<T> unpack(byte[] file, String key, Function<Unpacker, T> content) {
        try {
            ByteBuffer bytes = ByteBuffer.wrap(file);
            Unpacker in = new Unpacker(bytes);
            return in.whole() == crc(bytes) && in.text().equals(key)
                    ? Optional.of(content.apply(in))
                    : Optional.empty();
        } catch (RuntimeException miss) {
            return Optional.empty();
        }
    }

    void write(String key, Consumer<Packer> content) {
        try {
            Files.createDirectories(folder);
            Packer out = new Packer().whole(0).text(key);
            content.accept(out);
            ByteBuffer bytes = out.bytes();
            bytes.putInt(0, crc(bytes.duplicate().position(Integer.BYTES)));
            if (bytes.limit() <= largestFile()) {
                Disk.produce(fileOf(key), partial -> {
                    try (OutputStream file = Files.newOutputStream(partial, StandardOpenOption.CREATE_NEW)) {
                        file.write(bytes.array(), bytes.arrayOffset(), bytes.limit());
                    }
                });
                trim();
            }
        } catch (IOException | InputException | ArithmeticException | OutOfMemoryError ignored) {
            // The next start does the work again.
        }
    }

    /** Drops what was used longest ago, and so in time what a killed writer has left. */
    private void trim() {
        record Entry(File file, long used) {}
        List<Entry> newestFirst = Stream.ofNullable(folder.toFile().listFiles())
                .flatMap(Arrays::stream)
                .map(file -> new Entry(file, file.lastModified()))
                .sorted(Comparator.comparingLong(Entry::used).reversed())
                .toList();
        long total = 0;
        for (Entry entry : newestFirst) {
            total += entry.file.length();
            if (total > mostBytes) {
                boolean unused = entry.file.delete();
            }
        }
    }

    private long largestFile() {
        return mostBytes / 2;
    }

    private Path fileOf(String key) {
        return folder.resolve(nameOf(key));
    }

    static String nameOf(String key) {
        return Integer.toHexString(crc(ByteBuffer.wrap(key.getBytes(StandardCharsets.UTF_8)))) + ".bin";
    }

    private static int crc(ByteBuffer rest) {
        CRC32 crc = new CRC32();
        crc.update(rest.duplicate());
        return (int) crc.getValue();
    }
}
