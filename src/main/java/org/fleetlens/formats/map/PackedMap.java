package org.fleetlens.formats.map;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fleetlens.common.Packer;
import org.fleetlens.common.Settings;
import org.fleetlens.common.Skipped;
import org.fleetlens.common.Unpacker;
import org.fleetlens.formats.crs.Crs;
import org.fleetlens.formats.crs.GridProjection;
import org.fleetlens.formats.crs.LocalProjection;
import org.fleetlens.formats.io.Source;
import org.fleetlens.geometry.Place;
import org.fleetlens.geometry.Plane;
import org.fleetlens.geometry.Point;
import org.fleetlens.geometry.Projection;
import org.fleetlens.network.PackedNetwork;
import org.fleetlens.network.RoadMap;
import org.fleetlens.network.SourceIds;

/** A map that has been read, with its whole report, as bytes. */
public final class PackedMap {
    private PackedMap() {}

    public static void write(LoadedMap loaded, Packer out) {
        RoadMap map = loaded.map();
        PackedNetwork.write(map.network(), out);
        writeProjection(map.projection(), out);
        Consumer<Point> point = each -> out.number(each.x()).number(each.y());
        out.text(map.credit()).map(map.ids().nodes(), point).map(map.ids().linkEnds(), point);
        out.text(loaded.format()).map(loaded.readAs(), out::text);
        RulesReport rules = loaded.rules();
        Stream.of(loaded.skipped(), loaded.assumed()).forEach(each -> each.pack(out));
        out.whole(loaded.turnRestrictions());
        Stream.of(rules.applied, rules.notApplied, rules.cutOff).forEach(each -> each.pack(out));
        out.text(rules.side).text(loaded.incomplete()).flag(loaded.links().isPresent());
        loaded.links()
                .ifPresent(links -> out.whole(links.nodes())
                        .whole(links.links())
                        .number(links.km())
                        .whole(links.carLinks())
                        .number(links.carKm())
                        .whole(links.signalPrograms()));
    }

    /** The source and the options are those that the map was read from. */
    public static LoadedMap read(Unpacker in, Source source, Settings options) {
        Supplier<Point> point = () -> new Point(in.number(), in.number());
        return new LoadedMap(
                source,
                new RoadMap(
                        PackedNetwork.read(in),
                        readProjection(in),
                        in.text(),
                        new SourceIds(in.map(point), in.map(point))),
                in.text(),
                in.map(in::text),
                new Skipped().unpack(in),
                new Skipped().unpack(in),
                in.whole(),
                readRules(in, options),
                in.text(),
                in.flag()
                        ? Optional.of(new LinkCounts(
                                in.whole(), in.whole(), in.number(), in.whole(), in.number(), in.whole()))
                        : Optional.empty());
    }

    private static RulesReport readRules(Unpacker in, Settings options) {
        RulesReport rules = new RulesReport(options);
        rules.applied.unpack(in);
        rules.notApplied.unpack(in);
        rules.cutOff.unpack(in);
        rules.side = in.text();
        return rules;
    }

    private static void writeProjection(Projection projection, Packer out) {
        out.flag(projection instanceof Plane);
        if (projection instanceof GridProjection grid) {
            out.number(grid.local().centre().x())
                    .number(grid.local().centre().y())
                    .text(grid.grid().definition());
        } else if (!(projection instanceof Plane)) {
            Place centre = ((LocalProjection) projection).centre();
            out.number(centre.x()).number(centre.y()).text("");
        }
    }

    private static Projection readProjection(Unpacker in) {
        if (in.flag()) {
            return new Plane();
        }
        LocalProjection local = new LocalProjection(new Place(in.number(), in.number()));
        String grid = in.text();
        return grid.isEmpty() ? local : new GridProjection(local, Crs.of(grid));
    }
}
