package org.fleetlens.ui.teach;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Line;
import javafx.scene.shape.Rectangle;
import org.fleetlens.drawing.Look;
import org.fleetlens.drawing.Raster;
import org.fleetlens.drawing.Viewport;
import org.fleetlens.geometry.Point;
import org.fleetlens.index.IndexNode;
import org.fleetlens.ui.model.Models;
import org.fleetlens.ui.model.Stepper;
import org.fleetlens.ui.model.Whiteboard;
import org.fleetlens.ui.widgets.Picture;
import org.fleetlens.ui.widgets.Widgets;

/** Shows the stepper's picture, and takes the whiteboard's clicks and drags. */
final class Board extends Pane {
    private static final double REACH_PIXELS = 11;
    private static final double SLACK = 4;

    private final Models models;
    private final Stepper stepper;
    private final Whiteboard whiteboard;
    private final Picture picture = new Picture();
    private final Rectangle band = Widgets.styled(new Rectangle(), "sketch");
    private final Line line = Widgets.styled(new Line(), "sketch");
    private Point2D pressed = Point2D.ZERO;
    private Point2D last = Point2D.ZERO;
    private List<Object> drawn = List.of();

    Board(Models models) {
        this.models = models;
        stepper = models.teach().stepper();
        whiteboard = models.teach().whiteboard();
        setId("board");
        setMinSize(0, 0);
        setPrefSize(0, 0);
        Widgets.focusable(this, "The picture of this step. The arrow keys step.");
        for (Node node : List.of(picture, band, line)) {
            node.setManaged(false);
            node.setMouseTransparent(true);
            node.setVisible(node.equals(picture));
            getChildren().add(node);
        }
        stepper.onChange(() -> {
            drawn = List.of();
            requestLayout();
        });
        Stream.of(stepper.area(), stepper.selected(), models.view().look())
                .forEach(cause -> cause.subscribe((before, after) -> requestLayout()));
        setOnMousePressed(event -> {
            requestFocus();
            pressed = new Point2D(event.getX(), event.getY());
            last = pressed;
        });
        setOnMouseDragged(this::drag);
        setOnMouseReleased(this::release);
        setOnScroll(event -> stepper.area()
                .set(view().zoomed(Math.pow(1.3, event.getDeltaY() / 40), event.getX(), event.getY())
                        .fitted()));
    }

    private Viewport view() {
        return Viewport.fitting(stepper.area().get(), (int) getWidth(), (int) getHeight());
    }

    private Point pointAt(Point2D at) {
        return view().pointAt(at.getX(), at.getY());
    }

    private boolean draws(MouseEvent event) {
        return event.getButton() == MouseButton.PRIMARY
                && whiteboard.shown().get()
                && whiteboard.pen().get() != Whiteboard.Pen.SELECT;
    }

    private void drag(MouseEvent event) {
        Point2D now = new Point2D(event.getX(), event.getY());
        Whiteboard.Pen pen = whiteboard.pen().get();
        if (!draws(event)) {
            stepper.area()
                    .set(view().dragged(now.getX() - last.getX(), now.getY() - last.getY())
                            .fitted());
        } else if (pen == Whiteboard.Pen.QUERY || pen == Whiteboard.Pen.REGION) {
            band.setX(Math.min(pressed.getX(), now.getX()));
            band.setY(Math.min(pressed.getY(), now.getY()));
            band.setWidth(Math.abs(pressed.getX() - now.getX()));
            band.setHeight(Math.abs(pressed.getY() - now.getY()));
            band.setVisible(true);
        } else if (pen == Whiteboard.Pen.ROAD
                || whiteboard
                        .objectAt(pointAt(pressed), REACH_PIXELS * view().scale())
                        .isPresent()) {
            line.setStartX(pressed.getX());
            line.setStartY(pressed.getY());
            line.setEndX(now.getX());
            line.setEndY(now.getY());
            line.setVisible(true);
        }
        last = now;
    }

    private void release(MouseEvent event) {
        band.setVisible(false);
        line.setVisible(false);
        Point2D now = new Point2D(event.getX(), event.getY());
        Point at = pointAt(now);
        double reach = REACH_PIXELS * view().scale();
        boolean secondary =
                event.getButton() == MouseButton.SECONDARY && whiteboard.shown().get();
        if (now.distance(pressed) > SLACK) {
            if (draws(event)) {
                whiteboard.drag(pointAt(pressed), at, reach);
            }
        } else if (draws(event) || secondary) {
            whiteboard.click(at, reach, secondary);
        } else {
            stepper.selected()
                    .set(stepper.scene().stream()
                            .flatMap(scene -> scene.nodes().stream())
                            .filter(node -> node.box().grownBy(reach / 2).contains(at.x(), at.y()))
                            .min(Comparator.comparingDouble(
                                            (IndexNode node) -> node.box().margin())
                                    .thenComparingInt(node -> -node.depth()))
                            .map(IndexNode::id));
        }
    }

    @Override
    protected void layoutChildren() {
        Look look = models.view().look().get();
        List<Object> state = List.of(view(), look, stepper.selected().get());
        stepper.figure(look.weight()).filter(any -> !state.equals(drawn)).ifPresent(figure -> {
            drawn = state;
            Raster raster = new Raster(view().width(), view().height(), picture.density());
            figure.draw(raster, view().width(), view().height(), look.palette());
            picture.show(raster);
        });
    }
}
