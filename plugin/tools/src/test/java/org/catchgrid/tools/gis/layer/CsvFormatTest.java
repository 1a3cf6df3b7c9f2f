package org.catchgrid.tools.gis.layer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvFormatTest {
    @TempDir
    Path folder;

    private Table read(byte[] bytes) throws IOException {
        return VectorFiles.read(Files.write(folder.resolve("tows.csv"), bytes), null)
                .table();
    }

    private Table read(String text) throws IOException {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void rowsAreNumberedByLine() throws IOException {
        Table table = read("\n kg , note\r\n1.5,\"two\nlines\"\n\n,\nNA, \"x\" \n-2e3,NULL");
        assertThat(table.names()).containsExactly("kg", "note");
        assertThat(IntStream.range(0, 3).mapToObj(table::place))
                .containsExactly("tows.csv, line 3", "tows.csv, line 7", "tows.csv, line 8");
        assertThat(table.column("kg")).isInstanceOf(NumberColumn.class);
        assertThat(table.numbers("kg")).containsExactly(1.5, Double.NaN, -2000);
        assertThat(IntStream.range(0, 3).mapToObj(table.column("note")::text)).containsExactly("two\nlines", "x", "");
    }

    @Test
    void identifiersAndLateTextKeepTheirSpelling() throws IOException {
        Table table = read("a,b,c,d\n7,1.50,12345678901234567891,0\n007,x,1,049.5\n");
        assertThat(table.column("a").text(1)).isEqualTo("007");
        assertThat(table.column("b").text(0)).isEqualTo("1.50");
        assertThat(table.column("c").text(0)).isEqualTo("12345678901234567891");
        assertThat(table.column("d")).isInstanceOf(NumberColumn.class);
    }

    @Test
    void numbersAreRoundedAsTheJdkRoundsThem() throws IOException {
        Random random = new Random(1);
        List<String> cells = Stream.generate(
                        () -> BigDecimal.valueOf(random.nextLong() >> (12 + random.nextInt(50)), random.nextInt(18))
                                .toPlainString())
                .limit(5000)
                .toList();
        assertThat(read("v\n" + String.join("\n", cells)).numbers("v"))
                .containsExactly(cells.stream().mapToDouble(Double::parseDouble).toArray());
    }

    @ParameterizedTest
    @ValueSource(strings = {"a;b, m\n1,5;2\n", "a\tb, m\n1;5\t2\n", "a,\"b, m\"\nx;y,2\n", "a,\"b, m\",\n1,2,\n"})
    void findsTheSeparator(String text) throws IOException {
        assertThat(read(text).numbers("b, m")).containsExactly(2);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-8, false", "UTF-16LE, true", "UTF-16BE, true", "windows-1252, false"})
    void findsTheEncoding(String charset, boolean marked) throws IOException {
        Table table = read(((marked ? "\ufeff" : "") + "år,port\n1,Tromsø\n").getBytes(charset));
        assertThat(table.column("port").text(0)).isEqualTo("Tromsø");
        assertThat(VectorFiles.fields(folder.resolve("tows.csv"), null)).containsExactly("år", "port");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a,b\n1,2\n3\n",
                "a,b\n1,2\n3,4,5\n",
                "a,b\n1,2\n3,4,\n",
                "a,b\n1,2\n3,\"4\n5,6\n",
                "a,b\n1,2\n\"3\"x,4\n",
                "a\n1\n\""
            })
    void faultsNameTheLine(String text) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("tows.csv, line 3");
    }

    @Test
    void refusesWhatIsNotText() {
        for (byte[] bytes : new byte[][] {{'P', 'K', 3, 4, 0, 0}, {'a', '\n', (byte) 0x81}, {'\n'}, {}}) {
            assertThatThrownBy(() -> read(bytes))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("tows.csv");
        }
    }
}
