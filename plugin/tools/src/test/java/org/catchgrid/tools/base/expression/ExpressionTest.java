package org.catchgrid.tools.base.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.Levels;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.base.table.TextColumn;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpressionTest {
    private static final Scope ROWS = Scope.of(Table.ofFeatures("t.shp", 3)
            .plus("x", new NumberColumn(new double[] {1, 4, Double.NaN}))
            .plus("Area Code", TextColumn.of(3, List.of("5", "5a", "")::get))
            .plus("day", TextColumn.of(3, List.of("2004-11-30", "2005-04-03T10:00", "")::get)));

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '#',
            value = {
                "1 + 2 * x; 3|9|",
                "-x^2; -1|-16|",
                "2^3^2; 512|512|512",
                "2^-x; 0.5|0.0625|",
                "10 - 3 - x; 6|3|",
                "-7 %% 3; 2|2|2",
                "x > 1 and x < 9; 0|1|",
                "x > 1 or true; 1|1|1",
                "x > 1 AND false; 0|0|0",
                "not x == 1; 0|1|",
                "x != 1; 0|1|",
                "x in (4, 5); 0|1|",
                "x not in (4); 1|0|",
                "x %in% c(1); 1|0|",
                "`area code` == 5; 1|0|",
                "AREACODE in ('5a', 'b'); 0|1|",
                "ifelse(x > 2, 'deep', x); 1|deep|",
                "cut(x, c(0, 1, Inf)); (0,1]|(1,Inf]|",
                "cut(x, (1, 4), right = false); [1,4)||",
                "is.na(x); 0|0|1",
                "pmin(x, 2); 1|2|",
                "quarter(day); 4|2|",
                "day >= '2005-01-01'; 0|1|",
                "factor(sqrt(x)); 1|2|"
            })
    void evaluates(String text, String expected) {
        Column column = ROWS.evaluate(Expression.parse(text));
        assertThat(IntStream.range(0, 3).mapToObj(column::text).collect(Collectors.joining("|")))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '#',
            value = {
                "x = 1; Write ==",
                "(x + 1; closing parenthesis",
                "x +; at its end",
                "'open; Close every quote",
                "1 < x < 3; cannot be chained",
                "lg(x); Did you mean 'log'?",
                "xx + 1; Did you mean 'x'?",
                "`Area Code` + 1; t.shp, feature 2: `Area Code` is '5a'",
                "cut(x, 3); rising list of breaks",
                "log(x, 2); wrong number of arguments",
                "Area Code > 1; backticks",
                "x in 1:3; For a range"
            })
    void explainsMistakes(String text, String message) {
        assertThatThrownBy(() -> ROWS.evaluate(Expression.parse(text)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void refusesEndlessNesting() {
        for (String text : List.of("(".repeat(50_000), "x" + " + x".repeat(50_000), "-".repeat(50_000))) {
            assertThatThrownBy(() -> Expression.parse(text))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("more than 200");
        }
    }

    @Test
    void ordersLevelsByTheirNumbers() {
        assertThat(new Levels(Stream.of("b", "10", "(100,200]", "A", "9", "(-Inf,0]", "-2")).labels())
                .containsExactly("(-Inf,0]", "-2", "9", "10", "(100,200]", "A", "b");
    }
}
