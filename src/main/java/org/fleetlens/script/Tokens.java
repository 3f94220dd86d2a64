package org.fleetlens.script;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringTokenizer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Numbers;
import org.fleetlens.common.Words;
import org.fleetlens.geometry.Box;
import org.fleetlens.geometry.Point;
import org.fleetlens.index.Operations;
import org.jspecify.annotations.Nullable;

/** The words of one line, read from left to right. A word that starts with # starts a comment. */
final class Tokens {
    private static final double LONGEST_SECONDS = 1e9;

    private final List<String> words = new ArrayList<>();
    private int next = 1;
    private String usage = "";

    Tokens(String line) {
        StringTokenizer all = new StringTokenizer(line, " \t\f\u00A0\u200B\u001A\uFEFF");
        for (String word = nextOf(all); !word.startsWith("#"); word = nextOf(all)) {
            words.add(word);
        }
    }

    private static String nextOf(StringTokenizer all) {
        return all.hasMoreTokens() ? all.nextToken() : "#";
    }

    boolean isEmpty() {
        return words.isEmpty();
    }

    String verb() {
        return words.get(0).toLowerCase(Locale.ROOT);
    }

    /** Says what the rest of the line should be, for the messages. */
    Tokens expecting(String arguments) {
        usage = " Write '" + verb() + " " + arguments + "'.";
        return this;
    }

    String word() {
        if (next == words.size()) {
            throw new InputException("the line ends too early." + usage);
        }
        return words.get(next++);
    }

    Point point() {
        return new Point(number(), number());
    }

    boolean hasMore() {
        return next < words.size();
    }

    /** Null if the line ends, or goes on with a name=value. */
    @Nullable
    Point velocity() {
        return hasMore() && !words.get(next).contains("=") && next + 1 < words.size() ? point() : null;
    }

    /** At least so many, up to the end of the line. */
    <T> List<T> several(int least, Supplier<T> one) {
        List<T> all = new ArrayList<>();
        while (hasMore() || all.size() < least) {
            all.add(one.get());
        }
        return all;
    }

    /** The line without its comment, and with single spaces. */
    String text() {
        return verb() + words.stream().skip(1).map(word -> " " + word).collect(Collectors.joining());
    }

    Box box() {
        return new Box(number(), number(), number(), number());
    }

    int count() {
        double count = number();
        if (count < 0 || count != Math.rint(count)) {
            throw new InputException("the count must be a whole number, and not negative." + usage);
        }
        return (int) count;
    }

    double seconds() {
        double seconds = number();
        if (seconds < 0 || seconds > LONGEST_SECONDS) {
            throw new InputException("the seconds must be from 0 to 1e9." + usage);
        }
        return seconds;
    }

    /** The rest of the line, as name=value. */
    Map<String, String> pairs() {
        Map<String, String> pairs = new LinkedHashMap<>();
        while (next < words.size()) {
            String pair = word();
            int equals = pair.indexOf('=');
            if (equals < 1 || equals == pair.length() - 1) {
                throw new InputException(Words.quote(pair) + " is not name=value." + usage);
            }
            if (pairs.put(pair.substring(0, equals), pair.substring(equals + 1)) != null) {
                throw new InputException(Words.quote(pair.substring(0, equals)) + " is given twice.");
            }
        }
        return pairs;
    }

    void requireEnd() {
        if (next < words.size()) {
            throw new InputException(Words.quote(words.get(next)) + " is one word too many." + usage);
        }
    }

    double number() {
        String word = word();
        double number = Numbers.isAmbiguous(word) ? Double.NaN : Numbers.parse(word);
        if (!(Math.abs(number) <= Operations.LARGEST_COORDINATE)) {
            throw new InputException(Words.quote(word) + " is not a finite number between -1e12 and 1e12." + usage);
        }
        return number + 0.0; // no negative zero
    }
}
