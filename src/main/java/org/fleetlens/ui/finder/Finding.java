package org.fleetlens.ui.finder;

import java.util.List;

/** Something that the finder lists. */
public sealed interface Finding permits MenuFinding, PanelFinding {
    String name();

    /** The menus, or the panel and its headings, that lead to it. */
    List<String> path();

    /** May be empty. */
    String help();

    /** Whether it can be used just now. */
    boolean isReady();
}
