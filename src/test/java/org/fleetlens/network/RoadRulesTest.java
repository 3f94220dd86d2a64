package org.fleetlens.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.fleetlens.common.Skipped;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoadRulesTest {
    private final Skipped skipped = new Skipped();
    private final Skipped assumed = new Skipped();

    private Optional<RoadTraits> apply(String tags) {
        Map<String, String> map = new HashMap<>();
        for (String tag : tags.split("&", -1)) {
            map.put(tag.substring(0, tag.indexOf('=')), tag.substring(tag.indexOf('=') + 1));
        }
        return new RoadRules(true, skipped, assumed).apply(map, "way 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', quoteCharacter = '`', textBlock = """
            highway=motorway > 100 > 0
            highway=motorway&oneway=no > 100 > 100
            highway=motorway_link > 60 > 60
            highway=trunk > 80 > 80
            highway=trunk_link > 50 > 50
            fclass=primary > 60 > 60
            highway=primary_link > 45 > 45
            highway=secondary&oneway=-1 > 0 > 50
            highway=secondary_link > 40 > 40
            highway=tertiary&junction=roundabout > 40 > 0
            highway=tertiary_link&junction=circular&oneway=no > 35 > 35
            highway=unclassified&oneway=F > 35 > 0
            highway=Residential&oneway=TF > 0 > 30
            highway=road&oneway=alternating > 30 > 30
            highway=service&oneway=true > 15 > 0
            highway=living_street&oneway=B > 10 > 10
            highway=road&access=private&motorcar=yes > 30 > 30
            highway=road&maxspeed=50&maxspeed:backward=40 > 50 > 40
            highway=road&maxspeed=25 mph > 40.2336 > 40.2336
            highway=road&maxspeed=70|100 > 70 > 70
            highway=road&maxspeed=50;20 > 20 > 20
            highway=road&maxspeed=['25 mph', '30 mph'] > 40.2336 > 40.2336
            highway=road&maxspeed=RO:urban > 50 > 50
            highway=road&maxspeed=walk > 6 > 6
            """)
    void tagsGiveTheSpeedEachWay(String tags, double forward, double backward) {
        RoadTraits road = apply(tags).orElseThrow();
        assertThat(road.forwardKmh()).isCloseTo(forward, within(1e-9));
        assertThat(road.backwardKmh()).isCloseTo(backward, within(1e-9));
        assertThat(assumed.total()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"none", "signals", "0", "5000"})
    void anUnusableLimitGivesTheClassSpeedAndIsReported(String limit) {
        assertThat(apply("highway=primary&maxspeed=" + limit).orElseThrow().forwardKmh())
                .isEqualTo(60);
        assertThat(assumed.total()).isOne();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "highway=footway",
                "name=No class",
                "highway=service&area=yes",
                "highway=road&access=psv",
                "highway=road&access=yes&motor_vehicle=no",
                "highway=road&oneway=reversible"
            })
    void whatCarsCannotUseIsSkippedAndReported(String tags) {
        assertThat(apply(tags)).isEmpty();
        assertThat(skipped.lines()).singleElement().asString().contains("way 1");
    }

    @Test
    void aLayerWithNoClassesIsAllPlainRoads() {
        assertThat(new RoadRules(false, skipped, assumed)
                        .apply(Map.of(), "")
                        .orElseThrow()
                        .roadClass())
                .isEqualTo(RoadClass.ROAD);
    }
}
