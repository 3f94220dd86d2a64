package org.fleetlens.formats.chargers;

import org.fleetlens.common.Settings;
import org.fleetlens.formats.table.PointTable;
import org.fleetlens.formats.table.TableReader;
import org.fleetlens.network.RoadMap;
import org.fleetlens.simulation.demand.Zones;

/** Checks what a table that is to be added to a world says of plugs and batteries. */
public final class ElectricColumns {
    private ElectricColumns() {}

    /** Places a table of any kind. Rows with a charger or a battery that cannot be are skipped. */
    public static PointTable place(TableReader reader, PointTable.Kind kind, RoadMap map, Settings world, Zones zones) {
        PointTable placed = reader.place(kind, map, world.number(RoadMap.SNAP), zones);
        return reader.naming(() -> switch (kind) {
            case CHARGERS -> ChargerTable.checked(placed, reader, world);
            case VEHICLES -> BatteryColumns.checked(placed, reader, world);
            case PEOPLE, TRIPS, STANDS -> placed;
        });
    }
}
