package org.fleetlens.script;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Settings;
import org.fleetlens.common.Words;
import org.fleetlens.geometry.Box;
import org.fleetlens.geometry.Point;
import org.fleetlens.index.BrokenInvariant;
import org.fleetlens.index.Counters;
import org.fleetlens.index.Forecast;
import org.fleetlens.index.Index;
import org.fleetlens.index.IndexChoice;
import org.fleetlens.index.PositionIndex;
import org.fleetlens.index.StandingIndex;
import org.fleetlens.index.Watch;

/** Plays a script on one index.  */
public final class Player {
    private static final Point STILL = new Point(0, 0);

    /** An object's true state. */
    private record Motion(Point at, Point velocity) {}

    private final Ground ground;
    private final IndexChoice choice;
    private final boolean checking;
    private final Counters counters = new Counters();
    private final Index index;
    private final Cast cast;
    private final int usualCapability;
    private final Map<Integer, Map<String, String>> attributes = new HashMap<>();
    private final Map<String, Integer> watches = new HashMap<>();
    private final Map<Integer, Motion> truth = new TreeMap<>();
    private final List<Box> regions = new ArrayList<>();
    private int watchesMade;
    private double now;

    /** With {@code checking}, each line is followed by a check of the invariants, and each answer held against a scan. */
    public Player(Script script, Ground ground, IndexChoice choice, Settings settings, boolean checking) {
        this.ground = ground;
        this.choice = choice;
        this.checking = checking;
        index = choice.create(ground.metres(script.space()), settings, counters, ground.roads());
        cast = new Cast(script);
        usualCapability = choice.leastCapability(settings);
    }

    public List<Counters.Reading> counters() {
        return counters.read();
    }

    /** The line's answer, if it asks something. A fault names the line. */
    public Optional<List<String>> play(Script.Line line) {
        try {
            Optional<int[]> answer = apply(line.operation());
            if (checking) {
                index.check();
            }
            return answer.map(cast::named);
        } catch (InputException refused) {
            throw refused.in("line " + line.number());
        } catch (BrokenInvariant broken) {
            throw new BrokenInvariant("line " + line.number() + ": " + broken.getMessage());
        }
    }

    private Optional<int[]> apply(Operation operation) {
        if (operation instanceof Operation.Range range) {
            return Optional.of(range(ground.metres(range.box())));
        } else if (operation instanceof Operation.Nearest nearest) {
            return Optional.of(nearest(ground.metres(nearest.to()), nearest.count()));
        } else if (operation instanceof Operation.RangeAhead ahead) {
            if (!(index instanceof Forecast forecast)) {
                throw cannot("look ahead. Use tpr.");
            }
            return Optional.of(forecast.rangeAhead(ground.metres(ahead.box()), ahead.seconds()).stream()
                    .mapToInt(Forecast.Expected::id)
                    .sorted()
                    .toArray());
        }
        if (operation instanceof Operation.Result result) {
            return Optional.of(IntStream.of(standing().result(watched(result.id())))
                    .sorted()
                    .toArray());
        }
        change(operation);
        return Optional.empty();
    }

    private void change(Operation operation) {
        if (operation instanceof Operation.Insert insert) {
            insert(insert);
        } else if (operation instanceof Operation.Change change) {
            set(present(change.id()), change.attributes());
        } else if (operation instanceof Operation.Move move) {
            move(present(move.id()), old -> new Motion(ground.metres(move.to()), old.velocity));
        } else if (operation instanceof Operation.Velocity velocity) {
            steer(present(velocity.id()), ground.velocity(velocity.perSecond()));
        } else if (operation instanceof Operation.Delete delete) {
            int id = present(delete.id());
            index.delete(id);
            truth.remove(id);
        } else if (operation instanceof Operation.Wait wait) {
            pass(wait.seconds());
        } else if (operation instanceof Operation.Region region) {
            regions.add(ground.metres(region.box()));
            index.setRegions(List.copyOf(regions));
        } else if (operation instanceof Operation.Watch watch) {
            StandingIndex standing = standing();
            if (watches.containsKey(watch.id())) {
                throw new InputException("the query " + Words.quote(watch.id()) + " exists already. Unwatch it first.");
            }
            standing.watch(
                    new Watch(watchesMade + 1, ground.metres(watch.box()), cast.schema.filter(watch.conditions())));
            watches.put(watch.id(), ++watchesMade);
        } else {
            String name = ((Operation.Unwatch) operation).id();
            standing().unwatch(watched(name));
            watches.remove(name);
        }
    }

