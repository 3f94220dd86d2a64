package org.fleetlens.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fleetlens.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassArchiveTest {
    @TempDir
    Path folder;

    private ClassArchive archive(String use, String jar) {
        return new ClassArchive(
                folder.resolve("classes").toFile(), use, folder.resolve(jar).toFile());
    }

    private static ClassArchive made(ClassArchive archive) throws IOException {
        archive.adopt(Files.writeString(archive.newList().toPath(), "classes").toFile());
        return archive;
    }

    @Test
    void anArchiveServesOnlyWhileItAndItsJarAreUnchanged() throws IOException {
        Fixtures.write(folder, "a.jar", "one");
        assertThat(archive("route", "a.jar").isWhole()).isFalse();
        File file = made(archive("route", "a.jar")).file();
        assertThat(archive("route", "a.jar").isWhole()).isTrue();
        Files.writeString(file.toPath(), "clashes");
        assertThat(archive("route", "a.jar").isWhole()).isFalse();
        assertThat(made(archive("route", "a.jar")).isWhole()).isTrue();
        Fixtures.write(folder, "a.jar", "another");
        assertThat(archive("route", "a.jar").isWhole()).isFalse();
    }

    @Test
    void oneMakerAtATimeAndAFailedOneIsForgottenLater() throws IOException {
        ClassArchive archive = archive("route", "a.jar");
        archive.newList();
        assertThat(List.of(archive.claim(), archive.claim())).containsExactly(true, false);
        assertThat(new File(archive.folder(), "claim").setLastModified(1_000_000))
                .isTrue();
        assertThat(archive.claim()).isTrue();
        assertThat(made(archive).isClaimed()).isFalse();
    }

    @Test
    void theTwoNewestOfEachUseAreKept() throws IOException {
        List<File> folders = List.of(
                made(archive("run", "a.jar")).folder(),
                made(archive("route", "a.jar")).folder(),
                made(archive("route", "b.jar")).folder(),
                made(archive("route", "c.jar")).folder());
        for (int i = 0; i < folders.size(); i++) {
            assertThat(folders.get(i).setLastModified(1_000_000L * (i + 1))).isTrue();
        }
        ArchiveMaker.removeOlder(folders.get(3));
        assertThat(folders).extracting(File::exists).containsExactly(true, false, true, true);
    }
}
