package org.fleetlens.index.standing;

import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.objects.ObjectArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.fleetlens.attributes.Profile;
import org.fleetlens.common.ById;
import org.fleetlens.geometry.Box;
import org.fleetlens.index.BrokenInvariant;
import org.fleetlens.index.NodeId;
import org.fleetlens.index.Operations;
import org.fleetlens.index.Tracer;
import org.fleetlens.index.standing.Message.Broadcast;
import org.fleetlens.index.standing.Message.Carried;
import org.fleetlens.index.standing.Message.Domain;
import org.fleetlens.index.standing.Message.InsertQuery;
import org.fleetlens.index.standing.Message.Leave;
import org.fleetlens.index.standing.Message.NewDomain;
import org.fleetlens.index.standing.Message.Register;
import org.fleetlens.index.standing.Message.RequestDomain;
import org.fleetlens.index.standing.Message.UpdateResult;
import org.fleetlens.index.store.Devices;
import org.jspecify.annotations.Nullable;

/**
 * The objects' side. Each knows its own position and attributes, and checks only the domain and the rectangles that it
 * was sent. From those it works out a <em>quiet box</em> in which it can cross nothing, so that most moves cost one test.
 */
final class Clients {
    /** One object's memory, but for its position and its load. */
    static final class Client {
        final int id;

        Profile profile;
        Domain domain;

        Client(int id, Profile profile, Domain domain) {
            this.id = id;
            this.profile = profile;

            this.domain = domain;
        }
    }

    private final Devices devices = new Devices();
    private final ObjectArrayList<@Nullable Client> byId = new ObjectArrayList<>();
    private final Loads loads = new Loads();
    private final Audience audience;
    private final QueryStore.Manners manners;
    private final Link link;
    private final Tracer tracer;
    private final StandingSteps steps;

    Clients(QueryStore.Manners manners, Box space, Link link, Tracer tracer) {
        audience = new Audience(space, manners.matchesContent());
        this.tracer = tracer;
        steps = new StandingSteps(tracer);
        this.manners = manners;
        this.link = link;
    }

    Client get(int id) {
        if (!devices.has(id)) {
            throw Operations.unknown(id);
        }
        return Objects.requireNonNull(byId.get(id));
    }

    int capabilityOf(int id) {
        return loads.capability(id);
    }

    List<Carried> carriedBy(int id) {
        return loads.of(id);
    }

    void join(int id, double x, double y, Profile profile, int capability) {
        devices.add(id, x, y, 0, 0);
        explain(id, "registers, and needs a domain");
        NewDomain first = link.request(new Register(id, x, y, profile, capability));
        Client client = new Client(id, profile, first.domain());
        loads.open(id, manners.carries() ? capability : 0);
        ById.grow(byId, id);
        byId.set(id, client);
        audience.setProfile(id, profile);
        adopt(client, first);
    }

    void leave(int id) {
        devices.remove(id);
        byId.set(id, null);
        audience.remove(id);
        loads.replace(id, List.of());
        explain(id, "says that it leaves");
        link.tell(new Leave(id));
    }

    void change(int id, Profile profile) {
        get(id).profile = profile;
        audience.setProfile(id, profile);
        explain(id, "has a new attribute, so other queries may concern it");
        requestDomain(get(id));
    }

    void move(int id, double x, double y, double vx, double vy) {
        devices.move(id, x, y, vx, vy);
        if (devices.isSafe(id)) {
            if (tracer.isDetailed()) {
                steps.silent(get(id), loads.of(id));
            }
        } else {
            lookRound(get(id), x, y);
        }
    }

    /** The object has left its quiet box. */
    private void lookRound(Client client, double x, double y) {
        int id = client.id;
        if (!client.domain.reach().contains(x, y)) {
            if (tracer.isOn()) {
                steps.asks(
                        id, "has left " + client.domain.id() + ", and asks for another domain", client.domain.shown());
            }
            requestDomain(client);
            return;
        }
        // Every point of the quiet box is on the same side of each rectangle as the object was.
        Box before = new Box(x, y, x, y).within(devices.safeBox(id));
        boolean crossed = false;
        for (int slot = 0; slot < loads.size(id); slot++) {
            Carried each = loads.get(id, slot);
            if (each.box.contains(x, y) != each.box.contains(before)) {
                crossed = true;
                if (tracer.isOn()) {
                    steps.crossed(id, each, each.box.contains(x, y));
                }
                link.tell(new UpdateResult(id, each.queries, x, y));
            }
        }
        if (tracer.isDetailed() && !crossed) {
            steps.silent(client, loads.of(id));
        }
        rest(client);
    }

