package org.fleetlens.formats.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.SocketAddress;
import java.net.URI;
import java.net.URLDecoder;
import java.net.http.HttpRequest;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fleetlens.common.InputException;

/**
 * Chooses the proxy for an address. Java's own properties come first, and then the variables that other programs read:
 * https_proxy, http_proxy and no_proxy, in lower or upper case. Those never apply to this machine itself.
 */
public final class Proxies extends ProxySelector {
    private static final Pattern SETTING =
            Pattern.compile("(?i)(?:http://)?(?:([^/]*)@)?([\\w.-]+|\\[[\\p{XDigit}:.]+])(?::(\\d{1,5}))?/?");
    private static final String IPV4 = "\\d{1,3}(\\.\\d{1,3}){3}";

    /** {@code login} is USER:PASSWORD, or empty. */
    private record Named(InetSocketAddress address, String login) {}

    private final Map<String, String> environment;

    public Proxies(Map<String, String> environment) {
        this.environment = Map.copyOf(environment);
    }

    /** Begins a request, with the proxy's login if it has one. Refuses a setting that cannot be followed. */
    public HttpRequest.Builder request(URI address) {
        HttpRequest.Builder request = HttpRequest.newBuilder(address);
        named(address)
                .map(Named::login)
                .filter(login -> !login.isEmpty())
                .ifPresent(login -> request.header(
                        "Proxy-Authorization", "Basic " + Base64.getEncoder().encodeToString(login.getBytes(UTF_8))));
        return request;
    }

    /** The proxy as HOST:PORT, for messages. */
    public Optional<String> nameFor(URI address) {
        Proxy proxy = select(address).get(0);
        return proxy.type() == Proxy.Type.HTTP && proxy.address() instanceof InetSocketAddress socket
                ? Optional.of(socket.getHostString() + ":" + socket.getPort())
                : Optional.empty();
    }

    @Override
    public List<Proxy> select(URI address) {
        return named(address)
                .map(proxy -> List.of(new Proxy(Proxy.Type.HTTP, proxy.address)))
                .orElseGet(() -> getDefault().select(address));
    }

    /** There is no second proxy to turn to. */
    @Override
    public void connectFailed(URI address, SocketAddress proxy, IOException failure) {}

    private Optional<Named> named(URI address) {
        String scheme = address.getScheme().toLowerCase(Locale.ROOT);
        String setting = variable(scheme + "_proxy");
        if (setting.isEmpty() || !System.getProperty(scheme + ".proxyHost", "").isEmpty() || isExempt(address)) {
            return Optional.empty();
        }
        // The message leaves the setting out, since it may hold a password.
        String advice = "The variable " + scheme
                + "_proxy must name an HTTP proxy, such as http://proxy.example.org:3128. SOCKS and HTTPS proxies are not supported.";
        Matcher parts = SETTING.matcher(setting);
        if (!parts.matches()) {
            throw new InputException(advice);
        }
        try {
            return Optional.of(new Named(
                    InetSocketAddress.createUnresolved(
                            parts.group(2), parts.group(3) == null ? 80 : Integer.parseInt(parts.group(3))),
                    parts.group(1) == null
                            ? ""
                            : URLDecoder.decode(parts.group(1).replace("+", "%2B"), UTF_8)));
        } catch (IllegalArgumentException badPortOrEscape) {
            throw new InputException(advice, badPortOrEscape);
        }
    }

    private String variable(String name) {
        return environment
                .getOrDefault(name, environment.getOrDefault(name.toUpperCase(Locale.ROOT), ""))
                .strip();
    }

    private boolean isExempt(URI address) {
        String host = address.getHost().toLowerCase(Locale.ROOT);
        int port =
                address.getPort() >= 0 ? address.getPort() : "https".equalsIgnoreCase(address.getScheme()) ? 443 : 80;
        return Stream.of(("localhost,127.0.0.0/8,::1," + variable("no_proxy"))
                        .toLowerCase(Locale.ROOT)
                        .split("[,\\s]+", -1))
                .map(entry -> entry.replaceFirst("^\\*?\\.", ""))
                .filter(entry -> !entry.isEmpty())
                .anyMatch(entry -> entry.equals("*")
                        || host.equals("[" + entry + "]")
                        || ("." + host).endsWith("." + entry)
                        || ("." + host + ":" + port).endsWith("." + entry)
                        || isInRange(host, entry));
    }

    private static boolean isInRange(String host, String range) {
        if (!host.matches(IPV4) || !range.matches(IPV4 + "/([12]?\\d|3[012])")) {
            return false;
        }
        String[] halves = range.split("/", 2);
        return (bits(host) ^ bits(halves[0])) >> (32 - Integer.parseInt(halves[1])) == 0;
    }

    private static long bits(String address) {
        return Stream.of(address.split("\\.", -1)).mapToLong(Long::parseLong).reduce(0, (high, low) -> high << 8 | low);
    }
}
