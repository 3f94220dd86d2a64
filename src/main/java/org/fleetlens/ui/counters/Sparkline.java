package org.fleetlens.ui.counters;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javafx.scene.layout.Region;
import javafx.scene.shape.Polyline;
import org.fleetlens.ui.widgets.Widgets;

/** A small line of recent values, scaled from zero to the greatest. */
final class Sparkline extends Region {
    private final Polyline line = Widgets.styled(new Polyline(), "line");
    private double[] values = {};

    Sparkline() {
        getStyleClass().add("sparkline");
        line.setManaged(false);
        getChildren().add(line);
    }

    void show(double[] recent) {
        values = recent;
        layoutChildren();
    }

    @Override
    protected void layoutChildren() {
        double top = Math.max(Double.MIN_NORMAL, Arrays.stream(values).max().orElse(0));
        List<Double> points = new ArrayList<>();
        for (int i = 0; i < values.length && values.length > 1; i++) {
            points.add(getWidth() * i / (values.length - 1));
            points.add((getHeight() - 1) * (1 - values[i] / top));
        }
        line.getPoints().setAll(points);
    }
}
