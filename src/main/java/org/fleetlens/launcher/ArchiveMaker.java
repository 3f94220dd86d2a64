package org.fleetlens.launcher;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** Turns the classes that a run listed into an archive. It is a process of its own, so that nobody waits for it. */
final class ArchiveMaker {
    /** For each use: a second jar or runtime does not push the first one's archive out. */
    private static final int KEPT = 2;

    private ArchiveMaker() {}

    /** False if another has begun, or this one could not. */
    static boolean startInBackground(ClassArchive archive, File list, File jar) {
        try {
            if (!archive.claim()) {
                return false;
            }
            start(List.of("-Xmx32m", "-cp", jar.getPath(), ArchiveMaker.class.getName(), list.getPath()), archive);
            return true;
        } catch (IOException failure) {
            return false;
        }
    }

    /** Takes the list of classes, which lies in the archive's folder. */
    public static void main(String[] args) throws IOException {
        File list = new File(args[0]);
        ClassArchive archive = new ClassArchive(list.getParentFile());
        File made = new File(list + ".part");
        try {
            removeOlder(archive.folder());
            List<String> dump = List.of(
                    "-Xshare:dump",
                    "-XX:SharedClassListFile=" + list,
                    "-XX:SharedArchiveFile=" + made,
                    "-cp",
                    System.getProperty("java.class.path"));
            if (Child.waitFor(start(dump, archive)) == 0) {
                archive.adopt(made);
            }
        } finally {
            for (File left : filesIn(archive.folder())) {
                if (left.getName().contains(".list")) {
                    remove(left);
                }
            }
        }
    }

    /** It holds neither the user's streams nor their folder, so a pipe closes when the program ends. */
    private static Process start(List<String> arguments, ClassArchive archive) throws IOException {
        return Child.builder(arguments)
                .directory(archive.folder())
                .redirectOutput(Redirect.DISCARD)
                .redirectError(Redirect.DISCARD)
                .start();
    }

    static void removeOlder(File newest) {
        String use = newest.getName().substring(0, newest.getName().indexOf('-') + 1);
        Arrays.stream(filesIn(newest.getParentFile()))
                .filter(folder -> folder.getName().startsWith(use) && !folder.equals(newest))
                .sorted(Comparator.comparingLong(File::lastModified).reversed())
                .skip(KEPT - 1)
                .forEach(folder -> {
                    Arrays.stream(filesIn(folder)).forEach(ArchiveMaker::remove);
                    remove(folder);
                });
    }

    private static File[] filesIn(File folder) {
        return Objects.requireNonNullElse(folder.listFiles(), new File[0]);
    }

    private static void remove(File file) {
        file.setWritable(true);
        file.delete();
    }
}
