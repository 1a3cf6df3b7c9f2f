package org.catchgrid.tools.present.chart;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.tools.gis.draw.PngPainter;
import org.catchgrid.tools.gis.draw.Scene;
import org.catchgrid.tools.gis.draw.Svg;
import org.catchgrid.tools.results.output.ParallelWrites;

/** A page of text, tables and figures. */
public record Report(String title, List<ReportBlock> blocks) {
    /** The HTML file, relative to the folder that it is written in. */
    public static final Path PAGE = Path.of("report.html");

    private static final Path CHARTS = Path.of("charts");
    private static final Pattern ID = Pattern.compile("[a-z0-9_]+");

    /** Pixels of a PNG file to each pixel of the figure. That is about 150 dots an inch when printed across A4. */
    private static final double PNG_SCALE = 1.5;

    /** Returns a figure's PNG file, relative to the folder that the report is written in. */
    public static Path png(String id) {
        return CHARTS.resolve(id + ".png");
    }

    /** Returns what to tell the user if this machine cannot make PNG files. */
    public static Optional<String> remark() {
        return PngPainter.available()
                ? Optional.empty()
                : Optional.of("The charts were not saved as PNG, since Java finds no font or cannot paint here."
                        + " The report and the SVG"
                        + " files are complete. For PNG, install fontconfig and a font, such as DejaVu Sans.");
    }

    /**
     * Writes the page, and each figure as SVG, PNG and CSV. A figure of maps alone has no CSV. If the machine cannot
     * paint there is no PNG; see {@link #remark}.
     *
     * @throws IllegalArgumentException if a figure's id is not well formed, or is used twice
     */
    public void write(Path folder, Workers workers, Progress progress) throws IOException {
        List<Figure> figures = blocks.stream()
                .flatMap(block ->
                        block instanceof ReportBlock.Picture picture ? Stream.of(picture.figure()) : Stream.empty())
                .toList();
        List<String> ids = figures.stream().map(Figure::id).toList();
        if (!ids.stream().allMatch(ID.asMatchPredicate()) || Set.copyOf(ids).size() < ids.size()) {
            throw new IllegalArgumentException("Figures need different ids, of a to z, digits and underscores: " + ids);
        }
        Files.createDirectories(figures.isEmpty() ? folder : folder.resolve(CHARTS));
        List<Progress> shares = progress.split(figures.size());
        List<String> drawn =
                ParallelWrites.each(workers, figures.size(), i -> draw(figures.get(i), folder, shares.get(i)));
        Files.writeString(
                folder.resolve(PAGE),
                HtmlPage.of(
                        this, IntStream.range(0, ids.size()).boxed().collect(Collectors.toMap(ids::get, drawn::get))));
    }

    /** Writes a figure's files, and returns its SVG for the page. */
    private static String draw(Figure figure, Path folder, Progress progress) throws IOException {
        progress.check();
        Scene scene = FigureScene.of(figure);
        Scene titled = FigureScene.titled(scene);
        Files.writeString(folder.resolve(CHARTS).resolve(figure.id() + ".svg"), Svg.of(titled, figure.id()));
        FigureTable.write(figure, folder.resolve(CHARTS).resolve(figure.id() + ".csv"));
        if (PngPainter.available()) {
            Files.write(folder.resolve(png(figure.id())), PngPainter.png(titled, PNG_SCALE));
        }
        progress.report("Drawing the charts", 1);
        return Svg.of(scene, figure.id());
    }
}
