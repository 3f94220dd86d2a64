package org.fleetlens.dispatch;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.fleetlens.common.Progress;
import org.fleetlens.common.Settings;
import org.fleetlens.network.Origin;
import org.fleetlens.routing.Arrivals;

/** First come, first served: each person in turn gets the free vehicle that would arrive soonest. */
final class NearestPolicy implements DispatchPolicy {
    static final PolicyProvider PROVIDER = new PolicyProvider(
            "nearest", "gives each person in turn the nearest free vehicle", List.of(), NearestPolicy::new);

    /** So often it looks again at those whom it could not serve. */
    private static final int RETRY_SECONDS = 10;

    @Override
    public boolean isDue(long now, boolean news, Settings settings) {
        return news || now % RETRY_SECONDS == 0;
    }

    @Override
    public Decision decide(DispatchState state, Progress progress) {
        List<? extends Origin> places = state.problem().vehicles();
        List<Order> orders = new ArrayList<>();
        BitSet taken = new BitSet();
        for (int person = 0; person < state.people().size() && orders.size() < places.size(); person++) {
            progress.report("Dispatching", person / (double) state.people().size());
            Arrivals best = state.soonestInRange(person, 1, places, vehicle -> !taken.get(vehicle));
            if (best.size() > 0 && best.millis(0) <= state.longest()) {
                taken.set(best.source(0));
                orders.add(Order.direct(person, best.source(0)));
            }
        }
        return new Decision(orders, null);
    }
}
