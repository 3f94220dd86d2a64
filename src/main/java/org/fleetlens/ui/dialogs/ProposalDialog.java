package org.fleetlens.ui.dialogs;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TableView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.fleetlens.common.Settings;
import org.fleetlens.common.Task;
import org.fleetlens.drawing.surface.Palette;
import org.fleetlens.ui.model.app.Jobs;
import org.fleetlens.ui.model.app.Notices;
import org.fleetlens.ui.model.app.Proposal;
import org.fleetlens.ui.widgets.FactGrid;
import org.fleetlens.ui.widgets.FigureTable;
import org.fleetlens.ui.widgets.Widgets;
import org.jspecify.annotations.Nullable;

/** A {@link Proposal}'s form beside its preview. Its button works only while the preview is of the values on show. */
public final class ProposalDialog<T> extends Dialog<T> {
    private static final int SIDE_WIDTH = 560;
    private static final int FORM_HEIGHT = 560;

    private final Proposal<T> proposal;
    private final Jobs jobs;
    private final ProposalForm form;
    private final PreviewPicture picture;
    private final FigureTable<List<String>> sample = new FigureTable<>("The first rows of the table");
    private final FactGrid facts = new FactGrid(subject -> {});
    private final Label problem = Widgets.paragraph("", Styles.DANGER);
    private final Label phase = Widgets.styled(new Label(), "unit");
    private final HBox busy;
    private final Node action;
    private Task task = new Task();
    private @Nullable T result;

    public ProposalDialog(Proposal<T> proposal, Jobs jobs, Palette palette) {
        this.proposal = proposal;
        this.jobs = jobs;
        form = new ProposalForm(proposal.start(), this::refresh, this::refuse);
        picture = new PreviewPicture(
                SIDE_WIDTH,
                palette,
                jobs,
                proposal.boxField().isEmpty() ? null : box -> form.set(proposal.boxField(), box));
        ProgressBar bar = new ProgressBar();
        busy = Widgets.styled(new HBox(bar, phase), "row");
        problem.setId("problem");
        sample.setColumnResizePolicy(TableView.UNCONSTRAINED_RESIZE_POLICY);
        List.of(picture, sample, problem).forEach(part -> Widgets.show(part, false));
        ScrollPane side = Widgets.scrolling(Widgets.styled(new VBox(problem, picture, sample, facts), "page", "inset"));
        side.setPrefSize(SIDE_WIDTH + 16, 500);
        Widgets.show(form, !proposal.start().values().isEmpty());
        VBox.setVgrow(side, Priority.ALWAYS);
        // The form has all its rows until the first preview hides some, which would make the dialog taller than a
        // laptop's screen.
        ScrollPane fields = Widgets.scrolling(form);
        fields.setMinWidth(Region.USE_PREF_SIZE);
        fields.setPrefHeight(FORM_HEIGHT);
        Widgets.show(fields, form.isVisible());
        getDialogPane().setContent(new HBox(14, fields, new VBox(6, side, busy)));
        ButtonType go = new ButtonType(proposal.action(), ButtonBar.ButtonData.OK_DONE);
        getDialogPane().getButtonTypes().addAll(go, form.isVisible() ? ButtonType.CANCEL : ButtonType.CLOSE);
        action = getDialogPane().lookupButton(go);
        action.setId("accept");
        ((Button) action).setDefaultButton(false);
        Widgets.styled(action, Styles.ACCENT);
        getDialogPane().getStyleClass().add("wide");
        getDialogPane().setMinSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);

        setTitle(proposal.title());
        setResultConverter(button -> go.equals(button) ? result : null);
        setOnHidden(event -> task.cancel());
        // JavaFX would start on Cancel, since the action is disabled until the preview has come.
        setOnShown(event -> Platform.runLater(() -> (action.isDisabled() ? getDialogPane() : action).requestFocus()));
        refresh(proposal.start());
    }

    private void refresh(Settings values) {
        task.cancel();
        Task mine = new Task();
        task = mine;
        action.setDisable(true);
        busy.setVisible(true);
        phase.setText("Reading…");
        Jobs.then(
                CompletableFuture.supplyAsync(() -> proposal.preview().apply(values, mine), jobs.quietly()),
                preview -> {
                    if (!mine.cancelled()) {
                        show(preview);
                    }
                },
                failure -> {
                    if (!mine.cancelled()) {
                        refuse(Notices.sentence(failure));
                    }
                });
    }

    private void refuse(String reason) {
        task.cancel();
        problem.setText(reason);
        Widgets.show(problem, !reason.isEmpty());
        action.setDisable(!reason.isEmpty());
        busy.setVisible(false);
    }

    private void show(Proposal.Preview<T> preview) {
        result = preview.result;
        refuse(preview.problem);
        if (getDialogPane().equals(getDialogPane().getScene().getFocusOwner())) {
            action.requestFocus();
        }
        form.show(preview);
        picture.show(preview.picture, preview.sample.isEmpty() ? 300 : 230);
        facts.show(preview.facts);
        Widgets.show(sample, !preview.sample.isEmpty());
        if (!preview.sample.isEmpty()) {
            sample.getColumns().clear();
            List<String> header = preview.sample.get(0);
            IntStream.range(0, Math.min(60, header.size())).forEach(column -> {
                Function<List<String>, String> cell = row -> column < row.size() ? row.get(column) : "";
                sample.words(
                        header.get(column),
                        preview.sample.stream()
                                .map(cell)
                                .mapToDouble(ProposalDialog::columnWidth)
                                .max()
                                .orElse(0),
                        cell);
            });
            sample.showAll(preview.sample.subList(1, preview.sample.size()));
            sample.setPrefHeight(sample.getPrefHeight() + 10);
        }
    }

    /** In pixels. Capitals are wider, and many a header has nothing else. */
    private static double columnWidth(String text) {
        return 18
                + text.chars()
                        .limit(24)
                        .map(letter -> Character.isUpperCase(letter) ? 9 : 7)
                        .sum();
    }
}
