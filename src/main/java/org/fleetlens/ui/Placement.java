package org.fleetlens.ui;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.fleetlens.common.Numbers;
import org.fleetlens.common.Words;
import org.fleetlens.drawing.map.MapStyle;
import org.fleetlens.drawing.surface.Palette;
import org.fleetlens.ui.desktop.OpenEvents;
import org.fleetlens.ui.model.Models;
import org.fleetlens.ui.model.app.Home;

/** Where the window was last time, and its theme. */
final class Placement {
    private static final String WINDOW = "window";
    private static final String MAXIMISED = "maximised";
    private static final String THEME = "theme";
    /** Room for the border and title bar that the desktop adds. */
    private static final double FRAME_WIDTH = 4;

    private static final double FRAME_HEIGHT = 32;

    private Placement() {}

    /** Shows the window as it was left, unless that place is on no screen now, and notes how it is left again. */
    static void show(Stage stage, Models models) {
        Home home = models.home();
        models.view().restyle(style -> style.with(home.get(THEME, "").equals("dark") ? Palette.DARK : Palette.LIGHT));
        models.view()
                .style()
                .map(MapStyle::palette)
                .subscribe((before, palette) -> home.put(THEME, palette == Palette.DARK ? "dark" : "light"));
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        Optional<Rectangle2D> last = parse(home.get(WINDOW, "")).filter(Placement::isOnAScreen);
        last.ifPresent(place -> {
            stage.setX(place.getMinX());
            stage.setY(place.getMinY());
            stage.setWidth(place.getWidth());
            stage.setHeight(place.getHeight());
        });
        stage.setMaximized(Boolean.parseBoolean(
                home.get(MAXIMISED, Boolean.toString(screen.getWidth() < 1500 || screen.getHeight() < 940))));
        stage.addEventHandler(WindowEvent.WINDOW_HIDING, event -> note(stage, home));
        new MainWindow(stage, models)
                .show(
                        last.map(Rectangle2D::getWidth).orElse(Math.min(1440, screen.getWidth() - FRAME_WIDTH)),
                        last.map(Rectangle2D::getHeight).orElse(Math.min(880, screen.getHeight() - FRAME_HEIGHT)));
        if (System.getProperty("os.name").startsWith("Mac")) {
            takeOpenEvents(models);
        }
    }

    private static void takeOpenEvents(Models models) {
        try {
            OpenEvents.sendTo(models);
        } catch (LinkageError ignored) {
            // A JavaFX on the module path hides its toolkit. Only the installed program gets such events, and it has
            // ours.
        }
    }

    private static void note(Stage stage, Home home) {
        home.put(MAXIMISED, Boolean.toString(stage.isMaximized()));
        if (!stage.isMaximized() && !stage.isFullScreen()) {
            home.put(
                    WINDOW,
                    DoubleStream.of(stage.getX(), stage.getY(), stage.getWidth(), stage.getHeight())
                            .mapToObj(Words::plain)
                            .collect(Collectors.joining(" ")));
        }
    }

    private static Optional<Rectangle2D> parse(String text) {
        double[] values = Pattern.compile(" ")
                .splitAsStream(text)
                .mapToDouble(Numbers::parse)
                .filter(Double::isFinite)
                .toArray();
        return values.length == 4 && values[2] >= 400 && values[3] >= 300
                ? Optional.of(new Rectangle2D(values[0], values[1], values[2], values[3]))
                : Optional.empty();
    }

    /** It must fit, and its title bar must be within reach. */
    private static boolean isOnAScreen(Rectangle2D place) {
        return Screen.getScreens().stream()
                .map(Screen::getVisualBounds)
                .anyMatch(screen ->
                        screen.contains(place.getMinX() + place.getWidth() / 2, place.getMinY() + FRAME_HEIGHT / 2)
                                && screen.getWidth() >= place.getWidth()
                                && screen.getHeight() >= place.getHeight());
    }
}
