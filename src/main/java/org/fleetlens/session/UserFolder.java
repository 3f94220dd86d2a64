package org.fleetlens.session;

import java.nio.file.Path;

/** Where the program keeps what belongs to no session. */
public final class UserFolder {
    private UserFolder() {}

    /** The platform's usual place for a program's settings, unless the property {@code fleetlens.home} names another. */
    public static Path usual() {
        String system = System.getProperty("os.name");
        Path user = Path.of(System.getProperty("user.home"));
        String stated = System.getenv().getOrDefault(system.startsWith("Windows") ? "APPDATA" : "XDG_CONFIG_HOME", "");
        Path all = !stated.isEmpty()
                ? Path.of(stated)
                : user.resolve(system.startsWith("Mac") ? "Library/Application Support" : ".config");
        return Path.of(
                System.getProperty("fleetlens.home", all.resolve("fleetlens").toString()));
    }
}
