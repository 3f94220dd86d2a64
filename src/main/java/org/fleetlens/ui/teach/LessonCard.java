package org.fleetlens.ui.teach;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.fleetlens.script.Question;
import org.fleetlens.ui.model.TeachModel;
import org.fleetlens.ui.widgets.Widgets;

/** Over the board: the lesson's page with its question, or what the whiteboard's pointer does. */
final class LessonCard extends VBox {
    private final TeachModel teach;
    private final Label heading = Widgets.paragraph("", "note");
    private final Label text = Widgets.paragraph("", "lesson-text");
    private final FlowPane choices = new FlowPane(6, 4);
    private final Label verdict = Widgets.paragraph("", "heading");

    LessonCard(TeachModel teach) {
        this.teach = teach;
        setId("lesson-card");
        Label problem = Widgets.paragraph("", "problem");
        teach.stepper().problem().subscribe(message -> {
            problem.setText(message);
            Widgets.show(problem, !message.isEmpty());
        });
        getChildren().addAll(heading, text, choices, problem);
        teach.lesson().subscribe(this::refresh);
        teach.whiteboard().pen().subscribe(this::refresh);
        teach.stepper().onChange(this::refresh);
        refresh();
    }

    private void refresh() {
        Optional<TeachModel.Open> open = teach.lesson().get();
        heading.setText(open.map(each -> each.lesson().title() + " · page " + (each.page() + 1) + " of "
                        + each.lesson().pages().size()
                        + (each.lesson().paper().isEmpty()
                                ? ""
                                : " · " + each.lesson().paper()))
                .orElse("Whiteboard"));
        text.setText(open.map(each -> each.lesson().pages().get(each.page()).text())
                .orElse(teach.whiteboard().pen().get().advice()));
        Optional<Question.Posed> question = open.flatMap(TeachModel.Open::question);
        Widgets.show(choices, question.isPresent());
        choices.getChildren().clear();
        question.ifPresent(posed -> {
            String guess = open.orElseThrow().guess();
            boolean told = !guess.isEmpty()
                    || teach.stepper()
                            .reel()
                            .filter(reel ->
                                    teach.stepper().place() + 1 == reel.scenes().size())
                            .isPresent();
            for (String choice : posed.choices()) {
                int place = choices.getChildren().size();
                Button button =
                        Widgets.button(choice, "Choose this (key " + (place + 1) + ").", () -> teach.guess(place));
                button.setId("choice-" + (place + 1));
                button.getStyleClass()
                        .add(
                                told && choice.equals(posed.right())
                                        ? Styles.SUCCESS
                                        : choice.equals(guess) ? Styles.DANGER : "choice");
                choices.getChildren().add(button);
            }
            verdict.setText(
                    !told
                            ? ""
                            : guess.equals(posed.right())
                                    ? "Right. Step on to see why."
                                    : "The answer is " + posed.right()
                                            + (guess.isEmpty() ? "." : ". Step on to see why."));
            choices.getChildren().add(verdict);
        });
    }
}
