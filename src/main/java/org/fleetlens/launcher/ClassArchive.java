package org.fleetlens.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.zip.CRC32;

/** The folder with the class-data archive for one use of one jar on one runtime. */
record ClassArchive(File folder) {
    /** So long after an attempt that failed, no other is made. */
    private static final long CLAIM_MILLIS = 24 * 3_600_000L;

    ClassArchive(File all, String use, File jar) {
        this(new File(all, use + "-" + key(jar)));
    }

    private static String key(File jar) {
        File modules = new File(System.getProperty("java.home"), "lib/modules");
        CRC32 sum = new CRC32();
        for (File file : new File[] {jar, modules}) {
            sum.update((file + " " + file.length() + " " + file.lastModified()).getBytes(UTF_8));
        }
        sum.update(System.getProperty("java.vm.version", "").getBytes(UTF_8));
        return Long.toHexString(sum.getValue());
    }

    File file() {
        return new File(folder, "classes.jsa");
    }

    /** Java checks only an archive's header, and may crash on damage further in. */
    boolean isWhole() {
        try (InputStream noted = new FileInputStream(checksumFile())) {
            return Arrays.equals(noted.readAllBytes(), checksum(file()));
        } catch (IOException missing) {
            return false;
        }
    }

    /** An empty file in which a run may list its classes. */
    File newList() throws IOException {
        folder.mkdirs();
        File list = new File(folder, ProcessHandle.current().pid() + "-" + System.nanoTime() + ".list");
        if (!list.createNewFile()) {
            throw new IOException(list + " is taken");
        }
        return list;
    }

    /** Whether the archive is being made, or lately could not be. */
    boolean isClaimed() {
        return Math.abs(System.currentTimeMillis() - claimFile().lastModified()) < CLAIM_MILLIS;
    }

    /** True for just one of those who ask at once. */
    boolean claim() throws IOException {
        if (claimFile().exists() && !isClaimed()) {
            claimFile().delete();
        }
        return claimFile().createNewFile();
    }

    /** Puts a finished archive in place, and gives up the claim. */
    void adopt(File made) throws IOException {
        byte[] checksum = checksum(made);
        // Java makes it read-only, and Windows could then neither replace nor delete it.
        made.setWritable(true);
        Files.move(made.toPath(), file().toPath(), StandardCopyOption.ATOMIC_MOVE);
        Files.write(checksumFile().toPath(), checksum);
        claimFile().delete();
    }

    private File checksumFile() {
        return new File(folder, "checksum");
    }

    private File claimFile() {
        return new File(folder, "claim");
    }

    private static byte[] checksum(File file) throws IOException {
        CRC32 sum = new CRC32();
        byte[] block = new byte[1 << 16];
        try (InputStream in = new FileInputStream(file)) {
            for (int count = in.read(block); count > 0; count = in.read(block)) {
                sum.update(block, 0, count);
            }
        }
        return (file.length() + " " + sum.getValue()).getBytes(UTF_8);
    }
}
