package org.catchgrid.engine.diagnose;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.catchgrid.engine.family.Catches;
import org.catchgrid.engine.family.Family;
import org.catchgrid.engine.family.Lognormal;
import org.catchgrid.engine.method.Job;
import org.catchgrid.engine.method.Laplace;
import org.catchgrid.engine.method.Method;
import org.catchgrid.engine.method.WarmStart;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Seed;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.engine.sparse.Vectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** A lognormal with only an intercept, whose predictive density is Student's t under a flat prior. */
class ScoresTest {
    private static final int COUNT = 200;
    private static final Family FAMILY = new Lognormal(0);

    private final Simulated data = Simulated.from(FAMILY, new double[] {0.5}, COUNT, COUNT, new Seed(1).generator());
    private final Workers workers = new Workers(2);

    @AfterEach
    void stop() {
        workers.close();
    }

    /** Returns the log density of a catch, given the records that pass a test. */
    private double predictive(int record, IntPredicate seen) {
        Catches catches = data.catches();
        double[] logs = IntStream.range(0, COUNT)
                .filter(seen)
                .mapToDouble(i -> Math.log(catches.cpue(i)))
                .toArray();
        double scale = Math.sqrt(StatUtils.variance(logs) * (1 + 1.0 / logs.length));
        return new TDistribution(logs.length - 1)
                        .logDensity((Math.log(catches.cpue(record)) - StatUtils.mean(logs)) / scale)
                - Math.log(scale * catches.amount()[record]);
    }

    @Test
    void everyFoldStartsWhereTheJobSays() {
        Job whole = new Job(data.models(FAMILY), new Seed(2), workers, Progress.NONE);
        Method method = new Laplace(10);
        List<WarmStart> starts =
                List.of(WarmStart.of(whole.models().get(0), method.fit(whole).get(0)));
        List<List<WarmStart>> given = new CopyOnWriteArrayList<>();

        CrossValidation.logScores(
                FAMILY,
                data.catches(),
                IntStream.range(0, COUNT).map(i -> i % 2).toArray(),
                fold -> {
                    given.add(fold.starts());
                    return method.fit(fold);
                },
                whole.from(starts),
                () -> {});

        assertThat(given).containsExactly(starts, starts);
    }

    @Test
    void heldOutScoresAreThePredictiveDensityOfTheCatch() {
        int[] folds = IntStream.range(0, COUNT).map(i -> i % 4).toArray();

        double[] scores = CrossValidation.logScores(
                FAMILY,
                data.catches(),
                folds,
                new Laplace(4000),
                new Job(data.models(FAMILY), new Seed(2), workers, Progress.NONE),
                () -> {
                    throw new AssertionError("did not converge");
                });

        assertThat(scores)
                .containsExactly(
                        IntStream.range(0, COUNT)
                                .mapToDouble(i -> predictive(i, other -> folds[other] != folds[i]))
                                .toArray(),
                        within(0.06));
        assertThat(Vectors.sum(scores))
                .isCloseTo(
                        IntStream.range(0, COUNT)
                                .mapToDouble(i -> predictive(i, other -> folds[other] != folds[i]))
                                .sum(),
                        within(0.3));
    }

    /** WAIC tends to leave-one-out cross-validation. Without its penalty it would be off by 4. */
    @Test
    void waicIsNearLeavingOneOut() {
        double expected = -2
                * IntStream.range(0, COUNT)
                        .mapToDouble(i -> predictive(i, other -> other != i))
                        .sum();

        assertThat(Waic.of(data.fit(FAMILY, 4000, new Seed(2), workers), COUNT, workers, Progress.NONE))
                .isCloseTo(expected, within(0.3));
    }
}
