package org.fleetlens.formats.map;

import java.net.URI;
import java.net.http.HttpHeaders;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.fleetlens.common.InputException;
import org.fleetlens.formats.io.ServerWords;

/** What a server answered, and how to tell the user if that is no map. */
final class OverpassAnswer {
    private final URI address;
    private final Optional<String> proxy;
    private final int status;
    private final HttpHeaders headers;
    private final Optional<String> words;
    private final boolean osm;

    /** {@code start} is the beginning of the body. */
    OverpassAnswer(URI address, Optional<String> proxy, int status, HttpHeaders headers, byte[] start) {
        this.address = address;
        this.proxy = proxy;
        this.status = status;
        this.headers = headers;
        osm = status == 200 && new String(start, StandardCharsets.ISO_8859_1).contains("<osm");
        words = osm
                ? Optional.empty()
                : ServerWords.of(start, headers.firstValue("Content-Type").orElse(""));
    }

    String host() {
        return address.getHost();
    }

    int status() {
        return status;
    }

    HttpHeaders headers() {
        return headers;
    }

    /** For a status other than 200. {@code detail} is a sentence with a space before it, or empty. */
    InputException refusal(String detail) {
        if (status == 407) {
            return new InputException(loginWanted());
        }
        String what = switch (status) {
            case 400 -> " refused the query (400).";
            case 401, 403, 406 -> " refused the request (" + status + ").";
            case 429 -> " has had too many requests from here (429).";
            case 503 -> " is unavailable (503).";
            case 504 -> " is too busy for this area (504).";
            default -> " answered with HTTP status " + status + ".";
        };
        String advice = switch (status) {
            case 404, 405, 410 -> " Check the server's address.";
            case 504 -> " Try a smaller one, later, or another server.";
            default -> status == 429 || status >= 500 ? " Try later, or another server." : " Try another server.";
        };
        return new InputException(sender() + what + said() + detail + advice);
    }

    /** For an answer with status 200 that the map reader refused. Empty if the reader's own message says more. */
    Optional<InputException> insteadOfMap() {
        return words.map(any -> new InputException(sender() + " sent a page in place of map data." + said()));
    }

    private String loginWanted() {
        return "The proxy" + proxy.map(name -> " " + name).orElse("") + " wants a login (407). Set "
                + address.getScheme() + "_proxy to http://USER:PASSWORD@HOST:PORT"
                + ("https".equalsIgnoreCase(address.getScheme())
                        ? ", and let Java send it with -Djdk.http.auth.tunneling.disabledSchemes=\"\"."
                        : ".");
    }

    /** An error page may be the proxy's own. */
    private String sender() {
        return host() + proxy.map(name -> ", through the proxy " + name + ",").orElse("");
    }

    private String said() {
        return words.map(text -> " It says: " + text).orElse("");
    }
}
