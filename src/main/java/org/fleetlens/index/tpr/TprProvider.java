package org.fleetlens.index.tpr;

import java.util.List;
import org.fleetlens.common.Parameter;
import org.fleetlens.index.BoxRole;
import org.fleetlens.index.IndexProvider;
import org.fleetlens.index.Pages;
import org.fleetlens.index.PositionIndex;
import org.fleetlens.index.Setup;

/** Offers the TPR-tree. */
public final class TprProvider implements IndexProvider {
    static final Parameter.Amount CAPACITY = Pages.capacity(
            "tpr.capacity", "Capacity", "entries", 16, 3, 4096, "The most vehicles or child nodes that a node holds.");
    static final Parameter.Quantity HORIZON = new Parameter.Quantity(
            "tpr.horizon",
            "Horizon H",
            "s",
            30,
            0,
            86_400,
            false,
            "How far ahead the tree tries to keep its boxes small.");
    static final Parameter.Quantity TOLERANCE = new Parameter.Quantity(
            "tpr.tolerance",
            "Tolerance",
            "m",
            50,
            0,
            10_000,
            false,
            "How far a vehicle may stray from the straight line that it last reported before it must report again.");

    @Override
    public String name() {
        return "tpr";
    }

    @Override
    public String title() {
        return "TPR-tree";
    }

    @Override
    public String summary() {
        return "Stores each vehicle's straight-line motion, in boxes that grow with time. It can look ahead.";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(CAPACITY, HORIZON, TOLERANCE);
    }

    @Override
    public List<Legend> legend() {
        return List.of(
                new Legend(
                        BoxRole.MBR,
                        "Moving boxes",
                        "The tree's nodes as they are now. Each grows until an update tightens it."),
                new Legend(BoxRole.FORECAST, "Leaves at the horizon", "Where each leaf's box will be in H seconds."));
    }

    @Override
    public PositionIndex create(Setup setup) {
        return new TprTree(setup);
    }
}
