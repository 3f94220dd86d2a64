package org.fleetlens.drawing.map;

import java.util.Comparator;
import java.util.List;

/** The layers of the map. To add one, declare its {@link MapLayer} and give it a line in {@link #ALL}. */
public final class MapLayers {
    /** From the bottom up, within each pass. */
    public static final List<MapLayer> ALL = List.of(
            BaseLayers.SCENERY,
            BaseLayers.TILES,
            BaseLayers.BACKDROPS,
            RoadLayer.ROADS,
            RoadLayer.ISLANDS,
            RoadLayer.ARROWS,
            BaseLayers.NAMES,
            ThemeLayer.WAITS,
            ZoneLayer.REQUESTS,
            ZoneLayer.WAITS,
            ZoneLayer.ZONES,
            ThemeLayer.REACH,
            ThemeLayer.ROAD_USE,
            StandLayer.STANDS,
            ActivityLayer.HEAT,
            TraceLayer.TRACES,
            IndexLayer.INDEX,
            PairLayer.PAIRS,
            StandingQueryLayer.WATCHES,
            CityLayer.CHANGES,
            JunctionLayer.JUNCTIONS,
            QueryLayer.QUERY,
            HistoryLayer.INTERVALS,
            HistoryLayer.HISTORY,
            SelectionLayer.SELECTION,
            BatteryLayer.CHARGE,
            DotLayer.VEHICLES,
            DotLayer.PEOPLE,
            ActivityLayer.PREPROCESSORS,
            ActivityLayer.MESSAGES,
            ChargerLayer.CHARGERS,
            IndexLayer.NOTE,
            HistoryLayer.KEY);

    /** Menus and legends lead with what matters most, which is not the order of painting. Any other layer follows these. */
    private static final List<String> LEADING = List.of(
            "vehicles people pairs stands changes waits road-use reach query history intervals watches messages heat preprocessors names islands backdrops"
                    .split(" ", -1));

    /** Those that have a switch, in the order of menus and legends. */
    public static final List<MapLayer> SWITCHED = ALL.stream()
            .filter(layer -> !layer.label().isEmpty())
            .sorted(Comparator.comparingInt(
                    layer -> LEADING.contains(layer.id()) ? LEADING.indexOf(layer.id()) : LEADING.size()))
            .toList();

    private MapLayers() {}
}
