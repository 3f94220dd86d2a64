package org.fleetlens.drawing;

import java.util.HashSet;
import java.util.Set;
import org.fleetlens.index.BoxRole;

/** How the map is shown: its palette, and the layers and kinds of index box that are switched off. */
public record Look(Palette palette, Set<Layer> hiddenLayers, Set<BoxRole> hiddenRoles) {
    public static final Look STANDARD = new Look(Palette.LIGHT, Set.of(), Set.of(BoxRole.SEARCH_BOX));

    public boolean shows(Layer layer) {
        return !hiddenLayers.contains(layer);
    }

    public boolean shows(BoxRole role) {
        return !hiddenRoles.contains(role);
    }

    public Look with(Palette other) {
        return new Look(other, hiddenLayers, hiddenRoles);
    }

    public Look with(Layer layer, boolean shown) {
        return new Look(palette, toggled(hiddenLayers, layer, !shown), hiddenRoles);
    }

    public Look with(BoxRole role, boolean shown) {
        return new Look(palette, hiddenLayers, toggled(hiddenRoles, role, !shown));
    }

    private static <T> Set<T> toggled(Set<T> set, T element, boolean member) {
        Set<T> changed = new HashSet<>(set);
        changed.remove(element);
        if (member) {
            changed.add(element);
        }
        return Set.copyOf(changed);
    }
}
