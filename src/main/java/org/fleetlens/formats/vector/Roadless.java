package org.fleetlens.formats.vector;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.fleetlens.common.InputException;
import org.fleetlens.common.Progress;
import org.fleetlens.formats.io.Source;
import org.fleetlens.formats.io.Zips;
import org.jspecify.annotations.Nullable;

/** Recognises a GIS file that has no lines, and so is no road map. It stops at the first line, so a large map costs little. */
public final class Roadless implements Progress {
    private static final List<VectorFormat> NETWORKS =
            List.of(LinkLines.TNTP, LinkLines.GMNS, XmlFormats.FORMAT, OsmPbf.FORMAT, NodesAndEdges.FORMAT);

    private final Set<Feature.Kind> kinds = EnumSet.noneOf(Feature.Kind.class);
    private final Progress progress;
    private @Nullable FeatureLayer layer;
    private int seen;

    private Roadless(Progress progress) {
        this.progress = progress;
    }

    /** The kinds of its features. Empty if any is a line, or if the file cannot be read. */
    public static Set<Feature.Kind> kinds(Source given, Progress progress) {
        Roadless look = new Roadless(progress);
        try {
            look.into(Companions.main(given));
            return look.kinds;
        } catch (InputException leftToTheReader) {
            return Set.of();
        } catch (CancellationException stopped) {
            if (look.kinds.contains(Feature.Kind.LINE)) {
                return Set.of();
            }
            throw stopped;
        }
    }

    private void into(Source source) {
        String ending = VectorFile.ending(source.name());
        if (VectorFile.recognised(VectorFile.head(source), ending)
                .filter(format -> ending.equals("kml") || !NETWORKS.contains(format))
                .isEmpty()) {
            return;
        }
        try {
            readLayers(source, Feature.Kind.LINE);
        } catch (InputException refused) {
            // A zip of several files is refused if none has the kind that is wanted.
            if (!Zips.isOne(source)) {
                throw refused;
            }
            readLayers(source, null);
        }
    }

    private void readLayers(Source source, Feature.@Nullable Kind kind) {
        FeatureLayer first = read(source, kind, "");
        if (first.layer.isEmpty() && first.layers.size() > 1) {
            first.layers.forEach(name -> read(source, kind, name));
        }
    }

    private FeatureLayer read(Source source, Feature.@Nullable Kind kind, String name) {
        FeatureLayer read = new FeatureLayer(new Wanted(kind, name, "", field -> false), this);
        layer = read;
        seen = 0;
        VectorFile.fill(source, read);
        report("Reading the file", 1);
        return read;
    }

    @Override
    public synchronized void report(String phase, double share) {
        progress.report(phase, share);
        while (layer != null && seen < layer.features.size()) {
            kinds.add(layer.features.get(seen++).kind);
        }
        if (kinds.contains(Feature.Kind.LINE)) {
            throw new CancellationException();
        }
    }
}
