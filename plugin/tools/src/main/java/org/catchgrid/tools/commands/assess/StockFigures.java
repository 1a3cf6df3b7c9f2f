package org.catchgrid.tools.commands.assess;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.engine.stock.StockModel;
import org.catchgrid.engine.stock.StockPrior;
import org.catchgrid.tools.commands.assess.Assessment.Course;
import org.catchgrid.tools.commands.assess.Assessment.Quantity;
import org.catchgrid.tools.present.chart.Axis;
import org.catchgrid.tools.present.chart.Figure;
import org.catchgrid.tools.present.chart.Panel;
import org.catchgrid.tools.present.chart.Series;
import org.catchgrid.tools.study.analysis.IntervalLevel;

/** The figures of the assessments. An index has one colour in all of them. */
record StockFigures(List<Assessment> assessments, Landings landings, IntervalLevel level) {
    static final String MAIN = "depletion";

    private static final Axis YEAR = Axis.of("Year");
    private static final int BINS = 48;

    /**
     * One in this many of the equally likely stocks is drawn as a dot. It has no common factor with the length of the
     * lattice's rows, so the dots sample the whole lattice.
     */
    private static final int STRIDE = 67;

    Figure depletion() {
        Stream<Series> lines = assessments.stream().map(one -> band(one.name(), one.course(Course.DEPLETION)));
        return new Figure(
                MAIN,
                "Depletion by each index",
                "Biomass at the start of each year as a share of the unfished biomass: medians, with " + level.percent()
                        + " intervals."
                        + " Below the dashed line"
                        + " the stock is too small to give its maximum sustainable yield."
                        + " Where bands part, the choice of index matters"
                        + " more than the model's own uncertainty. Indices that agree closely hide one another.",
                new Panel.Plot(
                        "",
                        YEAR,
                        Axis.fromZero("Biomass / unfished biomass"),
                        Stream.concat(
                                        lines,
                                        Stream.of(Series.guide(landings.firstYear(), 0.5, landings.lastYear(), 0.5)))
                                .toList()));
    }

    Figure kobe() {
        double top = 1.2
                * Math.max(
                        1,
                        assessments.stream()
                                .flatMap(one -> one.course(Course.HARVEST_RATIO).stream())
                                .mapToDouble(PosteriorInterval::median)
                                .max()
                                .orElseThrow());
        return new Figure(
                "kobe",
                "Status by each index (Kobe plot)",
                "The line follows the medians from the unfished stock at the right to " + landings.lastYear()
                        + ", where the dots are equally"
                        + " likely states. Left of the dashed cross the stock is overfished, and above it"
                        + " overfishing is going on. The lower"
                        + " right is safe.",
                each(one -> new Panel.Plot(
                        one.name(),
                        Axis.fromZero("Biomass / biomass at MSY"),
                        Axis.fromZero("Harvest rate / rate at MSY"),
                        List.of(
                                new Series(
                                        "",
                                        Series.Mark.POINTS,
                                        thinned(one.values(Quantity.FINAL_DEPLETION), 2),
                                        thinned(one.values(Quantity.FINAL_HARVEST_RATIO), 1)),
                                new Series(
                                        one.name(),
                                        Series.Mark.LINE,
                                        part(one.course(Course.DEPLETION), interval -> 2 * interval.median()),
                                        part(one.course(Course.HARVEST_RATIO), PosteriorInterval::median)),
                                Series.guide(0, 1, 2, 1),
                                Series.guide(1, 0, 1, top)))));
    }

    Figure catches() {
        return new Figure(
                "catch",
                "Catch against MSY",
                "Bars are the catches. The line is the maximum sustainable yield by each index, with its "
                        + level.percent()
                        + " interval. Catches above it"
                        + " cannot last, and a stock below half its unfished size cannot give even that much.",
                each(one -> new Panel.Plot(
                        one.name(),
                        YEAR,
                        Axis.fromZero("Catch (" + landings.unit() + " a year)"),
                        List.of(
                                new Series("", Series.Mark.BARS, landings.years(), landings.catches()),
                                band(
                                        one.name(),
                                        Collections.nCopies(landings.catches().length, one.interval(Quantity.MSY)))))));
    }

    Figure fits(StockModel model) {
        return new Figure(
                "fit",
                "Fit to each index",
                "Dots are the index, and the line is the model's, with a " + level.percent()
                        + " interval that leaves out the error in"
                        + (model.needsSampling() ? "" : " q and in") + " the dots. They"
                        + " should scatter evenly about it."
                        + " Long runs on one side mean that the catches do not explain the index.",
                each(one -> new Panel.Plot(
                        one.name(),
                        YEAR,
                        Axis.fromZero(one.unit().isEmpty() ? "Index (its own units)" : "Index (" + one.unit() + ")"),
                        List.of(
                                band(one.name(), one.course(Course.FITTED_INDEX)),
                                new Series("", Series.Mark.POINTS, landings.years(), one.observed())))));
    }

