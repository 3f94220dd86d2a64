package org.fleetlens.formats.tiles;

import com.google.protobuf.ByteString;
import com.google.protobuf.CodedInputStream;
import com.google.protobuf.CodedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.http.HttpHeaders;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Sha256;
import org.fleetlens.formats.io.Disk;
import org.fleetlens.formats.io.HttpTimes;

/** A server's answers on disk, one file a tile. A file that cannot be read only costs another request. */
final class TileCache {
    private static final long MOST_BYTES = 256L << 20;
    private static final Duration USUAL_LIFE = Duration.ofDays(7);
    private static final Pattern MAX_AGE = Pattern.compile("\\bmax-age\\s*=\\s*\"?(\\d{1,12})");

    /** The validators may be empty, and so are the bytes of a tile that the server does not have. */
    record Answer(Instant expires, String etag, String modified, ByteString bytes) {}

    private final Path root;
    private final Path folder;
    private long room;

    TileCache(Path root, TileAddress address) {
        this.root = root;
        folder = root.resolve(Sha256.of(address.template()).substring(0, 16));
    }

    /** As Cache-Control or else Expires says, and a week from now if neither does. */
    static Instant expiry(HttpHeaders headers, Instant now) {
        String control = control(headers);
        Matcher maxAge = MAX_AGE.matcher(control);
        if (control.contains("no-cache")) {
            return now;
        }
        if (maxAge.find()) {
            return now.plusSeconds(Long.parseLong(maxAge.group(1))
                    - HttpTimes.seconds(headers, "Age").orElse(0L));
        }
        return headers.firstValue("Expires").isPresent()
                ? HttpTimes.date(headers, "Expires").orElse(now)
                : now.plus(USUAL_LIFE);
    }

    static String control(HttpHeaders headers) {
        return String.join(",", headers.allValues("Cache-Control")).toLowerCase(Locale.ROOT);
    }

    Optional<Answer> get(TileId id) {
        try {
            CodedInputStream in = CodedInputStream.newInstance(Files.readAllBytes(file(id)));
            return Optional.of(
                    new Answer(Instant.ofEpochMilli(in.readInt64()), in.readString(), in.readString(), in.readBytes()));
        } catch (IOException absentOrDamaged) {
            return Optional.empty();
        }
    }

    /** Returns whether it is kept. */
    boolean put(TileId id, Answer answer) {
        try {
            Files.createDirectories(folder);
            makeRoom(answer.bytes.size());
            Disk.produce(file(id), partial -> {
                try (OutputStream stream = Files.newOutputStream(partial)) {
                    CodedOutputStream out = CodedOutputStream.newInstance(stream);
                    out.writeInt64NoTag(answer.expires.toEpochMilli());
                    out.writeStringNoTag(answer.etag);
                    out.writeStringNoTag(answer.modified);
                    out.writeBytesNoTag(answer.bytes);
                    out.flush();
                }
            });
            return true;
        } catch (IOException | UncheckedIOException | InputException unwritable) {
            return false;
        }
    }

    /** Once it is full, the oldest tiles of all servers go, until a quarter is free. */
    private synchronized void makeRoom(long bytes) throws IOException {
        room -= bytes;
        if (room < 0) {
            try (Stream<Path> all = Files.walk(root, 2)) {
                List<Map.Entry<File, Long>> oldestFirst = all.filter(
                                path -> path.toString().endsWith(".tile"))
                        .map(path -> Map.entry(path.toFile(), path.toFile().lastModified()))
                        .sorted(Map.Entry.comparingByValue())
                        .toList();
                room = MOST_BYTES
                        - bytes
                        - oldestFirst.stream()
                                .mapToLong(each -> each.getKey().length())
                                .sum();
                long goal = room < 0 ? MOST_BYTES / 4 : 0;
                for (int i = 0; i < oldestFirst.size() && room < goal; i++) {
                    room += oldestFirst.get(i).getKey().length();
                    Files.deleteIfExists(oldestFirst.get(i).getKey().toPath());
                }
            }
        }
    }

    private Path file(TileId id) {
        return folder.resolve(id.zoom() + "-" + id.x() + "-" + id.y() + ".tile");
    }
}
