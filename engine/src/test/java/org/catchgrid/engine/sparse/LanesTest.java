package org.catchgrid.engine.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import org.catchgrid.engine.run.Workers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LanesTest {
    private static final SymmetricPattern PATTERN = Patterns.spaceTime(13, 10, 10, 30, 10_000);

    /** Tiles, where this JVM has vectors, and columns. */
    private static final List<CholeskyPlan> PLANS =
            List.of(new CholeskyPlan(PATTERN), new CholeskyPlan(PATTERN, Optional::empty));

    private static final List<double[][]> ALONE = List.of(results(0), results(1));

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 5})
    void resultsAreTheSameToTheBitWhileOtherFactorsShareThePool(int threads) {
        try (Workers workers = new Workers(threads)) {
            List<double[][]> shared = workers.map(PLANS.size(), LanesTest::results);
            for (int plan = 0; plan < shared.size(); plan++) {
                assertThat(Arrays.deepEquals(shared.get(plan), ALONE.get(plan))).isTrue();
            }
        }
    }

    @Test
    void threadsNameTheSameBadPivotAsOneDoes() {
        Random random = new Random(1);
        double[] values = FactorContract.dominantValues(PATTERN, random);
        Factor factor = PLANS.get(0).newFactor();
        try (Workers workers = new Workers(3)) {
            for (int bad = 0; bad < 12; bad++) {
                values[PATTERN.start(random.nextInt(PATTERN.size()))] = -1;
                assertThat(workers.map(1, only -> factor.factorise(values)).get(0))
                        .isPresent()
                        .isEqualTo(factor.factorise(values));
            }
        }
    }

    /** One clique that is too tall for a single strip; the matrix is {@code I + 1 1ᵀ}, whose inverse is known. */
    @Test
    void aTallPanelAgreesWithItsClosedForm() {
        int n = 1100;
        SymmetricPattern pattern = Patterns.cliques(n);
        double[] values = Vectors.filled(pattern.entries(), 1);
        double[] expected = Vectors.filled(pattern.entries(), -1.0 / (n + 1));
        for (int j = 0; j < n; j++) {
            values[pattern.start(j)]++;
            expected[pattern.start(j)]++;
        }
        Factor factor = new CholeskyPlan(pattern, Optional::empty).newFactor();
        assertThat(factor.factorise(values)).isEmpty();
        assertThat(factor.logDeterminant()).isCloseTo(Math.log(n + 1), within(1e-9));
        assertThat(FactorContract.largestError(factor.selectedInverse(), expected))
                .isCloseTo(0, within(1e-10));
    }

    @Test
    void onlyLargeWorkInAPrivatePoolIsShared() {
        assertThat(Lanes.count(100, 1e9)).isOne();
        CompletableFuture<Integer> inCommonPool = new CompletableFuture<>();
        ForkJoinPool.commonPool().execute(() -> inCommonPool.complete(Lanes.count(100, 1e9)));
        assertThat(inCommonPool.join()).isOne();
        try (Workers workers = new Workers(3)) {
            assertThat(workers.map(2, i -> Lanes.count(100, i == 0 ? 1e4 : 1e9)))
                    .containsExactly(1, 3);
        }
    }

    @Test
    void aFailureInAnyLaneReachesTheCaller() {
        try (Workers workers = new Workers(2)) {
            assertThatThrownBy(() -> workers.map(1, unused -> {
                        Lanes.run(2, 50, (lane, piece) -> {
                            if (piece == 30) {
                                throw new IllegalStateException("piece 30");
                            }
                        });
                        return 0;
                    }))
                    .isInstanceOf(IllegalStateException.class);
        }
    }

    private static double[][] results(int plan) {
        Random random = new Random(plan);
        Factor factor = PLANS.get(plan).newFactor();
        assertThat(factor.factorise(FactorContract.dominantValues(PATTERN, random)))
                .isEmpty();
        double[] solution = factor.solve(random.doubles(PATTERN.size()).toArray());
        double[][] noise = new double[40][];
        Arrays.setAll(noise, v -> random.doubles(PATTERN.size()).toArray());
        double[] draws = Vectors.mean(factor.backward(noise));
        return new double[][] {{factor.logDeterminant()}, solution, factor.selectedInverse(), draws};
    }
}
