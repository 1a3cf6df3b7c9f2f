package org.catchgrid.tools.present.report;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.catchgrid.engine.family.LevelScale;
import org.catchgrid.engine.family.Part;
import org.catchgrid.engine.method.Estimate;
import org.catchgrid.engine.method.Summary;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.Combinations;
import org.catchgrid.tools.base.table.Levels;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.gis.style.Scale;
import org.catchgrid.tools.present.chart.Axis;
import org.catchgrid.tools.present.chart.Figure;
import org.catchgrid.tools.present.chart.Panel;
import org.catchgrid.tools.present.chart.ReportBlock;
import org.catchgrid.tools.present.chart.Series;
import org.catchgrid.tools.present.chart.TimeAxis;
import org.catchgrid.tools.results.diagnose.EffectCurve;
import org.catchgrid.tools.results.diagnose.Influence;
import org.catchgrid.tools.results.model.Families;
import org.catchgrid.tools.results.model.ParameterEstimates;
import org.catchgrid.tools.results.model.TermEffect;
import org.catchgrid.tools.results.model.VaryingCoefficient;
import org.catchgrid.tools.results.privacy.Confidentiality;
import org.catchgrid.tools.study.analysis.FamilyName;

/** What each term of the model does. */
record EffectSection(FitResults findings, AxisLabels labels, TimeAxis time, Confidentiality privacy) {
    private static final String LOG_ODDS = "log odds";
    private static final int MOST_LINES = 8;
    private static final int MOST_BOXES = 10_000;
    private static final int MOST_COEFFICIENTS = 30;

    List<ReportBlock> blocks(Figure steps) {
        List<TermEffect> terms = findings.checks().terms();
        List<VaryingCoefficient> varying = VaryingCoefficient.of(findings.model(), findings.fit());
        Scale shared = Scale.aboutZero(terms.stream()
                .filter(this::ofTwoFactors)
                .map(TermEffect::values)
                .flatMapToDouble(Arrays::stream)
                .toArray());
        Stream<Figure> figures = Stream.of(
                new Figure(
                        "effects",
                        "Effects of the covariates",
                        "How the prediction changes with each covariate while the others are held, against its"
                                + " average along the curve, with "
                                + labels.level().percent() + " intervals."
                                + " A factor that interacts with time is averaged over it."
                                + " Distrust the ends of a curve, where records are few." + privacy.caption(),
                        findings.checks().curves().stream()
                                .flatMap(curve -> curve(curve).stream())
                                .toList()),
                surfaces(terms),
                coefficients(varying),
                steps,
                new Figure(
                        "influence",
                        "Influence of each term",
                        "How much the fleet's choices in each year raised or lowered its catch rate, term by term."
                                + " A line that climbs means that the fleet moved to better ground, gear or"
                                + " vessels, and that standardising lowers the later years."
                                + " A flat line means that the term hardly changes the trend.",
                        Influence.of(findings.model(), findings.fit(), terms).stream()
                                .collect(Collectors.groupingBy(Influence::part, TreeMap::new, Collectors.toList()))
                                .values()
                                .stream()
                                .map(this::influence)
                                .toList()),
                randomEffects(terms, varying),
                new Figure(
                        "interactions",
                        "Interactions",
                        "What each combination adds beyond the main effects. A blank had no records."
                                + " The factor with more levels runs across. An area whose boxes drift from one"
                                + " colour to the other through time has a trend that differs from the rest."
                                + privacy.caption(),
                        terms.stream()
                                .filter(this::ofTwoFactors)
                                .flatMap(term -> interaction(term, shared).stream())
                                .toList()));
        return Stream.of(
                        Stream.<ReportBlock>of(new ReportBlock.Heading("Effects")),
                        figures.filter(figure -> !figure.panels().isEmpty()).<ReportBlock>map(ReportBlock.Picture::new),
                        Stream.of(parameters()))
                .flatMap(Function.identity())
                .toList();
    }

    private Figure surfaces(List<TermEffect> terms) {
        return new Figure(
                "surfaces",
                "Effects of two covariates together",
                "What the term adds in each box, against its average over all the records. A blank had no records."
                        + privacy.caption(),
                terms.stream()
                        .filter(this::ofTwoNumbers)
                        .flatMap(term -> surface(term).stream())
                        .toList());
    }

    private Figure coefficients(List<VaryingCoefficient> varying) {
        return new Figure(
                "coefficients",
                "Coefficients through time",
                "What one more unit of the covariate adds to the predictor at each time step,"
                        + " with its interval."
                        + " It includes the covariate's fixed coefficient, if the formula has one."
                        + " A line that climbs means that the catch has moved towards higher"
                        + " values of the covariate.",
                varying.stream()
                        .filter(VaryingCoefficient::inTime)
                        .map(this::throughTime)
                        .toList());
    }

