package org.catchgrid.tools.study.analysis;

import java.time.Month;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.study.declare.Control;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.declare.Parameter;

/** The keys of {@code [prepare]}: columns that are made, filters, and pooling. */
public final class PrepareKeys {
    /** The factor that {@link #SEASONS} makes. */
    public static final String SEASON = "season";
    /** The factor that {@link #CLUSTERS} makes. */
    public static final String CLUSTER = "cluster";

    private static final Kind<Double> SHARE = new Kind<>(new Control.Line(), value -> {
        double share = Numbers.parse(value.text().strip());
        if (!(share > 0 && share <= 1)) {
            throw new InputException("'" + value.text() + "' is not a share. Give a number above 0 and up to 1.");
        }
        return share;
    });

    public static final Parameter<String> X_END = Parameter.of(
            "prepare.x_end",
            "X at a tow's end",
            RecordKeys.FIELD,
            "The longitude or easting of each tow's end. The record then stands at the tow's midpoint.");
    public static final Parameter<String> Y_END = Parameter.of(
            "prepare.y_end", "Y at a tow's end", RecordKeys.FIELD, "The latitude or northing of each tow's end.");
    public static final Parameter<Boolean> FILL_DEPTH = Parameter.of(
                    "prepare.fill_depth",
                    "Fill in depth",
                    Kind.FLAG,
                    "Whether a record whose own depth is blank or zero takes the depth raster's.")
            .orElse("false");
    public static final Parameter<Month> FISHING_YEAR = Parameter.of(
            "prepare.fishing_year",
            "Fishing year starts in",
            new Kind<>(new Control.Line(), value -> Seasons.month(value.text())),
            "A month, such as April. The time step, year, is then the fishing year, as in 2004/05.");
    public static final Parameter<Seasons> SEASONS = Parameter.of(
            "prepare.seasons",
            "Seasons",
            new Kind<>(new Control.Line(), Seasons::read),
            "Spans of months, such as Nov-Jan, Feb-Apr, May-Oct. They make the factor season.");
    public static final Parameter<Integer> CLUSTERS = Parameter.of(
            "prepare.clusters",
            "Targeting clusters",
            Kind.whole(2, 20),
            "How many k-means clusters of catch composition to find. They make the factor cluster.");
    public static final Parameter<List<String>> CLUSTER_SPECIES = Parameter.of(
            "prepare.cluster_species",
            "Species for the clusters",
            Kind.WORDS,
            "The columns of catches whose shares tell what a set was after.");
    public static final Parameter<List<String>> POOL = Parameter.of(
            "prepare.pool",
            "Pool by",
            Kind.WORDS,
            "Adds up the sets that share a time step, a square and these columns, such as year, season, gear.");
    public static final Parameter<Double> SQUARE_DEGREES = Parameter.of(
            "prepare.square_degrees",
            "Side of a square (°)",
            Kind.POSITIVE,
            "For pooling, thin squares and the reliability filter, when the positions do not name squares.");

    public static final Parameter<Map<String, FilterRange>> RANGES = Parameter.of(
            "prepare.ranges",
            "Ranges",
            Kind.entries(new Control.Entries("floats = [3, 30]\nhooks = { min = 1000 }"), FilterRange::read),
            "For each column, the least and the greatest value that are kept.");
    public static final Parameter<List<String>> REPORTED = Parameter.of(
            "prepare.reported",
            "Species that may go unreported",
            Kind.WORDS,
            "The columns of catches that the two trip filters look at, such as every shark.");
    public static final Parameter<Double> REPORTING_RATE = Parameter.of(
            "prepare.reporting_rate",
            "Least reporting rate",
            SHARE,
            "Keeps the trips in which at least this share of the sets, such as 0.8, recorded any of those species.");
    public static final Parameter<Expression> TRUSTED = Parameter.of(
            "prepare.trusted",
            "Trusted sets",
            SharedKinds.EXPRESSION,
            "Turns on the reliability filter: the condition for sets that were fully reported, such as year <= 1996.");
    public static final Parameter<Expression> SUSPECT = Parameter.of(
            "prepare.suspect",
            "Suspect sets",
            SharedKinds.EXPRESSION,
            "The condition for sets whose trips the reliability filter may drop. Left out, all that are not trusted.");
    public static final Parameter<List<String>> RELIABILITY_TERMS = Parameter.of(
            "prepare.reliability_terms",
            "Reliability terms",
            Kind.WORDS,
            "The factors among which BIC chooses. Left out, month, latitude and longitude, the last two in bands.");
    public static final Parameter<Double> RELIABILITY_QUANTILE = Parameter.of(
                    "prepare.reliability_quantile",
                    "Reliability quantile",
                    SHARE,
                    "A suspect trip is dropped if it is less reliable than all but this share of the trusted trips.")
            .orElse("0.025");
    public static final Parameter<Integer> CORE_YEARS = Parameter.of(
            "prepare.core_years",
            "Core fleet: years",
            Kind.whole(1, 1000),
            "Keeps the vessels that fished in at least this many time steps.");
    public static final Parameter<Integer> CORE_TRIPS = Parameter.of(
            "prepare.core_trips",
            "Core fleet: trips a year",
            Kind.whole(1, 1000),
            "A time step counts towards the core fleet only if the vessel made at least this many trips in it.");
    public static final Parameter<Integer> THIN_SQUARES = Parameter.of(
            "prepare.thin_squares",
            "Fewest sets in a square",
            Kind.whole(1, 1_000_000),
            "Drops the squares that have fewer sets than this over all time steps.");

    static final List<Parameter<?>> MAKING = Stream.<Parameter<?>>concat(
                    SetKeys.ALL.stream(),
                    Stream.of(
                            X_END,
                            Y_END,
                            FILL_DEPTH,
                            FISHING_YEAR,
                            SEASONS,
                            CLUSTERS,
                            CLUSTER_SPECIES,
                            POOL,
                            SQUARE_DEGREES))
            .toList();

    /** The keys that leave records out. */
    public static final List<Parameter<?>> FILTERS = List.of(
            RANGES,
            REPORTED,
            REPORTING_RATE,
            TRUSTED,
            SUSPECT,
            RELIABILITY_TERMS,
            RELIABILITY_QUANTILE,
            CORE_YEARS,
            CORE_TRIPS,
            THIN_SQUARES);

    /** The keys that bear on one layer of records: a further layer gives its own, or has none. */
    public static final List<Parameter<?>> OF_ONE_LAYER = Stream.<List<Parameter<?>>>of(
                    SetKeys.ALL, List.of(X_END, Y_END, CLUSTERS, CLUSTER_SPECIES, POOL), FILTERS)
            .flatMap(List::stream)
            .toList();

    private PrepareKeys() {}
}
