package org.fleetlens.ui.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleObjectProperty;
import org.fleetlens.common.Progress;
import org.fleetlens.common.Words;
import org.fleetlens.drawing.SceneFigure;
import org.fleetlens.geometry.Box;
import org.fleetlens.index.NodeId;
import org.fleetlens.script.Reel;
import org.fleetlens.script.Scene;

/** The operation that is being stepped through, of a lesson or of the whiteboard, and which of its pictures is on show. */
public final class Stepper {
    private final Jobs jobs;
    private final ReadOnlyObjectWrapper<Optional<Reel>> reel = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyIntegerWrapper place = new ReadOnlyIntegerWrapper();
    private final ReadOnlyStringWrapper problem = new ReadOnlyStringWrapper("");
    private final ObjectProperty<Box> area = new SimpleObjectProperty<>(Box.around(0, 0, 1));
    private final ObjectProperty<Optional<NodeId>> selected = new SimpleObjectProperty<>(Optional.empty());
    private final List<Runnable> listeners = new ArrayList<>();
    private IntConsumer beyond = direction -> {};
    private long latest;

    Stepper(Jobs jobs) {
        this.jobs = jobs;
    }

    public Optional<Reel> reel() {
        return reel.get();
    }

    public int place() {
        return place.get();
    }

    public Optional<Scene> scene() {
        return reel().map(shown -> shown.scenes().get(place()));
    }

    /** Hears of each new picture. */
    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    /** Why the last thing asked for was refused; empty if it was not. */
    public ReadOnlyStringProperty problem() {
        return problem.getReadOnlyProperty();
    }

    public ObjectProperty<Box> area() {
        return area;
    }

    public ObjectProperty<Optional<NodeId>> selected() {
        return selected;
    }

    public Optional<SceneFigure> figure(double weight) {
        return reel().map(shown ->
                new SceneFigure(shown, place(), area.get(), selected.get().orElse(null), weight));
    }

    void refuse(Throwable failure) {
        problem.set(
                Notices.cause(failure) instanceof CancellationException
                        ? "Cancelled."
                        : Words.capitalised(Notices.sentence(failure)));
    }

    /**
     * Makes a reel in the background, and shows its first or its last picture. If that is refused, nothing changes.
     *
     * @param adopted runs just before it is shown
     * @param leave takes -1 or 1 for a step beyond either end
     */
    void load(Function<Progress, Reel> maker, boolean atEnd, Consumer<Reel> adopted, IntConsumer leave) {
        long ticket = ++latest;
        Jobs.then(
                jobs.start(maker),
                made -> {
                    if (ticket == latest) {
                        if (reel().filter(old -> old.space().equals(made.space())
                                        && SceneFigure.usualArea(old).equals(SceneFigure.usualArea(made)))
                                .isEmpty()) {
                            area.set(SceneFigure.usualArea(made));
                        }
                        reel.set(Optional.of(made));
                        place.set(atEnd ? made.scenes().size() - 1 : 0);
                        beyond = leave;
                        problem.set("");
                        adopted.accept(made);
                        selected.set(Optional.empty());
                        go(place());
                    }
                },
                this::refuse);
    }

    public void go(int wanted) {
        reel().ifPresent(shown -> {
            if (wanted < 0 || wanted >= shown.scenes().size()) {
                beyond.accept(wanted < 0 ? -1 : 1);
            } else {
                place.set(wanted);
                listeners.forEach(Runnable::run);
            }
        });
    }

    public void step(int direction) {
        go(place() + direction);
    }

    /** To the operation or the page before, or after. */
    public void skip(int direction) {
        beyond.accept(direction);
    }

    public void fit() {
        reel().ifPresent(shown -> area.set(SceneFigure.usualArea(shown)));
    }
}
