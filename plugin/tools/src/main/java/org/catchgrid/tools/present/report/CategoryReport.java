package org.catchgrid.tools.present.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.engine.family.Part;
import org.catchgrid.engine.method.Summary;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.gis.style.Scale;
import org.catchgrid.tools.gis.style.Scheme;
import org.catchgrid.tools.present.chart.Axis;
import org.catchgrid.tools.present.chart.Figure;
import org.catchgrid.tools.present.chart.Panel;
import org.catchgrid.tools.present.chart.Report;
import org.catchgrid.tools.present.chart.ReportBlock;
import org.catchgrid.tools.present.chart.Series;
import org.catchgrid.tools.present.chart.TimeAxis;
import org.catchgrid.tools.results.index.CategoryCorrelations;
import org.catchgrid.tools.results.index.Composition;
import org.catchgrid.tools.results.index.FactorMaps;
import org.catchgrid.tools.results.index.Index;
import org.catchgrid.tools.results.index.Indices;
import org.catchgrid.tools.results.model.Families;
import org.catchgrid.tools.results.output.GridRaster;
import org.catchgrid.tools.results.privacy.Confidentiality;
import org.catchgrid.tools.results.saved.CategoryFolders;
import org.catchgrid.tools.study.analysis.CategoryKeys;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.records.TimeSteps;
import org.locationtech.jts.geom.Geometry;

/**
 * The report of several categories together. Each has its own as well.
 *
 * @param coast in the raster's coordinates
 */
public record CategoryReport(CategoryResults findings, GridRaster raster, List<Geometry> coast) {
    /** The figure to show first. */
    public static final String MAIN_FIGURE = "categories";

    private static final int MOST_MAPS = 6;
    private static final int MOST_YEARS = 24;

    /** Returns the report, given the kinds of map and the text of the analysis file. */
    public Report report(List<CategoryMapSeries> maps, Notes notes, String analysis) {
        List<ReportBlock> blocks = new ArrayList<>(List.of(
                FitReport.verdict("The fit", findings.converged(), notes),
                folders(),
                new ReportBlock.Heading("Indices"),
                indices(
                        MAIN_FIGURE,
                        "The trend of each category",
                        labels().relative(findings.each().get(0).plan().base()),
                        Index::relative),
                indices("category_levels", "The level of each category", findings.quantity(), Index::values),
                new ReportBlock.Heading("Composition")));
        blocks.addAll(composition());
        blocks.add(new ReportBlock.Heading("How the categories go together"));
        findings.correlations().forEach(own -> blocks.add(correlations(own)));
        findings.factors().forEach(own -> blocks.add(loadings(own)));
        blocks.add(new ReportBlock.Heading("Maps"));
        List<Confidentiality> rules = findings.each().stream()
                .map(own -> Confidentiality.of(own.model()))
                .toList();
        blocks.add(MapSection.masking(rules.get(0)));
        maps.forEach(series -> blocks.add(maps(series, rules)));
        blocks.addAll(List.of(
                new ReportBlock.Heading("Methods"),
                new ReportBlock.Bullets(notes.remarks()),
                new ReportBlock.Listing(analysis)));
        return new Report(
                "Indices of " + findings.names().size() + " categories in "
                        + findings.study().records().covariates().source(),
                blocks);
    }

