package org.fleetlens.cli;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.fleetlens.network.RoadNames;
import org.fleetlens.network.RoadNetwork;
import org.fleetlens.routing.TravelTimes;
import picocli.CommandLine.Option;

/** The {@code --close} option. */
final class Closures {
    @Option(
            names = "--close",
            paramLabel = "NAME",
            description = "Close every road with this name or number. Repeatable.")
    List<String> names = new ArrayList<>();

    /** Refuses a name that no road has. */
    TravelTimes times(RoadNetwork network) {
        BitSet arcs = new BitSet();
        for (String name : names) {
            RoadNames.roadsNamed(network, name)
                    .forEach(road -> arcs.set(RoadNetwork.forwardArc(road), RoadNetwork.forwardArc(road + 1)));
        }
        return TravelTimes.freeFlow(network).closing(arcs);
    }
}
