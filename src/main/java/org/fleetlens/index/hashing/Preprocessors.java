package org.fleetlens.index.hashing;

import it.unimi.dsi.fastutil.HashCommon;
import org.fleetlens.index.Counter;
import org.fleetlens.index.Counters;
import org.fleetlens.index.Measure;
import org.fleetlens.index.store.Bucket;
import org.fleetlens.index.store.Devices;

/**
 * The location pre-processors. Each hears every move of its own objects, and passes on only those that leave their safe
 * box. The messages that count are those between them and the server.
 */
final class Preprocessors {
    final Devices devices = new Devices();
    final int count;

    private final Counter uplink;
    private final Counter downlink;
    /** Those that have been asked something in the present operation. */
    private long asked;

    private long draws;

    Preprocessors(int count, Counters counters) {
        this.count = count;
        uplink = counters.declare(
                Measure.UPLINK,
                "Pre-processor to server: joining, leaving, the moves that it could not filter, and answers to requests.");
        downlink = counters.declare(
                Measure.DOWNLINK,
                "Server to pre-processor: requests to check objects. A query or a split sends each pre-processor at most one.");
    }

    void report(int id) {
        uplink.countFor(id);
    }

    void startRequest() {
        asked = 0;
    }

    /** Adds a bucket's objects to the request, all but one whose position is known. */
    void ask(Bucket bucket, int known) {
        for (int slot = 0; slot < bucket.size() && Long.bitCount(asked) < count; slot++) {
            int id = bucket.get(slot);
            if (id != known && (asked & (1L << (id % count))) == 0) {
                asked |= 1L << (id % count);
                downlink.countFor(id);
                uplink.countFor(id);
            }
        }
    }

    /** The paper's random pick among overlapping buckets, the same in every run. */
    int pick(int choices) {
        return choices == 1 ? 0 : (int) ((HashCommon.murmurHash3(++draws) >>> 1) % choices);
    }
}
