package org.catchgrid.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.gis.layer.VectorFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AssessTest {
    @TempDir
    Path folder;

    private final Console console = new Console();

    private String file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text.replace(' ', '\n')).toString();
    }

    /**
     * With h = 0.25 and K = 1000, catches of 200 from 2000 leave 1, 0.8, 0.68, 0.5888, 0.50986, 0.43481 and 0.35768.
     */
    @Test
    void theIndexOfAYearIsTheStockBeforeThatYearsCatch() throws IOException {
        String catches =
                file("catch.csv", "Year,tonnes 2006,200 2000,200 2001,200 2002,200 2003,200 2004,200 2005,200");
        String fit = Console.fit(
                folder.resolve("fit"),
                true,
                "mean,2001,8,\nmean,2002,6.8,\nmean,2003,5.888,\n"
                        + "mean,2004,5.0986,\nmean,2005,4.3481,\nmean,2006,3.5768,\n");
        String flat = file("mean.csv", "year,index 2001,5 2002,5.1 2003,4.9 2004, 2005,5.1 2006,5");

        assertThat(console.run(
                        "assess",
                        fit,
                        flat,
                        "--catch",
                        catches,
                        "--unit",
                        "t",
                        "--out",
                        folder.resolve("out").toString()))
                .isZero();
        Table table =
                VectorFiles.read(folder.resolve("out/assessment.csv"), null).table();
        Map<String, Double> medians = IntStream.range(0, table.size())
                .boxed()
                .collect(Collectors.toMap(
                        row -> table.column("index").text(row) + " "
                                + table.column("quantity").text(row),
                        table.column("median")::number));
        Map.of(
                        "h",
                        0.25,
                        "msy",
                        125.0,
                        "k",
                        1000.0,
                        "final_depletion",
                        0.35768,
                        "mean_catch_over_msy",
                        1.6,
                        "final_harvest_ratio",
                        200 / 357.68 / 0.25)
                .forEach((quantity, truth) -> assertThat(medians.get("mean " + quantity))
                        .as(quantity)
                        .isCloseTo(truth, withinPercentage(0.1)));
        assertThat(medians.get("mean (2) final_depletion")).isGreaterThan(0.8);
        assertThat(folder.resolve("out/trajectory.csv")).content().contains("mean,depletion,2000,1,1,1,1");
        assertThat(folder.resolve("out/report.html"))
                .content()
                .contains("at 36% of its unfished size", "Index (kg/h)", "MSY (t a year)");
        assertThat(console.out.toString()).contains("The report is " + folder.resolve("out/report.html"));
    }

    @Test
    void anIndexThatTheCatchesCannotExplainIsDoubted() throws IOException {
        String catches = file(
                "catch.csv",
                IntStream.range(1, 13)
                        .mapToObj(year -> year + ",10")
                        .collect(Collectors.joining(" ", "year,catch ", "")));
        String rising = file(
                "a.csv",
                IntStream.range(1, 13)
                        .mapToObj(year -> year + "," + (5 + year))
                        .collect(Collectors.joining(" ", "year,survey ", "")));

        assertThat(console.run(
                        "assess",
                        rising,
                        "--catch",
                        catches,
                        "--out",
                        folder.resolve("out").toString()))
                .isZero();
        assertThat(console.err.toString()).contains("misses the index 'survey' on the same side");
        Path sampled = folder.resolve("sampled");
        assertThat(console.run(
                        "assess",
                        rising,
                        "--catch",
                        catches,
                        "--process-error",
                        "estimate",
                        "--hyperstability",
                        "estimate",
                        "--out",
                        sampled.toString()))
                .isZero();
        assertThat(console.err.toString())
                .contains("process error that keeps to one side", "say little of how hyperstable");
        assertThat(sampled.resolve("assessment.csv")).content().contains("survey,power,", "survey,process_sd,");
        assertThat(sampled.resolve("trajectory.csv")).content().contains("survey,process_deviation,12,");
        assertThat(folder.resolve("out/assessment.csv")).content().doesNotContain("power", "_sd");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "year,catch 1,5 2,5 4,5 5,5|1,1|has no row for 3",
                "year,catch 1,5 2, 3,5|1,1|line 3: the catch is blank",
                "year,catch 1,5 1,6|1,1|the year 1 comes twice",
                "year,catch 1,0 2,0|1,1|holds no catch",
                "year,a,b 1,5,5|1,1|Name the column of catches",
                "year,catch 2,5 3,5|1,1 2,1|runs from 1 to 2, but the catches from 2 to 3",
                "year,catch 1,5 2,5|1,1 2,1|needs 5 or more"
            })
    void seriesThatDoNotFitTogetherAreRefused(String catches, String index, String message) throws IOException {
        assertThat(console.run(
                        "assess",
                        file("a.csv", "year,index " + index),
                        "--catch",
                        file("c.csv", catches),
                        "--out",
                        folder.resolve("out").toString()))
                .isEqualTo(2);
        assertThat(console.err.toString()).hasLineCount(1).contains(message);
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void helpSaysWhatEachFlagTakes() {
        assertThat(console.run("assess", "--help")).isZero();
        assertThat(console.out.toString())
                .contains("--catch=FILE", "--unit=TEXT", "--h-beta=N", "--split-year=first|second", "INDICES...");
    }
}
