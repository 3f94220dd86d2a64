package org.fleetlens.index.qplusr;

import java.util.List;
import org.fleetlens.common.Parameter;
import org.fleetlens.common.Settings;
import org.fleetlens.geometry.Box;
import org.fleetlens.index.BoxRole;
import org.fleetlens.index.Counters;
import org.fleetlens.index.IndexProvider;
import org.fleetlens.index.PositionIndex;

/** Offers the Q+Rtree and its parameters. */
public final class QPlusRProvider implements IndexProvider {
    static final Parameter.Quantity CAPACITY = new Parameter.Quantity(
            "qplusr.capacity",
            "Quadrant capacity",
            "vehicles",
            8,
            1,
            100_000,
            true,
            "A quadrant with more fast vehicles than this splits in four. Four merge again at half of it.");
    static final Parameter.Quantity FANOUT = new Parameter.Quantity(
            "qplusr.fanout",
            "R*-tree capacity",
            "entries",
            6,
            3,
            256,
            true,
            "The most regions or child nodes that an R*-tree node holds.");
    static final Parameter.Quantity MARGIN = new Parameter.Quantity(
            "qplusr.margin",
            "EMBR margin",
            "m",
            100,
            0,
            10_000,
            false,
            "How far a slow vehicle may go beyond its region before it must report.");
    static final Parameter.Quantity THRESHOLD = new Parameter.Quantity(
            "qplusr.threshold",
            "Speed threshold",
            "km/h",
            5,
            0,
            1_000,
            false,
            "A vehicle at or below this speed is slow, and belongs in the R*-tree.");

    @Override
    public String name() {
        return "qplusr";
    }

    @Override
    public String title() {
        return "Q+Rtree";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(CAPACITY, FANOUT, MARGIN, THRESHOLD);
    }

    @Override
    public List<Legend> legend() {
        return List.of(
                new Legend(
                        BoxRole.QUADRANT,
                        "Quadrants",
                        "The quadtree of fast vehicles. A vehicle reports when it changes quadrant."),
                new Legend(
                        BoxRole.MBR,
                        "R*-tree MBRs",
                        "The nodes of the R*-tree over the regions, heavier towards the root."),
                new Legend(
                        BoxRole.REGION,
                        "Regions",
                        "Stands and learned regions. A slow vehicle enters a region by this box."),
                new Legend(
                        BoxRole.EMBR,
                        "EMBRs",
                        "A region's extended box. Its vehicles stay silent until they leave it."),
                new Legend(
                        BoxRole.SEARCH_BOX,
                        "Search boxes",
                        "A region's EMBR, stretched over the strays that it looks after: slow vehicles outside every region."));
    }

    @Override
    public PositionIndex create(Box space, Settings settings, Counters counters) {
        return new QPlusRTree(space, settings, new Tally(counters));
    }
}
