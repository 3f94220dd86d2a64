package org.fleetlens.ui;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.glass.ui.Application;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fleetlens.Fixtures;
import org.fleetlens.formats.io.Source;
import org.fleetlens.session.Session;
import org.fleetlens.session.SessionFile;
import org.fleetlens.ui.desktop.OpenEvents;
import org.junit.jupiter.api.Test;

/** The events are raised where macOS's native code raises them. */
class OpenEventsTest extends WindowFixture {
    @Test
    void aDoubleClickedSessionOpensAtTheStartAndLater() throws Exception {
        Path first = folder.resolve("first.fleetlens");
        SessionFile.write(
                Session.on(new Source.OnDisk(Fixtures.write(folder, "village.geojson", Fixtures.village()))), first);
        Path second = Files.copy(first, folder.resolve("second plan.fleetlens"));
        Application application = read(Application::GetApplication);
        Application.EventHandler toolkit = application.getEventHandler();
        try {
            raise(application, "org.fleetlens.cli.Main", first.toString());
            robot.interact(() -> OpenEvents.sendTo(models));
            awaitStatus("Opened first.fleetlens");
            raise(application, second.toString());
            awaitStatus("Opened second plan.fleetlens");
            assertThat(dialogs.shown).isEmpty();
        } finally {
            robot.interact(() -> application.setEventHandler(toolkit));
        }
    }

    private void raise(Application application, String... files) throws NoSuchMethodException {
        Method notify = Application.class.getDeclaredMethod("notifyOpenFiles", String[].class);
        notify.setAccessible(true);
        read(() -> notify.invoke(application, (Object) files));
    }
}
