package org.catchgrid.openjump;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.catchgrid.host.Host;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Envelope;

class IsolatedLoaderTest {
    @TempDir
    Path folder;

    private Path jar(String name, Map<String, byte[]> entries) throws IOException {
        return Files.write(folder.resolve(name), Jars.of(entries));
    }

    @Test
    void seesTheJdkButNotTheHostsLibraries() throws Exception {
        try (IsolatedLoader loader = IsolatedLoader.over(List.of())) {
            assertThat(loader.loadClass("java.sql.Date")).isSameAs(java.sql.Date.class);
            assertThatThrownBy(() -> loader.loadClass(Envelope.class.getName()))
                    .isInstanceOf(ClassNotFoundException.class);
            assertThatThrownBy(() -> loader.loadClass(Startup.class.getName()))
                    .isInstanceOf(ClassNotFoundException.class);
            assertThat(loader.getResource("org/locationtech/jts/geom/Envelope.class"))
                    .isNull();
        }
    }

    @Test
    void hasItsOwnLibrariesButSharesTheBoundary() throws Exception {
        try (IsolatedLoader loader =
                IsolatedLoader.over(List.of(jar("a.jar", Jars.classes(Envelope.class, Host.class))))) {
            assertThat(loader.loadClass(Envelope.class.getName()).getClassLoader())
                    .isSameAs(loader);
            assertThat(loader.loadClass(Host.class.getName())).isSameAs(Host.class);
        }
    }

    @Test
    void theEarlierJarWins() throws Exception {
        Path first = jar("z.jar", Jars.classes(Envelope.class));
        Path second = jar("a.jar", Jars.classes(Envelope.class));
        try (IsolatedLoader loader = IsolatedLoader.over(List.of(first, second))) {
            URL source = loader.loadClass(Envelope.class.getName())
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation();

            assertThat(Path.of(source.toURI())).isEqualTo(first);
        }
    }
}
