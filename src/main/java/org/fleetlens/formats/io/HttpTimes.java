package org.fleetlens.formats.io;

import java.net.http.HttpHeaders;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Optional;

/** The times in HTTP headers. Each is empty if its header is missing or makes no sense. */
public final class HttpTimes {
    private HttpTimes() {}

    public static Optional<Long> seconds(HttpHeaders headers, String name) {
        return headers.firstValue(name)
                .filter(text -> text.matches("\\d{1,12}"))
                .map(Long::parseLong);
    }

    public static Optional<Instant> date(HttpHeaders headers, String name) {
        try {
            return headers.firstValue(name).map(text -> Instant.from(DateTimeFormatter.RFC_1123_DATE_TIME.parse(text)));
        } catch (DateTimeParseException unusable) {
            return Optional.empty();
        }
    }

    /** How long the server wants to be left alone. It is negative for a date that has passed. */
    public static Optional<Duration> retryAfter(HttpHeaders headers, Instant now) {
        return seconds(headers, "Retry-After")
                .map(Duration::ofSeconds)
                .or(() -> date(headers, "Retry-After").map(date -> Duration.between(now, date)));
    }
}
