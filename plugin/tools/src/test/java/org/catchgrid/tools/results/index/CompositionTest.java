package org.catchgrid.tools.results.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.catchgrid.engine.run.Seed;
import org.catchgrid.tools.study.analysis.IntervalLevel;
import org.junit.jupiter.api.Test;

class CompositionTest {
    /**
     * Independent gammas have Dirichlet shares, whose variance is {@code p (1 - p) / (Σ shape + 1)}. The error is about
     * 1%.
     */
    @Test
    void dirichletSharesHaveTheSampleSizeOfTheirShapes() {
        UniformRandomProvider random = new Seed(1).generator();
        List<double[][]> indices = DoubleStream.of(30, 15, 4)
                .mapToObj(shape -> new double[][] {
                    AhrensDieterMarsagliaTsangGammaSampler.of(random, shape, 7)
                            .samples(20_000)
                            .toArray()
                })
                .toList();
        Composition composition = Composition.of(indices, IntervalLevel.USUAL);

        assertThat(composition.sampleSizes()[0]).isCloseTo(50, withinPercentage(4));
        assertThat(composition.shares().get(1).get(0).estimate()).isCloseTo(15 / 49.0, within(0.002));
    }

    @Test
    void classesAreKnownByTheirRisingLowerEdges() {
        assertThat(Composition.lowerEdges(List.of("1", "2", "3+")).orElseThrow())
                .containsExactly(1, 2, 3);
        assertThat(Composition.lowerEdges(List.of("(-Inf,20]", "(20,30.5]", "(30.5,Inf]"))
                        .orElseThrow())
                .containsExactly(0, 20, 30.5);
        assertThat(Composition.lowerEdges(List.of("age_0", "age_1")).orElseThrow())
                .containsExactly(0, 1);
        assertThat(Composition.lowerEdges(List.of("cod", "hake"))).isEmpty();
        assertThat(Composition.lowerEdges(List.of("2", "1"))).isEmpty();
        assertThat(Composition.lowerEdges(List.of("21720", "21740")))
                .as("codes of species")
                .isEmpty();
    }
}
