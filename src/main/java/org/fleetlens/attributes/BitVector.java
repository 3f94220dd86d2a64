package org.fleetlens.attributes;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The paper's object bit-vector: for each attribute, a bit for each category or bin, of which one is set. Only the
 * places of the ones are stored.
 */
public record BitVector(Schema schema, IntList ones, int bins) {
    public static final int ABSENT = -1;

    /** The place of an attribute's 1, or {@link #ABSENT}. */
    public int one(int attribute) {
        return attribute < ones.size() ? ones.getInt(attribute) : ABSENT;
    }

    /** The places of the ones as values, for a {@link Filter#binned} filter to test. */
    public Profile asProfile() {
        return new Profile(
                schema,
                ones.intStream()
                        .mapToDouble(one -> one == ABSENT ? Double.NaN : one)
                        .toArray());
    }

    /** As in "kind=van 4≤seats<6". */
    public String label() {
        String label = IntStream.range(0, ones.size())
                .filter(place -> one(place) != ABSENT)
                .mapToObj(place -> schema.attribute(place).spellBin(one(place), bins))
                .collect(Collectors.joining(" "));
        return label.isEmpty() ? "no attributes" : label;
    }

    /** Mixed well, because small bins would make a list's own hash collide. */
    @Override
    public int hashCode() {
        return ones.intStream().reduce(bins, (hash, one) -> HashCommon.mix(hash) + one);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof BitVector that && ones.equals(that.ones) && bins == that.bins;
    }
}
