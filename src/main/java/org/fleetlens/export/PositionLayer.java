package org.fleetlens.export;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fleetlens.attributes.Attribute;
import org.fleetlens.common.Numbers;
import org.fleetlens.simulation.config.VehicleSettings;
import org.fleetlens.simulation.frame.Focus;
import org.fleetlens.simulation.frame.FrameBuilder;
import org.fleetlens.simulation.model.Status;
import org.fleetlens.simulation.model.Vehicle;
import org.fleetlens.simulation.run.Run;
import org.fleetlens.simulation.scenario.Label;
import org.jspecify.annotations.Nullable;

/** The export of the vehicles where they are, with a column for each attribute. */
final class PositionLayer {
    private static final String CHARGE = "charge_percent";

    private PositionLayer() {}

    static OutLayer of(Run run) {
        List<Attribute> attributes = new FrameBuilder(run).take(Focus.NONE).attributes();
        Map<Integer, Label> labels = run.labels();
        List<String> coded = attributes.stream()
                .map(Attribute::name)
                .filter(name ->
                        labels.values().stream().anyMatch(label -> label.codes().containsKey(name)))
                .toList();
        boolean electric = run.world().charging().batteries().haveBeenUsed();
        List<OutLayer.Row> rows = new ArrayList<>();
        for (Vehicle vehicle : run.world().fleet().all()) {
            Map<String, String> pairs = vehicle.profile().pairs();
            Status status = run.world().driver().status(vehicle);
            Label label = labels.getOrDefault(vehicle.id(), Label.NONE);
            // To a standing query, whatever is not free is busy.
            if (status == Status.OFF_DUTY) {
                pairs.put(VehicleSettings.STATE, status.word());
            }
            List<Object> values = new ArrayList<>(List.of(vehicle.id()));
            attributes.forEach(attribute -> values.add(value(attribute, pairs.get(attribute.name()))));
            values.addAll(List.of(label.id(), status.word()));
            coded.forEach(name -> values.add(label.codes().getOrDefault(name, pairs.getOrDefault(name, ""))));
            if (electric) {
                values.add(
                        vehicle.battery() == null
                                ? Double.NaN
                                : Layers.tenth(100 * vehicle.battery().level()));
            }
            rows.add(new OutLayer.Row(List.of(vehicle.point()), values));
        }
        return new OutLayer(
                "positions",
                OutLayer.Shape.POINT,
                columns(attributes, coded, electric),
                rows::stream,
                1 + attributes.size());
    }

    /** An attribute keeps its name, and a later column that would share it gives way. */
    private static List<OutLayer.Column> columns(List<Attribute> attributes, List<String> coded, boolean electric) {
        List<OutLayer.Column> columns = new ArrayList<>(OutLayer.columns("id:integer"));
        attributes.forEach(attribute -> columns.add(new OutLayer.Column(
                attribute.name().matches("id|fid|geom|lon|lat|x|y") ? "own_" + attribute.name() : attribute.name(),
                attribute.numeric() ? OutLayer.Type.REAL : OutLayer.Type.TEXT)));
        Set<String> taken =
                new HashSet<>(columns.stream().map(OutLayer.Column::name).toList());
        List<String> later = new ArrayList<>(List.of("vehicle_id", "status"));
        coded.forEach(name -> later.add(name + "_as_written"));
        if (electric) {
            later.add(CHARGE);
        }
        for (String name : later) {
            StringBuilder free = new StringBuilder(name);
            while (!taken.add(free.toString())) {
                free.append('_');
            }
            columns.add(new OutLayer.Column(
                    free.toString(), name.equals(CHARGE) ? OutLayer.Type.REAL : OutLayer.Type.TEXT));
        }
        return columns;
    }

    private static Object value(Attribute attribute, @Nullable String text) {
        return text == null ? (Object) Double.NaN : attribute.numeric() ? (Object) Numbers.parse(text) : text;
    }
}
