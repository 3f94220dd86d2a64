package org.fleetlens.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;

class DisplayTest {
    @Test
    void withNoDisplayOrNoGtkItSaysWhatToInstall() {
        assertThatThrownBy(() -> Display.requireOne("Linux", Map.of())).hasMessageContaining("install xvfb");
        Display.requireOne("Windows 11", Map.of());
        assertThat(Display.explain(new RuntimeException(new UnsatisfiedLinkError("no glassgtk3 in java.library.path"))))
                .hasMessageContaining("libgtk-3-0");
    }
}
