package org.fleetlens.index.qplusr;

import org.fleetlens.geometry.Box;

/**
 * The unit on board a vehicle. It alone knows the true position: the server's classes get at it only by {@link #poll},
 * which costs messages. It stays silent while it is inside the box that the server last sent.
 */
final class Device {
    private final Tally tally;
    private double x;
    private double y;
    private boolean slow;
    private Box safeBox = Box.EVERYWHERE;
    private boolean inRegion;

    /** What a message from a vehicle holds. */
    record Report(double x, double y, boolean slow) {}

    Device(Tally tally) {
        this.tally = tally;
    }

    void sense(double x, double y, boolean slow) {
        this.x = x;
        this.y = y;
        this.slow = slow;
    }

    /** Whether the server's picture is still good enough. A slow vehicle wants a region only if there is one. */
    boolean mayStaySilent(boolean regionsExist) {
        return insideSafeBox() && (inRegion || !slow || !regionsExist);
    }

    /** A quadrant does not own its western and southern sides; an EMBR owns all four. */
    private boolean insideSafeBox() {
        return safeBox.contains(x, y) && (inRegion || (x > safeBox.minX() && y > safeBox.minY()));
    }

    Report report() {
        tally.uplink.count();
        return new Report(x, y, slow);
    }

    Report poll() {
        tally.polls.count();
        tally.downlink.count();
        return report();
    }

    void inform(Box box, boolean region) {
        tally.downlink.count();
        safeBox = box;
        inRegion = region;
    }

    /** For the invariant check only: whether the vehicle is where the server believes, and was told so. */
    boolean keepsTo(Box box) {
        return safeBox.equals(box) && insideSafeBox();
    }
}
