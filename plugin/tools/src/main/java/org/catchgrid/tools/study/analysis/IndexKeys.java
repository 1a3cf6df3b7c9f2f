package org.catchgrid.tools.study.analysis;

import java.util.List;
import java.util.Map;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.study.declare.Control;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.declare.Value;

/** The keys of {@code [index]}, which say what is made of a fit's predictions. */
public final class IndexKeys {
    /** What a lognormal's prediction is, on the scale of CPUE. */
    public enum BackTransform {
        MEAN,
        MEDIAN
    }

    /** One time step, or a span of them. */
    public static final Kind<Period> PERIOD = new Kind<>(new Control.Line(), Period::read);

    private static final Kind<List<Double>> SHARES = new Kind<>(
            new Control.Line(),
            value -> Kind.WORDS.reader().apply(value).stream()
                    .map(IndexKeys::share)
                    .toList());

    public static final Parameter<Map<String, String>> HOLD = Parameter.of(
            "index.hold",
            "Hold in prediction",
            Kind.entries(new Control.Entries("quarter = \"3\""), Value::text),
            "Values for catchability columns."
                    + " Left out, the commonest level or the median, and random effects at zero.");

    public static final Parameter<Map<String, String>> DEFAULT_HOLD = Parameter.of(
            "index.default_hold",
            "Recorded held values",
            Kind.entries(new Control.Entries(""), Value::text),
            "A fit records here the commonest levels and medians at which it held catchability.");
    public static final Parameter<List<String>> AVERAGE = Parameter.of(
            "index.average",
            "Average over",
            Kind.WORDS,
            "Columns, such as the season, over whose levels to average with equal weights, in place of holding one.");

    public static final Parameter<List<String>> BY = Parameter.of(
            "index.by",
            "Also for each level of",
            Kind.WORDS,
            "Columns for each of whose levels the indices are given as well:"
                    + " one of the records, such as the season, or one of the grid, such as the region.");

    public static final Parameter<List<String>> STRATA = Parameter.of(
            "index.strata",
            "Strata",
            Kind.WORDS,
            "Columns whose combinations are strata, for the constant and variable squares indices.");

    public static final Parameter<IndexWeighting> WEIGHTS = Parameter.of(
                    "index.weights",
                    "Weights of the ground",
                    new Kind<>(new Control.Layer(Control.Shape.POINTS, List.of("area", "equal")), IndexWeighting::read),
                    "Whether cells count by their sea area or equally; or a table of the strata with a weight column.")
            .orElse("area");

    public static final Parameter<List<Double>> BLENDS = Parameter.of(
                    "index.blends", "Blends", SHARES, "With strata: the constant squares' share in each blend.")
            .orElse("0.5, 0.8");

    public static final Parameter<List<String>> TIMES = Parameter.of(
            "index.times",
            "Time steps to report",
            Kind.WORDS,
            "A span such as 2003 to 2019, or a list. Steps without records are filled in or forecast,"
                    + " and marked as such." + " Left out, the steps that have records.");

    public static final Parameter<Period> RELATIVE_TO = Parameter.of(
            "index.relative_to",
            "Relative to",
            PERIOD,
            "The year, or span such as 1995 to 2000, in which the relative index is 1."
                    + " Left out, all years with records.");

    public static final Parameter<IntervalLevel> INTERVAL = Parameter.of(
                    "index.interval",
                    "Level of intervals",
                    IntervalLevel.KIND,
                    "The level of every interval in the tables and charts, such as 90% or 0.9.")
            .orElse("95%");
    public static final Parameter<Period> BEFORE = Parameter.of(
            "index.before",
            "Compare the period",
            PERIOD,
            "The earlier period in the map of the chance of a decline."
                    + " Left out, the first quarter of the whole years.");

    public static final Parameter<Period> AFTER = Parameter.of(
            "index.after",
            "with the period",
            PERIOD,
            "The later period. Left out, the last quarter of the whole years.");

    public static final Parameter<Double> OCCUPIED_ABOVE = Parameter.of(
            "index.occupied_above",
            "Occupied above (CPUE)",
            Kind.POSITIVE,
            "Ground counts as occupied where CPUE is above this. Left out, the tenth percentile of the records;"
                    + " or, if that is zero, that of the catches times the share of records with a catch.");

    public static final Parameter<List<Double>> HETEROGENEITY = Parameter.of(
                    "index.heterogeneity",
                    "Heterogeneity between",
                    SHARES,
                    "Two shares of the ground. Heterogeneity is the difference between the percentiles of CPUE there.")
            .orElse("0.9, 0.1");

    public static final Parameter<List<Double>> EDGES = Parameter.of(
                    "index.edges",
                    "Range edges at",
                    SHARES,
                    "Shares of the stock. The latitude, longitude and depth below which each lies is an"
                            + " edge of the range.")
            .orElse("0.05, 0.95");
    public static final Parameter<Double> SWEPT_KM2 = Parameter.of(
            "index.swept_km2",
            "Area swept (km²)",
            Kind.POSITIVE,
            "For totals in tonnes, if CPUE is not per area: the area swept by the effort that it is per,"
                    + " such as one hour for kg/h.");
    public static final Parameter<BackTransform> BACK_TRANSFORM = Parameter.of(
                    "index.back_transform",
                    "Lognormal predicts its",
                    Kind.choice(BackTransform.class),
                    "For a lognormal family: the mean, exp(η + σ²/2), or the median, exp(η), as some studies report.")
            .orElse("mean");
    public static final Parameter<Double> SUPPORT_KM = Parameter.of(
            "index.support_km",
            "Records support ground within (km)",
            Kind.POSITIVE,
            "Ground further than this from every record is extrapolation."
                    + " Left out, about the spacing of one year's records.");
    public static final Parameter<Double> CEILING = Parameter.of(
            "index.ceiling",
            "Highest CPUE that no record bears out",
            Kind.POSITIVE,
            "No draw predicts a CPUE above this, unless a record nearby had more."
                    + " Left out, the automatic model takes the mean of the best hundredth of the records, and"
                    + " your own formula has no ceiling.");

    /** The keys that name columns, which the records must keep. */
    public static final List<Parameter<List<String>>> COLUMNS = List.of(AVERAGE, BY, STRATA);

    static final List<Parameter<?>> ALL = List.of(
            TIMES,
            HOLD,
            AVERAGE,
            BY,
            RELATIVE_TO,
            INTERVAL,
            STRATA,
            WEIGHTS,
            BLENDS,
            BEFORE,
            AFTER,
            OCCUPIED_ABOVE,
            HETEROGENEITY,
            EDGES,
            SWEPT_KM2,
            BACK_TRANSFORM,
            SUPPORT_KM,
            CEILING,
            DEFAULT_HOLD);

    private IndexKeys() {}

    private static double share(String text) {
        double share = Numbers.parse(text);
        if (!(share > 0 && share < 1)) {
            throw new InputException("'" + text + "' is not a share. Give numbers between 0 and 1, such as 0.8.");
        }
        return share;
    }
}
