package org.fleetlens.ui.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.fleetlens.Fixtures;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The built jar has what each system needs, and each is given its own. The binaries' headers say whose they are. */
class PlatformsIT {
    private static final Path JAR = Path.of("target/fleetlens.jar");

    private static URLClassLoader jar;
    private static List<String> entries;

    @TempDir
    Path cache;

    @BeforeAll
    static void open() throws IOException {
        jar = new URLClassLoader(new URL[] {JAR.toUri().toURL()}, null);
        try (ZipFile zip = new ZipFile(JAR.toFile())) {
            entries = zip.stream()
                    .filter(entry -> !entry.isDirectory())
                    .map(ZipEntry::getName)
                    .toList();
        }
    }

    @AfterAll
    static void close() throws IOException {
        jar.close();
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            Windows 11, amd64,   PE x64,     dll,   Windows/x86_64, win/WinApplication, d3d/D3DPipeline
            Mac OS X,   x86_64,  Mach-O x64, dylib, Mac/x86_64,     mac/MacApplication, es2/MacGLFactory
            Mac OS X,   aarch64, Mach-O Arm, dylib, Mac/aarch64,    mac/MacApplication, es2/MacGLFactory
            Linux,      amd64,   ELF x64,    so,    Linux/x86_64,   gtk/GtkApplication, es2/X11GLFactory
            Linux,      aarch64, ELF Arm,    so,    Linux/aarch64,  gtk/GtkApplication, es2/X11GLFactory
            """)
    void eachSystemGetsItsOwn(
            String system, String processor, String kind, String ending, String sqlite, String glass, String prism)
            throws IOException {
        Target target = Target.of(system, processor).orElseThrow();
        assertThat(entries).contains("com/sun/glass/ui/" + glass + ".class", "com/sun/prism/" + prism + ".class");
        assertThat(target.libraries())
                .containsExactlyInAnyOrderElementsOf(matching("native/" + target.classifier() + "/.*"));

        // JavaFX takes a library from the top of the jar if it can, and else from the folder that it is given.
        List<String> atTop = matching("[^/]*\\." + ending);
        try (Stream<Path> unpacked = Files.list(NativeLibraries.unpack(target, jar, cache))) {
            List<Path> files = unpacked.toList();
            assertThat(Stream.concat(
                            atTop.stream(),
                            files.stream().map(file -> file.getFileName().toString())))
                    .doesNotHaveDuplicates()
                    .containsAnyOf("glass." + ending, "libglass." + ending);
            assertThat(files)
                    .allSatisfy(
                            file -> assertThat(kindOf(Files.readAllBytes(file))).isEqualTo(kind));
        }
        assertThat(atTop).allSatisfy(entry -> assertThat(kindOf(read(entry))).isEqualTo(kind));
        assertThat(matching("org/sqlite/native/" + sqlite + "/.*\\." + ending))
                .singleElement()
                .satisfies(entry -> assertThat(kindOf(read(entry))).isEqualTo(kind));
    }

    @ParameterizedTest
    @CsvSource({"Windows 10, x86", "Windows 11, aarch64", "Linux, arm", "Linux, riscv64", "FreeBSD, amd64"})
    void anotherSystemGetsNone(String system, String processor) {
        assertThat(Target.of(system, processor)).isEmpty();
    }

    @Test
    void aDamagedLibraryIsReplacedAndAnUnwritableCacheIsPassedOver() throws IOException {
        Path glass = NativeLibraries.unpack(Target.LINUX, jar, cache).resolve("libglass.so");
        byte[] right = read("native/linux/libglass.so");
        Files.write(glass, new byte[right.length]);
        NativeLibraries.unpack(Target.LINUX, jar, cache);
        assertThat(glass).hasBinaryContent(right);
        assertThat(NativeLibraries.unpack(Target.LINUX, jar, Fixtures.write(cache, "no folder", ""))
                        .resolve("libglass.so"))
                .hasBinaryContent(right);
    }

    @Test
    void itIsUnder120Megabytes() throws IOException {
        assertThat(Files.size(JAR)).isLessThan(120_000_000);
    }

    private static List<String> matching(String pattern) {
        return entries.stream()
                .filter(Pattern.compile(pattern).asMatchPredicate())
                .toList();
    }

    private static byte[] read(String entry) throws IOException {
        try (InputStream in = jar.getResourceAsStream(entry)) {
            return in.readAllBytes();
        }
    }

    private static String kindOf(byte[] binary) {
        ByteBuffer header = ByteBuffer.wrap(binary).order(ByteOrder.LITTLE_ENDIAN);
        if (header.getInt(0) == 0x464C457F) {
            return "ELF " + Map.of(0x3E, "x64", 0xB7, "Arm").get((int) header.getShort(18));
        }
        if (header.getInt(0) == 0xFEEDFACF) {
            return "Mach-O " + Map.of(0x01000007, "x64", 0x0100000C, "Arm").get(header.getInt(4));
        }
        assertThat(header.getShort(0)).as("the letters MZ").isEqualTo((short) 0x5A4D);
        return "PE " + Map.of(0x8664, "x64", 0xAA64, "Arm").get((int) header.getChar(header.getInt(0x3C) + 4));
    }
}
