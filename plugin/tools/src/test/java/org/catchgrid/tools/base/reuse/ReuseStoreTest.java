package org.catchgrid.tools.base.reuse;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.tools.Bench;
import org.catchgrid.tools.base.binary.BinaryInput;
import org.catchgrid.tools.base.binary.BinaryOutput;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.ReaderKey;
import org.catchgrid.tools.base.input.UserMessage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReuseStoreTest {
    private static final String SECRET = "Vessel Aurora fished at 61.25 N";

    private final AtomicInteger runs = new AtomicInteger();
    private Path input;
    private ReuseStore store;

    /** Reads a file's text, with a note, and then does something more. */
    private final class Reading implements ReusableStep<String> {
        private final Runnable meanwhile;

        Reading(Runnable meanwhile) {
            this.meanwhile = meanwhile;
        }

        @Override
        public void inputs(Fingerprint inputs) {
            inputs.file(input);
        }

        @Override
        public String run(Notes notes) {
            runs.incrementAndGet();
            notes.warn(Notes.Grade.MINOR, UserMessage.of("Check ").key(ReaderKey.CRS));
            String text = new String(bytes(input), StandardCharsets.UTF_8);
            meanwhile.run();
            return text;
        }

        @Override
        public void write(String text, BinaryOutput out) {
            out.text(text);
        }

        @Override
        public String read(BinaryInput in) {
            return in.text();
        }
    }

    @BeforeEach
    void writeTheInput(@TempDir Path folder) {
        input = new Bench(folder).write("sets.csv", SECRET);
        store = new ReuseStore(folder.resolve("store"), 1000);
    }

    private static byte[] bytes(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void put(String name, String text) {
        new Bench(input.resolveSibling("")).write(name, text);
    }

    private String recall() {
        Notes notes = new Notes();
        String text = store.recall(new Reading(() -> {}), notes);
        assertThat(notes.labelledWarnings()).containsExactly("Warning (minor): Check crs");
        assertThat(notes.gradedWarnings().get(0).message().keys()).containsExactly(ReaderKey.CRS);
        return text;
    }

    private List<Path> entries() throws IOException {
        try (Stream<Path> files = Files.list(store.folder())) {
            return files.toList();
        }
    }

    @Test
    void onlyTheSameContentAndSidecarsAreReused() throws IOException {
        recall();
        put("sets.toml", "An analysis is no sidecar.");
        assertThat(recall()).isEqualTo(SECRET);
        assertThat(runs).hasValue(1);

        put("SETS.csv.aux.xml", "");
        recall();
        FileTime written = Files.getLastModifiedTime(input);
        put("sets.csv", SECRET.replace("61", "62"));
        Files.setLastModifiedTime(input, written);

        assertThat(recall()).contains("62");
        assertThat(runs).hasValue(3);
    }

    @Test
    void aSeriesAndFilesTooLargeToReadAreWatchedToo() throws IOException {
        Supplier<Fingerprint> series = () -> {
            Fingerprint inputs = new Fingerprint(10);
            inputs.file(input.resolveSibling("sst_{year}.tif"));
            return inputs;
        };
        byte[] none = series.get().finish();
        put("sst_2001.tif", "a".repeat(100));
        byte[] one = series.get().finish();
        assertThat(series.get().holds())
                .as("a large file that has only just been written")
                .isFalse();
        put("sst_2001.tif", "b" + "a".repeat(99));
        Files.setLastModifiedTime(input.resolveSibling("sst_2001.tif"), FileTime.fromMillis(0));

        assertThat(series.get().finish()).isNotEqualTo(one).isNotEqualTo(none);
        assertThat(series.get().holds()).isTrue();
    }

    @Test
    void aFileThatChangesWhileItIsReadIsNotKept() {
        store.recall(new Reading(() -> put("sets.csv", "Longer than " + SECRET)), new Notes());

        assertThat(store.folder()).doesNotExist();
    }

    @Test
    void anEntryHidesTheRecordsAndAnyDamageToItIsNoticed() throws IOException {
        recall();
        Path entry = entries().get(0);
        byte[] whole = bytes(entry);
        assertThat(new String(whole, StandardCharsets.ISO_8859_1)).doesNotContain("Aurora");
        byte[] flipped = whole.clone();
        flipped[whole.length - 8] ^= 1;

        for (byte[] damaged : List.of(flipped, Arrays.copyOf(whole, whole.length - 1), new byte[0])) {
            Files.write(entry, damaged);
            assertThat(recall()).isEqualTo(SECRET);
        }
        recall();
        assertThat(runs).hasValue(4);
    }

    @Test
    void aStoreThatCannotBeWrittenOrIsSharedDoesNoHarm() {
        assertThat(IntStream.range(0, 20).parallel().mapToObj(run -> recall())).containsOnly(SECRET);

        store = new ReuseStore(input.resolve("within a file"), 1000);
        assertThat(recall()).isEqualTo(SECRET);
    }

    @Test
    void theStoreKeepsWithinItsSizeAndDropsWhatIsOld() throws IOException {
        for (int i = 0; i < 12; i++) {
            put("sets.csv", SECRET + i);
            recall();
        }
        assertThat(entries().stream().mapToInt(entry -> bytes(entry).length).sum())
                .isBetween(800, 1000);

        for (Path entry : entries()) {
            Files.setLastModifiedTime(entry, FileTime.fromMillis(1000));
        }
        put("sets.csv", SECRET.repeat(20));
        recall();
        put("sets.csv", SECRET);
        recall();
        assertThat(entries()).hasSize(1);
    }

    @Test
    void theEnvironmentMovesTheStoreOrTurnsItOff() {
        Path home = store.folder();
        Properties system = new Properties();
        system.setProperty("user.home", home.toString());

        assertThat(ReuseStore.locate(system, Map.of())).hasValue(home.resolve(".cache/catchgrid/reuse"));
        assertThat(ReuseStore.locate(system, Map.of("CATCHGRID_CACHE", home.toString())))
                .hasValue(home.resolve("reuse"));
        assertThat(ReuseStore.locate(system, Map.of("CATCHGRID_REUSE", "off"))).isEmpty();
        assertThat(ReuseStore.locate(new Properties(), Map.of("XDG_CACHE_HOME", "relative")))
                .isEmpty();
    }
}
