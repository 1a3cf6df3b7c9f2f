package org.catchgrid.openjump;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CachePrunerTest {
    @TempDir
    Path cache;

    private Path file(String name, int daysOld) throws IOException {
        Path file = cache.resolve(name);
        Files.createDirectories(file.getParent());
        Files.writeString(file, "12345");
        Files.setLastModifiedTime(file.getParent(), FileTime.from(Instant.now().minus(Duration.ofDays(daysOld))));
        return file;
    }

    @Test
    void deletesOnlyItsOwnJarsThatNobodyHasWantedForAMonth() throws IOException {
        Path old = file("ab12-5/a.jar", 31);
        Path interrupted = file("ab13-900/unpacking1.part", 31);
        List<Path> kept = List.of(
                file("cd34-5/recent.jar", 29),
                file("ef56-5/wanted.jar", 400),
                file("library/other.jar", 400),
                file("2024-01/backup.jar", 400),
                file("2024-5/notes.txt", 400));
        CachePruner.touch(List.of(kept.get(1)));

        CachePruner.pruneAndClaim(cache);

        assertThat(old.getParent()).doesNotExist();
        assertThat(interrupted.getParent()).doesNotExist();
        assertThat(kept).allMatch(Files::exists);
    }

    @Test
    void deletesNothingWhileAnotherCatchGridIsRunning() throws IOException {
        CachePruner.pruneAndClaim(cache);
        Path old = file("ab12-5/a.jar", 31);

        CachePruner.pruneAndClaim(cache);

        assertThat(old).exists();
    }
}
