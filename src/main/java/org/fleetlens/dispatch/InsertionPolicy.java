package org.fleetlens.dispatch;

import java.util.ArrayList;
import java.util.List;
import org.fleetlens.common.Parameter;
import org.fleetlens.common.Progress;
import org.fleetlens.common.Settings;

/**
 * Shared rides by cheapest insertion. Each person in turn is fitted into the calls of the vehicle whose work grows
 * least, if that keeps within its seats and keeps every promise that it has made.
 */
public final class InsertionPolicy implements DispatchPolicy {
    public static final Parameter.Quantity DETOUR = new Parameter.Quantity(
            "dispatch.detour",
            "Detour up to",
            "%",
            40,
            0,
            500,
            false,
            "How much longer than the direct ride a shared one may take.");
    static final PolicyProvider PROVIDER =
            new PolicyProvider("shared", "lets people ride together", List.of(DETOUR), InsertionPolicy::new);

    private static final int INTERVAL_SECONDS = 10;

    /** So many of the busy vehicles nearest to a person are tried, and as many free ones. */
    public static final int TRIED = 20;

    @Override
    public boolean isDue(long now, boolean news, Settings settings) {
        return now % INTERVAL_SECONDS == 0;
    }

    @Override
    public Scope scope(Settings settings) {
        return new Scope(false, 0, true);
    }

    @Override
    public Decision decide(DispatchState state, Progress progress) {
        Insertions insertions = new Insertions(state, TRIED);
        List<Order> orders = new ArrayList<>();
        for (int person = 0; person < state.people().size(); person++) {
            progress.report("Dispatching", person / (double) state.people().size());
            insertions.cheapest(person).map(insertions::accept).ifPresent(orders::add);
        }
        return new Decision(orders, null);
    }
}
