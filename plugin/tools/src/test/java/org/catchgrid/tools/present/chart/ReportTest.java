package org.catchgrid.tools.present.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.tools.gis.crs.Crs;
import org.catchgrid.tools.gis.raster.RasterGrid;
import org.catchgrid.tools.gis.style.BasemapColours;
import org.catchgrid.tools.gis.style.Scale;
import org.catchgrid.tools.gis.style.Scheme;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.w3c.dom.Document;

class ReportTest {
    private static final String HOSTILE = "<script>alert(\"&\")</script>\u0001\u0085";
    private static final double[] YEARS = {2001, 2002, 2003, 2004};

    @TempDir
    Path folder;

    /** Writes one chart in a Java of its own, and exits with 0 if that Java could not paint. */
    public static void main(String[] arguments) throws IOException {
        write(
                Path.of(arguments[0]),
                new ReportBlock.Picture(plot("a", new Series("", Series.Mark.LINE, YEARS, YEARS))));
        System.exit(Report.remark().isPresent() ? 0 : 9);
    }

    private static void write(Path folder, ReportBlock... blocks) throws IOException {
        try (Workers workers = new Workers(2)) {
            new Report(HOSTILE, List.of(blocks)).write(folder, workers, Progress.NONE);
        }
    }

    private static Figure plot(String id, Series... series) {
        return new Figure(id, "Title", "Caption", new Panel.Plot("", Axis.of("Year"), Axis.of("kg"), List.of(series)));
    }

