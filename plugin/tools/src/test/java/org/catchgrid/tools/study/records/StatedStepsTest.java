package org.catchgrid.tools.study.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.tools.Bench;
import org.catchgrid.tools.base.input.InputException;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatedStepsTest {
    @TempDir
    Path folder;

    private TimeSteps axis(String observed, String times) {
        Bench bench = new Bench(folder);
        bench.write(
                "sets.csv",
                Stream.of(observed.split(" "))
                        .map(step -> "500,5000," + step + ",1\n510,5010," + step + ",2\n")
                        .collect(Collectors.joining("", "x,y,year,kg\n", "")));
        return bench.study(Bench.RECORDS + "[domain]\ncell_km = 20\n[model]\nformula = '1'\n[index]\ntimes = " + times)
                .records()
                .times();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "2001 2003|'2000 to 2004'|2000 (backcast), 2001, 2002 (filled), 2003, 2004 (forecast)",
                "2001 2003|'2003-2004'|2001, 2003, 2004 (forecast)",
                "2001 2003|[2005, 2002]|2001, 2002 (filled), 2003, 2005 (forecast)",
                "2001 2003|'2001 to 2008 by 2'|2001, 2003, 2005 (forecast), 2007 (forecast)",
                "2001 2003|2003|2001, 2003",
                "1997/98 1998/99|'1998/99 to 2000/01'|1997/98, 1998/99, 1999/00 (forecast), 2000/01 (forecast)",
                "2003-2004 2005-2006|'2004, 2006-2007'|2003-2004, 2004-2005 (filled), 2005-2006, 2006-2007 (forecast)"
            })
    void stepsAreAddedAndSpeltAsTheRecordsSpellThem(String observed, String times, String expected) {
        TimeSteps axis = axis(observed, times);
        assertThat(IntStream.range(0, axis.size()).mapToObj(axis::marked)).containsExactly(expected.split(", "));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "2001 2003|'2005 to 2001'|Write it like \"2001 to 2005\"",
                "2001 2003|'soon'|neither a time step nor a span",
                "2001 2003|'2001 to 20190'|mistyped year",
                "2001 2003|19|mistyped year",
                "2001|2002|All the records are from 2001",
                "2001.5 2002.5|2004|Number the steps"
            })
    void stepsThatCannotBePlacedAreRefused(String observed, String times, String message) {
        assertThatThrownBy(() -> axis(observed, times))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
