package org.catchgrid.engine.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.catchgrid.engine.Dense;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What any factor must do, checked against EJML's dense algebra on random patterns from diagonal to full. */
abstract class FactorContract {
    abstract Factor factorFor(SymmetricPattern pattern);

    @ParameterizedTest
    @CsvSource({"1,0", "7,0", "30,0.03", "60,0.1", "40,1", "200,0.02", "300,0.008"})
    void agreesWithDenseAlgebra(int size, double density) {
        Random random = new Random(size);
        SymmetricPattern pattern = randomPattern(size, density, random);
        Factor factor = factorFor(pattern);
        for (int reuse = 0; reuse < 2; reuse++) {
            double[] values = dominantValues(pattern, random);
            DMatrixRMaj dense = Dense.of(pattern, values);
            DMatrixRMaj inverse = Dense.inverse(dense);
            double[] b = random.doubles(size).toArray();

            assertThat(factor.factorise(values)).isEmpty();
            assertThat(factor.logDeterminant()).isCloseTo(Dense.logDeterminant(dense), within(1e-9));
            assertThat(factor.solve(b)).containsExactly(Dense.times(inverse, b), within(1e-10));
            assertThat(factor.selectedInverse()).containsExactly(Dense.onPattern(pattern, inverse), within(1e-10));
            DMatrixRMaj root = Dense.ofMap(size, factor::backward);
            assertThat(largestError(Dense.times(root, Dense.transpose(root)).getData(), inverse.getData()))
                    .isCloseTo(0, within(1e-10));
        }
    }

    static Stream<SymmetricPattern> largePatterns() {
        return Stream.of(Patterns.spaceTime(9, 8, 5, 10, 2000), Patterns.cliques(1, 31, 32, 33, 64, 65, 259));
    }

    @ParameterizedTest
    @MethodSource("largePatterns")
    void agreesWithDenseAlgebraOnWidePanels(SymmetricPattern pattern) {
        Random random = new Random(1);
        double[] values = dominantValues(pattern, random);
        DMatrixRMaj dense = Dense.of(pattern, values);
        DMatrixRMaj inverse = Dense.inverse(dense);
        double[] b = random.doubles(pattern.size()).toArray();
        Factor factor = factorFor(pattern);

        // A failure part of the way through must leave nothing behind in the workspace.
        double[] broken = values.clone();
        broken[pattern.start(pattern.size() - 50)] = Double.NaN;
        assertThat(factor.factorise(broken)).hasValue(pattern.size() - 50);

        assertThat(factor.factorise(values)).isEmpty();
        assertThat(factor.logDeterminant()).isCloseTo(Dense.logDeterminant(dense), within(1e-9));
        assertThat(factor.solve(b)).containsExactly(Dense.times(inverse, b), within(1e-10));
        assertThat(largestError(factor.selectedInverse(), Dense.onPattern(pattern, inverse)))
                .isCloseTo(0, within(1e-10));
    }

    /** The counts leave a batch empty, part of a strip filled, and more vectors than one batch takes. */
    @ParameterizedTest
    @ValueSource(ints = {0, 3, 107})
    void manyVectorsAgreeWithOneAtATimeWhateverTheirBatch(int count) {
        Random random = new Random(count);
        SymmetricPattern pattern = Patterns.spaceTime(6, 4, 3, 5, 300);
        Factor factor = factorFor(pattern);
        assertThat(factor.factorise(dominantValues(pattern, random))).isEmpty();
        double[][] vectors = new double[count][];
        Arrays.setAll(vectors, v -> random.doubles(pattern.size()).toArray());
        double[][] solutions = factor.solve(vectors);
        double[][] draws = factor.backward(vectors);

        assertThat(solutions.length).isEqualTo(count);
        for (int v = 0; v < count; v++) {
            assertThat(largestError(solutions[v], factor.solve(vectors[v]))).isCloseTo(0, within(1e-12));
            assertThat(largestError(draws[v], factor.backward(vectors[v]))).isCloseTo(0, within(1e-12));
            assertThat(largestError(solutions[v], factor.solve(new double[][] {vectors[v]})[0]))
                    .isZero();
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, 0, Double.NaN, Double.POSITIVE_INFINITY})
    void namesTheRowThatIsNotPositive(double bad) {
        assertThat(factorFor(SymmetricPattern.diagonal(3)).factorise(new double[] {1, bad, 1}))
                .hasValue(1);
    }

    /** Returns NaN if any entry is NaN. AssertJ's own comparison takes quadratic time on long arrays. */
    static double largestError(double[] actual, double[] expected) {
        assertThat(actual).hasSameSizeAs(expected);
        double largest = 0;
        for (int i = 0; i < actual.length; i++) {
            largest = Math.max(largest, Math.abs(actual[i] - expected[i]));
        }
        return largest;
    }

    private static SymmetricPattern randomPattern(int size, double density, Random random) {
        SymmetricPattern.Builder builder = new SymmetricPattern.Builder(size);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < i; j++) {
                boolean denseRow = size >= 200 && j == 3;
                if (denseRow || random.nextDouble() < density) {
                    builder.add(i, j);
                }
            }
        }
        return builder.build();
    }

    static double[] dominantValues(SymmetricPattern pattern, Random random) {
        double[] values = random.doubles(pattern.entries(), -1, 1).toArray();
        double[] sums =
                pattern.multiply(Arrays.stream(values).map(Math::abs).toArray(), Vectors.filled(pattern.size(), 1));
        for (int j = 0; j < pattern.size(); j++) {
            values[pattern.start(j)] = sums[j] + 0.1;
        }
        return values;
    }
}
