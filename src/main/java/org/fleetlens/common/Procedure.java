package org.fleetlens.common;

import java.util.List;

/** Pseudocode. Its lines are numbered from 1. */
@Api
@Immutable
public record Procedure(String name, List<String> lines) {
    public static Procedure of(String name, String... lines) {
        return new Procedure(name, List.of(lines));
    }
}
