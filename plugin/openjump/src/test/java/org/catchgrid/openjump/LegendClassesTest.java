package org.catchgrid.openjump;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import org.catchgrid.host.Legend;
import org.junit.jupiter.api.Test;

class LegendClassesTest {
    private static Legend legend(double... bounds) {
        List<Legend.Entry> entries = new ArrayList<>();
        for (double bound : bounds) {
            entries.add(new Legend.Entry(bound, new Color(entries.size()), "from " + bound));
        }
        return new Legend("cpue", entries);
    }

    @Test
    void aRasterLosesTheClassesAboveItsMaximum() {
        assertThat(LegendClasses.forRaster(legend(0, 10, 50), 10))
                .containsOnlyKeys(-9999.0, 0.0, 10.0)
                .containsEntry(-9999.0, null);
    }

    @Test
    void anEmptyRasterKeepsOneClass() {
        assertThat(LegendClasses.forRaster(legend(0, 10), Double.NEGATIVE_INFINITY))
                .containsOnlyKeys(-9999.0, 0.0);
    }

    @Test
    void noDataTakesNothingElseFromAClassThatSpansIt() {
        NavigableMap<Double, Color> colours = LegendClasses.forRaster(legend(Double.NEGATIVE_INFINITY, 0), 1);

        assertThat(colours.floorEntry(-9999.0).getValue()).isNull();
        assertThat(colours.floorEntry(-9998.9).getValue()).isEqualTo(new Color(0));
    }

    @Test
    void boundsTakeTheTypeOfTheAttribute() {
        Legend legend = legend(0, 2.5, 2.7, 6);

        assertThat(LegendClasses.forAttribute(legend, Double.class).keySet()).containsExactly(0.0, 2.5, 2.7, 6.0);
        assertThat(LegendClasses.forAttribute(legend, Long.class).keySet()).containsExactly(0L, 3L, 6L);
        assertThat(LegendClasses.forAttribute(legend, Integer.class).get(3).label())
                .isEqualTo("from 2.7");
    }
}
