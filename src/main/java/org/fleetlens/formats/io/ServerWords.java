package org.fleetlens.formats.io;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a server says in an error page or in plain text, made fit for a one-line message. */
public final class ServerWords {
    /** How much of an answer is worth reading for them. */
    public static final int MOST_BYTES = 64 << 10;

    private static final int LONGEST = 400;
    private static final Pattern CHARSET = Pattern.compile("(?i)charset=[\"']?(\\w[\\w-]*)");
    private static final Pattern MARKUP = Pattern.compile("(?i)<(!doctype|\\?xml|html|body|title|h1|p|div)[\\s>]");
    private static final Pattern UNSEEN =
            Pattern.compile("(?is)<!--.*?(-->|\\z)|<(script|style)\\b.*?(</\\2\\s*>|\\z)");
    private static final Pattern TITLE = Pattern.compile("(?is)<title\\b[^<>]*>[^<]*</title>");
    private static final Pattern BLOCK =
            Pattern.compile("(?i)</?(p|div|h\\d|br|hr|li|tr|td|pre|center|address)\\b[^<>]*>");
    private static final Pattern ENTITY = Pattern.compile("&(#\\d{1,6}|#[xX]\\p{XDigit}{1,5}|\\w+);");
    private static final Map<String, String> ENTITIES =
            Map.of("amp", "&", "lt", "<", "gt", ">", "quot", "\"", "apos", "'", "nbsp", " ");

    private ServerWords() {}

    /** In quotes. Empty if the answer has no words, or is not text. */
    public static Optional<String> of(byte[] body, String contentType) {
        String text = new String(body, charset(contentType));
        String words = contentType.contains("html") || MARKUP.matcher(text).find() ? visible(text) : text;
        return text.indexOf('\0') >= 0 || words.isBlank() ? Optional.empty() : Optional.of(quote(words));
    }

    /** On one line, without the characters that steer a terminal, and cut if it is long. */
    public static String quote(String text) {
        String line = text.replaceAll("[\\p{Cc}\\p{Cf}\\p{Z}]+", " ").strip();
        return "'"
                + (line.codePointCount(0, line.length()) > LONGEST
                        ? line.substring(0, line.offsetByCodePoints(0, LONGEST)) + "…"
                        : line)
                + "'";
    }

    private static Charset charset(String contentType) {
        Matcher named = CHARSET.matcher(contentType);
        return named.find() && Charset.isSupported(named.group(1))
                ? Charset.forName(named.group(1))
                : StandardCharsets.UTF_8;
    }

    /** Overpass puts its licence first and then a paragraph for each error, so those paragraphs are preferred. */
    private static String visible(String page) {
        String seen = UNSEEN.matcher(page).replaceAll("");
        List<String> paragraphs = Stream.of(BLOCK.split(TITLE.matcher(seen).replaceAll(""), -1))
                .map(ServerWords::plain)
                .filter(paragraph -> !paragraph.isEmpty())
                .toList();
        List<String> errors =
                paragraphs.stream().filter(each -> each.startsWith("Error:")).toList();
        return paragraphs.isEmpty()
                ? plain(seen)
                : (errors.isEmpty() ? paragraphs : errors)
                        .stream()
                                .reduce((text, next) ->
                                        text + (".:!?".indexOf(text.charAt(text.length() - 1)) < 0 ? ". " : " ") + next)
                                .orElseThrow();
    }

    private static String plain(String markup) {
        return ENTITY.matcher(markup.replaceAll("<[^<>]*(>|\\z)", ""))
                .replaceAll(entity -> Matcher.quoteReplacement(character(entity)))
                .strip();
    }

    private static String character(MatchResult entity) {
        String name = entity.group(1);
        if (!name.startsWith("#")) {
            return ENTITIES.getOrDefault(name, entity.group());
        }
        return Character.toString(
                Character.isDigit(name.charAt(1))
                        ? Integer.parseInt(name.substring(1))
                        : Integer.parseInt(name.substring(2), 16));
    }
}
