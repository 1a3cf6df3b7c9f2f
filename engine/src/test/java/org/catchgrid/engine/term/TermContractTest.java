package org.catchgrid.engine.term;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.engine.Dense;
import org.catchgrid.engine.Graphs;
import org.catchgrid.engine.Meshes;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.prior.Normal;
import org.catchgrid.engine.prior.Range;
import org.catchgrid.engine.sparse.SumToZero;
import org.catchgrid.engine.sparse.Vectors;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every term must do. */
class TermContractTest {
    private static final Hyperparameter SD = Hyperparameter.sd("effect", 1);

    static Stream<Term> terms() {
        return Stream.of(
                new FixedEffects(List.of("a", "b"), List.of(new Normal(1, 2), new Normal(0, 30))),
                new Exchangeable(5, SD),
                new BlockDiagonal(List.of(
                        new Exchangeable(2, SD),
                        new Bym2(new CarStructure(Graphs.grid(2)), "bym2", 1),
                        new IntrinsicCar(new CarStructure(Graphs.grid(2)), SD))),
                new CorrelatedEffects(3, List.of(SD, SD), List.of("ab")),
                new CorrelatedEffects(2, List.of(SD, SD, SD), List.of("ab", "ac", "bc")),
                new TensorSpline(
                                IntStream.range(0, 40).mapToDouble(Math::sin).toArray(), new BSplines(5, -1, 2, false),
                                IntStream.range(0, 40).asDoubleStream().toArray(), new BSplines(4, 0, 12, true))
                        .prior(SD, SD),
                FixedEffects.unnamed(3, new Normal(-2, 0.5)),
                new Matern(
                        Meshes.square(4, (x, y) -> x < 1 ? 0.5 : 1),
                        SD,
                        Hyperparameter.range("range", 1),
                        Anisotropy.hyperparameters("")),
                new InTime(
                        new Matern(Meshes.square(3, (x, y) -> 1), SD, Hyperparameter.range("range", 1), List.of()),
                        new Dynamics.Autoregression(new Range(-1, 1)),
                        new int[] {2}),
                new NeighbourProcess(
                        IntStream.range(0, 12)
                                .mapToObj(i -> new double[] {Math.sin(i), Math.cos(3 * i), 0.1 * i})
                                .toList(),
                        4,
                        SD,
                        Hyperparameter.range("range", 1)),
                new IntrinsicCar(new CarStructure(Graphs.grid(4)), SD),
                new IntrinsicCar(new CarStructure(Graphs.inPieces()), SD),
                new Bym2(new CarStructure(Graphs.inPieces()), "bym2", 1),
                new InTime(
                        new IntrinsicCar(new CarStructure(Graphs.inPieces()), SD),
                        new Dynamics.RandomWalk(),
                        new int[] {2, 1}),
                new InTime(new Exchangeable(2, SD), new Dynamics.Independent(), new int[] {1}),
                new InTime(
                        new Exchangeable(2, SD), new Dynamics.Autoregression(new Range(-1, 1)), new int[] {1, 2, 1}, 2),
                new InTime(
                        new Bym2(new CarStructure(Graphs.grid(2)), "bym2", 1),
                        new Dynamics.Autoregression(new Range(-1, 1)),
                        new int[] {1, 3, 2}));
    }

    private static double[] someValues(Term term) {
        return IntStream.range(0, term.hyperparameters().size())
                .mapToDouble(k -> term.hyperparameters().get(k).range().value(0.4 - 0.7 * k))
                .toArray();
    }

    @ParameterizedTest
    @MethodSource("terms")
    void logDeterminantIsThatOfTheConstrainedPrecision(Term term) {
        Precision precision = term.precision(someValues(term));
        DMatrixRMaj restricted = Dense.restrict(
                Dense.of(term.pattern(), precision.values()), Dense.basis(term.size(), term.constraints()));
        assertThat(precision.logDeterminant()).isCloseTo(Dense.logDeterminant(restricted), within(1e-9));
    }

    @ParameterizedTest
    @MethodSource("terms")
    void derivativesMatchFiniteDifferences(Term term) {
        double step = 1e-6;
        for (int k = 0; k < term.hyperparameters().size(); k++) {
            double[] up = someValues(term);
            double[] down = someValues(term);
            up[k] += step;
            down[k] -= step;
            Precision above = term.precision(up);
            Precision below = term.precision(down);
            Precision exact = term.derivative(someValues(term), k);
            assertThat(exact.values())
                    .containsExactly(
                            Vectors.times(0.5 / step, Vectors.plus(above.values(), -1, below.values())), within(1e-6));
            assertThat(exact.logDeterminant())
                    .isCloseTo((above.logDeterminant() - below.logDeterminant()) / (2 * step), within(1e-6));
        }
    }

    @Test
    void carPenalisesDifferencesBetweenNeighboursAndTheValueOfALoneCell() {
        Term field = new IntrinsicCar(new CarStructure(Graphs.inPieces()), SD);
        double[] w = {1, 2, 0, -2, 3, 0, -4, 5, 0};
        double pairs = 1 * 1 + 0.5 * 9 + 2 * 49 + 1 * 25 + 1 * 16;

        double form = Vectors.dot(
                w, field.pattern().multiply(field.precision(new double[] {2}).values(), w));

        assertThat(form).isCloseTo((pairs + 25) / 4, within(1e-12));
        assertThat(field.constraints())
                .extracting(SumToZero::members)
                .containsExactly(new int[] {0, 2, 4, 6}, new int[] {1, 3}, new int[] {5, 8});
    }
}
