package org.fleetlens.ui.model.world;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.fleetlens.drawing.annotation.RouteAnnotation;
import org.fleetlens.geometry.Point;
import org.fleetlens.simulation.analysis.RouteReport;
import org.fleetlens.simulation.frame.Frame;
import org.fleetlens.ui.model.app.Jobs;
import org.fleetlens.ui.model.app.Notices;
import org.jspecify.annotations.Nullable;

/** The Route tool. Its route stays on the map while other tools change the roads, and follows those changes. */
public final class RouteModel {
    private final WorldModel world;
    private final ViewModel view;
    private final Notices notices;
    private @Nullable Point from;
    private @Nullable Point to;

    /** What the route on the map was worked out from. */
    private List<Object> roads = List.of();

    public RouteModel(WorldModel world, ToolModel tools, ViewModel view, Notices notices) {
        this.world = world;
        this.view = view;
        this.notices = notices;
        world.onWorld(loaded -> clear());
        tools.tool().subscribe(tool -> {
            if (tool == Tool.SELECT || to == null) {
                clear();
            }
        });
        world.onFrame(frame -> {
            if (!roads.equals(roadsOf(frame))) {
                roads = roadsOf(frame);
                find(false);
            }
        });
    }

    /** Speeds change at most once a minute by themselves. */
    private static List<Object> roadsOf(Frame frame) {
        return List.of(frame.city().works(), frame.settings(), frame.seconds() / 60);
    }

    public void click(Point at) {
        if (from == null || to != null) {
            from = at;
            to = null;
            view.annotation().set(Optional.of(new RouteAnnotation(at, null)));
        } else {
            between(from, at);
        }
    }

    public void between(Point start, Point end) {
        from = start;
        to = end;
        find(true);
    }

    private void find(boolean asked) {
        Point start = from;
        Point end = to;
        if (start == null || end == null) {
            return;
        }
        Consumer<@Nullable RouteReport> show = route -> {
            if (start.equals(from) && end.equals(to)) {
                view.annotation().set(Optional.of(new RouteAnnotation(start, route)));
            }
        };
        Jobs.then(
                world.ask((run, progress) -> RouteReport.of(
                        run.world(),
                        run.map().projection().toPlace(start),
                        run.map().projection().toPlace(end))),
                route -> {
                    show.accept(route);
                    if (asked) {
                        notices.say("Route: " + route.words() + ".");
                    }
                },
                failure -> {
                    clear();
                    notices.report(failure);
                });
    }

    private void clear() {
        from = null;
        to = null;
        if (view.annotation().get().orElse(null) instanceof RouteAnnotation) {
            view.annotation().set(Optional.empty());
        }
    }
}