    Figure deviations() {
        return new Figure(
                "process_error",
                "Process error by each index",
                "How far the biomass at the start of each year lay from what the year before and its"
                        + " catch would lead to: medians,"
                        + " with " + level.percent()
                        + " intervals. 0.1 is about 10% more. A long run on one side is a change that the"
                        + " catches do not explain.",
                each(one -> new Panel.Plot(
                        one.name(),
                        YEAR,
                        Axis.of("Departure (log scale)"),
                        List.of(
                                Series.guide(landings.firstYear(), 0, landings.lastYear(), 0),
                                band(one.name(), one.course(Course.PROCESS_DEVIATION))))));
    }

    /** Names a parameter that has a prior, with its unit. */
    static String label(Quantity quantity, Landings landings) {
        return switch (quantity) {
            case H -> "Harvest rate at MSY, h (a year)";
            case MSY -> "MSY (" + landings.unit() + " a year)";
            case POWER -> "Power of the index, c";
            case PROCESS_SD -> "Process error (log sd)";
            case OBSERVATION_SD -> "Error of the index (log sd)";
            default -> throw new IllegalArgumentException(quantity + " has no prior of its own");
        };
    }

    Figure posteriors(StockPrior prior, StockModel model) {
        Map<Quantity, DoubleUnaryOperator> logPriors = new EnumMap<>(Map.<Quantity, DoubleUnaryOperator>of(
                Quantity.H, prior::logDensityOfH,
                Quantity.MSY, prior.msy()::logDensity,
                Quantity.POWER, power -> StockModel.LOG_POWER.logDensity(Math.log(power)) - Math.log(power),
                Quantity.PROCESS_SD, sd -> -sd / StockModel.MEAN_PROCESS_SD,
                Quantity.OBSERVATION_SD, sd -> -sd / StockModel.MEAN_OBSERVATION_SD));
        return new Figure(
                "posteriors",
                "Posteriors beside priors",
                "Each curve is scaled to a peak of 1."
                        + " Where an index's curve follows the dashed prior, the data say little and the result"
                        + " rests on that prior.",
                logPriors.entrySet().stream()
                        .filter(entry -> entry.getKey().isEstimatedBy(model))
                        .map(entry -> posterior(entry.getKey(), entry.getValue()))
                        .toList());
    }

    private Panel posterior(Quantity quantity, DoubleUnaryOperator logPrior) {
        List<Series> curves = assessments.stream()
                .map(one -> density(one.name(), one.values(quantity)))
                .toList();
        double reach = 1.3
                * curves.stream().mapToDouble(curve -> curve.x()[BINS]).max().orElseThrow();
        double[] x = IntStream.rangeClosed(1, 200)
                .mapToDouble(i -> i * (quantity == Quantity.H ? Math.min(reach, 0.999) : reach) / 200)
                .toArray();
        double[] logs = Arrays.stream(x).map(logPrior).toArray();
        double top = Arrays.stream(logs).max().orElseThrow();
        Series prior = new Series(
                "prior",
                Series.Mark.GUIDE,
                x,
                Arrays.stream(logs).map(log -> Math.exp(log - top)).toArray());
        return new Panel.Plot(
                "",
                Axis.fromZero(label(quantity, landings)),
                Axis.fromZero("Relative density"),
                Stream.concat(curves.stream(), Stream.of(prior)).toList());
    }

    /** Estimates a density by linear binning, scaled to a peak of 1, leaving out the furthest 0.1% at each end. */
    private static Series density(String name, double[] values) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        double low = sorted[sorted.length / 1000];
        double step = (sorted[sorted.length - 1 - sorted.length / 1000] - low) / BINS;
        double[] counts = new double[BINS + 1];
        for (double value : sorted) {
            double at = (value - low) / step;
            for (int bin = (int) Math.max(0, Math.floor(at)); bin <= Math.min(BINS, Math.ceil(at)); bin++) {
                counts[bin] += 1 - Math.abs(at - bin);
            }
        }
        // The bins at the ends have only half the width of the rest.
        counts[0] *= 2;
        counts[BINS] *= 2;
        double peak = Arrays.stream(counts).max().orElseThrow();
        return new Series(
                name,
                Series.Mark.LINE,
                IntStream.rangeClosed(0, BINS)
                        .mapToDouble(bin -> low + bin * step)
                        .toArray(),
                Arrays.stream(counts).map(count -> count / peak).toArray());
    }

    private List<Panel> each(Function<Assessment, Panel> panel) {
        return assessments.stream().map(panel).toList();
    }

    private Series band(String name, List<PosteriorInterval> course) {
        return new Series(
                name,
                Series.Mark.LINE,
                landings.years(),
                part(course, PosteriorInterval::median),
                part(course, PosteriorInterval::lower),
                part(course, PosteriorInterval::upper));
    }

    private static double[] part(List<PosteriorInterval> course, ToDoubleFunction<PosteriorInterval> part) {
        return course.stream().mapToDouble(part).toArray();
    }

    private static double[] thinned(double[] values, double factor) {
        return IntStream.range(0, values.length / STRIDE)
                .mapToDouble(i -> factor * values[i * STRIDE + STRIDE / 2])
                .toArray();
    }
}
