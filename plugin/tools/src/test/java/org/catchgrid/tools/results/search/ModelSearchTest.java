package org.catchgrid.tools.results.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.tools.Bench;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.commands.fit.FitTool;
import org.catchgrid.tools.results.model.Families;
import org.catchgrid.tools.study.analysis.DomainKeys;
import org.catchgrid.tools.study.analysis.FamilyName;
import org.catchgrid.tools.study.analysis.IndexKeys;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is chosen when the analysis leaves the family or the formula open. */
class ModelSearchTest {
    private Bench bench;

    @BeforeEach
    void start(@TempDir Path folder) {
        bench = new Bench(folder);
    }

    private ModelChoice choose(String more) {
        try (Workers workers = new Workers(2)) {
            return ModelSearch.choose(bench.study(Bench.RECORDS + more), workers, Progress.NONE, new Notes());
        }
    }

    private static double exponential(Random random) {
        return -Math.log(random.nextDouble());
    }

    /**
     * The logs of an exponential have variance 1.64 and mean -0.58, so a lognormal expects exp(0.25) = 1.28 times its
     * mean.
     */
    @Test
    void aLognormalThatOverstatesTheTotalIsSetAside() {
        bench.survey(2000, 2, (x, y, year, random) -> 5 * exponential(random));
        ModelChoice choice = choose("[model]\nformula = 'year'");
        assertThat(Families.name(choice.study())).isEqualTo(FamilyName.GAMMA);
        assertThat(choice.rivals().get(1).catchRatio()).isCloseTo(1.28, within(0.08));
        assertThat(choice.account()).anyMatch(text -> text.contains("lognormal was set aside"));
    }

    @Test
    void aLognormalWinsWhereItIsTrue() {
        bench.survey(
                1000, 2, (x, y, year, random) -> random.nextDouble() < 0.3 ? 0 : Math.exp(0.8 * random.nextGaussian()));
        assertThat(Families.name(choose("[model]\nformula = 'year'").study())).isEqualTo(FamilyName.DELTA_LOGNORMAL);
    }

    @Test
    void whatIsWrittenIsObeyedAndNothingIsThenFitted() {
        bench.fishery(200, 0.3);
        ModelChoice choice = choose("[model]\nfamily = 'delta-lognormal'\nformula = 'year + matern()'");
        assertThat(choice.rivals()).isEmpty();
        assertThat(choice.study().analysis().find(IndexKeys.CEILING)).isEmpty();
        assertThat(choice.study().analysis().get(DomainKeys.KNOTS)).isEqualTo(50);
    }

    /** Patches 4 km wide fall between the knots of the first mesh, which are 7 km apart. */
    @Test
    void theMeshIsMadeFinerOnlyWhereThatMovesTheIndex() {
        String model = "[model]\nfamily = 'lognormal'";
        bench.survey(500, 1, (x, y, year, random) -> Math.exp(x / 20 + 0.1 * random.nextGaussian()));
        assertThat(choose(model).study().analysis().get(DomainKeys.KNOTS)).isEqualTo(34);

        bench.survey(
                500,
                1,
                (x, y, year, random) -> Math.exp(3 * Math.sin(x / 2) * Math.sin(y / 2) + 0.1 * random.nextGaussian()));
        assertThat(choose(model).study().analysis().get(DomainKeys.KNOTS)).isGreaterThan(60);
    }

    /**
     * The west is fished down to a fifth while the east stays as it was, so the true index falls to 0.6. From the
     * fourth year the fleet has left most of the east, and a field that never changes takes the west's fall for the
     * whole.
     */
    @Test
    void aLocalFallIsNotTakenForTheWholeAndTheRecordedAnalysisRepeatsTheFit() throws IOException {
        bench.survey(
                1000,
                6,
                (x, y, year, random) -> year >= 3 && x > 20 && random.nextDouble() < 0.9
                        ? Double.NaN
                        : 10 * (x < 20 ? 1 - 0.16 * year : 1) * Math.exp(0.2 * random.nextGaussian()));
        ToDoubleFunction<Path> fall =
                out -> Bench.index(out, "mean", "estimate")[5] / Bench.index(out, "mean", "estimate")[0];
        Path lasting = bench.run(
                        new FitTool(),
                        Bench.RECORDS + "[model]\ndraws = 200\nfamily = 'gamma'\nformula = 'year + car()'")
                .folder();
        Path automatic = bench.run(new FitTool(), Bench.RECORDS + "[model]\ndraws = 200\n[domain]\nknots = 25")
                .folder();

        assertThat(fall.applyAsDouble(lasting)).isLessThan(0.45);
        assertThat(fall.applyAsDouble(automatic)).isCloseTo(0.6, within(0.1));

        Path again = bench.run(
                        new FitTool(),
                        Files.readString(automatic.resolve("analysis.toml")).replace("../", ""))
                .folder();
        assertThat(automatic.resolve("models.csv")).exists();
        assertThat(again.resolve("models.csv")).doesNotExist();
        assertThat(again.resolve("index.csv")).hasSameTextualContentAs(automatic.resolve("index.csv"));
        Bench.assertPredictsItsOwnIndex(automatic);
    }
}
