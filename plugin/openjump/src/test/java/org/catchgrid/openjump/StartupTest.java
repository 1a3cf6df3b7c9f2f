package org.catchgrid.openjump;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.catchgrid.host.Application;
import org.catchgrid.host.Host;
import org.catchgrid.host.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StartupTest {
    @TempDir
    Path folder;

    /** Tells which context loader it was called with. */
    public static final class Witness implements Application {
        @Override
        public List<String> titles() {
            return List.of(Thread.currentThread().getContextClassLoader().getName());
        }

        @Override
        public void open(String title, Host host) {
            throw new UnsupportedOperationException(title + " in " + titles().get(0));
        }

        @Override
        public void openSample(Host host) {}

        @Override
        public void showResults(Host host) {}

        @Override
        public void reopened(Project project) {}
    }

    private Path extension() throws IOException {
        Map<String, byte[]> entries = Jars.classes(Witness.class);
        entries.put("META-INF/services/" + Application.class.getName(), Jars.text(Witness.class.getName()));
        return Jars.extension(folder.resolve("extension.jar"), Jars.of(entries));
    }

    @Test
    void callsTheApplicationInItsOwnLoaderAndRestoresOurs() throws Exception {
        ClassLoader ours = Thread.currentThread().getContextClassLoader();
        IsolatedApplication application = Startup.load(17, extension(), folder.resolve("cache"));
        try (URLClassLoader loader = (URLClassLoader) application.loader()) {
            assertThat(application.titles()).containsExactly(loader.getName());
            assertThatThrownBy(() -> application.open("Fit", null)).hasMessage("Fit in catchgrid");
            assertThat(Thread.currentThread().getContextClassLoader()).isSameAs(ours);
        }
    }

    @Test
    void refusesAnOldJavaBeforeUnpacking() {
        assertThatThrownBy(() -> Startup.load(16, extension(), folder.resolve("cache")))
                .isInstanceOf(Startup.Failure.class)
                .hasMessageContainingAll("needs Java 17", "running on Java 16");
        assertThat(folder.resolve("cache")).doesNotExist();
    }

    @Test
    void namesAnUnusableCacheAndTheRemedy() throws IOException {
        Path notAFolder = Files.createFile(folder.resolve("cache"));

        assertThatThrownBy(() -> Startup.load(17, extension(), notAFolder))
                .isInstanceOf(Startup.Failure.class)
                .hasMessageContainingAll(notAFolder.toString(), "CATCHGRID_CACHE");
    }

    @Test
    void explainsAnExtensionWithoutAnApplication() throws IOException {
        Path extension = Jars.extension(folder.resolve("extension.jar"), Jars.text("not a jar"));

        assertThatThrownBy(() -> Startup.load(17, extension, folder.resolve("cache")))
                .isInstanceOf(Startup.Failure.class)
                .hasMessageContaining("fresh copy");
    }
}
