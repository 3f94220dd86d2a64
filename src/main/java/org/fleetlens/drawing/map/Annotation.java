package org.fleetlens.drawing.map;

import org.fleetlens.drawing.surface.MapSurface;
import org.fleetlens.index.NodeId;
import org.fleetlens.simulation.frame.Frame;

/** Something that a panel draws on the map for as long as the user looks at it. It is no part of the world. */
public abstract class Annotation {
    protected Annotation() {}

    /** Whether it marks a node of the index itself, so that a selection need not. */
    public boolean marks(NodeId node) {
        return false;
    }

    /** Whether it belongs in a pane that shows this index at this moment. */
    public boolean suits(Frame frame, String index) {
        return true;
    }

    protected abstract void draw(MapSurface map);

    /** The part that lies over the vehicles. */
    protected void drawAbove(MapSurface map) {}
}
