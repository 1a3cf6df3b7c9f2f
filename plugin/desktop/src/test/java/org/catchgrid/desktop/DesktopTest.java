package org.catchgrid.desktop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Component;
import java.awt.Container;
import java.awt.Window;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JFileChooser;
import javax.swing.JList;
import javax.swing.JTabbedPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.catchgrid.host.FeatureCopy;
import org.catchgrid.host.ProjectLayer;
import org.catchgrid.host.StyledLayer;
import org.catchgrid.tools.analysis.AnalysisFile;
import org.catchgrid.tools.analysis.LayerSource;
import org.catchgrid.tools.analysis.RecordKeys;
import org.catchgrid.tools.declare.Arguments;
import org.catchgrid.tools.declare.Value;
import org.catchgrid.tools.input.Notes;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIf;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.WKBWriter;

/** Drives the real dialogs. They need a display; CI gives them one. */
@DisabledIf("java.awt.GraphicsEnvironment#isHeadless")
class DesktopTest {
    @TempDir
    Path folder;

    private final Desktop desktop = new Desktop();
    private FakeHost host;

    @BeforeEach
    void openProject() throws Exception {
        swing(() -> host = new FakeHost());
        host.addSets();
    }

    @AfterEach
    void closeWindows() throws Exception {
        swing(() -> host.frame.dispose());
    }

    /** Runs an action on the Swing thread, and waits for whatever it queued. */
    private static void swing(Runnable action) throws Exception {
        SwingUtilities.invokeAndWait(action);
        SwingUtilities.invokeAndWait(() -> {});
    }

    private static Stream<Component> within(Component parent) {
        Stream<Component> children =
                parent instanceof Container container ? Arrays.stream(container.getComponents()) : Stream.empty();
        Stream<Component> windows = parent instanceof Window window
                ? Arrays.stream(window.getOwnedWindows())
                        .filter(Window::isShowing)
                        .map(Component.class::cast)
                : Stream.empty();
        return Stream.concat(Stream.of(parent), Stream.concat(children, windows).flatMap(DesktopTest::within));
    }

    private <T> T find(String name, Class<T> type) {
        return within(host.frame)
                .filter(c -> name.equals(c.getName()))
                .flatMap(DesktopTest::within)
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst()
                .orElseThrow();
    }

    private void openAndFill(String title) throws Exception {
        swing(() -> {
            desktop.open(title, host);
            find("records.catch", JComboBox.class).setSelectedItem("kg");
            find("records.time", JComboBox.class).setSelectedItem("day");
            find("domain.cell_km", JTextField.class).setText("10");
            find("out", JTextField.class).setText(folder.resolve("run").toString());
        });
    }

    @Test
    void fitsAnUnsavedLayerAndLeavesAnAnalysisThatNamesACopyOfIt() throws Exception {
        openAndFill("Fit");
        assertThat(find("records.effort", JComboBox.class).getItemAt(2)).isEqualTo("kg");

        swing(() -> find("Run", JButton.class).doClick());

        assertThat(host.added)
                .extracting(StyledLayer::name)
                .containsExactly("Quantile residuals", FitLayers.STEPPED + "CPUE 2002 (kg)");
        assertThat(host.added).allMatch(layer -> Files.exists(layer.file()) && layer.epsg() == 32609);
        assertThat(host.stages).contains("Reading the records", "Writing the results");
        assertThat(host.project.panel()).isPresent();
        LayerSource copy =
                AnalysisFile.read(folder.resolve("run/analysis.toml")).get(RecordKeys.SOURCE);
        assertThat(copy.open(new Notes()).table().numbers("kg")).hasSize(120).startsWith(1.5, 2.5);
    }

