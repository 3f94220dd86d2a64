package org.fleetlens.routing;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fleetlens.common.Immutable;
import org.fleetlens.common.Progress;
import org.fleetlens.network.Origin;
import org.fleetlens.network.RoadNetwork;
import org.fleetlens.network.RoadPosition;

/**
 * Exact fastest routes, on a customizable contraction hierarchy. Immutable and safe for any thread. Queries for many
 * targets use every core, and each target's answer is the same however they are shared out.
 */
@Immutable
public final class Router {
    private static final int TARGETS_PER_TASK = 64;
    private static final int HIERARCHIES_KEPT = 3;

    private final CustomizedMetric metric;
    private final Queue<HierarchyQuery> spare = new ConcurrentLinkedQueue<>();

    /** Whether its origins may be moving. */
    private final boolean driving;

    /** The latest hierarchies of this router and its kin. They only save time, since a shape always gives the same one. */
    private final Deque<ContractionHierarchy> hierarchies;

    private Router(RoutingGraph graph, boolean driving, Deque<ContractionHierarchy> hierarchies, OrderStore orders) {
        this.driving = driving;
        this.hierarchies = hierarchies;
        metric = new CustomizedMetric(hierarchyOf(graph, hierarchies, orders), graph);
    }

    private static ContractionHierarchy hierarchyOf(
            RoutingGraph graph, Deque<ContractionHierarchy> known, OrderStore orders) {
        ContractionHierarchy hierarchy;
        synchronized (known) {
            hierarchy = known.stream()
                    .filter(each -> each.shape.sameAs(graph.shape))
                    .findFirst()
                    .orElse(null);
        }
        if (hierarchy == null) {
            hierarchy = new ContractionHierarchy(graph.times().network(), graph.shape, orders);
            synchronized (known) {
                known.push(hierarchy);
                if (known.size() > HIERARCHIES_KEPT) {
                    known.removeLast();
                }
            }
        }
        return hierarchy;
    }

    /** For a world, whose vehicles may be moving when they ask: the full preparation, at free-flow speeds. */
    public static Router prepare(RoadNetwork network) {
        return prepare(TravelTimes.freeFlow(network));
    }

    public static Router prepare(TravelTimes times) {
        return prepare(times, OrderStore.NONE);
    }

    public static Router prepare(TravelTimes times, OrderStore orders) {
        return new Router(
                new RoutingGraph(times, JunctionSplits.all(times.network())), true, new ArrayDeque<>(), orders);
    }

    /** For standing origins alone. It splits only the junctions that they need, and so is quicker to prepare and to ask. */
    public static Router forStanding(TravelTimes times) {
        return forStanding(times, OrderStore.NONE);
    }

    public static Router forStanding(TravelTimes times, OrderStore orders) {
        return new Router(RoutingGraph.of(times, List.of()), false, new ArrayDeque<>(), orders);
    }

    /** A router for other times on the same network, such as after a closure. It reuses the costly half of the preparation. */
    public Router with(TravelTimes times) {
        BitSet split = driving
                ? JunctionSplits.all(times.network())
                : JunctionSplits.needed(times, List.of(), new DestinationAreas(times));
        return new Router(metric.graph.with(times, split), driving, hierarchies, OrderStore.NONE);
    }

    public RoutingGraph graph() {
        return metric.graph;
    }

    public TravelTimes times() {
        return metric.times;
    }

    /** The travel time, or {@link TravelTimes#NEVER}. */
    public int millis(Origin from, RoadPosition to) {
        HierarchyQuery search = borrow();
        int millis = search.millis(from, to);
        spare.add(search);
        return millis;
    }

    public Optional<Route> route(Origin from, RoadPosition to) {
        HierarchyQuery search = borrow();
        Optional<Route> route = search.route(from, to);
        spare.add(search);
        return route;
    }

    /** For each target, the times from the sources that {@code chosen} names for it, by their places in the list. */
    public List<Arrivals> table(
            List<? extends Origin> sources, List<RoadPosition> targets, IntFunction<int[]> chosen, Progress progress) {
        Sources from = new Sources(metric, sources);
        return forEach(targets.size(), progress, (search, target) -> {
            int[] wanted = chosen.apply(target);
            return new Arrivals(wanted, search.millisTo(targets.get(target), from, wanted));
        });
    }

    /** The times to one target from the chosen sources, by their places in the list. */
    public Arrivals to(RoadPosition target, List<? extends Origin> sources, int[] chosen) {
        return table(sources, List.of(target), only -> chosen, Progress.NONE).get(0);
    }

    /** For each target, the k sources that reach it soonest, soonest first; fewer if fewer can reach it. */
    public List<Arrivals> nearest(
            List<? extends Origin> sources, List<RoadPosition> targets, int k, Progress progress) {
        NearestSources nearest = new NearestSources(metric, new Sources(metric, sources), k);
        return forEach(targets.size(), progress, (search, target) -> nearest.to(targets.get(target), search.inbound));
    }

    private interface TargetQuery {
        Arrivals answer(HierarchyQuery search, int target);
    }

    private List<Arrivals> forEach(int targets, Progress progress, TargetQuery query) {
        Arrivals[] answers = new Arrivals[targets];
        AtomicInteger done = new AtomicInteger();
        int tasks = (targets + TARGETS_PER_TASK - 1) / TARGETS_PER_TASK;
        IntConsumer work = task -> {
            progress.report("Travel times", done.getAndIncrement() / (double) tasks);
            HierarchyQuery search = borrow();
            for (int target = task * TARGETS_PER_TASK;
                    target < Math.min(targets, (task + 1) * TARGETS_PER_TASK);
                    target++) {
                answers[target] = query.answer(search, target);
            }
            spare.add(search);
        };
        if (tasks == 1) {
            work.accept(0);
        } else {
            IntStream.range(0, tasks).parallel().forEach(work);
        }
        return Arrays.asList(answers);
    }

    private HierarchyQuery borrow() {
        HierarchyQuery search = spare.poll();
        return search != null ? search : new HierarchyQuery(metric);
    }
}
