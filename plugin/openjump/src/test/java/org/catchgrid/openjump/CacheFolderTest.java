package org.catchgrid.openjump;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Test;

class CacheFolderTest {
    private static Path locate(String os, Map<String, String> environment) {
        Properties system = new Properties();
        system.setProperty("os.name", os);
        system.setProperty("user.home", "home");
        return CacheFolder.locate(system, environment);
    }

    @Test
    void followsEachSystemsConvention() {
        assertThat(locate("Linux", Map.of())).isEqualTo(Path.of("home/.cache/catchgrid"));
        assertThat(locate("Linux", Map.of("XDG_CACHE_HOME", "xdg"))).isEqualTo(Path.of("xdg/catchgrid"));
        assertThat(locate("Mac OS X", Map.of())).isEqualTo(Path.of("home/Library/Caches/catchgrid"));
        assertThat(locate("Windows 11", Map.of("LOCALAPPDATA", "local"))).isEqualTo(Path.of("local/catchgrid"));
    }

    @Test
    void theUsersChoiceComesFirst() {
        assertThat(locate("Linux", Map.of("XDG_CACHE_HOME", "xdg", "CATCHGRID_CACHE", "mine")))
                .isEqualTo(Path.of("mine"));
    }
}
