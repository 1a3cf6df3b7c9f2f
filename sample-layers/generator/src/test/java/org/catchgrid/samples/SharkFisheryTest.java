package org.catchgrid.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SharkFisheryTest {
    @Test
    void theSampleHasACommonSharkAndARareOne() {
        List<SharkFishery.Haul> hauls = new SharkFishery(SharkScenario.BLUE, 5000, 8, SampleLayers.SEED).hauls();

        assertThat(hauls).hasSize(5000);
        assertThat(hauls.stream().map(haul -> haul.set().date().getYear()).distinct())
                .hasSize(8);
        assertThat(hauls.stream().filter(haul -> haul.mako() == 0).count()).isBetween(4100L, 4400L);
        assertThat(hauls.stream().filter(haul -> haul.blue() == 0).count()).isLessThan(750);
    }

    /**
     * The Matérn correlation at one range is √8 K₁(√8) = 0.140. Each product has a variance near 1, so with 10,000 of
     * them 0.06 is over four standard errors of each mean: a false alarm less than once in 10,000.
     */
    @Test
    void theFieldHasUnitVarianceAndItsStatedRanges() {
        Random random = new Random(1);
        double cos = Math.cos(Math.toRadians(20));
        double sin = Math.sin(Math.toRadians(20));
        double longest = 900 * Math.sqrt(2);
        double shortest = 900 / Math.sqrt(2);
        double variance = 0;
        double along = 0;
        double across = 0;
        for (int i = 0; i < 10_000; i++) {
            WaveField field = new WaveField(random);
            double origin = field.at(0, 0);
            variance += origin * origin / 10_000;
            along += origin * field.at(longest * cos, longest * sin) / 10_000;
            across += origin * field.at(-shortest * sin, shortest * cos) / 10_000;
        }

        assertThat(variance).isCloseTo(1, within(0.06));
        assertThat(along).isCloseTo(0.14, within(0.06));
        assertThat(across).isCloseTo(0.14, within(0.06));
    }
}
