package org.catchgrid.tools.commands.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.tools.gis.draw.PngPainter;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.CommonParameters;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.declare.Provisional;
import org.catchgrid.tools.study.declare.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FirstLookTest {
    @TempDir
    Path folder;

    /**
     * Reads an analysis as far as its provisional figure. Cod rises as 1, 2, 3, while the fleet moves to poor ground.
     */
    private ProvisionalFigure figure(String rest) throws IOException {
        StringBuilder sets = new StringBuilder("lon,lat,year,cod,ling,ray,dab\n");
        Random random = new Random(1);
        for (int i = 0; i < 240; i++) {
            int year = i % 3;
            double east = Math.pow(random.nextDouble(), 2 - 0.75 * year);
            double ground = Math.exp(-2 * east + 0.1 * random.nextGaussian());
            sets.append((-20 + east) + "," + (48 + random.nextDouble() / 2) + "," + (2001 + year) + ","
                    + 30 * (1 + year) * ground + "," + 10 * (3 - year) * ground + "," + ground + "," + 2 * ground
                    + "\n");
        }
        Files.writeString(folder.resolve("sets.csv"), sets);
        Path analysis = Files.writeString(
                folder.resolve("a.toml"),
                "[records]\nsource = 'sets.csv'\ntime = 'year'\ncatch = " + rest + "\n[domain]\ncell_km = 10");
        List<Parameter<?>> keys = new FitTool().parameters();
        Arguments arguments = new Arguments(
                keys,
                Map.of(
                        keys.get(0),
                        new Value.Location(analysis),
                        CommonParameters.OUT,
                        new Value.Location(folder.resolve("out"))),
                Parameter::label);
        AtomicReference<ProvisionalFigure> offered = new AtomicReference<>();
        assertThatThrownBy(() -> FitTool.fit(arguments, Progress.NONE, figure -> {
                    offered.set(figure);
                    throw new CancellationException();
                }))
                .isInstanceOf(CancellationException.class);
        return offered.get();
    }

    private static double[] index(String line) {
        return Arrays.stream(line.split(" +20..: "))
                .skip(1)
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    @Test
    void theCategoriesWithTheMostCatchEachGetTheirTrueTrend() throws IOException {
        // A changing field, whose size is not estimated here, would take up some of the ground's lasting pattern.
        Provisional look = figure("['ray', 'dab', 'ling', 'cod']\n[model]\nformula = 'year + matern()'")
                .make(Progress.NONE);
        List<String> lines = look.lines();
        assertThat(lines.get(0)).startsWith("PROVISIONAL").contains("3 of 4 categories");
        assertThat(List.of(lines.get(1), lines.get(3), lines.get(5))).containsExactly("cod", "ling", "dab");
        // The plain means of cod are about 0.7, 1.1 and 1.2.
        assertThat(index(lines.get(2))).containsExactly(new double[] {0.5, 1, 1.5}, within(0.08));
        assertThat(index(lines.get(4))).containsExactly(new double[] {1.5, 1, 0.5}, within(0.08));
        assertThat(look.png().length > 0).isEqualTo(PngPainter.available());
    }

    @Test
    void aRunIsShownItsFigureOnlyIfItIsOldEnoughAndHasLongToGo() throws Exception {
        CompletableFuture<Provisional> shown = new CompletableFuture<>();
        try (FirstLook look = new FirstLook(Progress.NONE, shown::complete, Duration.ofMillis(1))) {
            look.offer(figure("'cod'"));
            assertThat(shown.get(2, TimeUnit.MINUTES).lines()).hasSize(2);
        }
        Duration wait = Duration.ofSeconds(3);
        assertThat(FirstLook.isLong(Duration.ofSeconds(2), 0.01, wait)).isFalse();
        assertThat(FirstLook.isLong(Duration.ofSeconds(3), 0.3, wait)).isTrue();
        assertThat(FirstLook.isLong(Duration.ofSeconds(4), 0.55, wait)).isFalse();
        assertThat(FirstLook.isLong(Duration.ofSeconds(8), 0.55, wait)).isTrue();
    }
}
