package org.catchgrid.openjump;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CarriedJarsTest {
    @TempDir
    Path folder;

    private List<Path> unpack(String... contents) throws IOException {
        byte[][] carried = Arrays.stream(contents).map(Jars::text).toArray(byte[][]::new);
        return CarriedJars.unpack(Jars.extension(folder.resolve("extension.jar"), carried), folder.resolve("cache"));
    }

    @Test
    void keepsTheOrderOfTheIndex() throws IOException {
        assertThat(unpack("first", "second", "third"))
                .map(Files::readString)
                .containsExactly("first", "second", "third");
    }

    @Test
    void leavesAnIntactJarAlone() throws IOException {
        Path jar = unpack("library").get(0);
        FileTime old = FileTime.fromMillis(86_400_000);
        Files.setLastModifiedTime(jar, old);

        assertThat(unpack("library")).containsExactly(jar);
        assertThat(Files.getLastModifiedTime(jar)).isEqualTo(old);
    }

    @Test
    void repairsADamagedJarOfTheRightSize() throws IOException {
        Files.writeString(unpack("library").get(0), "LIBRARY");

        assertThat(unpack("library").get(0)).hasContent("library");
    }

    @Test
    void anUpgradeSharesUnchangedJarsAndOverwritesNone() throws IOException {
        List<Path> before = unpack("version 1", "library");
        List<Path> after = unpack("version 2", "library");

        assertThat(before.get(0)).hasContent("version 1");
        assertThat(after.get(0)).hasContent("version 2");
        assertThat(after.get(1)).isEqualTo(before.get(1));
    }

    @Test
    void simultaneousStartsEachGetTheWholeJar() throws Exception {
        byte[] content = Jars.text("0123456789".repeat(300_000));
        Path extension = Jars.extension(folder.resolve("extension.jar"), content);
        int starts = 6;
        CyclicBarrier together = new CyclicBarrier(starts);
        Callable<Path> start = () -> {
            together.await();
            Path jar = CarriedJars.unpack(extension, folder.resolve("cache")).get(0);
            assertThat(Arrays.mismatch(Files.readAllBytes(jar), content)).isEqualTo(-1);
            return jar;
        };
        ExecutorService threads = Executors.newFixedThreadPool(starts);
        try {
            for (Future<Path> jar : threads.invokeAll(Collections.nCopies(starts, start))) {
                assertThat(jar.get().getParent().toFile().list()).containsExactly("z.jar");
            }
        } finally {
            threads.shutdown();
        }
    }

    @Test
    void namesAJarThatTheExtensionLacks() throws IOException {
        Path extension =
                Files.write(folder.resolve("extension.jar"), Jars.of(Map.of(CarriedJars.INDEX, Jars.text("gone.jar"))));

        assertThatThrownBy(() -> CarriedJars.unpack(extension, folder))
                .isInstanceOf(IOException.class)
                .hasMessageContaining("gone.jar");
    }
}