    private void insert(Operation.Insert insert) {
        int id = cast.numberOf(insert.id());
        if (truth.containsKey(id)) {
            throw new InputException(
                    "the id " + Words.quote(insert.id()) + " is already in use. Move the object, or delete it first.");
        }
        Point at = ground.metres(insert.at());
        Map<String, String> own = Cast.attributesIn(insert.attributes());
        if (index instanceof StandingIndex standing) {
            standing.insert(
                    id,
                    at.x(),
                    at.y(),
                    cast.schema.profile(own),
                    Cast.capabilityIn(insert.attributes(), usualCapability));
        } else {
            positions().insert(id, at.x(), at.y(), 0, 0);
        }
        truth.put(id, new Motion(at, STILL));
        attributes.put(id, own);
    }

    private void set(int id, Map<String, String> changes) {
        if (!Cast.attributesIn(changes).equals(changes)) {
            throw new InputException("an object's capability is given when it is inserted, and cannot change.");
        }
        Map<String, String> own = Objects.requireNonNull(attributes.get(id));
        own.putAll(changes);
        if (index instanceof StandingIndex standing) {
            standing.change(id, cast.schema.profile(own));
        }
    }

    private StandingIndex standing() {
        if (index instanceof StandingIndex standing) {
            return standing;
        }
        throw cannot("serve standing queries. Use gqr, bqr, qr, mqm or safe-region.");
    }

    private PositionIndex positions() {
        if (index instanceof PositionIndex positions) {
            return positions;
        }
        throw cannot("answer range or nearest. It serves watch, result and unwatch.");
    }

    private int watched(String name) {
        Integer number = watches.get(name);
        if (number == null) {
            throw new InputException("there is no standing query " + Words.quote(name) + ". Watch it first.");
        }
        return number;
    }

    private void steer(int id, Point velocity) {
        move(id, old -> new Motion(old.at, velocity));
        if (index instanceof Forecast forecast) {
            forecast.announce(id, velocity.x(), velocity.y());
        }
    }

    private void pass(double seconds) {
        now += seconds;
        index.setClock(now);
        for (int id : List.copyOf(truth.keySet())) {
            if (!Objects.requireNonNull(truth.get(id)).velocity.equals(STILL)) {
                move(
                        id,
                        old -> new Motion(
                                new Point(
                                        old.at.x() + old.velocity.x() * seconds,
                                        old.at.y() + old.velocity.y() * seconds),
                                old.velocity));
            }
        }
    }

    private void move(int id, UnaryOperator<Motion> change) {
        Motion motion = change.apply(Objects.requireNonNull(truth.get(id)));
        index.move(id, motion.at.x(), motion.at.y(), motion.velocity.x(), motion.velocity.y());
        truth.put(id, motion);
    }

    private int[] range(Box box) {
        return checked(
                IntStream.of(positions().range(box)).sorted().toArray(),
                () -> truth.entrySet().stream()
                        .filter(object -> box.contains(
                                object.getValue().at.x(), object.getValue().at.y())));
    }

    private int[] nearest(Point to, int count) {
        Box point = Box.around(to.x(), to.y(), 0);
        return checked(
                positions().nearest(to.x(), to.y(), count, id -> true),
                () -> truth.entrySet().stream()
                        .sorted(Comparator.comparingDouble(object -> point.distanceSquared(
                                object.getValue().at.x(), object.getValue().at.y())))
                        .limit(count));
    }

    private int[] checked(int[] answer, Supplier<Stream<Map.Entry<Integer, Motion>>> scan) {
        int[] expected = checking ? scan.get().mapToInt(Map.Entry::getKey).toArray() : answer;
        if (!Arrays.equals(answer, expected)) {
            throw new BrokenInvariant(
                    choice.name() + " answers " + cast.named(answer) + ", but a scan finds " + cast.named(expected));
        }
        return answer;
    }

    private int present(String name) {
        int id = cast.numberOf(name);
        if (!truth.containsKey(id)) {
            throw new InputException("there is no object " + Words.quote(name) + ". Insert it first.");
        }
        return id;
    }

    private InputException cannot(String what) {
        return new InputException(choice.name() + " cannot " + what);
    }
}
