package org.fleetlens.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlens.Fixtures;
import org.fleetlens.common.Progress;
import org.fleetlens.common.Settings;
import org.fleetlens.common.Unpacker;
import org.fleetlens.formats.Networks;
import org.fleetlens.formats.io.Bundle;
import org.fleetlens.formats.io.NetworkFiles;
import org.fleetlens.formats.io.Source;
import org.fleetlens.formats.map.LoadedMap;
import org.fleetlens.formats.map.MapOptions;
import org.fleetlens.network.RoadNames;
import org.fleetlens.network.RoadPosition;
import org.fleetlens.network.TurnRules;
import org.fleetlens.routing.Router;
import org.fleetlens.routing.TravelTimes;
import org.fleetlens.simulation.run.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MapCacheTest {
    @TempDir
    Path folder;

    private final AtomicInteger reports = new AtomicInteger();

    private MapCache cache(String build) {
        return new MapCache(new CacheFolder(folder.resolve("cache"), 8 << 20), Optional.of(build), 0);
    }

    /** Only a reader reports progress, which is how a miss shows. */
    private LoadedMap read(String build, Source source, Settings options, boolean cached) {
        reports.set(0);
        LoadedMap map = cache(build).read(source, options, (phase, share) -> reports.incrementAndGet());
        assertThat(reports.get() == 0).as("came from the cache").isEqualTo(cached);
        return map;
    }

    private List<Path> files() throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve("cache"))) {
            return files.toList();
        }
    }

    private Source village() {
        return new Source.OnDisk(Fixtures.write(folder, "village.geojson", Fixtures.village()));
    }

    /** Every field, however deep, so that one which is added and not packed is noticed. */
    private static void assertSame(Object fresh, Object cached, String path, Set<Object> seen)
            throws ReflectiveOperationException {
        if (fresh instanceof Object[] items) {
            assertEquals(items.length, ((Object[]) cached).length, path);
            for (int i = 0; i < items.length; i++) {
                assertSame(items[i], ((Object[]) cached)[i], path, seen);
            }
        } else if (fresh instanceof List<?> items) {
            assertSame(items.toArray(), ((List<?>) cached).toArray(), path, seen);
        } else if (fresh == null
                || fresh instanceof Enum<?>
                || fresh instanceof Settings
                || !fresh.getClass().getName().startsWith("org.fleetlens")) {
            assertTrue(Objects.deepEquals(fresh, cached), path);
        } else if (seen.add(fresh)) {
            for (Field field : fresh.getClass().getDeclaredFields()) {
                // GeoTools' transforms are made on demand. The turn rules hold the network as it was before its bans.
                if (!Modifier.isStatic(field.getModifiers())
                        && !field.getName().equals("transforms")
                        && !(fresh instanceof TurnRules && field.getName().equals("network"))) {
                    field.setAccessible(true);
                    assertSame(field.get(fresh), field.get(cached), field.getName(), seen);
                }
            }
        }
    }

    private static void assertSame(LoadedMap fresh, LoadedMap cached) throws ReflectiveOperationException {
        assertSame(fresh, cached, "map", Collections.newSetFromMap(new IdentityHashMap<>()));
        assertThat(cached.report()).containsExactlyEntriesOf(fresh.report());
    }

    @Test
    void aCachedMapHasEveryFieldOfAFreshOne() throws ReflectiveOperationException {
        for (Source source : List.of(
                village(),
                new Source.OnDisk(Fixtures.write(folder, "ring.net.xml", Networks.SUMO)),
                new Source.OnDisk(Fixtures.write(folder, "ring.xml", Networks.MATSIM)),
                new Source.OnDisk(Networks.write(folder, Networks.GMNS)))) {
            for (Settings options : List.of(MapOptions.DEFAULTS, MapOptions.RULES_1)) {
                if (options.equals(MapOptions.DEFAULTS) || source.name().endsWith("geojson")) {
                    assertSame(read("a", source, options, false), read("a", source, options, true));
                }
            }
        }
    }

    @Test
    void helsinkiGivesTheSameDigestAndRoutesFromTheCache() throws ReflectiveOperationException, IOException {
        Session session = SessionFile.read(Bundle.SESSIONS.resolve("helsinki-cabs"));
        LoadedMap fresh = read("a", session.map(), session.options(), false);
        LoadedMap cached = read("a", session.map(), session.options(), true);
        assertThat(fresh.rules().restrictions()).isPositive();
        assertSame(fresh, cached);

        Router plain = Router.prepare(fresh.map().network());
        TravelTimes times = TravelTimes.freeFlow(cached.map().network());
        Router.prepare(times, cache("a"));
        Router kept = Router.prepare(times, (graph, work) -> cache("a").ranks(graph, () -> fail("no order was kept")));
        assertThat(files()).hasSize(2);
        List<RoadPosition> ends = Fixtures.randomPositions(new Random(1), times.network(), 100);
        for (int i = 1; i < ends.size(); i++) {
            assertThat(kept.route(ends.get(i - 1), ends.get(i)).map(route -> List.of(route.seconds(), route.metres())))
                    .isEqualTo(plain.route(ends.get(i - 1), ends.get(i))
                            .map(route -> List.of(route.seconds(), route.metres())));
        }
        Run first = new Run(fresh.map(), () -> plain, session.scenario());
        Run second = new Run(cached.map(), () -> kept, session.scenario());
        first.advanceTo(300, Progress.NONE);
        second.advanceTo(300, Progress.NONE);
        assertThat(second.digest()).isEqualTo(first.digest());
    }

    @Test
    void anotherBuildOrContentOrCompanionIsAMiss() throws IOException {
        Source village = village();
        read("a", village, MapOptions.DEFAULTS, false);
        read("b", village, MapOptions.DEFAULTS, false);
        Path file = ((Source.OnDisk) village).path();
        FileTime before = Files.getLastModifiedTime(file);
        Files.setLastModifiedTime(
                Files.writeString(file, Fixtures.village().replace("Storgatan", "Nygatan 1")), before);
        assertThat(RoadNames.roadsNamed(
                                read("a", village, MapOptions.DEFAULTS, false)
                                        .map()
                                        .network(),
                                "Nygatan 1")
                        .size())
                .isOne();

        Source links = new Source.OnDisk(Networks.write(folder, Networks.GMNS));
        read("a", links, MapOptions.DEFAULTS, false);
        Path nodes = NetworkFiles.of(((Source.OnDisk) links).path()).get(NetworkFiles.Part.NODES);
        Files.writeString(nodes, "\n", StandardOpenOption.APPEND);
        read("a", links, MapOptions.DEFAULTS, false);

        String stamp = BuildStamp.of(folder);
        Files.writeString(file, "changed");
        assertThat(BuildStamp.of(folder)).isNotEqualTo(stamp);
    }

    @Test
    void aCutOrCorruptedFileIsAMissAndIsMended() throws IOException, ReflectiveOperationException {
        Source village = village();
        LoadedMap fresh = read("a", village, MapOptions.DEFAULTS, false);
        Path file = files().get(0);
        byte[] whole = Files.readAllBytes(file);
        Random random = new Random(1);
        for (int i = 0; i < 24; i++) {
            byte[] damaged =
                    Arrays.copyOf(whole, i == 0 ? 0 : i % 2 == 0 ? random.nextInt(whole.length) : whole.length);
            if (i % 2 == 1) {
                damaged[random.nextInt(damaged.length)] ^= (byte) (1 << random.nextInt(8));
            }
            Files.write(file, damaged);
            assertSame(fresh, read("a", village, MapOptions.DEFAULTS, false));
            assertThat(file).hasBinaryContent(whole);
        }
        // A whole file of another map, under this one's name.
        read("b", village, MapOptions.DEFAULTS, false);
        Files.move(
                files().stream()
                        .filter(other -> !other.equals(file))
                        .findFirst()
                        .orElseThrow(),
                file,
                StandardCopyOption.REPLACE_EXISTING);
        read("a", village, MapOptions.DEFAULTS, false);
        Files.delete(file);
        Files.createDirectory(file);
        assertSame(fresh, read("a", village, MapOptions.DEFAULTS, false));
    }

    @Test
    void aFolderThatCannotBeMadeOnlyKeepsNothing() throws IOException {
        Files.writeString(folder.resolve("cache"), "in the way");
        read("a", village(), MapOptions.DEFAULTS, false);
        assertThat(read("a", village(), MapOptions.DEFAULTS, false)
                        .map()
                        .network()
                        .roadCount())
                .isPositive();
        assertThatThrownBy(() -> cache("a")
                        .read(new Source.OnDisk(folder.resolve("none.geojson")), MapOptions.DEFAULTS, Progress.NONE))
                .hasMessageContaining("there is no such file");
    }

    @Test
    void whatWasUsedLongestAgoMakesRoom() throws IOException {
        CacheFolder small = new CacheFolder(folder.resolve("cache"), 10_000);
        for (String key : List.of("a", "b")) {
            small.write(key, out -> out.wholes(new int[1_000]));
        }
        for (Path file : files()) {
            Files.setLastModifiedTime(file, FileTime.fromMillis(1_000_000));
        }
        assertThat(small.read("a", Unpacker::wholes)).isPresent();
        small.write("c", out -> out.wholes(new int[1_000]));
        small.write("too large", out -> out.wholes(new int[2_000]));
        assertThat(Stream.of("a", "b", "c", "too large")
                        .filter(key -> small.read(key, Unpacker::wholes).isPresent()))
                .containsExactly("a", "c");
    }

    @Test
    void writersAtOnceNeverLetAReaderSeePartOfAFile() {
        int[] content = new Random(1).ints(20_000).toArray();
        new CacheFolder(folder, 1 << 20).write("same", out -> out.wholes(content));
        IntStream.range(0, 16).parallel().forEach(turn -> {
            CacheFolder own = new CacheFolder(folder, 1 << 20);
            own.write("same", out -> out.wholes(content));
            assertThat(own.read("same", Unpacker::wholes)).contains(content);
        });
    }
}
