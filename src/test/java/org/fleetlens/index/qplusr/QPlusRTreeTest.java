package org.fleetlens.index.qplusr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import org.fleetlens.geometry.Box;
import org.fleetlens.geometry.Point;
import org.fleetlens.index.Benches;
import org.fleetlens.index.BoxRole;
import org.fleetlens.index.Counter;
import org.fleetlens.index.IndexNode;
import org.fleetlens.index.PositionIndex;
import org.fleetlens.index.QuadrantSearch;
import org.junit.jupiter.api.Test;

class QPlusRTreeTest {
    private static final double FAST = 10;
    private static final Box WEST = new Box(100, 100, 200, 200);
    private static final Box EAST = new Box(700, 100, 800, 200);

    private final QPlusRTree tree =
            (QPlusRTree) Benches.of("qplusr", "capacity=2", "margin=50").index();
    private final Tally tally = tree.tally;

    private IndexNode holder(int id) {
        return tree.describe().stream()
                .filter(node -> node.entries().contains(id))
                .findFirst()
                .orElseThrow();
    }

    /** One fast vehicle in each of three quadrants splits the root. */
    private void splitRoot() {
        tree.insert(11, 400, 400, FAST, 0);
        tree.insert(12, 100, 900, FAST, 0);
        tree.insert(13, 900, 900, FAST, 0);
    }

    private void assertMove(double x, double y, double speed, Counter expected, int messagesUp) {
        List<Counter> cases = List.of(tally.case1a, tally.case1b, tally.case2, tally.case3, tally.case4a, tally.case4b);
        List<Long> after = cases.stream()
                .map(counter -> counter.total() + (counter == expected ? 1 : 0))
                .toList();
        long up = tally.uplink.total();
        long updates = tally.updates.total();
        tree.move(1, x, y, speed, 0);
        assertThat(cases.stream().map(Counter::total).toList()).isEqualTo(after);
        assertThat(tally.uplink.total() - up).isEqualTo(messagesUp);
        assertThat(tally.updates.total() - updates).isEqualTo(messagesUp);
        tree.check();
    }

    @Test
    void theSixCasesAreCountedApartAndOnlyFourCostAMessage() {
        tree.setRegions(List.of(WEST, EAST));
        splitRoot();
        tree.insert(1, 150, 150, 0, 0);
        assertMove(250, 150, FAST, tally.case1a, 0);
        assertMove(750, 150, 0, tally.case1b, 1);
        assertThat(holder(1).box()).isEqualTo(EAST);
        assertMove(851, 150, FAST, tally.case2, 1);
        assertMove(750, 150, FAST, tally.case4a, 0);
        assertMove(750, 600, FAST, tally.case4b, 1);
        assertMove(150, 150, 0, tally.case3, 1);
        assertThat(holder(1).box()).isEqualTo(WEST);
    }

    @Test
    void aPointOnAMidLineGoesWestAndSouth() {
        splitRoot();
        tree.insert(1, 500, 500, FAST, 0);
        assertThat(holder(1).box()).isEqualTo(new Box(0, 0, 500, 500));
    }

    @Test
    void aSplitPollsAndInformsTheQuadrantsVehicles() {
        splitRoot();
        assertThat(tally.splits.total()).isOne();
        assertThat(tally.uplink.total()).as("three joins, two answers").isEqualTo(5);
        assertThat(tally.downlink.total())
                .as("two first boxes, two polls, three new boxes")
                .isEqualTo(7);
        tree.delete(11);
        assertThat(tally.merges.total()).isZero();
        tree.delete(12);
        assertThat(tally.merges.total()).isOne();
        assertThat(tree.describe()).hasSize(1);
    }

    @Test
    void aStrayJoinsTheNearestRegionWhichDoesNotGrow() {
        tree.setRegions(List.of(WEST, EAST));
        tree.insert(1, 600, 700, 0, 0);
        assertThat(holder(1).outlines())
                .containsExactly(
                        new IndexNode.Outline(BoxRole.REGION, EAST),
                        new IndexNode.Outline(BoxRole.EMBR, new Box(650, 50, 850, 250)),
                        new IndexNode.Outline(BoxRole.SEARCH_BOX, new Box(550, 50, 850, 750)));
        assertThat(tree.range(Box.around(600, 700, 1))).containsExactly(1);
    }

    @Test
    void aRangeQueryPollsOnlyTheVehiclesThatItIsUnsureOf() {
        tree.setRegions(List.of(WEST, EAST));
        tree.insert(1, 150, 150, 0, 0);
        tree.insert(2, 750, 150, 0, 0);
        assertThat(tree.range(new Box(0, 0, 760, 300))).containsExactlyInAnyOrder(1, 2);
        assertThat(tally.polls.total()).isOne();
    }

    @Test
    void candidatesComeFromTheOwnQuadrantAndItsRegionsEvenIfANearerOneIsNextDoor() {
        tree.setRegions(List.of(WEST, EAST));
        splitRoot();
        tree.insert(1, 750, 150, 0, 0);
        assertThat(tree.candidates(510, 400, id -> true).ids().toIntArray()).containsExactly(1);
        QuadrantSearch.Found widened = tree.candidates(510, 400, id -> id != 1);
        assertThat(widened.ids().toIntArray()).containsExactlyInAnyOrder(11, 12, 13);
        assertThat(widened.quadrants()).hasSize(4).first().isEqualTo(new Box(500, 0, 1000, 500));
    }

    @Test
    void overlappingRegionsAreRefused() {
        assertThatThrownBy(() -> tree.setRegions(List.of(WEST, WEST.grownBy(1))))
                .hasMessageContaining("must not overlap");
    }

    @Test
    void theCheckNamesTheNodeAndTheRule() {
        tree.insert(203, 1, 1, FAST, 0);
        tree.devices.confine(203, new Box(5, 5, 6, 6));
        assertThatThrownBy(tree::check).hasMessage("quadrant 1: vehicle 203 was sent another quadrant");
    }

    @Test
    void aStrayRenewsOnlyTheLinksNearIt() {
        tree.setRegions(List.of(WEST, EAST));
        splitRoot();
        Box west = new Box(50, 50, 300, 300);
        tree.range(west);
        long upkeep = tally.linkVisits.total();
        tree.insert(1, 900, 300, 0, 0);
        tree.range(west);
        assertThat(tally.linkVisits.total()).isEqualTo(upkeep);
        tree.insert(2, 490, 150, 0, 0);
        assertThat(tree.range(Box.around(490, 150, 5))).containsExactly(2);
        assertThat(tally.linkVisits.total()).isGreaterThan(upkeep);
        tree.check();
    }

    @Test
    void withoutLinksTheAnswersAreTheSame() {
        PositionIndex unlinked =
                Benches.of("qplusr", "capacity=2", "margin=50", "links=no").index();
        Random random = new Random(3);
        List<PositionIndex> both = List.of(tree, unlinked);
        both.forEach(index -> index.setRegions(List.of(WEST, EAST)));
        for (int id = 0; id < 200; id++) {
            Point at = new Point(1000 * random.nextDouble(), 1000 * random.nextDouble());
            for (PositionIndex index : both) {
                index.insert(id, at.x(), at.y(), id % 2 * FAST, 0);
            }
            Box query = Box.around(at.y(), at.x(), 150);
            assertThat(unlinked.range(query)).containsExactlyInAnyOrder(tree.range(query));
            assertThat(unlinked.nearest(at.y(), at.x(), 5, any -> true))
                    .isEqualTo(tree.nearest(at.y(), at.x(), 5, any -> true));
        }
    }
}
