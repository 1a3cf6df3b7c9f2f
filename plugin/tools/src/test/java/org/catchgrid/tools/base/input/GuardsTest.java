package org.catchgrid.tools.base.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.tools.Bench;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.expression.Scope;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.gis.crs.Crs;
import org.catchgrid.tools.gis.layer.VectorFiles;
import org.catchgrid.tools.gis.raster.RasterFile;
import org.catchgrid.tools.study.analysis.AnalysisFile;
import org.catchgrid.tools.study.analysis.Toml;
import org.catchgrid.tools.study.domain.Study;
import org.catchgrid.tools.study.records.Derivations;
import org.catchgrid.tools.study.records.DroppedRecords;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What no input may do: pass the limits, reach beyond its own values, or be changed. */
class GuardsTest {
    @TempDir
    Path folder;

    private static void assertRefused(Runnable work, String message) {
        assertThatThrownBy(work::run).isInstanceOf(InputException.class).hasMessageContaining(message);
    }

    private void assertRefused(String name, String text, String message) {
        Path file = new Bench(folder).write(name, text);
        assertRefused(() -> VectorFiles.read(file, null), message);
    }

    @Test
    void tablesPastTheLimitsAreRefused() {
        assertRefused("a.csv", "a\n" + "1\n".repeat(Limits.ROWS.most() + 1), "more than 10,000,000 rows");
        assertRefused("a.csv", "a,".repeat(Limits.COLUMNS.most()) + "a\n", "more than 2,000 columns");
        assertRefused(() -> Limits.checkMemory(Runtime.getRuntime().maxMemory(), "a.csv"), "-Xmx");
    }

    @Test
    void deepNestingIsRefusedBeforeTheStackOverflows() {
        int deep = 100_000;
        assertRefused(() -> Expression.parse("(".repeat(deep)), "more than 200");
        assertRefused(() -> Toml.parse("a = " + "[".repeat(deep)), "levels of nesting");
        assertRefused(() -> Toml.parse("a.".repeat(deep) + "a = 1"), "levels of nesting");
        assertRefused(() -> Crs.parse("GEOGCS[" + "A[".repeat(deep)), "levels of nesting");
        assertRefused(() -> Crs.parse("A(".repeat(deep)), "levels of nesting");
        String chain = IntStream.range(0, 300)
                .mapToObj(i -> "c" + i + " = 'c" + (i + 1) + "'\n")
                .collect(Collectors.joining());
        assertRefused(
                () -> new Derivations(AnalysisFile.of(Toml.parse(Bench.RECORDS + "[columns]\n" + chain), "", folder)),
                "levels of nesting");
        assertRefused("a.geojson", "{\"a\":" + "[".repeat(deep), "nests too deeply");
    }

    @Test
    void anArchiveMayNotUnpackToMoreThanTheLimitOrThanItSays() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("a.csv"));
            zip.write("1\n".repeat(1000).getBytes(StandardCharsets.UTF_8));
        }
        // The unpacked size stands 24 bytes into the entry of the central directory.
        int size = bytes.toString(StandardCharsets.ISO_8859_1).indexOf("PK\1\2") + 24;
        ByteBuffer archive = ByteBuffer.wrap(bytes.toByteArray()).order(ByteOrder.LITTLE_ENDIAN);
        Path large = Files.write(
                folder.resolve("a.xlsx"),
                archive.putInt(size, (int) 4_100_000_000L).array());
        assertRefused(() -> VectorFiles.read(large, null), "bytes when unpacked");
        Path understated =
                Files.write(folder.resolve("a.zip"), archive.putInt(size, 10).array());
        assertRefused(() -> VectorFiles.read(understated, null), "stated size");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "readLines('a.txt')",
                "system('ls')",
                "eval('1')",
                "java.lang.System.exit(1)",
                "java.lang.Math.PI",
                "x.getClass()",
                "${user.home}",
                "`a.txt`"
            })
    void expressionsKnowOnlyColumnsAndTheirOwnFunctions(String text) {
        Scope scope = Scope.of(Table.ofFeatures("t", 1).plus("x", NumberColumn.constant(1, 1)));
        assertThatThrownBy(() -> scope.evaluate(Expression.parse(text)))
                .isInstanceOf(InputException.class)
                .hasMessageFindingMatch("no function|no column|Cannot read");
    }

    @Test
    void aRastersMetadataResolvesNoEntity() {
        Bench bench = new Bench(folder);
        bench.raster("a.tif", (x, y) -> 1);
        bench.write(
                "a.tif.aux.xml",
                "<!DOCTYPE P [<!ENTITY e SYSTEM '" + bench.write("two.txt", "2").toUri()
                        + "'>]><PAMDataset><PAMRasterBand band='1'><Scale>&e;</Scale></PAMRasterBand></PAMDataset>");
        assertRefused(() -> RasterFile.open(folder.resolve("a.tif")).close(), "not valid XML");
    }

    @Test
    void readingAStudyChangesNoInputAndLeavesNothingBesideThem() throws IOException {
        Bench bench = new Bench(folder);
        bench.fishery(50, 0);
        bench.raster("floor.tif", (x, y) -> 200 + 10 * y);
        bench.shapes("land.shp", Bench.box(0, 0, 1, 1));
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("sets.zip")))) {
            zip.putNextEntry(new ZipEntry("sets.csv"));
            Files.copy(folder.resolve("sets.csv"), zip);
        }
        Path analysis = bench.write(
                "a.toml",
                Bench.RECORDS.replace(".csv", ".zip") + "[habitat]\ndepth = 'floor.tif'\n[domain]\nland = 'land.shp'");
        List<String> before = Fixtures.listing(folder);
        assertThat(Study.read(AnalysisFile.read(analysis), new DroppedRecords(), new Notes(), Progress.NONE)
                        .records()
                        .size())
                .isGreaterThan(40);
        assertThat(Fixtures.listing(folder)).isEqualTo(before);
    }
}