    private Figure randomEffects(List<TermEffect> terms, List<VaryingCoefficient> varying) {
        return new Figure(
                "random_effects",
                "Random effects",
                "Each point is the estimate for one level that has records."
                        + " They should lie near the dashed line."
                        + " A point far from it is a level unlike the rest, which may need a term of its own.",
                Stream.concat(
                                terms.stream()
                                        .filter(term -> term.role() == TermEffect.Role.RANDOM)
                                        .map(this::random),
                                varying.stream().filter(own -> !own.inTime()).map(this::slopes))
                        .toList());
    }

    private boolean logScale() {
        return findings.fit().family().scale() instanceof LevelScale.Log;
    }

    private String title(Part part, String term) {
        return findings.fit().family().parts().size() == 1 ? term : term + ", " + part.label();
    }

    private String onPredictor(Part part) {
        boolean logit = Families.name(findings.study()).predictsChance()
                || (part != Part.MAIN && !Families.name(findings.study()).has(FamilyName.Trait.POISSON_LINK));
        return !logScale() ? labels.unit() : logit ? LOG_ODDS : "log scale";
    }

    private BitSet confidentialLevels(EffectCurve curve) {
        if (!curve.covariate().factor() || !privacy.applies()) {
            return new BitSet();
        }
        Map<String, Integer> position = IntStream.range(0, curve.at().size())
                .boxed()
                .collect(Collectors.toMap(curve.at()::text, level -> level, Math::min));
        return privacy.groupsOfTooFew(
                record -> position.getOrDefault(curve.covariate().values().text(record), -1));
    }

    private Optional<Panel> curve(EffectCurve curve) {
        Column at = curve.at();
        BitSet hidden = confidentialLevels(curve);
        List<EffectCurve.Line> shown = curve.lines().stream()
                .filter(line -> line.level().stream()
                        .allMatch(own -> privacy.groupsOfTooFew(record -> own.get(record) ? 0 : -1)
                                .isEmpty()))
                .toList();
        if (hidden.cardinality() == at.size() || shown.isEmpty()) {
            return Optional.empty();
        }
        boolean factor = curve.covariate().factor();
        String name = AxisLabels.covariate(curve.covariate().name());
        double[] x = factor
                ? SharedSeries.positions(at.size())
                : IntStream.range(0, at.size()).mapToDouble(at::number).toArray();
        Stream<Series> lines = Arrays.stream(SharedSeries.spaced(shown.size(), MOST_LINES))
                .mapToObj(shown::get)
                .map(line -> new Series(
                        line.when(),
                        factor ? Series.Mark.POINTS : Series.Mark.LINE,
                        x,
                        SharedSeries.each(line.values(), Summary::mean),
                        SharedSeries.each(line.values(), Summary::lower),
                        SharedSeries.each(line.values(), Summary::upper)))
                .map(line -> SharedSeries.without(hidden, line));
        return Optional.of(new Panel.Plot(
                "",
                factor
                        ? Axis.of(
                                name,
                                IntStream.range(0, at.size()).mapToObj(at::text).toList())
                        : Axis.of(name),
                logScale() ? Axis.fromZero("Multiplier (average = 1)") : Axis.of("Difference (" + labels.unit() + ")"),
                Stream.concat(Stream.of(SharedSeries.level(x, logScale() ? 1 : 0)), lines)
                        .toList()));
    }

    private Panel throughTime(VaryingCoefficient coefficient) {
        List<Summary> values =
                coefficient.draws().stream().map(labels.level()::summarise).toList();
        double[] x = time.positions();
        return new Panel.Plot(
                title(coefficient.part(), coefficient.covariate()),
                time.axis(),
                Axis.of("Coefficient (" + onPredictor(coefficient.part()) + ")"),
                List.of(
                        SharedSeries.level(x, 0),
                        new Series(
                                "",
                                Series.Mark.LINE,
                                x,
                                SharedSeries.each(values, Summary::mean),
                                SharedSeries.each(values, Summary::lower),
                                SharedSeries.each(values, Summary::upper))));
    }

    private Panel influence(List<Influence> ofPart) {
        LevelScale scale = findings.fit().family().scale();
        Part part = ofPart.get(0).part();
        String unit =
                !logScale() ? labels.unit() : onPredictor(part).equals(LOG_ODDS) ? "times the odds" : "multiplier";
        return new Panel.Plot(
                findings.fit().family().parts().size() == 1 ? "" : "The " + part.label() + " part",
                time.axis(),
                logScale() ? Axis.log("Influence (" + unit + ")") : Axis.of("Influence (" + unit + ")"),
                Stream.concat(
                                Stream.of(SharedSeries.level(time.positions(), scale.effect(0))),
                                ofPart.stream()
                                        .map(own -> new Series(
                                                own.term(),
                                                Series.Mark.LINE,
                                                time.positions(),
                                                Arrays.stream(own.values())
                                                        .map(scale::effect)
                                                        .toArray())))
                        .toList());
    }

    private Panel random(TermEffect term) {
        Table fitted = term.variables().select(term.records());
        double[] levels = Vectors.select(
                term.values(), Combinations.of(fitted, fitted.names()).firstRow());
        return quantiles(term.part(), term.label(), "Effect", levels);
    }

