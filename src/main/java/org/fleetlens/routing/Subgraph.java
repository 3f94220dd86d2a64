package org.fleetlens.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fleetlens.network.RoadNetwork;

/** A piece of the road graph with its directions dropped, numbered from 0, for {@link NestedDissection} to cut. */
final class Subgraph {
    /** The network's junction for each node. */
    final int[] junction;
    /** Node v's neighbours are neighbour[first[v]] to neighbour[first[v + 1] - 1]. */
    final int[] first;

    final int[] neighbour;

    private Subgraph(int[] junction, int[] first, int[] neighbour) {
        this.junction = junction;
        this.first = first;
        this.neighbour = neighbour;
    }

    static Subgraph of(RoadNetwork network) {
        int size = network.junctionCount();
        int[] first = IntStream.rangeClosed(0, size).map(network::firstOut).toArray();
        int[] neighbour = IntStream.range(0, network.arcCount())
                .map(slot -> network.head(network.outArc(slot)))
                .toArray();
        return new Subgraph(IntStream.range(0, size).toArray(), first, neighbour);
    }

    int size() {
        return junction.length;
    }

    /** The connected pieces that are left when the given nodes are taken out. */
    List<Subgraph> without(int[] removed) {
        final int unseen = -1;
        final int gone = -2;
        int[] local = new int[size()];
        Arrays.fill(local, unseen);
        for (int node : removed) {
            local[node] = gone;
        }
        List<Subgraph> pieces = new ArrayList<>();
        int[] queue = new int[size()];
        int[] starts = new int[size() + 1];
        int[] links = new int[neighbour.length];
        for (int seed = 0; seed < size(); seed++) {
            if (local[seed] != unseen) {
                continue;
            }
            int count = 0;
            int linkCount = 0;
            local[seed] = count;
            queue[count++] = seed;
            for (int done = 0; done < count; done++) {
                for (int slot = first[queue[done]]; slot < first[queue[done] + 1]; slot++) {
                    int other = neighbour[slot];
                    if (local[other] == unseen) {
                        local[other] = count;
                        queue[count++] = other;
                    }
                    if (local[other] != gone) {
                        links[linkCount++] = local[other];
                    }
                }
                starts[done + 1] = linkCount;
            }
            int[] junctions = new int[count];
            Arrays.setAll(junctions, node -> junction[queue[node]]);
            pieces.add(new Subgraph(junctions, Arrays.copyOf(starts, count + 1), Arrays.copyOf(links, linkCount)));
        }
        return pieces;
    }
}
