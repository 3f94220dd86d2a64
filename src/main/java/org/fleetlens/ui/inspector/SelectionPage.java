package org.fleetlens.ui.inspector;

import java.util.List;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.fleetlens.common.Words;
import org.fleetlens.simulation.frame.Detail;
import org.fleetlens.simulation.frame.Frame;
import org.fleetlens.simulation.frame.Subject;
import org.fleetlens.ui.model.Models;
import org.fleetlens.ui.model.world.Tool;
import org.fleetlens.ui.model.world.WorldModel;
import org.fleetlens.ui.widgets.FactGrid;
import org.fleetlens.ui.widgets.Widgets;
import org.jspecify.annotations.Nullable;

/** The facts on whatever is selected. */
final class SelectionPage extends VBox {
    private final WorldModel world;
    private final Label title = Widgets.styled(new Label(), "title");
    private final Label empty = Widgets.paragraph("", "note");
    private final Label offersHeading = Widgets.styled(new Label("Best candidates"), "heading");
    private final FactGrid facts;
    private final FactGrid offers;
    private final Button delete;
    /** The subject of the last facts that were shown. */
    private @Nullable Subject seen;

    SelectionPage(Models models) {
        world = models.world();
        getStyleClass().add("page");
        facts = new FactGrid(world::select);
        offers = new FactGrid(world::select);
        delete = Widgets.button(
                "Delete", "Remove it from the world.", () -> world.selected().ifPresent(world::delete));
        getChildren()
                .addAll(
                        Widgets.styled(new HBox(title, Widgets.spacer(), delete), "row"),
                        empty,
                        new PairsEditor(models),
                        new ChargerEditor(models),
                        facts,
                        offersHeading,
                        offers);
        world.onSelection(selected ->
                seen = selected.filter(subject -> subject.equals(seen)).orElse(null));
        world.onFrame(this::show);
    }

    private void show(Frame frame) {
        Detail detail = frame.detail();
        seen = detail == null ? seen : detail.subject();
        Optional<Subject> selected = world.selected();
        title.setText(
                detail != null
                        ? detail.title()
                        : selected.map(subject -> Words.capitalised(subject.name()))
                                .orElse("Nothing selected"));
        empty.setText(
                selected.isEmpty()
                        ? Tool.SELECT.advice()
                        : selected.get() instanceof Subject.OfPerson
                                ? "They have arrived or given up, or were removed."
                                : "It is no longer in the world.");
        Widgets.show(
                empty,
                detail == null
                        && selected.map(subject -> isGone(subject, frame)).orElse(true));
        delete.setVisible(detail != null && detail.subject().removal().isPresent());
        facts.show(detail == null ? List.of() : detail.facts());
        List<Detail.Offer> candidates = detail == null ? List.of() : detail.offers();
        Widgets.show(offersHeading, !candidates.isEmpty());
        offers.show(candidates.stream()
                .map(offer -> new Detail.Fact(
                        Words.duration(offer.seconds()),
                        "vehicle " + offer.vehicle() + (offer.chosen() ? ", chosen" : ""),
                        new Subject.OfVehicle(offer.vehicle())))
                .toList());
    }

    /** A frame also lacks the facts if it was taken just before the subject was selected, or made. */
    private boolean isGone(Subject subject, Frame frame) {
        return subject.equals(seen)
                || (subject instanceof Subject.OfVehicle vehicle
                        && frame.vehicles().placeOf(vehicle.id()) < 0)
                || (subject instanceof Subject.OfPerson person && frame.people().placeOf(person.id()) < 0);
    }
}
