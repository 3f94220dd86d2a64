package org.fleetlens.study;

import org.fleetlens.common.InputException;
import org.fleetlens.common.Words;

/** One of several processes that share a sweep. They may be numbered from 0 or from 1: shard N is shard 0. */
public record Shard(int number, int of) {
    public static final Shard WHOLE = new Shard(1, 1);

    /** The largest number that {@link #parse} reads. */
    public static final int MOST = 999_999;

    public static Shard parse(String text) {
        String[] parts = text.strip().split("/", -1);
        if (!text.strip().matches("\\d{1,6}/[1-9]\\d{0,5}")
                || Integer.parseInt(parts[0]) > Integer.parseInt(parts[1])) {
            throw new InputException("A shard is I/N, with I from 1 to N (or from 0 to N-1), such as 3/8, not "
                    + Words.quote(text) + ".");
        }
        return new Shard(Integer.parseInt(parts[0]), Integer.parseInt(parts[1]));
    }

    static Shard holding(int run, int of) {
        return new Shard(run % of + 1, of);
    }

    boolean holds(int run) {
        return (run + 1) % of == number % of;
    }

    @Override
    public String toString() {
        return number + "/" + of;
    }
}
