package org.catchgrid.tools.gis.style;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ScaleTest {
    private static double[] bounds(Scale scale) {
        return scale.bands().stream().mapToDouble(Scale.Band::lower).toArray();
    }

    @Test
    void evenBreaksAreRoundAndIgnoreAnOutlier() {
        double[] values = IntStream.range(0, 100)
                .mapToDouble(i -> i == 0 ? 1e9 : 0.1 + 0.008 * i)
                .toArray();
        assertThat(bounds(Scale.sequential(Scheme.CPUE, values)))
                .containsExactly(0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8);
    }

    @Test
    void wideRangesAreLogSpaced() {
        assertThat(bounds(Scale.sequential(Scheme.CPUE, new double[] {0, 0.7, 3, 150, Double.NaN})))
                .containsExactly(0, 1, 2, 5, 10, 20, 50, 100);
    }

    @Test
    void countsGetWholeBreaks() {
        assertThat(bounds(Scale.sequential(Scheme.CELLS, new double[] {0, 1, 3})))
                .containsExactly(0, 1, 2, 3);
    }

    @Test
    void divergingScalesHaveANeutralMiddle() {
        Scale ratios = Scale.aboutOne(new double[] {0.15, 1, 3});
        assertThat(bounds(ratios)).containsExactly(0, 0.25, 0.5, 0.67, 0.8, 1.25, 1.5, 2, 4);
        assertThat(ratios.bands().get(4)).isEqualTo(new Scale.Band(0.8, new Color(0xf7f7f7), "0.8 to 1.25"));
        assertThat(bounds(Scale.aboutZero(new double[] {-0.2, 0.85})))
                .containsExactly(-0.9, -0.7, -0.5, -0.3, -0.1, 0.1, 0.3, 0.5, 0.7);
    }

    @Test
    void everyValueFindsABandEvenAsAFloat() {
        Random random = new Random(2);
        List<double[]> inputs = new ArrayList<>(List.of(
                new double[0],
                new double[] {Double.NaN, Double.POSITIVE_INFINITY},
                new double[] {0, 0},
                new double[] {0.7, 0.7},
                new double[] {0.7, 0.9},
                new double[] {-5},
                new double[] {1e-320, 1e300}));
        for (int i = 0; i < 300; i++) {
            double size = Math.pow(10, random.nextInt(24) - 12);
            double spread = 5 * random.nextDouble();
            double shift = random.nextInt(3) - 1;
            inputs.add(DoubleStream.generate(() -> size * (Math.exp(spread * random.nextGaussian()) + shift))
                    .limit(200)
                    .toArray());
        }
        for (double[] values : inputs) {
            double least = Arrays.stream(values).filter(Double::isFinite).min().orElse(1);
            for (Scale scale : List.of(
                    Scale.sequential(Scheme.VARIANCE, values), Scale.aboutOne(values), Scale.aboutZero(values))) {
                assertThat(bounds(scale)[0]).isLessThanOrEqualTo(Math.min(least, (float) least));
                assertThat(scale.bands()).hasSizeBetween(values.length < 200 ? 1 : 6, 9);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(value = Scheme.class, names = "EFFECT", mode = EnumSource.Mode.EXCLUDE)
    void sequentialSchemesCanBeReadByLightnessAlone(Scheme scheme) {
        List<Double> lightness = scheme.colours(9).stream()
                .map(c -> 0.299 * c.getRed() + 0.587 * c.getGreen() + 0.114 * c.getBlue())
                .toList();
        assertThat(lightness)
                .doesNotHaveDuplicates()
                .isSortedAccordingTo(scheme == Scheme.CPUE ? Comparator.naturalOrder() : Comparator.reverseOrder());
    }
}
