package org.catchgrid.tools.base.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DegreesTest {
    private static TextColumn column(String... values) {
        return TextColumn.of(values.length, row -> values[row]);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            05S | -5
            00S | 0
            175W | -175
            w 175.5 | -175.5
            49°30.6'N | 49.51
            49° 30,6′ N | 49.51
            49 30 36 S | -49.51
            49°30'36"N | 49.51
            -0°30' | -0.5
            128-15W | -128.25
            """)
    void readsSignedDegrees(String typed, double degrees) {
        assertThat(Table.ofFeatures("t", 1).numbers(column(typed), "p")[0]).isCloseTo(degrees, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1N,2E", "5E3,1N", "95N", "4930N", "49°60'N", "-5S", "N5S", "10-12"})
    void refusesWhatOnlyLooksLikeThem(String values) {
        assertThat(Degrees.of(column(values.split(",")))).isEmpty();
    }

    @Test
    void codesStayCodesUnlessTheNameOrASignSaysOtherwise() {
        assertThat(Degrees.meant("division", column("3N", "4S"))).isFalse();
        assertThat(Degrees.meant("LAT5", column("3N", "4S"))).isTrue();
        assertThat(Degrees.meant("Breite", column("3°N"))).isTrue();
    }
}
