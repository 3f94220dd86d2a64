package org.fleetlens.simulation.results;

import org.fleetlens.common.Words;

/**
 * One figure of the results.
 *
 * @param key the name in JSON and CSV
 */
public record Metric(String key, String label, Unit unit, String meaning) {
    public enum Unit {
        COUNT(""),
        SECONDS("s"),
        PERCENT("%"),
        KM("km"),
        KWH("kWh"),
        KW("kW"),
        KG("kg"),
        /** In the currency of the prices. */
        MONEY("");

        private final String symbol;

        Unit(String symbol) {
            this.symbol = symbol;
        }

        public String symbol() {
            return symbol;
        }

        /** A dash for NaN, which stands for "nothing to measure". */
        public String spell(double value) {
            return Double.isNaN(value)
                    ? "–"
                    : switch (this) {
                        case COUNT -> Words.decimal(value, value == Math.rint(value) ? 0 : 1);
                        case SECONDS ->
                            Math.abs(value) < 9.95
                                    ? Words.decimal(value, 1) + " s"
                                    : (value < 0 ? "-" : "") + Words.duration(Math.abs(value));
                        case PERCENT -> Words.decimal(Math.rint(10 * value) / 10 + 0.0, 1) + "%";
                        case MONEY -> Words.decimal(value, Math.abs(value) < 1_000 ? 2 : 0);
                        case KM, KWH, KW, KG -> Words.decimal(value, Math.abs(value) < 100 ? 1 : 0) + " " + symbol;
                    };
        }
    }
}
