package org.fleetlens.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URI;
import java.util.List;
import java.util.Map;
import org.fleetlens.common.InputException;
import org.fleetlens.formats.io.Proxies;
import org.junit.jupiter.api.Test;

/** Only the choice: nothing here connects. */
class ProxiesTest {
    private static String choice(Map<String, String> environment, String address) {
        return new Proxies(environment).nameFor(URI.create(address)).orElse("direct");
    }

    @Test
    void eachSchemeHasItsVariableAndLowerCaseComesFirst() {
        Map<String, String> both = Map.of("https_proxy", "http://a:1/", "HTTPS_PROXY", "b:2", "HTTP_PROXY", "c_d");
        assertThat(choice(both, "https://maps.invalid")).isEqualTo("a:1");
        assertThat(choice(both, "http://maps.invalid")).isEqualTo("c_d:80");
        assertThat(choice(Map.of("http_proxy", "a:1"), "https://maps.invalid")).isEqualTo("direct");
    }

    @Test
    void noProxyNamesHostsDomainsPortsAndRanges() {
        Map<String, String> some =
                Map.of("http_proxy", "a:1", "no_proxy", "Maps.invalid, .uni.invalid,x.invalid:81,10.1.0.0/16,");
        assertThat(List.of("maps.invalid", "de.maps.invalid", "a.uni.invalid", "x.invalid:81", "10.1.9.9"))
                .allMatch(host -> choice(some, "http://" + host).equals("direct"));
        assertThat(List.of("localhost", "127.0.0.1", "[::1]"))
                .allMatch(host -> choice(some, "http://" + host).equals("direct"));
        assertThat(List.of("roadmaps.invalid", "x.invalid", "10.2.0.1", "other.invalid."))
                .allMatch(host -> choice(some, "http://" + host).equals("a:1"));
        assertThat(choice(Map.of("http_proxy", "a:1", "NO_PROXY", "*"), "http://maps.invalid"))
                .isEqualTo("direct");
    }

    @Test
    void javasPropertiesComeBeforeTheVariables() {
        System.setProperty("https.proxyHost", "java.invalid");
        try {
            assertThat(choice(Map.of("https_proxy", "a:1"), "https://maps.invalid"))
                    .isEqualTo("java.invalid:443");
        } finally {
            System.clearProperty("https.proxyHost");
        }
    }

    @Test
    void anUnusableSettingIsRefusedWithoutItsPassword() {
        for (String setting : List.of("socks5://me:secret@a:1", "me:secret@a:99999", "me:secret%@a:1")) {
            assertThatThrownBy(() -> choice(Map.of("https_proxy", setting), "https://maps.invalid"))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("https_proxy must name an HTTP proxy")
                    .hasMessageNotContaining("secret");
        }
    }
}
