package org.catchgrid.tools.results.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvOutputTest {
    @TempDir
    Path folder;

    private String written(String cell) throws IOException {
        CsvOutput.write(folder.resolve("a.csv"), List.of(cell, "b"), Stream.of(List.of(cell, "1")));
        return Files.readString(folder.resolve("a.csv")).replace("\"", "");
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+A1", "-2+3", "-5:A1", "@SUM(A1)", "\tx", "\rx", " =1"})
    void textThatWouldRunAsAFormulaGetsAnApostrophe(String cell) throws IOException {
        assertThat(written(cell)).isEqualTo("'" + cell + ",b\n'" + cell + ",1\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-5", "+5", "-1.5E-12", "-5:3", "-5:-170", "a=b", "2004/05"})
    void numbersAndPlainLabelsAreLeftAlone(String cell) throws IOException {
        assertThat(written(cell)).isEqualTo(cell + ",b\n" + cell + ",1\n");
    }
}
