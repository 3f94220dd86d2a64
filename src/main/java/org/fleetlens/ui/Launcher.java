package org.fleetlens.ui;

public final class Launcher {
    public static void launch(Opening o, int m) {}
}
