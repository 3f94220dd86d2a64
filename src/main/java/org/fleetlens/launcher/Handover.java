package org.fleetlens.launcher;

import java.io.File;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;

/** Whether a second process would get a command line just as this one did. */
final class Handover {
    /** Any other flag may attach a tool to this process, write a file, or choose how classes are shared. */
    private static final List<String> HARMLESS =
            List.of("-D", "-Xmx", "-Xms", "-Xss", "-ea", "-XX:MaxRAMPercentage=", "-XX:ActiveProcessorCount=");

    /** Quotes and wildcards, which Windows would read again; undecodable bytes; and descriptors, which are not inherited. */
    private static final List<String> FRAGILE = List.of("\"", "*", "?", "\uFFFD", "/dev/fd/", "/proc/self/");

    private Handover() {}

    static boolean keepsFlags(List<String> flags) {
        for (String flag : flags) {
            boolean harmless = false;
            for (String start : HARMLESS) {
                harmless |= flag.startsWith(start);
            }
            if (!harmless || flag.startsWith("-Dcom.sun.management")) {
                return false;
            }
        }
        return keepsWords(flags);
    }

    static boolean keepsWords(List<String> words) {
        String name = System.getProperty("sun.jnu.encoding", "US-ASCII");
        if (!Charset.isSupported(name)) {
            return false;
        }
        Charset read = Charset.forName(name);
        // Outside Windows, Java 17 writes a process's arguments in the default encoding.
        Charset written = File.separatorChar == '\\' ? read : Charset.defaultCharset();
        for (String word : words) {
            if (!keeps(word, written, read)) {
                return false;
            }
        }
        return true;
    }

    static boolean keeps(String word, Charset written, Charset read) {
        for (String part : FRAGILE) {
            if (word.contains(part)) {
                return false;
            }
        }
        byte[] bytes = word.getBytes(written);
        return !word.isEmpty()
                && !word.endsWith("\\")
                && Arrays.equals(bytes, word.getBytes(read))
                && new String(bytes, read).equals(word);
    }
}
