package org.fleetlens.drawing.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlens.Fixtures;
import org.fleetlens.common.Progress;
import org.fleetlens.drawing.surface.MapSurface;
import org.fleetlens.drawing.surface.Palette;
import org.fleetlens.drawing.surface.Raster;
import org.fleetlens.drawing.surface.Viewport;
import org.fleetlens.formats.map.Scenery;
import org.fleetlens.geometry.Place;
import org.fleetlens.geometry.Point;
import org.fleetlens.index.BoxRole;
import org.fleetlens.index.IndexNode;
import org.fleetlens.network.RoadMap;
import org.fleetlens.routing.Router;
import org.fleetlens.simulation.config.IdleBehaviour;
import org.fleetlens.simulation.frame.Dots;
import org.fleetlens.simulation.frame.Focus;
import org.fleetlens.simulation.frame.Frame;
import org.fleetlens.simulation.frame.FrameBuilder;
import org.fleetlens.simulation.model.Status;
import org.fleetlens.simulation.run.Run;
import org.fleetlens.simulation.scenario.Command;
import org.fleetlens.simulation.scenario.Scenario;
import org.junit.jupiter.api.Test;

class MovingViewTest {
    private static final Viewport WHOLE = new Viewport(new Point(500, 500), 10, 120, 100);

    private final Deque<Runnable> background = new ArrayDeque<>();
    private final BaseMap base = new BaseMap(Fixtures.grid(11), Scenery.NONE, List.of());
    private final RoadCache roads = new RoadCache(base, Runnable::run, () -> {});
    private final Frame frame = frame();

    private static Frame frame() {
        RoadMap town = Fixtures.onPlane(Fixtures.grid(11));
        Run run = new Run(town, () -> Router.prepare(town.network()), Scenario.empty());
        run.perform(new Command.AddStand(new Command.Area(new Place(160, 160), new Place(340, 340))), Progress.NONE);
        run.perform(new Command.AddVehicles(700, null, IdleBehaviour.CRUISE), Progress.NONE);
        run.perform(new Command.AddVehicles(100, null, IdleBehaviour.STAY), Progress.NONE);
        run.advanceTo(3, Progress.NONE);
        return new FrameBuilder(run).take(Focus.NONE);
    }

    private PaintQueue.Order order(Viewport view, double glide) {
        return new PaintQueue.Order(
                new RenderState(
                        view, MapStyle.STANDARD, frame, glide, frame.indexes().get(0), null),
                1,
                "credit");
    }

    private void work() {
        while (!background.isEmpty()) {
            background.remove().run();
        }
    }

    private static Stream<Viewport> views() {
        Random random = new Random(5);
        return Stream.generate(() -> WHOLE.zoomed(random.nextDouble(0.5, 12), random.nextInt(120), random.nextInt(100)))
                .limit(30);
    }

    @Test
    void picturesComeInOrderAndOnceAndAnOrderNotBegunGivesWayToANewer() {
        PaintQueue queue = new PaintQueue(roads, background::add);
        for (double glide : new double[] {0, 0.25, 0.5, 1}) {
            queue.order(order(WHOLE, glide));
            work();
        }
        List<Double> glides = new ArrayList<>();
        while (!queue.isIdle()) {
            int[] pixels = new int[120 * 100];
            RenderState state = queue.show(raster -> System.arraycopy(raster.pixels(), 0, pixels, 0, pixels.length))
                    .orElseThrow();
            Raster fresh = new Raster(120, 100, 1);
            new PanePainter().paint(fresh, roads, state, "credit");
            assertThat(Arrays.mismatch(pixels, fresh.pixels())).isEqualTo(-1);
            glides.add(state.glide());
            work();
        }
        assertThat(glides).containsExactly(0.0, 0.25, 1.0);
        assertThat(queue.show(raster -> {})).isEmpty();
    }

    @Test
    void aFailedPictureIsReportedOnceAndTheNextIsPainted() {
        PaintQueue queue = new PaintQueue(roads, Runnable::run);
        queue.order(new PaintQueue.Order(order(WHOLE, 1).state(), 0, ""));
        assertThat(queue.isIdle()).isFalse();
        assertThatThrownBy(() -> queue.show(raster -> {})).hasCauseInstanceOf(IllegalArgumentException.class);
        queue.order(order(WHOLE, 1));
        assertThat(queue.show(raster -> {})).isPresent();
    }

    @Test
    void theRoadsEndSharpForTheLastViewWithNoTraceOfEarlierOnes() {
        RoadCache cache = new RoadCache(base, background::add, () -> {});
        Raster shown = new Raster(120, 100, 1);
        cache.paint(shown, WHOLE, MapStyle.STANDARD);
        views().limit(4).forEach(view -> {
            assertThat(cache.paint(shown, view.dragged(9, 9), MapStyle.STANDARD))
                    .isFalse();
            assertThat(cache.paint(shown, view, MapStyle.STANDARD)).isFalse();
            work();
            assertThat(cache.paint(shown, view, MapStyle.STANDARD)).isTrue();
            Raster fresh = new Raster(120, 100, 1);
            base.draw(fresh, view, MapStyle.STANDARD);
            assertThat(Arrays.mismatch(shown.pixels(), fresh.pixels())).isEqualTo(-1);
        });
    }

    @Test
    void everyVehicleInViewIsStampedOnceWithItsKind() {
        Dots dots = frame.vehicles();
        assertThat(dots.placesOf(Status.FREE).size()).isGreaterThan(512);
        views().forEach(view -> {
            MapSurface map = new MapSurface(new Raster(1, 1, 1), view, Palette.LIGHT);
            DotsInView inView = new DotsInView(map, dots, 0.3);
            for (Status kind : Status.values()) {
                List<List<Double>> stamped = new ArrayList<>();
                inView.stamp(dots.placesOf(kind), (x, y, right, down) -> stamped.add(List.of(x, y, right, down)));
                assertThat(stamped)
                        .isEqualTo(IntStream.range(0, dots.size())
                                .filter(i ->
                                        dots.kind(i) == kind && map.visible().contains(dots.x(i, 0.3), dots.y(i, 0.3)))
                                .mapToObj(i -> List.of(
                                        view.screenX(dots.x(i, 0.3)),
                                        view.screenY(dots.y(i, 0.3)),
                                        dots.vx(i),
                                        -dots.vy(i)))
                                .toList());
            }
        });
    }

    @Test
    void theNodesInViewAreThoseThatAScanFinds() {
        Frame.IndexView index = frame.indexes().get(0);
        assertThat(index.nodes()).extracting(IndexNode::role).contains(BoxRole.QUADRANT, BoxRole.REGION);
        views().map(view -> view.visible(0))
                .forEach(box -> assertThat(index.extents().meeting(box, 300))
                        .isEqualTo(index.nodes().stream()
                                .filter(node -> node.role() != BoxRole.QUADRANT
                                        || node.box().margin() >= 300)
                                .filter(node -> node.outlines().stream()
                                        .anyMatch(outline -> outline.box().meets(box)))
                                .toList()));
    }
}
