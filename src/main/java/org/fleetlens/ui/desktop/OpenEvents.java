package org.fleetlens.ui.desktop;

import com.sun.glass.ui.Application;
import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javafx.application.Platform;
import org.fleetlens.ui.model.Drops;
import org.fleetlens.ui.model.Models;

/**
 * macOS hands a double-clicked file over as an event, and not as an argument. JavaFX has no public way to take it, and
 * AWT's needs AWT to own the application, so this stands in front of the handler in JavaFX's window toolkit.
 */
public final class OpenEvents extends Application.EventHandler {
    private final Application.EventHandler toolkit;
    private final Models models;
    private boolean starting = true;

    private OpenEvents(Application.EventHandler toolkit, Models models) {
        this.toolkit = toolkit;
        this.models = models;
    }

    /** Call it on JavaFX's thread. The toolkit keeps the file that started the program, and tells it at once. */
    public static void sendTo(Models models) {
        Application application = Application.GetApplication();
        OpenEvents events = new OpenEvents(application.getEventHandler(), models);
        application.setEventHandler(events);
        events.starting = false;
    }

    @Override
    public void handleOpenFilesAction(Application application, long time, String[] names) {
        // At the start, macOS also reports the words of a command line as files.
        String typed = starting ? System.getProperty("sun.java.command", "") : "";
        List<Path> files = Arrays.stream(names)
                .filter(name -> !typed.contains(name) && !name.endsWith(".jar"))
                .map(File::new)
                .filter(File::isFile)
                .map(File::toPath)
                .toList();
        if (!files.isEmpty()) {
            // Later, so that it overrules the session that a start without arguments opens.
            Platform.runLater(() -> Drops.receive(models, files));
        }
    }

    @Override
    public void handleQuitAction(Application application, long time) {
        toolkit.handleQuitAction(application, time);
    }

    @Override
    public boolean handleThemeChanged(String theme) {
        return toolkit.handleThemeChanged(theme);
    }
}
