package org.fleetlens.ui.finder;

import java.util.List;

/** Something that the finder lists. */
public sealed interface Finding permits MenuFinding, PanelFinding {
    /** The key of a menu item's help, among its properties. */
    String HELP = "help";

    String name();

    /** The menus, or the panel and its headings, that lead to it. */
    List<String> path();

    /** May be empty. */
    String help();

    /** Whether it can be used just now. */
    boolean isReady();

    /** Whether choosing it carries something out, or only leads to it. */
    boolean isCommand();
}
