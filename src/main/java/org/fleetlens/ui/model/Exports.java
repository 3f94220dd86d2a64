package org.fleetlens.ui.model;

import java.util.List;
import org.fleetlens.formats.Csv;

/** Writes what the window shows to a file of the user's choice. */
public final class Exports {
    private static final Dialogs.FileKind CSV = new Dialogs.FileKind("CSV tables", List.of("*.csv"));

    private final CounterModel counters;
    private final Jobs jobs;
    private final Dialogs dialogs;
    private final Notices notices;

    public Exports(CounterModel counters, Jobs jobs, Dialogs dialogs, Notices notices) {
        this.counters = counters;
        this.jobs = jobs;
        this.dialogs = dialogs;
        this.notices = notices;
    }

    public void counters() {
        table("Export the counters", "counters.csv", counters.table());
    }

    public void countersOverTime() {
        table("Export the counters over time", "counters-over-time.csv", counters.tableOverTime());
    }

    private void table(String title, String name, List<List<String>> table) {
        dialogs.chooseToSave(title, CSV, name)
                .ifPresent(file -> Jobs.then(
                        jobs.start(progress -> {
                            Csv.write(file, rows -> table.forEach(row -> rows.add(row.toArray(String[]::new))));
                            return file;
                        }),
                        written -> notices.say("Exported " + written + "."),
                        failure -> dialogs.showError("Could not export", Notices.sentence(failure))));
    }
}
