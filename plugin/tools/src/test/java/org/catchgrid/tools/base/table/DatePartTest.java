package org.catchgrid.tools.base.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.expression.Scope;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DatePartTest {
    private static Table table(String values) {
        List<String> texts = List.of(values.split(";"));
        TextColumn text = TextColumn.of(texts.size(), texts::get);
        return Table.ofFeatures("t", texts.size())
                .plus(
                        "d",
                        text.toNumbers(Numbers::parse).map(Column.class::cast).orElse(text));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "38445;38717.5",
                "20050403;20051231",
                "200504;200512",
                "03-Apr-05;31-Dec-05",
                "4/3/2005 2:30 PM;12/31/2005 12:05 AM",
                "2005-04-03T10:00:00Z;2005-12-31 23:59:59.5+09:00"
            })
    void datesInAnyFormGiveTheirPartsAndCompareAsDays(String values) {
        Scope scope = Scope.of(table(values));
        assertThat(scope.numbers(Expression.parse("100 * year(d) + month(d)"))).containsExactly(200504, 200512);
        assertThat(scope.numbers(Expression.parse("d <= '2005-12-31'"))).containsExactly(1, 1);
        assertThat(scope.numbers(Expression.parse("'30/04/2005' > d"))).containsExactly(1, 0);
        assertThatThrownBy(() -> scope.numbers(Expression.parse("d > '01/02/2005'")))
                .hasMessageContaining("which part is the day");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2004;2005",
                "200405;200506",
                "20042005;20052006",
                "20051;20052",
                "2004/05;2005/06",
                "2005-Q1;2005-Q2",
                "1;2"
            })
    void yearsSeasonsAndQuartersAreNotDates(String values) {
        assertThat(DatePart.areDates(table(values).column("d"))).isFalse();
    }
}
