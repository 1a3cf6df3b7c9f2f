package org.catchgrid.openjump;

import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;

/** Chooses where to unpack. The shared temporary folder will not do: another user could plant code there. */
final class CacheFolder {
    static final String VARIABLE = "CATCHGRID_CACHE";

    private CacheFolder() {}

    /** Returns the folder named by {@link #VARIABLE}, or else ours within the system's per-user cache. */
    static Path locate(Properties system, Map<String, String> environment) {
        String os = system.getProperty("os.name", "");
        Path home = Path.of(system.getProperty("user.home", ""));
        Path caches;
        if (os.startsWith("Windows")) {
            caches = folder(environment, "LOCALAPPDATA", home.resolve("AppData/Local"));
        } else if (os.startsWith("Mac")) {
            caches = home.resolve("Library/Caches");
        } else {
            caches = folder(environment, "XDG_CACHE_HOME", home.resolve(".cache"));
        }
        return folder(environment, VARIABLE, caches.resolve("catchgrid"));
    }

    private static Path folder(Map<String, String> environment, String variable, Path fallback) {
        String value = environment.getOrDefault(variable, "");
        return value.isBlank() ? fallback : Path.of(value);
    }
}
