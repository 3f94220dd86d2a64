package org.fleetlens.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Progress;
import org.fleetlens.formats.Bundle;
import org.fleetlens.formats.TextFile;
import org.fleetlens.plugin.Plugin;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class LessonTest {
    static List<String> lessons() {
        return Bundle.LESSONS.names();
    }

    private static Lesson bundled(String name) {
        return Lesson.parse(TextFile.read(Bundle.LESSONS.resolve(name)));
    }

    @ParameterizedTest
    @MethodSource("lessons")
    void aLessonPlaysToItsEndAndItsQuestionsHaveOneRightChoice(String name) {
        Lesson lesson = bundled(name);
        Plugin example = lesson.usesExample() ? Plugin.load(Plugin.EXAMPLE) : null;
        try (example) {
            List<Reel> reels = lesson.rehearse(Progress.NONE);
            assertThat(lesson.pages()).anyMatch(page -> page.question() != null);
            for (int i = 0; i < reels.size(); i++) {
                Question question = lesson.pages().get(i).question();
                if (question != null) {
                    Question.Posed posed = question.pose(reels.get(i));
                    assertThat(posed.choices())
                            .hasSizeGreaterThan(1)
                            .doesNotHaveDuplicates()
                            .contains(posed.right());
                }
                assertThat(reels.get(i).scenes()).allSatisfy(scene -> {
                    assertThat(scene.step().sentence()).isNotBlank().doesNotContain("NaN", "Infinity", "null");
                    assertThat(scene.step().line())
                            .isBetween(0, scene.step().procedure().lines().size());
                });
            }
            assertThat(reels.stream().anyMatch(reel -> !reel.last().failure().isEmpty()))
                    .isEqualTo(name.equals("find-the-bug"));
        }
    }

    @Test
    void anAnswerFollowsTheStructureWhenATeacherEditsTheLesson() {
        String text = """
                lesson L
                space 0 0 100 100
                use rstar rstar.capacity=%d
                say Four.
                insert a 1 1
                insert b 2 9
                insert c 80 3
                insert d 90 9
                ask rise splits | How many?
                insert e 5 5
                """;
        assertThat(IntStream.of(4, 5).mapToObj(capacity -> {
                    Lesson.Page page =
                            Lesson.parse(text.formatted(capacity)).pages().get(1);
                    return page.question().pose(page.reel(Progress.NONE)).right();
                }))
                .containsExactly("1", "0");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "jump a 1 1; line 6; jump",
                "move b 1 1; line 6; no object",
                "insert c 1; line 6; insert",
                "ask why | Why?; line 6; a question is one of",
                "ask rise nothing | How many?; line 6; no counter",
                "ask answer | Who?; line 6; does not end with a query",
                "use oak; line 6; oak",
                "plugin evil.jar; line 6; only name the plug-in",
                "say; line 6; needs some text"
            })
    void aBrokenLessonNamesItsLine(String line, String where, String what) {
        assertThatThrownBy(() -> Lesson.parse("lesson L\nspace 0 0 9 9\nuse rstar\nsay Look.\ninsert a 1 1\n" + line)
                        .rehearse(Progress.NONE))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(where, what);
    }

    /** Two pairs of points 78 m apart: the cut between them has no overlap, and boxes of 4 by 8 and 10 by 6 m. */
    @Test
    void aSentenceHasTheRealNumbers() {
        Script script = Script.parse(
                "space 0 0 100 100\nuse rstar rstar.capacity=4\ninsert a 1 1\ninsert b 2 9\ninsert c 80 3\ninsert d 90 9\ninsert e 5 5\n");
        assertThat(Reel.of(script, Rig.of(script), 5, Progress.NONE).scenes())
                .anySatisfy(scene -> assertThat(scene.step().sentence())
                        .startsWith("The cut into 3 and 2 wins: an overlap of 0 m², and an area of 92 m²"));
    }
}