    @Test
    void aGridsSettingsCarryOverToTheFit() throws Exception {
        openAndFill("Grid");
        swing(() -> find("Run", JButton.class).doClick());
        swing(() -> desktop.open("Fit", host));

        assertThat(host.added)
                .extracting(StyledLayer::kind)
                .containsExactly(ProjectLayer.Kind.LINES, ProjectLayer.Kind.POLYGONS);
        assertThat(find("domain.cell_km", JTextField.class).getText()).isEqualTo("10");
        assertThat(find("out", JTextField.class).getText())
                .isEqualTo(folder.resolve("fit-1").toString());
    }

    @Test
    void theLatestFitIsOfferedForExportWhichAddsNoCategory() throws Exception {
        openAndFill("Fit");
        swing(() -> find("Run", JButton.class).doClick());
        swing(() -> desktop.open("Export", host));

        assertThat(find("dir", JTextField.class).getText())
                .isEqualTo(folder.resolve("run").toString());
        assertThat(within(host.frame))
                .noneMatch(c -> (c instanceof JTabbedPane && SwingUtilities.getWindowAncestor(c) != host.frame)
                        || "Load analysis...".equals(c.getName()));
        swing(() -> find("Run", JButton.class).doClick());
        assertThat(folder.resolve("export-1/ss3_index.txt")).content().contains("2002 7 1 ");
        assertThat(host.categories).isEqualTo(1);
    }

    @Test
    void aSurveyIsPlannedOnPagesAndScoresALayerOfTheProject() throws Exception {
        openAndFill("Fit");
        swing(() -> find("Run", JButton.class).doClick());
        swing(() -> desktop.open("Plan stations", host));
        assertThat(within(host.frame))
                .anyMatch(c -> c instanceof JTabbedPane pages && pages.indexOfTab("Strata") > 0)
                .noneMatch(c -> "Load analysis...".equals(c.getName()));
        host.added.clear();
        swing(() -> {
            find("count", JTextField.class).setText("4");
            within(find("score", Container.class))
                    .filter(JComboBox.class::isInstance)
                    .forEach(list -> ((JComboBox<?>) list).setSelectedItem("My sets"));
            find("Run", JButton.class).doClick();
        });

        assertThat(within(host.frame))
                .anyMatch(
                        c -> c instanceof JTextArea message && message.getText().contains("Your own 120 stations"));
        assertThat(host.added).hasSize(3);
    }

    @Test
    void anAssessmentOfListedTablesShowsItsChartAndOffersItsReport() throws Exception {
        Path index = Files.writeString(folder.resolve("survey.csv"), "year,index\n1,9\n2,8\n3,7.5\n4,6\n5,5.8\n");
        Path catches = Files.writeString(folder.resolve("c.csv"), "year,catch\n1,5\n2,5\n3,5\n4,5\n5,5\n");
        swing(() -> desktop.open("Assess", host));
        for (Path file : List.of(catches, index)) {
            // The chooser is modal, so the click does not return until it is closed.
            SwingUtilities.invokeLater(() -> find("Add...", JButton.class).doClick());
            swing(() -> {
                JFileChooser chooser = within(host.frame)
                        .filter(JFileChooser.class::isInstance)
                        .map(JFileChooser.class::cast)
                        .findFirst()
                        .orElseThrow();
                chooser.setSelectedFiles(new File[] {file.toFile()});
                chooser.approveSelection();
            });
        }
        swing(() -> {
            find("indices", JList.class).setSelectedIndex(0);
            find("Remove", JButton.class).doClick();
            find("catch", JTextField.class).setText(catches.toString());
            find("out", JTextField.class).setText(folder.resolve("run").toString());
            find("Run", JButton.class).doClick();
        });

        assertThat(find("message", JTextArea.class).getText())
                .contains("\nsurvey ")
                .doesNotContain("\ncatch ");
        assertThat(find("Open the report", JButton.class).isShowing()).isTrue();
        Window results = SwingUtilities.getWindowAncestor(find("chart", ChartView.class));
        assertThat(results.getHeight()).isBetween(400, 700);
    }

