package org.fleetlens.attributes;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AttributeTest {
    @ParameterizedTest
    @CsvSource({
        "0, 8, 4, -3, n<2",
        "0, 8, 4, 4, 4≤n<6",
        "0, 8, 4, 6, n≥6",
        "0, 8, 4, 40, n≥6",
        "0, 8, 1, 40, n=any",
        "5, 5, 4, 9, n=any",
        "1000000, 1000001, 4, 1000000.3, 1000000.25≤n<1000000.5"
    })
    void aBinsLabelIsTrueOfItsValues(double min, double max, int bins, double value, String label) {
        Attribute attribute = Attribute.number("n", min, max);
        assertThat(attribute.spellBin(attribute.bin(value, bins), bins)).isEqualTo(label);
    }
}
