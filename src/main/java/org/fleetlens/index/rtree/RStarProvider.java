package org.fleetlens.index.rtree;

import java.util.List;
import org.fleetlens.common.Parameter;
import org.fleetlens.index.BoxRole;
import org.fleetlens.index.IndexProvider;
import org.fleetlens.index.Pages;
import org.fleetlens.index.PositionIndex;
import org.fleetlens.index.Setup;

/** Offers the R*-tree baseline. */
public final class RStarProvider implements IndexProvider {
    static final Parameter.Amount CAPACITY = Pages.capacity(
            "rstar.capacity",
            "Capacity",
            "entries",
            16,
            3,
            4096,
            "The most vehicles or child nodes that a node holds.");

    @Override
    public String name() {
        return "rstar";
    }

    @Override
    public String title() {
        return "R*-tree";
    }

    @Override
    public String summary() {
        return "An R*-tree of exact positions. Every move is a deletion and an insertion.";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(CAPACITY);
    }

    @Override
    public List<Legend> legend() {
        return List.of(new Legend(BoxRole.MBR, "R*-tree MBRs", "The tree's nodes, heavier towards the root."));
    }

    @Override
    public PositionIndex create(Setup setup) {
        return new RStarIndex(setup);
    }
}
