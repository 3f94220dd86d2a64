package org.fleetlens.attributes;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringTokenizer;
import java.util.stream.Collectors;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Numbers;
import org.fleetlens.common.Words;

/** The spelling of attributes and conditions: {@code kind=van seats=4..8}. */
public final class Pairs {
    static final String TO = "..";

    private Pairs() {}

    public static Map<String, String> parse(String text) {
        Map<String, String> pairs = new LinkedHashMap<>();
        String tight = text.replaceAll("\\s*(=|\\.\\.|\\|)\\s*", "$1").replaceAll(",(\\s|$)", " ");
        for (StringTokenizer words = new StringTokenizer(tight); words.hasMoreTokens(); ) {
            String pair = words.nextToken();
            int equals = pair.indexOf('=');
            if (equals < 1 || equals == pair.length() - 1 || equals != pair.lastIndexOf('=')) {
                throw new InputException(
                        Words.quote(pair) + " is not name=value. Write, for example, kind=van seats=4..8.");
            }
            if (pairs.put(pair.substring(0, equals), pair.substring(equals + 1)) != null) {
                throw new InputException(Words.quote(pair.substring(0, equals)) + " is given twice.");
            }
        }
        return pairs;
    }

    public static String spell(Map<String, String> pairs) {
        return pairs.entrySet().stream().map(Object::toString).collect(Collectors.joining(" "));
    }

    /** NaN for a word, and for a number too large to reckon with. */
    static double number(String text) {
        double number = Numbers.isAmbiguous(text) ? Double.NaN : Numbers.parse(text);
        return Math.abs(number) <= 1e15 ? number + 0.0 : Double.NaN;
    }

    /** The two ends of "4..8", or of a single number. An end that is left out is infinite. */
    static double[] interval(String name, String text) {
        int dots = text.indexOf(TO);
        String low = dots < 0 ? text : text.substring(0, dots);
        String high = dots < 0 ? text : text.substring(dots + TO.length());
        double[] ends = {
            low.isEmpty() ? Double.NEGATIVE_INFINITY : number(low),
            high.isEmpty() ? Double.POSITIVE_INFINITY : number(high)
        };
        if (Double.isNaN(ends[0]) || Double.isNaN(ends[1]) || text.equals(TO) || high.startsWith(".")) {
            throw new InputException(
                    name + " takes a number or an interval such as 4..8, not " + Words.quote(text) + ".");
        }
        if (ends[0] > ends[1]) {
            throw new InputException(
                    "The interval " + name + "=" + text + " is reversed. Write " + high + TO + low + ".");
        }
        return ends;
    }
}