    private static String id(String words) {
        return words.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "_");
    }

    private AxisLabels labels() {
        return new AxisLabels(findings.study());
    }

    private ReportBlock folders() {
        List<CategoryFolders.Entry> folders = CategoryFolders.of(findings.names());
        return new ReportBlock.Tabulation(
                "The categories, which were fitted " + (findings.joint().isPresent() ? "together" : "apart")
                        + ". Each has a whole report in its folder.",
                List.of("Category", "Records", "With a catch", "Family", "Formula", "Folder"),
                IntStream.range(0, folders.size())
                        .mapToObj(c -> {
                            FitResults own = findings.each().get(c);
                            double[] amount = own.study().records().catches().amount();
                            return List.of(
                                    folders.get(c).name(),
                                    Integer.toString(amount.length),
                                    Long.toString(Arrays.stream(amount)
                                            .filter(value -> value != 0)
                                            .count()),
                                    Kind.word(Families.name(own.study())),
                                    own.model().formula(Part.MAIN).text(),
                                    folders.get(c).folder().toString());
                        })
                        .toList());
    }

    private ReportBlock indices(String id, String title, String axis, Function<Index, List<Index.Value>> values) {
        TimeAxis time = labels().time();
        BiFunction<String, List<Index>, Panel> panel = (name, two) -> new Panel.Plot(
                name,
                time.axis(),
                Axis.fromZero(axis),
                List.of(
                        SharedSeries.withInterval(
                                "Spatial mean", Series.Mark.LINE, time.positions(), values.apply(two.get(0))),
                        SharedSeries.line("Nominal", time.positions(), values.apply(two.get(1)))));
        return new ReportBlock.Picture(new Figure(
                id,
                title,
                "Predicted CPUE averaged over the whole ground, with its "
                        + labels().level().percent() + " interval, beside the plain mean of the records."
                        + (findings.joint().isPresent()
                                ? ""
                                : " The sum's interval takes the categories' errors as independent, so it"
                                        + " is too narrow if they are caught together."),
                Stream.concat(
                                IntStream.range(0, findings.names().size())
                                        .mapToObj(c -> panel.apply(
                                                findings.names().get(c),
                                                Stream.of(Indices.MEAN, "nominal")
                                                        .map(findings.each()
                                                                .get(c)
                                                                .forecast()::index)
                                                        .toList())),
                                Stream.of(panel.apply(
                                        "Sum of all",
                                        List.of(
                                                findings.meanOfSum(),
                                                findings.sum().get(0)))))
                        .toList()));
    }

    /** Classes of age or length are drawn as a distribution in each year, and species as a share through time. */
    private List<ReportBlock> composition() {
        Composition composition = findings.composition();
        TimeAxis time = labels().time();
        TimeSteps steps = findings.study().records().times();
        List<String> names = findings.names();
        Axis share = Axis.fromZero("Share (0 to 1)");
        List<Panel> panels = Composition.lowerEdges(names)
                .map(edges -> Arrays.stream(SharedSeries.spaced(steps.size(), MOST_YEARS))
                        .<Panel>mapToObj(t -> new Panel.Plot(
                                steps.marked(t),
                                Axis.of(findings.study()
                                        .analysis()
                                        .find(CategoryKeys.CATEGORY)
                                        .orElse("Class")),
                                share,
                                List.of(SharedSeries.withInterval(
                                        "",
                                        Series.Mark.BARS,
                                        edges,
                                        composition.shares().stream()
                                                .map(own -> own.get(t))
                                                .toList()))))
                        .toList())
                .orElseGet(() -> IntStream.range(0, names.size())
                        .<Panel>mapToObj(c -> new Panel.Plot(
                                names.get(c),
                                time.axis(),
                                share,
                                List.of(SharedSeries.withInterval(
                                        "",
                                        Series.Mark.LINE,
                                        time.positions(),
                                        composition.shares().get(c)))))
                        .toList());
        return List.of(
                new ReportBlock.Picture(new Figure(
                        "composition",
                        "Composition",
                        "Each category's share of the abundance over the whole ground, with its "
                                + labels().level().percent() + " interval.",
                        panels)),
                new ReportBlock.Picture(new Figure(
                        "sample_size",
                        "Input sample size",
                        "A random sample of this many fish would give shares as precise as these."
                                + " An assessment should give them no more weight than that.",
                        new Panel.Plot(
                                "",
                                time.axis(),
                                Axis.fromZero("Sample size"),
                                List.of(new Series(
                                        "", Series.Mark.BARS, time.positions(), composition.sampleSizes()))))));
    }

    private Axis categories(int[] positions) {
        return Axis.of(
                "Category",
                Arrays.stream(positions).mapToObj(findings.names()::get).toList());
    }

    private ReportBlock correlations(CategoryCorrelations own) {
        boolean ofMaps = own.of().equals(CategoryCorrelations.OF_MAPS);
        double[][] values = own.values().stream()
                .map(row -> SharedSeries.each(row, Summary::mean))
                .toArray(double[][]::new);
        return new ReportBlock.Picture(new Figure(
                id("correlations of " + own.of()),
                "Correlations of " + (ofMaps ? "the " : "") + own.of(),
                (ofMaps
                                ? "How alike two categories' maps of log CPUE are within a time step, with"
                                        + " the effects of depth and every other term."
                                : "How alike two categories are in this field, which is what the"
                                        + " covariates leave unexplained.")
                        + " At 1 they are found in the same places, and at −1 in opposite ones."
                        + " category_correlations.csv has the intervals.",
                new Panel.Heat(
                        "",
                        categories(own.categories()),
                        categories(own.categories()),
                        values,
                        Scale.of(Scheme.EFFECT, -1, -0.75, -0.5, -0.2, 0.2, 0.5, 0.75),
                        "Correlation")));
    }

    private ReportBlock loadings(FactorMaps field) {
        double[] x = SharedSeries.positions(field.loadings().size());
        return new ReportBlock.Picture(new Figure(
                id("loadings of " + field.field().title()),
                "Loadings of " + field.field().title(),
                "What one unit of each factor adds to a category's linear predictor, with its "
                        + labels().level().percent() + " interval.",
                IntStream.range(0, field.maps().size())
                        .<Panel>mapToObj(j -> {
                            List<Summary> own = field.loadings().stream()
                                    .map(row -> row.get(j))
                                    .toList();
                            return new Panel.Plot(
                                    "Factor " + (j + 1),
                                    categories(field.field().categories()),
                                    Axis.of("Loading"),
                                    List.of(
                                            SharedSeries.level(x, 0),
                                            new Series(
                                                    "",
                                                    Series.Mark.POINTS,
                                                    x,
                                                    SharedSeries.each(own, Summary::mean),
                                                    SharedSeries.each(own, Summary::lower),
                                                    SharedSeries.each(own, Summary::upper))));
                        })
                        .toList()));
    }

    /** Ground is masked if it is confidential for any category. */
    private ReportBlock maps(CategoryMapSeries series, List<Confidentiality> rules) {
        List<Integer> steps = List.copyOf(series.maps().keySet());
        Scale scale =
                rules.get(0).applies() ? series.scale().withMask(rules.get(0).label()) : series.scale();
        List<Panel> panels = Arrays.stream(SharedSeries.spaced(steps.size(), MOST_MAPS))
                .map(steps::get)
                .<Panel>mapToObj(t -> {
                    double[] masked = Objects.requireNonNull(series.maps().get(t));
                    for (Confidentiality rule : rules) {
                        masked = rule.maskPrediction(
                                masked,
                                series.timed()
                                        ? new int[] {t}
                                        : findings.study().records().times().observed());
                    }
                    return new Panel.Raster(
                            series.timed() ? findings.study().records().times().marked(t) : "",
                            raster.grid(),
                            raster.draw(masked),
                            scale,
                            series.legend(),
                            coast);
                })
                .toList();
        return new ReportBlock.Picture(new Figure(
                id(series.word() + " maps"),
                series.title(),
                series.caption() + (panels.size() < steps.size() ? " The rasters folder has the other years." : ""),
                panels));
    }
}
