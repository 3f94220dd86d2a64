package org.fleetlens.ui.model;

/** All the models of one window, for the views to take what they need from. */
public record Models(
        Notices notices,
        Jobs jobs,
        Dialogs dialogs,
        WorldModel world,
        ViewModel view,
        ToolModel tools,
        CounterModel counters,
        IndexModel indexes,
        WatchModel watches,
        Exports exports,
        ContestModel contests,
        Documents documents,
        Tables tables)
        implements AutoCloseable {
    public static Models create(Jobs jobs, Dialogs dialogs) {
        Notices notices = new Notices();
        WorldModel world = new WorldModel(notices);
        ViewModel view = new ViewModel(world);
        ToolModel tools = new ToolModel(world);
        CounterModel counters = new CounterModel(world);
        IndexModel indexes = new IndexModel(world, counters);
        jobs.every(WorldModel.PANEL_MILLIS, world::refreshPanels);
        return new Models(
                notices,
                jobs,
                dialogs,
                world,
                view,
                tools,
                counters,
                indexes,
                new WatchModel(world, indexes),
                new Exports(counters, jobs, dialogs, notices),
                new ContestModel(world, view, notices),
                new Documents(world, view, indexes, jobs, dialogs, notices),
                new Tables(world, tools, jobs, dialogs));
    }

    @Override
    public void close() {
        world.close();
        jobs.close();
    }
}
