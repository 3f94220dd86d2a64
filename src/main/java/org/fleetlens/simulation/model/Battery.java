package org.fleetlens.simulation.model;

/** One vehicle's battery. Energies are in kWh, and levels are shares of the capacity. */
public final class Battery {
    /** Up to this level a plug gives its full power. From there the power falls in a straight line, to a fifth when full. */
    private static final double KNEE = 0.8;

    private static final double TAPER = 4;

    private final double capacity;
    private final double kwhPerMetre;
    private final EnergyMeter meter;
    private double kwh;
    private double nextLook = Double.POSITIVE_INFINITY;
    private boolean tooLow;

    public Battery(double capacity, double kwhPerMetre, double level, EnergyMeter meter) {
        this.capacity = capacity;
        this.kwhPerMetre = kwhPerMetre;
        this.meter = meter;
        kwh = level * capacity;
    }

    public double capacity() {
        return capacity;
    }

    public double kwhPerMetre() {
        return kwhPerMetre;
    }

    public double kwh() {
        return kwh;
    }

    public double level() {
        return kwh / capacity;
    }

    /** The metres that it lasts. */
    public double range() {
        return kwh / kwhPerMetre;
    }

    /** The metres that it would last from a level. */
    public double rangeAt(double level) {
        return level * capacity / kwhPerMetre;
    }

    /** No further than its range. */
    public void drive(double metres) {
        double used = metres >= range() ? kwh : Math.min(kwh, metres * kwhPerMetre);
        kwh -= used;
        meter.usedKwh += used;
        meter.metres += metres;
    }

    void runFlat() {
        meter.ranFlat++;
    }

    /** How long a plug takes to bring it from one level to another; 0 if that is no higher. */
    public double secondsToCharge(double from, double to, double kw) {
        return Math.max(0, effort(to) - effort(from)) * 3_600 * capacity / kw;
    }

    /** Charges for some seconds, but not past a level. Returns whether it is there. */
    boolean charge(double seconds, double kw, double upTo) {
        double effort = effort(level()) + seconds * kw / (3_600 * capacity);
        boolean done = effort >= effort(upTo);
        double reached =
                done ? upTo : effort <= KNEE ? effort : KNEE - StrictMath.expm1(-TAPER * (effort - KNEE)) / TAPER;
        double gained = Math.max(0, reached * capacity - kwh);
        kwh = Math.min(capacity, kwh + gained);
        meter.chargedKwh += gained;
        nextLook = Double.POSITIVE_INFINITY;
        tooLow = false;
        return done;
    }

    /** The time from empty to a level, as a share of what a whole charge would take at full power. */
    private static double effort(double level) {
        return level <= KNEE ? level : KNEE - StrictMath.log1p(-TAPER * (level - KNEE)) / TAPER;
    }

    /** Whether it has driven so far that its vehicle should look again at how far the chargers are. */
    public boolean wantsLook() {
        return kwh < nextLook;
    }

    /** A distance below zero means at once. */
    public void lookAgainAfter(double metres) {
        nextLook = kwh - metres * kwhPerMetre;
    }

    /** Whether it has been found too low for the work, whatever the threshold. Charging clears that. */
    public boolean isTooLow() {
        return tooLow;
    }

    /** Only if charging up to a level would add something. */
    public void markTooLow(double upTo) {
        tooLow |= level() < upTo - 0.01;
    }
}
