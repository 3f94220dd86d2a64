package org.fleetlens.index.qplusr;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fleetlens.geometry.Box;
import org.fleetlens.index.Benches;
import org.fleetlens.index.BoxRole;
import org.fleetlens.index.IndexNode;
import org.fleetlens.index.NodeId;
import org.junit.jupiter.api.Test;

class DescribedLinksTest {
    @Test
    void aLeafLinksToTheHighestNodesInsideItAndTheOtherRegionsThatItMeets() {
        Random random = new Random(4);
        QPlusRTree tree =
                (QPlusRTree) Benches.of("qplusr", "capacity=2", "margin=5").index();
        tree.setRegions(IntStream.range(0, 400)
                .mapToObj(cell -> Box.around(
                        50 + 45 * (cell % 20) + random.nextDouble(30),
                        50 + 45 * Math.floorDiv(cell, 20) + random.nextDouble(30),
                        4))
                .toList());
        Set<String> kinds = new HashSet<>();
        for (int id = 1; id <= 40; id++) {
            tree.insert(id, random.nextDouble(1000), random.nextDouble(1000), 10, 0);
            List<IndexNode> nodes = tree.describe();
            Map<NodeId, IndexNode> byId = nodes.stream().collect(Collectors.toMap(IndexNode::id, node -> node));
            Set<NodeId> parents = nodes.stream().map(IndexNode::parent).collect(Collectors.toSet());
            for (IndexNode quadrant : nodes) {
                if (quadrant.role() == BoxRole.QUADRANT) {
                    Box square = quadrant.box();
                    assertThat(new HashSet<>(quadrant.links()))
                            .isEqualTo(nodes.stream()
                                    .filter(node -> !parents.contains(quadrant.id()) && node.role() != BoxRole.QUADRANT)
                                    .filter(node -> node.role() == BoxRole.REGION
                                            ? node.outlines().get(1).box().meets(square)
                                            : square.contains(node.box()))
                                    .filter(node -> node.parent() == null
                                            || !square.contains(
                                                    byId.get(node.parent()).box()))
                                    .map(IndexNode::id)
                                    .collect(Collectors.toSet()));
                    quadrant.links().forEach(link -> kinds.add(link.kind()));
                }
            }
        }
        assertThat(kinds).containsExactlyInAnyOrder("region", "R* node");
    }
}
