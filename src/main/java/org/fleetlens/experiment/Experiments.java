package org.fleetlens.experiment;

import java.util.List;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Words;

/** The experiments, by name. */
public final class Experiments {
    public static final List<Experiment> ALL = List.of(
            new AssignmentExperiment(),
            new QPlusRExperiment(),
            new HashingExperiment(),
            new GqrExperiment(),
            new ImorsExperiment(),
            new MonTreeExperiment());

    private Experiments() {}

    public static List<String> names() {
        return ALL.stream().map(Experiment::name).toList();
    }

    public static Experiment named(String name) {
        return ALL.stream()
                .filter(each -> each.name().equalsIgnoreCase(name.strip()))
                .findFirst()
                .orElseThrow(() -> new InputException("There is no experiment " + Words.quote(name)
                        + ". The experiments are " + String.join(", ", names()) + "."));
    }
}
