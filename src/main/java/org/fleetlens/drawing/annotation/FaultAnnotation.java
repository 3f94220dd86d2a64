package org.fleetlens.drawing.annotation;

import java.util.Optional;
import org.fleetlens.diagnosis.Change;
import org.fleetlens.diagnosis.Diagnosis;
import org.fleetlens.drawing.map.Annotation;
import org.fleetlens.drawing.map.IndexLayer;
import org.fleetlens.drawing.map.MapStyle;
import org.fleetlens.drawing.surface.Labels;
import org.fleetlens.drawing.surface.MapSurface;
import org.fleetlens.index.IndexProvider;
import org.fleetlens.index.NodeId;
import org.fleetlens.simulation.check.Fault;
import org.fleetlens.simulation.frame.Frame;

/** An index as it was at a fault, which may have healed by the end of that second, with the marks of its diagnosis. */
public final class FaultAnnotation extends Annotation {
    private final Fault fault;
    private final IndexProvider provider;

    public FaultAnnotation(Fault fault, IndexProvider provider) {
        this.fault = fault;
        this.provider = provider;
    }

    @Override
    public boolean marks(NodeId node) {
        return diagnosis().culprit().equals(Optional.of(node));
    }

    public Diagnosis diagnosis() {
        return fault.diagnosis();
    }

    @Override
    public boolean suits(Frame frame, String index) {
        return frame.seconds() == fault.seconds() && index.equals(fault.broken().index());
    }

    @Override
    protected void draw(MapSurface map) {
        IndexLayer.draw(map, diagnosis().nodes(), provider, MapStyle.STANDARD.with(map.palette()), false);
        FaultMarks.shapes(map, diagnosis());
    }

    @Override
    protected void drawAbove(MapSurface map) {
        Labels labels = new Labels(map, 1);
        FaultMarks.objects(map, diagnosis(), Integer::toString, labels);
        FaultMarks.boxNames(map, diagnosis(), labels);
        Change change = diagnosis().change();
        if (!change.operation().isEmpty()) {
            map.note(
                    0,
                    "Just after '" + change.brief() + "'. Green: boxes that it made or changed. Dashed: as they were.");
        }
    }
}
