package org.fleetlens.ui;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import org.controlsfx.control.SegmentedButton;
import org.fleetlens.common.Words;
import org.fleetlens.engine.Engine;
import org.fleetlens.simulation.Command;
import org.fleetlens.ui.model.Models;
import org.fleetlens.ui.model.Tool;
import org.fleetlens.ui.model.WorldModel;
import org.fleetlens.ui.widgets.Widgets;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;

/** Playback, the clock, the tools, and Run assignment. */
final class Toolbar extends HBox {
    static final List<Double> SPEEDS = List.of(1.0, 2.0, 5.0, 10.0, 30.0, 100.0, 300.0, Engine.FULL_SPEED);

    private final Models models;

    Toolbar(Models models) {
        this.models = models;
        WorldModel world = models.world();
        setId("toolbar");
        disableProperty().bind(world.absent());
        Button play = Widgets.iconButton(
                MaterialDesignP.PLAY,
                "Play or pause (Space)",
                () -> world.setPlaying(!world.playing().get()));
        play.setId("play");
        world.playing()
                .subscribe(playing -> ((FontIcon) play.getGraphic())
                        .setIconCode(playing ? MaterialDesignP.PAUSE : MaterialDesignP.PLAY));
        Button step = Widgets.iconButton(MaterialDesignS.SKIP_NEXT, "Step one second", world::step);
        step.setId("step");
        ComboBox<Double> speed = Widgets.choice(
                SPEEDS, Toolbar::speedLabel, "Simulated seconds for each real one. It never changes a result.");
        speed.setId("speed");
        world.speed().subscribe(factor -> speed.setValue(factor.doubleValue()));
        speed.valueProperty().subscribe(factor -> world.speed().set(factor));
        Label clock = Widgets.explained(new Label(Words.clock(0)), "Simulated time since the start.");
        clock.setId("clock");
        world.onFrame(frame -> clock.setText(Words.clock(frame.seconds())));
        Button assign = Widgets.styled(
                Widgets.button(
                        "Run assignment",
                        "Pair the waiting people with free vehicles, as the Dispatch tab says.",
                        () -> world.perform(new Command.Assign())),
                Styles.ACCENT);
        assign.setGraphic(new FontIcon(MaterialDesignT.TAXI));
        getChildren().addAll(play, step, speed, clock, Widgets.spacer(), tools(), Widgets.spacer(), assign);
    }

    static String speedLabel(double factor) {
        return factor == Engine.FULL_SPEED ? "Fastest" : Words.plain(factor) + "×";
    }

    private Node tools() {
        ObjectProperty<Tool> inHand = models.tools().tool();
        SegmentedButton group = new SegmentedButton();
        for (Tool tool : Tool.values()) {
            ToggleButton button =
                    Widgets.explained(new ToggleButton(tool.label(), new FontIcon(icon(tool))), tool.advice());
            button.setId("tool-" + tool.name().toLowerCase(Locale.ROOT));
            button.setOnAction(event -> {
                inHand.set(tool);
                button.setSelected(true);
            });
            inHand.subscribe(chosen -> button.setSelected(chosen == tool));
            group.getButtons().add(button);
        }
        return group;
    }

    private static Ikon icon(Tool tool) {
        return switch (tool) {
            case SELECT -> MaterialDesignC.CURSOR_DEFAULT_OUTLINE;
            case PERSON -> MaterialDesignA.ACCOUNT_PLUS_OUTLINE;
            case VEHICLE -> MaterialDesignC.CAR_OUTLINE;
            case CROWD -> MaterialDesignA.ACCOUNT_GROUP_OUTLINE;
            case STAND -> MaterialDesignP.PARKING;
            case QUERY -> MaterialDesignS.SELECTION_SEARCH;
        };
    }
}
