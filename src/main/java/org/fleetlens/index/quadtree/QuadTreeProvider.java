package org.fleetlens.index.quadtree;

import java.util.List;
import org.fleetlens.common.Parameter;
import org.fleetlens.index.BoxRole;
import org.fleetlens.index.IndexProvider;
import org.fleetlens.index.Pages;
import org.fleetlens.index.PositionIndex;
import org.fleetlens.index.Setup;

/** Offers the quadtree baseline. */
public final class QuadTreeProvider implements IndexProvider {
    static final Parameter.Amount CAPACITY = Pages.capacity(
            "quadtree.capacity",
            "Capacity",
            "vehicles",
            16,
            1,
            100_000,
            "A quadrant with more vehicles than this splits in four. Four merge again at half of it.");

    @Override
    public String name() {
        return "quadtree";
    }

    @Override
    public String title() {
        return "Quadtree";
    }

    @Override
    public String summary() {
        return "A bucket quadtree of exact positions. Every move is reported and written.";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(CAPACITY);
    }

    @Override
    public List<Legend> legend() {
        return List.of(new Legend(BoxRole.QUADRANT, "Quadrants", "A quadrant splits in four when it overflows."));
    }

    @Override
    public PositionIndex create(Setup setup) {
        return new QuadTreeIndex(setup);
    }
}
