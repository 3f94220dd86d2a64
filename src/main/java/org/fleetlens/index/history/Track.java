package org.fleetlens.index.history;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.objects.ObjectArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.fleetlens.common.ById;
import org.fleetlens.index.Counter;
import org.fleetlens.index.Operations;
import org.fleetlens.index.Stretch;
import org.fleetlens.index.rtree.Entry.Item;
import org.fleetlens.network.Way;
import org.jspecify.annotations.Nullable;

/** One object: the movement that is still open, and the way to its closed ones. */
final class Track {
    final int id;
    /** Null once it has left. */
    @Nullable
    Way way;

    double from;
    double to;
    double start;
    double end;
    /** Along the way: negative for backwards. */
    double velocity;

    /** Each entry, with the number of its way. */
    final List<Item<Way>> entries = new ArrayList<>();

    final IntArrayList ways = new IntArrayList();

    Track(int id) {
        this.id = id;
    }

    Stretch open() {
        return new Stretch(id, Objects.requireNonNull(way), from, to, start, end);
    }

    void begin(Way next, double position, double seconds, double speed) {
        way = next;
        from = position;
        to = position;
        start = seconds;
        end = seconds;
        velocity = speed;
    }

    static Track of(ObjectArrayList<@Nullable Track> tracks, int id, Counter joins) {
        Operations.requireNew(id, false);
        ById.grow(tracks, id);
        Track track = tracks.get(id);
        if (track == null) {
            track = new Track(id);
            tracks.set(id, track);
        }
        if (track.way == null) {
            joins.count();
        }
        return track;
    }

    static Optional<Track> find(List<@Nullable Track> tracks, int id) {
        return Optional.ofNullable(id >= 0 && id < tracks.size() ? tracks.get(id) : null);
    }
}
