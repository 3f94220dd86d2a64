package org.fleetlens.index.hashing;

/** Equal cells along one axis, which go on beyond the space. A cell owns its lower end. */
final class Axis {
    /** The last cell each way takes everything beyond it. */
    private static final int FARTHEST = 1 << 30;

    private final double origin;
    private final double length;
    private final int cells;

    Axis(double origin, double length, int cells) {
        this.origin = origin;
        this.length = length;
        this.cells = cells;
    }

    /** Agrees with {@link #start} exactly, whatever the division rounds to. */
    int cellOf(double value) {
        int cell = (int) Math.max(-FARTHEST, Math.min(FARTHEST, Math.floor((value - origin) / length * cells)));
        while (cell > -FARTHEST && value < start(cell)) {
            cell--;
        }
        while (cell < FARTHEST && value >= start(cell + 1)) {
            cell++;
        }
        return cell;
    }

    double start(int cell) {
        return origin + length * cell / cells;
    }

    double least(int cell) {
        return cell == -FARTHEST ? Double.NEGATIVE_INFINITY : start(cell);
    }

    double greatest(int cell) {
        return cell == FARTHEST ? Double.POSITIVE_INFINITY : Math.nextDown(start(cell + 1));
    }
}
