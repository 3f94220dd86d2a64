package org.fleetlens.attributes;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Many objects' attributes by id, a column for each attribute, so that one filter can be tried on them all quickly. */
public final class ProfileTable {
    private final List<double[]> columns = new ArrayList<>();
    private int room;

    public void put(int id, Profile profile) {
        if (id >= room) {
            room = id + id / 2 + 16;
            columns.replaceAll(this::grown);
        }
        while (columns.size() < profile.length()) {
            columns.add(grown(new double[0]));
        }
        for (int attribute = 0; attribute < columns.size(); attribute++) {
            columns.get(attribute)[id] = profile.value(attribute);
        }
    }

    private double[] grown(double[] column) {
        double[] longer = Arrays.copyOf(column, room);
        Arrays.fill(longer, column.length, room, Double.NaN);
        return longer;
    }

    /** Keeps those of the ids that pass a filter, in their order. */
    public void keepMatching(IntArrayList ids, Filter filter) {
        int[] kept = ids.elements();
        for (int condition = 0; condition < filter.conditions(); condition++) {
            int size = 0;
            if (filter.attribute(condition) < columns.size()) {
                double[] column = columns.get(filter.attribute(condition));
                double low = filter.low(condition);
                double high = filter.high(condition);
                for (int i = 0, end = ids.size(); i < end; i++) {
                    kept[size] = kept[i];
                    size += (column[kept[i]] >= low ? 1 : 0) & (column[kept[i]] <= high ? 1 : 0);
                }
            }
            ids.size(size);
        }
    }
}
