package org.catchgrid.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.gis.layer.VectorFiles;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TrawlSurveyTest {
    private final Table tows =
            VectorFiles.read(Samples.FOLDER.resolve("trawls.shp"), null).table();

    /** The tows are at random, so their mean is unbiased. It is 3.5 standard errors out about once in 1,000 surveys. */
    @ParameterizedTest
    @ValueSource(strings = {"cod", "haddock", "redfish", "halibut"})
    void theMeanOfTheTowsAgreesWithTheTruth(String species) {
        double[] kg = tows.numbers(species);
        double[] swept = tows.numbers("swept_km2");
        double[] truth = Samples.truth("trawl-truth.csv", species);
        double[] ratios = IntStream.range(0, kg.length)
                .mapToDouble(tow -> kg[tow] / swept[tow] / truth[tow * truth.length / kg.length])
                .toArray();

        assertThat(StatUtils.mean(ratios))
                .isCloseTo(1, within(3.5 * Math.sqrt(StatUtils.variance(ratios) / ratios.length)));
    }
}
