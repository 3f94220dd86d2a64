package org.fleetlens.dispatch;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fleetlens.common.Parameter;
import org.fleetlens.common.Progress;
import org.fleetlens.common.Settings;
import org.fleetlens.matching.CostGraph;
import org.fleetlens.matching.Matcher;
import org.fleetlens.matching.Matchers;
import org.fleetlens.matching.Matching;

/**
 * Shared rides in batches. A pair of a person and a vehicle costs what their cheapest insertion does, and the matcher
 * chooses the pairs. A matching gives a vehicle one newcomer, so those that got one are priced again for the people who
 * are left, until nobody more fits.
 */
public final class PooledPolicy implements DispatchPolicy {
    public static final Parameter.Quantity BATCH = new Parameter.Quantity(
            "dispatch.batch",
            "A batch every",
            "s",
            30,
            1,
            3_600,
            true,
            "How long requests are collected before they are pooled.");

    static final PolicyProvider PROVIDER = new PolicyProvider(
            "pooled",
            "lets people ride together, and matches everyone who waits at once",
            List.of(BatchPolicy.MATCHER, BatchPolicy.PRIORITY, InsertionPolicy.DETOUR, BATCH),
            PooledPolicy::new);

    /** In a batch with more pairs than this, only the vehicles nearest to each person are priced. */
    private static final int MOST_PAIRS = 250_000;

    @Override
    public boolean isDue(long now, boolean news, Settings settings) {
        return now % batchSeconds(settings) == 0;
    }

    @Override
    public int batchSeconds(Settings settings) {
        return settings.whole(BATCH);
    }

    @Override
    public Scope scope(Settings settings) {
        return new Scope(false, 0, true);
    }

    @Override
    public Decision decide(DispatchState state, Progress progress) {
        int people = state.people().size();
        Insertions insertions =
                new Insertions(state, Math.max(InsertionPolicy.TRIED, MOST_PAIRS / Math.max(1, people)));
        Matcher matcher = Matchers.named(state.settings().text(BatchPolicy.MATCHER));
        Map<Integer, List<Insertions.Insertion>> offers = new LinkedHashMap<>();
        IntStream.range(0, people).forEach(person -> offers.put(person, new ArrayList<>()));
        BitSet changed = new BitSet();
        changed.set(0, state.vehicles().size());
        List<Order> orders = new ArrayList<>();
        while (!changed.isEmpty()) {
            offers.forEach((person, own) -> {
                progress.report("Pricing", person / (double) people);
                own.removeIf(offer -> changed.get(offer.order().vehicle()));
                own.addAll(insertions.cheapestInEach(person, changed::get));
            });
            changed.clear();
            List<List<Insertions.Insertion>> rows =
                    offers.values().stream().filter(own -> !own.isEmpty()).toList();
            for (Insertions.Insertion chosen : choose(rows, state, matcher, progress)) {
                orders.add(insertions.accept(chosen));
                offers.remove(chosen.order().person());
                changed.set(chosen.order().vehicle());
            }
        }
        return new Decision(orders, null);
    }

    /** Each row holds the offers to one person. Priority counts only when the people outnumber the vehicles on offer. */
    private static List<Insertions.Insertion> choose(
            List<List<Insertions.Insertion>> rows, DispatchState state, Matcher matcher, Progress progress) {
        if (rows.isEmpty()) {
            return List.of();
        }
        BitSet offered = new BitSet();
        rows.forEach(row -> row.forEach(offer -> offered.set(offer.order().vehicle())));
        double priority = rows.size() > offered.cardinality() ? state.settings().number(BatchPolicy.PRIORITY) : 0;
        double longestWait = state.longestWait();
        CostGraph.Builder graph = new CostGraph.Builder(
                state.vehicles().size(), rows.stream().mapToInt(List::size).sum());
        for (List<Insertions.Insertion> row : rows) {
            for (Insertions.Insertion offer : row) {
                DispatchState.Request request = state.people().get(offer.order().person());
                // The time until a booking is no wait.
                double price =
                        Math.max(0, offer.cost() - request.earliest()) + priority * (longestWait - request.waited());
                graph.allow(offer.order().vehicle(), Math.rint(1000 * price));
            }
            graph.endRow();
        }
        Matching matching = matcher.match(graph.build(1000), progress);
        return IntStream.range(0, rows.size())
                .boxed()
                .flatMap(row ->
                        rows.get(row).stream().filter(offer -> offer.order().vehicle() == matching.column(row)))
                .toList();
    }
}
