package org.catchgrid.tools.commands.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.text.PDFTextStripper;
import org.catchgrid.tools.Bench;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.commands.fit.FitTool;
import org.catchgrid.tools.gis.style.BasemapColours;
import org.catchgrid.tools.gis.style.Scheme;
import org.catchgrid.tools.study.declare.Outcome;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;

class MapToolTest {
    private static final String ANALYSIS = Bench.RECORDS
            + "effort = 'hours'\nunit = 'kg/h'\nvessel = 'vessel'\n[domain]\ncrs = 'EPSG:32609'\ncell_km = 10\nland"
            + " = 'land.shp'\n[model]\nformula = 'year + car()'\ndraws = 100\n";

    private static Bench bench;
    private static Path fit;
    private static Path unconverged;

    /** One vessel alone fishes the cell to the north of the square. */
    @BeforeAll
    static void fit(@TempDir Path folder) throws IOException {
        bench = new Bench(folder);
        bench.fishery(300, 0);
        bench.write("sets.csv", Files.readString(folder.resolve("sets.csv")) + "505,5045,2001,1,a,1,1,100,1\n");
        bench.shapes("land.shp", Bench.box(40, -20, 60, 60));
        bench.shapes("areas.shp", Bench.box(0, 0, 20, 50), Bench.box(20, 0, 40, 50), Bench.box(200, 0, 240, 50));
        fit = bench.run(new FitTool(), ANALYSIS).folder();
        unconverged = bench.run(new FitTool(), ANALYSIS + "method = 'mcmc'\niterations = 20")
                .folder();
        Files.delete(folder.resolve("land.shp"));
    }

    private static Path map(String... flags) {
        return bench.runOn(fit, new MapTool(), flags).folder();
    }

    private static String text(Path pdf) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf.toFile())) {
            return new PDFTextStripper().getText(document).replaceAll("\\s+", " ");
        }
    }

    private static Envelope where(BufferedImage image, int rows, Color colour) {
        Envelope found = new Envelope();
        for (int i = 0; i < rows * image.getWidth(); i++) {
            if (image.getRGB(i % image.getWidth(), i / image.getWidth()) == colour.getRGB()) {
                found.expandToInclude(i % image.getWidth(), i / image.getWidth());
            }
        }
        return found;
    }

    @Test
    void eachFormatHasTheStatedSizeAndThePageHasAllItsParts() throws IOException {
        Path out =
                map("page", "127x254", "dpi", "100", "title", "Улов <краба>", "source", "Logbooks", "hatch-cv", "0.01");

        assertThat(text(out.resolve("cpue_2004.pdf")))
                .contains(
                        "Улов <краба>, 2004",
                        "CPUE (kg/h)",
                        "CV above 0.01",
                        "Confidential",
                        "No prediction",
                        "Land",
                        " km",
                        "129°W",
                        "Source: Logbooks.")
                .doesNotContain("converge");
        try (PDDocument document = Loader.loadPDF(out.resolve("cpue_2004.pdf").toFile())) {
            PDPage page = document.getPage(0);
            assertThat(page.getMediaBox().getWidth()).isCloseTo(5 * 72, within(0.01f));
            assertThat(page.getResources()
                            .getFont(page.getResources()
                                    .getFontNames()
                                    .iterator()
                                    .next())
                            .isEmbedded())
                    .isTrue();
        }
        assertThat(out.resolve("cpue_2004.svg"))
                .content(StandardCharsets.UTF_8)
                .contains("width=\"127mm\" height=\"254mm\"", "&lt;краба&gt;");
        ByteBuffer png = ByteBuffer.wrap(Files.readAllBytes(out.resolve("cpue_2004.png")));
        assertThat(List.of(png.getInt(16), png.getInt(20), png.getInt(41), png.getInt(45)))
                .containsExactly(500, 1000, 3937, 3937);
    }

    /** The ground is a 40 km square whose CPUE rises to the east, with a masked 10 km cell on its north-west corner. */
    @Test
    void groundIsDrawnInItsPlaceAndColourAndMaskedGroundInNeither() throws IOException {
        Path out = map("formats", "png", "dpi", "96", "orientation", "portrait", "breaks", "1000", "hatch-cv", "0");
        BufferedImage image = ImageIO.read(out.resolve("cpue_2004.png").toFile());
        int aboveLegend = 850;

        Envelope shown = where(image, aboveLegend, Scheme.CPUE.colours(2).get(0));
        assertThat(shown.getHeight() / shown.getWidth()).isCloseTo(1, within(0.02));
        int x = (int) (shown.getMinX() + shown.getWidth() / 9);
        int y = (int) (shown.getMinY() - shown.getHeight() / 9);
        assertThat(image.getRGB(x, y)).isEqualTo(BasemapColours.MASKED.getRGB());
        assertThat(image.getRGB(x + (int) shown.getWidth() / 3, y)).isEqualTo(BasemapColours.NO_DATA.getRGB());
        assertThat(image.getRGB((int) shown.getMaxX() + 9, y)).isEqualTo(BasemapColours.LAND.getRGB());
    }

    @Test
    void aSheetHasEveryYearAndAnAtlasAPageForEachAreaWithGround() throws IOException {
        assertThat(text(map("layout", "sheet", "quantity", "variance", "formats", "pdf")
                        .resolve("variance_sheet.pdf")))
                .contains("2001 to 2004", "2002", "2003");
        Path atlas = map(
                "layout",
                "atlas",
                "quantity",
                "decline",
                "polygons",
                "areas.shp",
                "formats",
                "pdf, svg",
                "min-vessels",
                "1");

        assertThat(atlas.toFile().list())
                .containsExactlyInAnyOrder("decline_atlas.pdf", "decline_atlas_1.svg", "decline_atlas_2.svg");
        assertThat(text(atlas.resolve("decline_atlas.pdf")))
                .contains("2004 against 2001: 1", "2004 against 2001: 2")
                .doesNotContain("Confidential");
    }

    @Test
    void aFitThatDidNotConvergeSaysSoOnThePage() throws IOException {
        Outcome outcome = bench.runOn(unconverged, new MapTool(), "formats", "pdf", "quantity", "effect");

        assertThat(outcome.converged()).isFalse();
        assertThat(text(outcome.folder().resolve("effect_2004.pdf"))).contains("did not converge");
    }

    @ParameterizedTest
    @CsvSource({
        "layout,atlas,need a layer of areas",
        "time,1990,holds none of the time steps",
        "name,id,need a layer of areas",
        "page,B7,not a page size",
        "page,100x100,has no room",
        "formats,gif,not one of the choices"
    })
    void whatCannotBeDrawnIsRefused(String flag, String value, String message) {
        assertThatThrownBy(() -> map(flag, value))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
