package org.catchgrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExportTest {
    @TempDir
    Path folder;

    private final Console console = new Console();

    private int export(boolean converged, String rows, String flags) throws IOException {
        return console.run(Stream.concat(
                        Stream.of(
                                "export",
                                Console.fit(folder.resolve("fit"), converged, rows),
                                "--out",
                                folder.resolve("out").toString()),
                        Arrays.stream(flags.split(" ")).filter(word -> !word.isEmpty()))
                .toArray(String[]::new));
    }

    @Test
    void eachProgramGetsItsOwnLayoutWithGapsInTheRightPlaces() throws IOException {
        String rows = "mean,2001,4.5,0.1\nmean,2003,3,0.3\nw0.5,2001,,\nw0.5,2003,1.25,0.2\nglm,2001,9,0.1\n";

        assertThat(export(true, rows, "--index mean,W0.5 --fleet 3 --month 4 --first-year 2000"))
                .isZero();
        assertThat(folder.resolve("out/ss3_index.txt")).hasContent("""
                #_year month fleet obs se_log
                2001 4 3 4.5 0.1 # mean
                2003 4 3 3 0.3 # mean
                2003 4 4 1.25 0.2 # w0.5
                """);
        assertThat(folder.resolve("out/jabba_cpue.csv"))
                .hasContent("year,mean,w0.5\n2000,NA,NA\n2001,4.5,NA\n2002,NA,NA\n2003,3,1.25\n");
        assertThat(folder.resolve("out/jabba_se.csv"))
                .hasContent("year,mean,w0.5\n2000,NA,NA\n2001,0.1,NA\n2002,NA,NA\n2003,0.3,0.2\n");
        assertThat(folder.resolve("out/spict.csv"))
                .hasContent(
                        "index,timeI,obsI,stdevfacI\nmean,2001.25,4.5,0.5\nmean,2003.25,3,1.5\nw0.5,2003.25,1.25,1\n");
    }

    @Test
    void errorIsAddedInQuadratureAndThenFloored() throws IOException {
        assertThat(export(true, "mean,2001,1,0.4\nmean,2002,1,0.01\nmean,2003,1,\n", "--add-se 0.3 --min-se 0.35"))
                .isZero();
        assertThat(folder.resolve("out/jabba_se.csv")).hasContent("year,mean\n2001,0.5\n2002,0.35\n2003,0.35\n");
    }

    @ParameterizedTest
    @CsvSource({"first,1999", "second,2000"})
    void aSeasonCountsAsOneOfItsYears(String which, String year) throws IOException {
        assertThat(export(true, "mean,1999/00,1,0.1\n", "--split-year " + which))
                .isZero();
        assertThat(console.out.toString()).contains(year + " 7 1 1 0.1", "1999/00 is " + year);
    }

    @Test
    void doubtsTravelWithTheIndex() throws IOException {
        assertThat(export(false, "mean,2001,1,0.1\nmean,2002,0,\n", "")).isEqualTo(3);
        assertThat(folder.resolve("out/ss3_index.txt"))
                .content()
                .containsPattern("# Warning: .* did not converge")
                .contains("not above zero in 2002")
                .doesNotContain("2002 7");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "mean,2004-Q1,1,0.1|--fleet 1|neither a year nor a season",
                "mean,2004/07,1,0.1|--fleet 1|neither a year nor a season",
                "mean,2004.5,1,0.1|--fleet 1|neither a year nor a season",
                "mean,2004,1,0|--fleet 1|--min-se: The index 'mean' has no standard error in 2004",
                "mean,2004,1,0.1|--index maen|Did you mean 'mean'?",
                "mean,2004,1,0.1|--last-year 2003|--last-year: The index runs from 2004",
                "mean,2004,1,0.1|--month 13|from 1 to 12.99"
            })
    void whatCannotBeHandedOnIsRefused(String row, String flags, String message) throws IOException {
        assertThat(export(true, row + "\n", flags)).isEqualTo(2);
        assertThat(console.err.toString()).hasLineCount(1).contains(message);
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void aFolderThatIsNoFitIsRefused() {
        assertThat(console.run(
                        "export",
                        folder.toString(),
                        "--out",
                        folder.resolve("out").toString()))
                .isEqualTo(2);
        assertThat(console.err.toString()).contains("is not a folder that a fit wrote");
    }
}
