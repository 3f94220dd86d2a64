package org.fleetlens.index.standing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.fleetlens.common.Words;
import org.fleetlens.index.Counter;
import org.fleetlens.index.Counters;
import org.fleetlens.index.Measure;
import org.fleetlens.index.Operations;
import org.fleetlens.index.StandingIndex;
import org.fleetlens.index.standing.Message.Broadcast;
import org.fleetlens.index.standing.Message.InsertQuery;
import org.fleetlens.index.standing.Message.NewDomain;
import org.fleetlens.index.standing.Message.RequestDomain;
import org.fleetlens.index.standing.Message.Up;
import org.fleetlens.index.standing.Message.UpdateResult;
import org.jspecify.annotations.Nullable;

/** Carries messages, counts each by kind and direction, times the server, and remembers each object's last few. */
final class Link {
    private static final int KEPT = 6;

    /** The kinds that concern one object. */
    private enum Kind {
        REGISTER("↑ registered"),
        REQUEST("↑ asked for a domain"),
        UPDATE("↑ updated a result"),
        DOMAIN("↓ a domain");

        final String words;

        Kind(String words) {
            this.words = words;
        }
    }

    long serverNanos;

    private final Server server;
    private final Counter uplink;
    private final Counter downlink;
    private final Counter broadcasts;
    private final Counter updates;
    private final Counter joins;
    private final Counter requests;
    private final Counter resultUpdates;
    private final Counter inserts;
    private final Counter deletes;
    private final Counter queriesUp;
    private final Counter queriesDown;
    /** For each object, {@link #KEPT} places, newest first. */
    private @Nullable Kind[] kinds = new Kind[0];

    private int[] loads = new int[0];
    private float[] times = new float[0];

    Link(Server server, Counters counters) {
        this.server = server;
        uplink = counters.declare(
                Measure.UPLINK,
                "Object to server: registering, leaving, requests for a domain, and updates of a result.");
        downlink = counters.declare(
                Measure.DOWNLINK, "Server to object: a domain with its queries, for each registration and request.");
        broadcasts = counters.declare(
                Measure.BROADCASTS, "Queries inserted or deleted. Each is one message that all objects hear.");
        updates = counters.declare(
                Measure.UPDATES, "Messages from objects, each of which makes the server write to its tables.");
        joins = Measure.declareJoins(counters);
        requests = counters.declare(
                "domain_requests",
                "↑ Domain requests",
                "An object left its domain, had more queries than it can carry, or changed an attribute.");
        resultUpdates = counters.declare(
                "result_updates",
                "↑ Result updates",
                "An object crossed a rectangle that it carries, or found itself inside a new query.");
        inserts = counters.declare(
                "query_insertions", "Queries inserted", "Broadcasts of a new query. Each carries one.");
        deletes = counters.declare(
                "query_deletions", "Queries deleted", "Broadcasts of a query's end. Each carries one.");
        queriesUp = counters.declare(
                "queries_up",
                "↑ Queries named",
                "The queries that result updates named. A shared fragment names several.");
        queriesDown = counters.declare(
                "queries_down",
                "↓ Queries carried",
                "The query rectangles, or fragments, that were sent with domains.");
    }

    NewDomain request(Up message) {
        NewDomain answer = Objects.requireNonNull(send(message));
        downlink.countFor(message.object());
        queriesDown.count(answer.carried().size());
        remember(message.object(), Kind.DOMAIN, answer.carried().size());
        return answer;
    }

    void tell(Up message) {
        send(message);
    }

    private @Nullable NewDomain send(Up message) {
        uplink.countFor(message.object());
        updates.countFor(message.object());
        if (message instanceof UpdateResult update) {
            resultUpdates.count();
            queriesUp.count(update.queries().size());
            remember(message.object(), Kind.UPDATE, update.queries().getInt(0));
        } else if (message instanceof RequestDomain) {
            requests.count();
            remember(message.object(), Kind.REQUEST, 0);
        } else {
            joins.count();
            remember(message.object(), Kind.REGISTER, 0);
            Arrays.fill(kinds, KEPT * message.object() + 1, KEPT * (message.object() + 1), null);
        }
        long start = System.nanoTime();
        NewDomain answer = server.receive(message);
        serverNanos += System.nanoTime() - start;
        return answer;
    }

    /** Has the server change its queries, and counts the broadcast that it makes of that. */
    Broadcast announce(Function<Server, Broadcast> change) {
        long start = System.nanoTime();
        Broadcast message = change.apply(server);
        serverNanos += System.nanoTime() - start;
        broadcasts.count();
        (message instanceof InsertQuery ? inserts : deletes).count();
        return message;
    }

    private void remember(int object, Kind kind, int load) {
        int at = KEPT * object;
        if (at >= kinds.length) {
            kinds = Arrays.copyOf(kinds, KEPT * Operations.roomFor(object));
            loads = Arrays.copyOf(loads, kinds.length);
            times = Arrays.copyOf(times, kinds.length);
        }
        System.arraycopy(kinds, at, kinds, at + 1, KEPT - 1);
        System.arraycopy(loads, at, loads, at + 1, KEPT - 1);
        System.arraycopy(times, at, times, at + 1, KEPT - 1);
        kinds[at] = kind;
        loads[at] = load;
        times[at] = (float) server.now;
    }

    /** Newest first. */
    List<StandingIndex.Message> recent(int object) {
        List<StandingIndex.Message> lines = new ArrayList<>();
        for (int at = KEPT * object; at < KEPT * (object + 1); at++) {
            Kind kind = kinds[at];
            if (kind != null) {
                lines.add(new StandingIndex.Message(
                        times[at],
                        kind.words
                                + (kind == Kind.DOMAIN
                                        ? " with " + Words.count(loads[at], "query", "queries")
                                        : kind == Kind.UPDATE ? ", of query " + loads[at] : "")));
            }
        }
        return lines;
    }
}
