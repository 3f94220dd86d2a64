package org.fleetlens.formats.crs;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Words;
import org.fleetlens.formats.vector.FeatureLayer;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.operation.transform.AffineTransform2D;
import org.geotools.referencing.operation.transform.ConcatenatedTransform;
import org.jspecify.annotations.Nullable;

/** A file's coordinate system, and the way from it to WGS 84 degrees. X is always east, whatever the system's own axis order. */
public final class Crs {
    public static final Crs DEGREES = new Crs("EPSG:4326", "degrees", null);
    public static final Crs METRES = new Crs(FeatureLayer.METRES, "metres", null);

    /** The common spellings of WGS 84, which spare the seconds that GeoTools takes to open its database. */
    private static final Pattern WGS84 = Pattern.compile(
            "(?is)[^\\[]*(CRS:?84|\\b4326\\b|\\b4979\\b).*|GEOGCS\\[\"(GCS_)?WGS[ _]?(19)?84\".*|\\+proj=longlat.*WGS84.*|wgs ?84|degrees");

    private static final Pattern CODE = Pattern.compile("(?is)(?:[^\\[]*EPSG[^\\[]*?\\D)?(\\d{4,6})\\W*");
    private static final Pattern WKT2_CODE = Pattern.compile("(?s).*\\bID\\[\"EPSG\",\\s*(\\d+)\\]\\s*\\]");
    private static final Pattern UTM = Pattern.compile("\\+proj=utm .*\\+zone=(\\d+).*");
    /** Held, so that it stays quiet about the database that it opens. */
    private static final List<Logger> LOGS = List.of(Logger.getLogger("org.geotools"), Logger.getLogger("hsqldb"));

    private final String name;
    private final String definition;
    private final @Nullable MathTransform toDegrees;

    private Crs(String name, String definition, @Nullable MathTransform toDegrees) {
        this.definition = definition;
        this.name = name;
        this.toDegrees = toDegrees;
    }

    /** From "metres", an EPSG code in any usual spelling, or the WKT of a .prj file. */
    public static Crs of(String text) {
        if (text.matches("(?is)met(re|er)s?|planar|LOCAL_CS\\[.*")) {
            return METRES;
        }
        if (WGS84.matcher(text).matches()) {
            return DEGREES;
        }
        LOGS.forEach(log -> log.setLevel(Level.OFF));
        Optional<String> code = code(text);
        try {
            CoordinateReferenceSystem system =
                    code.isPresent() ? CRS.decode(code.get(), true) : CRS.parseWKT(EsriWkt.withDatumShift(text));
            MathTransform transform =
                    CRS.findMathTransform(CRS.getHorizontalCRS(system), DefaultGeographicCRS.WGS84, true);
            boolean northFirst = CRS.getAxisOrder(system) == CRS.AxisOrder.NORTH_EAST;
            return new Crs(
                    code.orElse(system.getName().getCode()),
                    text,
                    northFirst
                            ? ConcatenatedTransform.create(new AffineTransform2D(0, 1, 1, 0, 0, 0), transform)
                            : transform);
        } catch (FactoryException | RuntimeException unknown) {
            throw new InputException(
                    "the coordinate system " + Words.quote(text)
                            + " is not known. Give its EPSG code, such as EPSG:3006, or 'metres' (--crs).",
                    unknown);
        }
    }

    private static Optional<String> code(String text) {
        Matcher utm = UTM.matcher(text);
        if (utm.matches() && text.contains("WGS84")) {
            return Optional.of(
                    "EPSG:" + ((text.contains("+south") ? 32_700 : 32_600) + Integer.parseInt(utm.group(1))));
        }
        return Stream.of(CODE.matcher(text), WKT2_CODE.matcher(text))
                .filter(Matcher::matches)
                .findFirst()
                .map(found -> "EPSG:" + found.group(1))
                .or(() -> EsriWkt.code(text));
    }

    public String name() {
        return name;
    }

    /** The text from which {@link #of} makes this system. */
    public String definition() {
        return definition;
    }

    public boolean isPlanar() {
        return equals(METRES);
    }

    public boolean isDegrees() {
        return equals(DEGREES);
    }

    /** Converts x, y, x, y, … in place. What cannot be converted becomes NaN. */
    public void toDegrees(double[] xy) {
        try {
            if (toDegrees != null) {
                toDegrees.transform(xy, 0, xy, 0, xy.length / 2);
            }
        } catch (TransformException | IllegalArgumentException | AssertionError outside) {
            // GeoTools asserts that a point is within its projection's area.
            Arrays.fill(xy, Double.NaN);
        }
    }
}
