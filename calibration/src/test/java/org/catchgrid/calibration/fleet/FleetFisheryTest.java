package org.catchgrid.calibration.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.study.analysis.AnalysisFile;
import org.catchgrid.tools.study.domain.Study;
import org.catchgrid.tools.study.records.DroppedRecords;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FleetFisheryTest {
    private static List<IndexScore> nominalScores(History history) {
        return IntStream.rangeClosed(1, 5)
                .mapToObj(seed -> new FleetFishery(history, seed))
                .map(fishery -> IndexScore.of(EstimatedIndex.nominal(fishery.tows()), fishery.trueIndex()))
                .toList();
    }

    private static double mean(List<IndexScore> scores, ToDoubleFunction<IndexScore> figure) {
        return scores.stream().mapToDouble(figure).average().orElseThrow();
    }

    /**
     * Over five surveys, the standard errors are near 0.03 for the level and 0.04 for the fall. The level is a little
     * high, since the mean vessel has more power than the geometric mean. False alarms are under 1 in 100.
     */
    @Test
    void nominalCpueIsUnbiasedInARandomSurvey() {
        List<IndexScore> scores = nominalScores(History.SURVEY);

        assertThat(mean(scores, IndexScore::logLevel)).isCloseTo(0, within(0.12));
        assertThat(mean(scores, IndexScore::fallError)).isCloseTo(0, within(0.13));
        assertThat(mean(scores, IndexScore::coverage)).isGreaterThan(0.8);
    }

    /** It hides about 0.28 of the fall, with a standard error near 0.07 over five fisheries. */
    @Test
    void nominalCpueIsHyperstableWhenTheStockContracts() {
        List<IndexScore> scores = nominalScores(History.CONTRACTION);

        assertThat(mean(scores, IndexScore::fallError)).isLessThan(-0.1);
        assertThat(mean(scores, IndexScore::logLevel)).isGreaterThan(Math.log(2));
    }

    /** The mean of 100,000 has a standard error under 0.4 kg, so 1.5 is a false alarm under once in 10,000. */
    @Test
    void schoolsGiveTheStatedMeanCatch() {
        SplittableRandom random = new SplittableRandom(1);
        double[] catches = DoubleStream.generate(() -> SchoolingCatch.draw(0.2, 1.5, 2, random))
                .limit(100_000)
                .toArray();

        assertThat(StatUtils.mean(catches)).isCloseTo(100 * 0.2 * 1.5 * 2, within(1.5));
    }

    @Test
    void anIndexIsScoredAsByHand() {
        double[] truth = {3, 3, 3, 1, 1, 1};
        // The true relative index is 1.5 and then 0.5, so the last two intervals miss it.
        EstimatedIndex index = new EstimatedIndex(
                new double[] {6, 6, 6, 4, 4, 4},
                new double[] {1, 1, 1, 0.4, 0.6, 0.1},
                new double[] {2, 2, 2, 0.9, 0.9, 0.4},
                true);

        IndexScore score = IndexScore.of(index, truth);

        assertThat(score.error()).isCloseTo(Math.log(2) / 2, within(1e-12));
        assertThat(score.fallError()).isCloseTo(1.0 / 3 - 2.0 / 3, within(1e-12));
        assertThat(Math.exp(score.logLevel())).isCloseTo(Math.sqrt(2 * 4), within(1e-12));
        assertThat(score.coverage()).isEqualTo(4.0 / 6);
    }

    @Test
    void theFilesAreAnAnalysisOfEveryTowAndTheWholeGround(@TempDir Path folder) throws IOException {
        FleetFishery fishery = new FleetFishery(History.SHIFT, 1);
        FisheryFiles.write(fishery, folder);

        Study study = Study.read(
                AnalysisFile.read(folder.resolve(FisheryFiles.ANALYSIS)),
                new DroppedRecords(),
                new Notes(),
                Progress.NONE);

        assertThat(study.records().size()).isEqualTo(fishery.tows().size()).isBetween(2400, 3300);
        assertThat(study.domain().ground().size()).isEqualTo(fishery.cells().size());
    }
}