    @Test
    void areasOfAProjectLayerAreAddedAndAMapIsShown() throws Exception {
        openAndFill("Fit");
        swing(() -> find("Run", JButton.class).doClick());
        Geometry west = new GeometryFactory().toGeometry(new Envelope(490_000, 515_000, 4_990_000, 5_030_000));
        host.layers.add(new FakeHost.Unsaved(
                "Zones",
                ProjectLayer.Kind.POLYGONS,
                List.of("zone"),
                List.of(new FeatureCopy(new WKBWriter().write(west), List.of("West")))));
        host.added.clear();

        for (String tool : List.of("Areas", "Map")) {
            swing(() -> {
                Arrays.stream(host.frame.getOwnedWindows()).forEach(Window::dispose);
                desktop.open(tool, host);
                find("polygons", JComboBox.class).setSelectedItem("Zones");
                find("name", JComboBox.class).setSelectedItem("zone");
                find("Run", JButton.class).doClick();
            });
            assertThat(find("message", JTextArea.class).getText())
                    .contains(tool.equals("Map") ? "cpue_2002.pdf" : "West");
        }
        assertThat(host.added)
                .extracting(StyledLayer::kind)
                .containsExactly(ProjectLayer.Kind.POLYGONS, ProjectLayer.Kind.POLYGONS);
    }

    @Test
    void aCancelledRunAddsAndWritesNothing() throws Exception {
        openAndFill("Fit");
        host.cancel = true;

        swing(() -> find("Run", JButton.class).doClick());

        assertThat(host.added).isEmpty();
        assertThat(folder.resolve("run")).doesNotExist();
        assertThat(folder.resolve("inputs")).isEmptyDirectory();
    }

    @Test
    void badInputGivesOneMessageThatNamesItsField() throws Exception {
        openAndFill("Fit");
        swing(() -> find("records.per", JTextField.class).setText("sixty"));

        // The message is modal, so the click does not return until it is closed.
        SwingUtilities.invokeLater(() -> find("Run", JButton.class).doClick());
        AtomicReference<String> message = new AtomicReference<>();
        swing(() -> message.set(find("message", JTextArea.class).getText()));

        assertThat(message.get()).startsWith("CPUE is per effort of: 'sixty' is not a number above zero.");
    }

    @Test
    void everyKeyOfALoadedAnalysisComesBackUnchanged() throws Exception {
        Arguments loaded = AnalysisFile.read(Files.writeString(folder.resolve("a.toml"), """
                [records]
                source = "sets.csv"
                time = "year"
                catch = "kg"
                per = 60
                xy_unit = "KM"
                [columns]
                z = "log(depth)"
                [habitat]
                depth = { raster = "d.tif", column = "fdep", crs = "EPSG:4326" }
                mud = "m.asc"
                [sources]
                survey = { source = "s.shp", catch = "w", where = "w > 1", columns = { z = "dep" } }
                [field_priors]
                vacant = { source = "v.shp", prior = "normal(-3, 0.5)", part = "presence" }
                [domain]
                land = { source = "l.gpkg", layer = "coast" }
                fished_only = false
                neighbours = 15
                points = { source = "g.csv", cell_km = 2 }
                [model]
                add = "10%"
                family = "zero-inflated-nb2"
                method = "mcmc"
                chains = 4
                formula = "year + z + car(years = 4)"
                [priors]
                "sd(car)" = "pc(1, 0.05)"
                [index]
                hold = { quarter = 3 }
                """));
        AtomicReference<Value> document = new AtomicReference<>();

        swing(() -> {
            Editors editors = new Editors();
            AnalysisFile.KEYS.forEach(key -> editors.of(key).show(loaded.given(key)));
            editors.refresh(host);
            document.set(AnalysisFile.document(key -> editors.value(key, new LayerFiles(folder))));
        });

        Arguments again = AnalysisFile.of(document.get(), "", Path.of(""));
        AnalysisFile.KEYS.forEach(
                key -> assertThat(again.find(key)).as(key.name()).isEqualTo(loaded.find(key)));
    }
}