    private Panel slopes(VaryingCoefficient own) {
        return quantiles(
                own.part(),
                own.covariate() + " in each " + own.across(),
                "Coefficient",
                SharedSeries.each(own.draws(), StatUtils::mean));
    }

    private Panel quantiles(Part part, String term, String quantity, double[] levels) {
        return SharedSeries.quantiles(
                title(part, term),
                quantity + " (" + onPredictor(part) + ")",
                levels,
                StatUtils.mean(levels),
                Math.sqrt(StatUtils.variance(levels)),
                200);
    }

    private boolean ofTwoFactors(TermEffect term) {
        Table variables = term.variables();
        return variables.names().size() == 2
                && (term.role() == TermEffect.Role.RANDOM
                        || (term.role() == TermEffect.Role.FIXED
                                && variables.names().stream()
                                        .allMatch(name -> isFactor(name, variables.column(name)))));
    }

    private boolean ofTwoNumbers(TermEffect term) {
        if (term.role() != TermEffect.Role.FIXED || term.variables().names().size() != 2) {
            return false;
        }
        Table variables = term.variables().select(term.records());
        return variables.names().stream()
                .allMatch(name ->
                        !isFactor(name, variables.column(name)) && StatUtils.variance(variables.numbers(name)) > 0);
    }

    private Optional<Panel> surface(TermEffect term) {
        return new EffectSurfaces(findings.study().records().size(), privacy)
                .of(term, title(term.part(), term.label()), "Effect (" + onPredictor(term.part()) + ")");
    }

    private boolean isFactor(String name, Column column) {
        return !(column instanceof NumberColumn)
                || findings.study().records().factors().contains(Names.fold(name))
                || findings.checks().curves().stream()
                        .map(EffectCurve::covariate)
                        .anyMatch(own -> own.factor() && Names.fold(own.name()).equals(Names.fold(name)));
    }

    /** Returns the boxes of a term of two factors. The one with more levels runs across. */
    private Optional<Panel> interaction(TermEffect term, Scale scale) {
        Table fitted = term.variables().select(term.records());
        List<Levels> levels = List.of(Levels.of(fitted.column(0)), Levels.of(fitted.column(1)));
        if ((long) levels.get(0).size() * levels.get(1).size() > MOST_BOXES) {
            return Optional.empty();
        }
        int across = levels.get(0).size() >= levels.get(1).size() ? 0 : 1;
        int[] column = levels.get(across).codes(fitted.column(across));
        int[] row = levels.get(1 - across).codes(fitted.column(1 - across));
        double[][] boxes = Stream.generate(
                        () -> Vectors.filled(levels.get(across).size(), Double.NaN))
                .limit(levels.get(1 - across).size())
                .toArray(double[][]::new);
        double[] values = term.values();
        int width = levels.get(across).size();
        int[] boxOf = new int[findings.study().records().size()];
        Arrays.fill(boxOf, -1);
        for (int i = 0; i < row.length; i++) {
            boxes[row[i]][column[i]] = values[i];
            boxOf[term.records()[i]] = row[i] * width + column[i];
        }
        BitSet hidden = privacy.groupsOfTooFew(record -> boxOf[record]);
        hidden.stream().forEach(box -> boxes[box / width][box % width] = Double.NaN);
        if (Arrays.stream(boxes).flatMapToDouble(Arrays::stream).allMatch(Double::isNaN)) {
            return Optional.empty();
        }
        return Optional.of(new Panel.Heat(
                title(term.part(), term.label()),
                Axis.of(fitted.names().get(across), levels.get(across).labels()),
                Axis.of(fitted.names().get(1 - across), levels.get(1 - across).labels()),
                boxes,
                scale,
                "Effect (" + onPredictor(term.part()) + ")"));
    }

    /** Lists the variances and other hyperparameters, and the coefficients too if they are few. */
    private ReportBlock parameters() {
        Set<String> hyperparameters = findings.fit().models().stream()
                .flatMap(model -> model.parameters().stream())
                .map(parameter -> parameter.hyperparameter().name())
                .collect(Collectors.toSet());
        List<Estimate> all =
                ParameterEstimates.of(findings.fit(), findings.study().analysis());
        boolean few = all.stream()
                        .filter(estimate -> !hyperparameters.contains(estimate.name()))
                        .count()
                <= MOST_COEFFICIENTS;
        return new ReportBlock.Tabulation(
                few
                        ? "The parameters."
                        : "The variance components and other hyperparameters. The coefficients are in parameters.csv.",
                List.of(
                        "Part",
                        "Parameter",
                        "Estimate",
                        "SD",
                        labels.level().lowerLabel(),
                        labels.level().upperLabel()),
                all.stream()
                        .filter(estimate -> few || hyperparameters.contains(estimate.name()))
                        .map(estimate -> Stream.concat(
                                        Stream.of(estimate.part().label(), estimate.name()),
                                        DoubleStream.of(
                                                        estimate.summary().mean(),
                                                        estimate.summary().sd(),
                                                        estimate.summary().lower(),
                                                        estimate.summary().upper())
                                                .mapToObj(number -> Numbers.format(number, 3)))
                                .toList())
                        .toList());
    }
}
