package org.fleetlens.index.store;

/** Equal cells along one axis, which go on beyond the space. A cell owns its lower end. */
public final class Axis {
    /** The last cell each way takes everything beyond it. */
    private static final int FARTHEST = 1 << 30;

    private final double origin;
    private final double length;
    private final int cells;

    public Axis(double origin, double length, int cells) {
        this.origin = origin;
        this.length = length;
        this.cells = cells;
    }

    /** Agrees with {@link #start} exactly, whatever the division rounds to. */
    public int cellOf(double value) {
        int cell = (int) Math.max(-FARTHEST, Math.min(FARTHEST, Math.floor((value - origin) / length * cells)));
        while (cell > -FARTHEST && value < start(cell)) {
            cell--;
        }
        while (cell < FARTHEST && value >= start(cell + 1)) {
            cell++;
        }
        return cell;
    }

    public double start(int cell) {
        return origin + length * cell / cells;
    }

    public double least(int cell) {
        return cell == -FARTHEST ? Double.NEGATIVE_INFINITY : start(cell);
    }

    public double greatest(int cell) {
        return cell == FARTHEST ? Double.POSITIVE_INFINITY : Math.nextDown(start(cell + 1));
    }
}
