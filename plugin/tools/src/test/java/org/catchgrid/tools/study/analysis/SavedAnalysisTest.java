package org.catchgrid.tools.study.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The analysis file as Windows and word processors save it. */
class SavedAnalysisTest {
    private static final String CLEAN = "[records]\nsource = \"data/tows.csv\"\ntime = \"år\"\ncatch = \"kg\"\n";

    @TempDir
    Path folder;

    private String read(String text, String charset) throws IOException {
        return AnalysisFile.text(
                AnalysisFile.read(Files.write(folder.resolve("a.toml"), text.getBytes(charset))), folder);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "windows-1252"})
    void anyUsualEncodingReadsAlike(String charset) throws IOException {
        assertThat(read(CLEAN, charset)).isEqualTo(read(CLEAN, "UTF-8"));
    }

    @Test
    void backslashesLineEndsAndTypographyReadAlike() throws IOException {
        for (String form : List.of(
                CLEAN.replace("/", "\\"),
                CLEAN.replace("/", "\\\\"),
                CLEAN.replace("data/", ".\\data\\"),
                "\ufeff" + CLEAN,
                CLEAN.replace('\n', '\r'),
                CLEAN.replace(' ', '\u00a0'),
                CLEAN.replace("\"kg\"", "“kg”"))) {
            assertThat(read(form, "UTF-8")).isEqualTo(read(CLEAN, "UTF-8"));
        }
    }

    @Test
    void anotherCodePageIsTakenOnlyInComments() throws IOException {
        String plain = CLEAN.replace("år", "year");
        assertThat(read("# Уловы\n" + plain, "windows-1251")).isEqualTo(read(plain, "UTF-8"));
        assertThatThrownBy(() -> read(plain.replace("kg", "улов"), "windows-1251"))
                .hasMessageContaining("Save it again as UTF-8");
    }
}
