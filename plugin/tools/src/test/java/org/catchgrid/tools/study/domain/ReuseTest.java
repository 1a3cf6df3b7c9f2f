package org.catchgrid.tools.study.domain;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.tools.Bench;
import org.catchgrid.tools.base.binary.BinaryOutput;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.reuse.ReuseStore;
import org.catchgrid.tools.results.model.StudyReader;
import org.catchgrid.tools.study.analysis.AnalysisFile;
import org.catchgrid.tools.study.records.DroppedRecords;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An entry is written with a new random counter each time, so one whose bytes stay the same has been reused. */
class ReuseTest {
    private static final String ANALYSIS = Bench.RECORDS + """
            where = 'gear == "a" or hours > 1'
            [habitat]
            depth = { raster = 'depth.tif', column = 'fdep' }
            [domain]
            land = 'land.shp'
            area = 'area.shp'
            knots = 12
            [model]
            family = 'lognormal'
            formula = 'year + depth + matern()'
            """;

    private Bench bench;
    private Path store;

    @BeforeEach
    void writeTheLayers(@TempDir Path folder) {
        bench = new Bench(folder);
        store = folder.resolve("store");
        bench.fishery(60, 0);
        bench.raster("depth.tif", (x, y) -> 3.28 * (100 + 10 * y));
        bench.shapes("land.shp", Bench.box(-5, -5, 12, 12));
        bench.shapes("area.shp", Bench.box(0, 0, 35, 40));
    }

    @AfterEach
    void turnReuseOff() {
        System.clearProperty(ReuseStore.PROPERTY);
    }

    /** Returns all that was read and told, as bytes. */
    private byte[] read(String toml, boolean reusing) {
        turnReuseOff();
        if (reusing) {
            System.setProperty(ReuseStore.PROPERTY, store.toString());
        }
        Notes notes = new Notes();
        DroppedRecords dropped = new DroppedRecords();
        Study study =
                StudyReader.read(AnalysisFile.read(bench.write("sets.toml", toml)), dropped, notes, Progress.NONE);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        BinaryOutput out = new BinaryOutput(bytes);
        Coast.of(study, notes).write(out);
        study.records().covariates().write(out);
        DomainCodec.write(study.domain(), out);
        study.domain().mesh().orElseThrow().write(out);
        notes.write(out);
        out.text(AnalysisFile.text(study.analysis(), bench.folder())
                + dropped.counts()
                + dropped.ledgers().get(0).rules());
        out.flush();
        assertThat(notes.warnings()).anyMatch(warning -> warning.contains("outside the study area"));
        return bytes.toByteArray();
    }

    private Set<String> entries() throws IOException {
        Set<String> entries = new HashSet<>();
        try (Stream<Path> files = Files.list(store)) {
            for (Path file : files.toList()) {
                entries.add(Arrays.toString(Files.readAllBytes(file)));
            }
        }
        return entries;
    }

    @Test
    void aSecondModelOfTheSameRecordsReusesEveryStepAndFindsTheSame() throws IOException {
        assertThat(read(ANALYSIS, true)).isEqualTo(read(ANALYSIS, false));
        Set<String> first = entries();
        String other = ANALYSIS.replace("lognormal", "gamma").replace("matern()", "matern(time = \"ar1\")");

        assertThat(read(other, true)).isEqualTo(read(other, false));
        assertThat(entries()).hasSize(4).isEqualTo(first);
    }

    @Test
    void noChangeToAFileOrAKeyIsMissed() throws IOException {
        List<Runnable> edits = List.of(
                () -> bench.fishery(61, 0),
                () -> bench.raster("depth.tif", (x, y) -> 101 + 10 * y),
                () -> bench.shapes("land.shp", Bench.box(-5, -5, 12, 13)),
                () -> bench.write("land.prj", Bench.UTM.wkt().replace("500000.0", "499000.0")),
                () -> bench.shapes("area.shp", Bench.box(0, 0, 34, 40)));
        byte[] before = read(ANALYSIS, true);
        for (Runnable edit : edits) {
            edit.run();
            byte[] after = read(ANALYSIS, true);
            assertThat(after).isNotEqualTo(before).isEqualTo(read(ANALYSIS, false));
            before = after;
        }
        for (String toml : List.of(
                ANALYSIS.replace("knots = 12", "knots = 13"),
                ANALYSIS.replace("knots = 12", "knots = 12\nneighbours = 'rook'"),
                ANALYSIS.replace("hours > 1", "hours > 2"),
                ANALYSIS.replace("+ depth", "+ depth + gear"))) {
            assertThat(read(toml, true)).isEqualTo(read(toml, false));
        }
    }
}
