package org.fleetlens.formats.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Numbers;
import org.fleetlens.common.Words;

/** Reads times as they are written on the wall clock. A zone or an offset is passed over, and the computer's own plays no part. */
final class Times {
    static final long DAY = 86_400;

    private static final String CLOCK =
            "(?<hour>\\d{1,2})[:.](?<minute>\\d\\d)(?:[:.](?<second>\\d\\d)(?:[.,]\\d+)?)?\\s*(?<half>[ap]\\.?m\\.?)?\\s*(?:z|utc|gmt|[a-z]{1,3}[sd]?t)?\\s*(?:[-+]\\d\\d(?::?\\d\\d)?)?";
    private static final Pattern TIME = Pattern.compile(
            "(?:(?<a>\\d{1,4})(?<mark>[-/.])(?<b>\\d{1,2}|[a-z]{3})[-/.](?<c>\\d{1,4})(?:t|,?\\s+|$))?(?:" + CLOCK
                    + ")?");
    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");

    private static final Pattern WEEKDAY = Pattern.compile("^(mon|tue|wed|thu|fri|sat|sun)[a-z]*,? +");
    private static final Pattern DAY_AND_NAME =
            Pattern.compile("^(\\d\\d?)(?:st|nd|rd|th|\\.)?[- ]([a-z]{3})[a-z]*\\.?,?[- ](\\d{4})(?: at)?");
    private static final Pattern NAME_AND_DAY =
            Pattern.compile("^([a-z]{3})[a-z]*\\.? +(\\d\\d?)(?:st|nd|rd|th)?,? (\\d{4})(?: at)?");
    private static final Pattern COMPACT =
            Pattern.compile("^((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)[t ]?(\\d\\d)(\\d\\d)(\\d\\d)?(?!\\d)");
    /** The number that spreadsheets give 1 January 1970. */
    private static final int SERIAL_1970 = 25_569;

    private Times() {}

    /** How to read a column, judging by all of it. {@code dates} is the value of {@link TableOptions#DATES}. */
    static Function<String, OptionalLong> reader(List<String> texts, String dates) {
        if (areSerialDays(texts)) {
            return text -> Double.isNaN(Numbers.parse(text))
                    ? OptionalLong.empty()
                    : OptionalLong.of(Math.round((Numbers.parse(text) - SERIAL_1970) * DAY));
        }
        boolean dayFirst = dates.equals("day-first") || (dates.equals("auto") && isDayFirst(texts));
        return text -> parse(text, dayFirst);
    }

    /** A spreadsheet's dates without their format, such as 42019.6482. As seconds they would all be within minutes. */
    private static boolean areSerialDays(List<String> texts) {
        DoubleSummaryStatistics days = texts.stream()
                .mapToDouble(Numbers::parse)
                .filter(Double::isFinite)
                .summaryStatistics();
        return days.getMin() > SERIAL_1970
                && days.getMax() < SERIAL_1970 + 100 * 365
                && days.getMax() - days.getMin() < 400
                && texts.stream().anyMatch(text -> text.matches("\\d+[.,]\\d{3,}[1-9]0*"));
    }

    /** Respells the dates that have words, or no marks, as {@link #TIME} reads them. */
    private static String regular(String text) {
        String time = WEEKDAY.matcher(text.toLowerCase(Locale.ROOT).replace('\u202F', ' '))
                .replaceFirst("");
        time = DAY_AND_NAME.matcher(time).replaceFirst("$1-$2-$3");
        time = NAME_AND_DAY.matcher(time).replaceFirst("$2-$1-$3");
        return COMPACT.matcher(time)
                .replaceFirst(found -> found.group(6) == null ? "$1-$2-$3 $4:$5" : "$1-$2-$3 $4:$5:$6");
    }

    /** Seconds since 1970 began, or since midnight if there is no date. A plain number is seconds, or milliseconds if it is very large. */
    static OptionalLong parse(String text, boolean dayFirst) {
        String regular = regular(text);
        double number = Numbers.parse(regular);
        if (number >= 0 && number < 1e14) {
            return OptionalLong.of((long) (number >= 1e11 ? number / 1000 : number));
        }
        Matcher time = TIME.matcher(regular);
        if (text.isEmpty() || !time.matches()) {
            return OptionalLong.empty();
        }
        try {
            int hour = part(time, "hour");
            if (time.group("half") != null) {
                hour = hour % 12 + (time.group("half").startsWith("p") ? 12 : 0);
            }
            return OptionalLong.of(DAY * day(time, dayFirst)
                    + 3600L * hour
                    + LocalTime.of(0, part(time, "minute"), part(time, "second"))
                            .toSecondOfDay());
        } catch (DateTimeException impossible) {
            return OptionalLong.empty();
        }
    }

    /** With dots or a month's name, the day comes first everywhere. */
    private static long day(Matcher time, boolean dayFirst) {
        if (time.group("a") == null) {
            return 0;
        }
        boolean named = Character.isLetter(time.group("b").charAt(0));
        int a = part(time, "a");
        int b = named ? MONTHS.indexOf(time.group("b")) + 1 : part(time, "b");
        int c = part(time, "c");
        int year = c < 100 ? 2000 + c : c;
        return (time.group("a").length() == 4
                        ? LocalDate.of(a, b, c)
                        : dayFirst || named || time.group("mark").equals(".")
                                ? LocalDate.of(year, b, a)
                                : LocalDate.of(year, a, b))
                .toEpochDay();
    }

    private static int part(Matcher time, String name) {
        return time.group(name) == null ? 0 : Integer.parseInt(time.group(name));
    }

    /** The reading under which more of the times exist. If both do and it makes a difference, the user must say. */
    private static boolean isDayFirst(List<String> texts) {
        List<OptionalLong> byDay = texts.stream().map(text -> parse(text, true)).toList();
        List<OptionalLong> byMonth =
                texts.stream().map(text -> parse(text, false)).toList();
        long lead = byDay.stream().filter(OptionalLong::isPresent).count()
                - byMonth.stream().filter(OptionalLong::isPresent).count();
        if (lead == 0 && !byDay.equals(byMonth)) {
            String example = IntStream.range(0, texts.size())
                    .filter(i -> !byDay.get(i).equals(byMonth.get(i)))
                    .mapToObj(texts::get)
                    .findFirst()
                    .orElseThrow();
            throw new InputException("in " + Words.quote(example)
                    + " the day or the month could come first. Choose day-first or month-first (--table dates=…).");
        }
        return lead > 0;
    }

    static String spell(long seconds) {
        return (seconds < 366 * DAY
                ? Words.clock(seconds)
                : LocalDate.ofEpochDay(seconds / DAY) + " " + Words.clock(seconds % DAY));
    }
}
