package org.catchgrid.openjump;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Uses the built jar in a real OpenJUMP, on the display that the tests have. */
@EnabledIfSystemProperty(named = "catchgrid.extension", matches = ".+")
class InHostTest {
    private static final Path ROOT = Path.of(System.getProperty("catchgrid.root"));

    @TempDir
    Path folder;

    private static double value(String caption) {
        return Double.parseDouble(caption.split(" ")[1]);
    }

    /** Returns the colour that the first legend in a fit's folder gives a value. */
    private static String colourOf(double value, Path fit) throws IOException {
        String catalogue = Files.readString(fit.resolve("maps.json"));
        Matcher band = Pattern.compile("\"lower\": (\\S+),\\s+\"colour\": \"(#\\w+)\"")
                .matcher(catalogue.substring(0, catalogue.indexOf("\"sheets\"")));
        String colour = "none";
        while (band.find() && Double.parseDouble(band.group(1)) <= value) {
            colour = band.group(2);
        }
        return colour;
    }

    @Test
    void fiveClicksFitTheSampleAndDrawItsMap() throws Exception {
        Properties seen = Installation.visit(folder, "fit");

        assertThat(seen.getProperty("sample")).isEqualTo("areas|traps|land|elevation");
        assertThat(seen.getProperty("layers"))
                .matches("Quantile residuals\\|\u00bb CPUE 2021 [^|]*\\|areas\\|traps\\|land\\|elevation");
        assertThat(seen.getProperty("stepped"))
                .isEqualTo(seen.getProperty("layers").replace("2021", "2020"));
        List<String> truth = Files.readAllLines(ROOT.resolve("sample-layers/trap-truth.csv"));
        // The guessed model need not hold the truth's quarter, and nominal CPUE is 70% too high in this year.
        assertThat(value(seen.getProperty("index")))
                .isCloseTo(Double.parseDouble(truth.get(truth.size() - 1).split(",")[1]), withinPercentage(30));
        assertThat(value(seen.getProperty("history"))).isGreaterThan(value(seen.getProperty("index")));
        assertThat(seen.getProperty("colour"))
                .isEqualTo(colourOf(value(seen.getProperty("earlier")), folder.resolve("a user/CatchGrid/fit-1")));
        assertThat(seen.getProperty("dialogs")).isEmpty();
    }

    @Test
    void aProjectSavedWithTheFirstReleaseOpensWhole() throws Exception {
        Path stored = folder.resolve("stored project");
        Installation.copy(ROOT.resolve("plugin/desktop/src/test/resources/project-1"), stored);
        Path project = stored.resolve("project.jmp");
        Files.writeString(
                project,
                Files.readString(project)
                        .replace("file:FOLDER/", "file:" + stored.toUri().getRawPath())
                        .replace("FOLDER/", stored + "/"));

        Properties seen = Installation.visit(folder, "browse", project.toString());

        assertThat(seen.getProperty("layers"))
                .isEqualTo("Quantile residuals|\u00bb CPUE 2012 (kg/trap)|Effect 2010 (multiplier)|sets");
        assertThat(seen.getProperty("index")).startsWith("2012: ");
        assertThat(seen.getProperty("stepped"))
                .isEqualTo(seen.getProperty("layers").replace("2012", "2011"));
        assertThat(seen.getProperty("colour"))
                .isEqualTo(colourOf(value(seen.getProperty("earlier")), stored.resolve("fit-1")));
        assertThat(seen.getProperty("dialogs")).isEmpty();
    }
}