    private Document svg(String id) throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("charts/" + id + ".svg").toFile());
    }

    @Test
    void whatAUserTypedStaysText() throws Exception {
        List<String> texts = List.of(HOSTILE);
        Series series = new Series("=" + HOSTILE, Series.Mark.BARS, new double[] {0}, new double[] {-5});
        write(
                folder,
                new ReportBlock.Notice(ReportBlock.Tone.BAD, HOSTILE, texts),
                new ReportBlock.Heading(HOSTILE),
                new ReportBlock.Heading("Two"),
                new ReportBlock.Paragraph(HOSTILE),
                new ReportBlock.Bullets(texts),
                new ReportBlock.Listing(HOSTILE),
                new ReportBlock.Tabulation(HOSTILE, texts, List.of(texts)),
                new ReportBlock.Picture(new Figure(
                        "a",
                        HOSTILE,
                        HOSTILE,
                        new Panel.Plot(HOSTILE, Axis.of(HOSTILE, texts), Axis.of(HOSTILE), List.of(series)))));

        assertThat(folder.resolve(Report.PAGE))
                .content(StandardCharsets.UTF_8)
                .doesNotContain("<script", "\u0001", "\u0085")
                .containsSubsequence("<aside", "<nav", "<h2", "&lt;script&gt;", "<svg");
        assertThat(svg("a").getElementsByTagName("script").getLength()).isZero();
        assertThat(svg("a").getElementsByTagName("text").item(0).getTextContent())
                .startsWith("<script>alert(\"&\")");
        assertThat(folder.resolve("charts/a.csv"))
                .content(StandardCharsets.UTF_8)
                .contains("\"'=<script>", ",-5,");
    }

    @Test
    void theTableHoldsTheNumbersWithCategoriesByName() throws IOException {
        Series series = new Series(
                "mean",
                Series.Mark.LINE,
                new double[] {0, 1},
                new double[] {2.5, Double.NaN},
                new double[] {2, 1},
                new double[] {3, 4});
        Axis seasons = Axis.of("Season", List.of("2004/05", "2005/06"));
        write(
                folder,
                new ReportBlock.Picture(new Figure(
                        "a",
                        "",
                        "",
                        List.of(
                                new Panel.Plot(
                                        "North", seasons, Axis.of("kg"), List.of(series, Series.guide(0, 1, 1, 1))),
                                new Panel.Heat(
                                        "",
                                        seasons,
                                        Axis.of("Area", List.of("A")),
                                        new double[][] {{7, 8}},
                                        Scale.single(Scheme.CPUE, "all"),
                                        "Sets")))));

        assertThat(folder.resolve("charts/a.csv")).hasContent("""
                panel,series,x_label,y_label,x,y,lower,upper,value,status
                North,mean,Season,kg,2004/05,2.5,2,3,,
                North,mean,Season,kg,2005/06,,1,4,,
                ,Sets,Season,Area,2004/05,A,,,7,
                ,Sets,Season,Area,2005/06,A,,,8,
                """);
    }

    @Test
    void aGapBreaksALineAndOddSeriesStillDraw() throws Exception {
        double[] none = {};
        double[] wild = {Double.NaN, Double.POSITIVE_INFINITY, 1e299, -1e-320};
        Figure gap = plot(
                "gap",
                new Series("", Series.Mark.LINE, new double[] {1, 2, 3, 4, 5}, new double[] {1, 2, Double.NaN, 2, 1}));
        write(folder, new ReportBlock.Picture(gap));
        assertThat(folder.resolve("charts/gap.svg"))
                .content(StandardCharsets.UTF_8)
                .containsPattern("d=\"(M[\\d. ]+L[\\d. ]+){2}\" fill=\"none\" stroke=\"#0072b2\"");
        for (Series.Mark mark : Series.Mark.values()) {
            write(
                    folder,
                    new ReportBlock.Picture(new Figure("bare", "", "", List.of())),
                    new ReportBlock.Picture(plot("empty", new Series("a", mark, none, none))),
                    new ReportBlock.Picture(plot("zero", new Series("a", mark, YEARS, new double[4]))),
                    new ReportBlock.Picture(plot("wild", new Series("a", mark, YEARS, wild, wild, wild))));
            assertThat(svg("zero").getDocumentElement().getTextContent()).contains("2003");
            assertThat(folder.resolve(Report.PAGE))
                    .content(StandardCharsets.UTF_8)
                    .doesNotContain("NaN", "Infinity", "922337");
        }
    }

    /**
     * Ten degrees each way at 60°N are twice as tall as wide. The land is given west of 180°, and the grid runs past
     * it.
     */
    @Test
    void aMapHasItsTrueShapeWithNorthUpAndLandOnTop() throws IOException {
        Scale scale = Scale.sequential(Scheme.CPUE, new double[] {0, 1});
        Panel map = new Panel.Raster(
                "",
                new RasterGrid(Crs.wgs84(), 175, 65, 5, 5, 2, 2),
                new float[] {1, 0, 0, Float.NaN},
                scale,
                "kg",
                List.of(new GeometryFactory().toGeometry(new Envelope(-180, -100, 60, 80))));
        write(folder, new ReportBlock.Picture(new Figure("map", "", "", map)));

        BufferedImage image = ImageIO.read(folder.resolve(Report.png("map")).toFile());
        Envelope high = where(image, scale.argb(1));
        // The box runs between the centres of the outermost pixels, so it is one pixel short each way.
        assertThat((high.getHeight() + 1) / (high.getWidth() + 1)).isCloseTo(2, within(0.03));
        int x = (int) high.centre().x;
        int y = (int) high.centre().y;
        assertThat(image.getRGB(x, y + (int) high.getHeight())).isEqualTo(scale.argb(0));
        assertThat(image.getRGB(x + (int) high.getWidth(), y)).isEqualTo(BasemapColours.LAND.getRGB());
        assertThat(image.getRGB(x + (int) high.getWidth(), y + (int) high.getHeight() + 7))
                .isEqualTo(BasemapColours.NO_DATA.getRGB());
        assertThat(folder.resolve("charts/map.csv")).doesNotExist();
    }

    @Test
    void manyWideLowMapsStandAbreastOnOnePage() {
        Panel map = new Panel.Raster(
                "2001",
                new RasterGrid(Crs.wgs84(), -20, -30, 5, 5, 40, 4),
                new float[160],
                Scale.ofChance(),
                "kg",
                List.of());

        PanelLayout sheet = new PanelLayout(Collections.nCopies(45, map));

        assertThat(sheet.height()).isLessThan(850);
        assertThat(sheet.frame(1, 0).box().getY())
                .isEqualTo(sheet.frame(0, 0).box().getY());
        assertThat(sheet.frame(0, 0).box().getWidth()).isGreaterThan(150);
    }

    /** Looks above the legend. */
    private static Envelope where(BufferedImage image, int argb) {
        Envelope found = new Envelope();
        for (int y = 0; y < 0.8 * image.getHeight(); y++) {
            for (int x = 0; x < image.getWidth(); x++) {
                if (image.getRGB(x, y) == argb) {
                    found.expandToInclude(x, y);
                }
            }
        }
        return found;
    }

    /** Fontconfig is given a configuration that lists no fonts. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void withNoFontsThereIsEverythingButThePng() throws Exception {
        ProcessBuilder java = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Djava.awt.headless=true",
                "-Duser.home=" + folder,
                "-cp",
                System.getProperty("java.class.path"),
                getClass().getName(),
                folder.toString());
        java.environment()
                .put(
                        "FONTCONFIG_FILE",
                        Files.writeString(folder.resolve("fonts.conf"), "<fontconfig/>")
                                .toString());

        assertThat(java.redirectErrorStream(true)
                        .redirectOutput(folder.resolve("log").toFile())
                        .start()
                        .waitFor())
                .isZero();
        assertThat(folder.resolve(Report.PAGE)).content(StandardCharsets.UTF_8).contains("<svg", "2003");
        assertThat(folder.resolve("charts/a.svg")).exists();
        assertThat(folder.resolve(Report.png("a"))).doesNotExist();
    }
}
