package org.fleetlens.simulation.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tells listeners what happens in the world, as it happens. They only listen. They belong to the world, so a copy of
 * it has copies of them, and they rewind with it.
 */
public final class Events {
    /** Implement any of the kinds below. */
    public interface Listener {}

    /** Called for every moving vehicle in every second, so it must be quick and allocate nothing. */
    public interface DrivingListener extends Listener {
        /**
         * The vehicle is about to drive along its road, from a time on.
         *
         * @param metres negative against the road's offsets
         * @param toLegEnd whether that takes it to the end of its leg
         */
        void drives(Vehicle vehicle, double metres, double start, double speed, boolean toLegEnd);
    }

    public interface RequestListener extends Listener {
        default void requested(Person person) {}

        /** {@code again} marks a passenger who had to get off on the way. */
        default void pickedUp(Person person, boolean again) {}

        default void left(Person person, TripRecord.Outcome outcome, double when) {}
    }

    public interface StepListener extends Listener {
        /** The dispatcher has had its say, and the vehicles are about to drive the second after {@code now}. */
        void beforeDriving(long now);

        /** Within the second that is being driven, a vehicle has reached a goal and taken up its next task. */
        default void arrived(Vehicle vehicle, Vehicle.State before, double when) {}
    }

    private DrivingListener[] driving = {};

    /** It belongs to the run, not to the world. */
    private @Nullable DrivingListener observer;

    private final List<RequestListener> requests = new ArrayList<>();
    private final List<StepListener> steps = new ArrayList<>();

    public <L extends Listener> L add(L listener) {
        if (listener instanceof DrivingListener own) {
            driving = Arrays.copyOf(driving, driving.length + 1);
            driving[driving.length - 1] = own;
        }
        if (listener instanceof RequestListener own) {
            requests.add(own);
        }
        if (listener instanceof StepListener own) {
            steps.add(own);
        }
        return listener;
    }

    public void drives(Vehicle vehicle, double metres, double start, double speed, boolean toLegEnd) {
        for (DrivingListener listener : driving) {
            listener.drives(vehicle, metres, start, speed, toLegEnd);
        }
        if (observer != null) {
            observer.drives(vehicle, metres, start, speed, toLegEnd);
        }
    }

    public @Nullable DrivingListener observer() {
        return observer;
    }

    /** One more listener, for the checks; null for none. */
    public void setObserver(@Nullable DrivingListener listener) {
        observer = listener;
    }

    public void ofRequest(Consumer<RequestListener> event) {
        requests.forEach(event);
    }

    public void beforeDriving(long now) {
        for (int i = 0; i < steps.size(); i++) {
            steps.get(i).beforeDriving(now);
        }
    }

    public void arrived(Vehicle vehicle, Vehicle.State before, double when) {
        steps.forEach(listener -> listener.arrived(vehicle, before, when));
    }

    /** The listener of a class, if one has been added. */
    public <L extends Listener> Optional<L> find(Class<L> kind) {
        return Stream.<Listener>concat(Arrays.stream(driving), Stream.concat(requests.stream(), steps.stream()))
                .filter(kind::isInstance)
                .map(kind::cast)
                .findFirst();
    }
}