    /** Every object hears it, and those that it concerns act. */
    void hear(Broadcast message) {
        if (tracer.isDetailed()) {
            steps.broadcast(message);
        }
        Box box = message.query().box();
        Carried whole = message.whole();
        IntList concerned = audience.of(message.query());
        if (message instanceof InsertQuery) {
            // Objects with the same domain cut the same fragment, so one serves them all.
            Map<Box, Carried> fragments = new HashMap<>();
            IntFunction<Carried> piece = manners.cutsQueries()
                    ? id -> fragments.computeIfAbsent(
                            box.within(get(id).domain.reach()), part -> new Carried(part, whole.queries))
                    : id -> whole;
            loads.makeRoom(concerned);
            concerned.forEach(id -> take(id, whole, piece));
        } else if (manners.cutsQueries()) {
            Map<Carried, Carried> rests = new HashMap<>();
            concerned.forEach(id -> dropFragments(id, message.query().id(), rests));
        } else if (manners.carries()) {
            concerned.forEach(id -> {
                if (!audience.isCovered(id, box)) {
                    loads.end(id, whole);
                }
            });
        }
    }

    /** A new domain settles the new query too, so an object that must ask for one sends nothing else. */
    private void take(int id, Carried whole, IntFunction<Carried> piece) {
        if (manners.cutsQueries() || !audience.isCovered(id, whole.box)) {
            if (loads.size(id) >= loads.capability(id)) {
                explain(id, "cannot carry the new query too, and asks for a smaller domain");
                requestDomain(get(id));
                return;
            }
            loads.add(id, piece.apply(id));
        }
        if (devices.safeBoxMeets(id, whole.box)) {
            lookAt(id, whole);
        }
    }

    /** A new query reaches into the object's quiet box. */
    private void lookAt(int id, Carried whole) {
        double x = devices.x(id);
        double y = devices.y(id);
        if (whole.box.contains(x, y)) {
            if (tracer.isOn()) {
                steps.crossed(id, whole, true);
            }
            link.tell(new UpdateResult(id, whole.queries, x, y));
        }
        devices.confine(id, QuietBox.narrowed(devices.safeBox(id), whole.box, x, y));
    }

    /** {@code rests} has what is left of each shared fragment. */
    private void dropFragments(int id, int query, Map<Carried, Carried> rests) {
        for (int slot = loads.size(id) - 1; slot >= 0; slot--) {
            Carried each = loads.get(id, slot);
            if (each.queries.contains(query)) {
                if (each.queries.size() == 1) {
                    loads.remove(id, slot);
                } else {
                    loads.set(id, slot, rests.computeIfAbsent(each, shared -> shared.without(query)));
                }
            }
        }
    }

    private void requestDomain(Client client) {
        adopt(
                client,
                link.request(new RequestDomain(client.id, devices.x(client.id), devices.y(client.id), client.profile)));
    }

    private void adopt(Client client, NewDomain answer) {
        client.domain = answer.domain();
        audience.setDomain(client.id, client.domain.reach());
        loads.replace(client.id, answer.carried());
        rest(client);
        if (tracer.isDetailed()) {
            steps.adopted(client, answer.carried());
        }
    }

    private void explain(int id, String why) {
        if (tracer.isOn()) {
            steps.asks(id, why);
        }
    }

    private void rest(Client client) {
        double x = devices.x(client.id);
        double y = devices.y(client.id);
        Box quiet = client.domain.reach();
        for (int slot = 0; slot < loads.size(client.id); slot++) {
            quiet = QuietBox.narrowed(quiet, loads.get(client.id, slot).box, x, y);
        }
        devices.confine(client.id, quiet);
    }

    /** Checks each object's domain and load, and holds the server's results against the true positions. */
    void check(Collection<Query> queries) {
        List<Client> all = devices.ids().mapToObj(this::get).toList();
        for (Client client : all) {
            NodeId node = client.domain.id();
            BrokenInvariant.require(
                    devices.isIn(client.id, client.domain.reach()),
                    node,
                    "vehicle %d has left it without asking",
                    client.id);
            BrokenInvariant.require(
                    loads.size(client.id) == loads.of(client.id).size(),
                    node,
                    "vehicle %d miscounts its rectangles",
                    client.id);
            BrokenInvariant.require(
                    loads.size(client.id) <= loads.capability(client.id) || client.domain.smallest(),
                    node,
                    "vehicle %d carries more than it can",
                    client.id);
        }
        for (Query query : queries) {
            IntSet truth = new IntOpenHashSet();
            all.forEach(client -> {
                if (query.watch.holds(devices.x(client.id), devices.y(client.id), client.profile)) {
                    truth.add(client.id);
                }
            });
            BrokenInvariant.require(
                    truth.equals(query.result),
                    "standing query " + query.watch.id(),
                    "its result is %s, but a scan finds %s",
                    query.result,
                    truth);
        }
    }
}
