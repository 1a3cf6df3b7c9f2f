package org.catchgrid.tools.base.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The quick ways of spelling numbers give what the general ones do. */
class ShortcutsTest {
    private static DoubleStream numbers() {
        Random random = new Random(1);
        return DoubleStream.generate(() -> BigDecimal.valueOf(random.nextGaussian())
                        .round(new MathContext(1 + random.nextInt(17)))
                        .scaleByPowerOfTen(random.nextInt(20) - 6)
                        .doubleValue())
                .limit(30_000);
    }

    @Test
    void roundingIsDecimalAndHalfUp() {
        DoubleStream.concat(numbers(), DoubleStream.of(0.15, 2.675, 1.005, -0.25, 999.9999999, 0))
                .forEach(value -> IntStream.of(1, 2, 3, 8, 12, 15)
                        .forEach(digits -> assertThat(Numbers.round(value, digits))
                                .isEqualTo(BigDecimal.valueOf(value)
                                        .round(new MathContext(digits))
                                        .doubleValue())));
    }

    @Test
    void aNumberIsSpeltInFullAndNoLongerThanNeedBe() {
        numbers().filter(value -> Math.abs(value) > 1e-9).forEach(value -> {
            String text = Numbers.format(value);
            assertThat(Double.parseDouble(text)).isEqualTo(value);
            assertThat(text)
                    .matches("-?(0|[1-9]\\d*)(\\.\\d*[1-9])?")
                    .hasSizeLessThanOrEqualTo(BigDecimal.valueOf(value)
                            .stripTrailingZeros()
                            .toPlainString()
                            .length());
        });
    }

    @Test
    void aColumnOfNumbersAsTextHasEachRowsOwnText() {
        NumberColumn column = new NumberColumn(DoubleStream.concat(numbers(), DoubleStream.of(0, -0.0, Double.NaN))
                .toArray());
        TextColumn text = column.asText();
        IntStream.range(0, column.size())
                .forEach(row -> assertThat(text.text(row)).isEqualTo(column.text(row)));
        assertThat(text.values()).doesNotHaveDuplicates();
    }
}
