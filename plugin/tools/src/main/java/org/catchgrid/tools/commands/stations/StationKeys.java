package org.catchgrid.tools.commands.stations;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.results.saved.ChosenFits;
import org.catchgrid.tools.results.saved.PublishableFit;
import org.catchgrid.tools.study.analysis.HabitatSource;
import org.catchgrid.tools.study.analysis.IndexKeys;
import org.catchgrid.tools.study.analysis.LayerSource;
import org.catchgrid.tools.study.analysis.Period;
import org.catchgrid.tools.study.analysis.SharedKinds;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.CommonParameters;
import org.catchgrid.tools.study.declare.Control;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.declare.Value;

/** The settings of the stations tool. */
final class StationKeys {
    /** What a survey is to make more precise. */
    enum Target {
        INDEX,
        AREAS,
        MAP
    }

    /** When it is fished. */
    enum Year {
        LAST,
        NEXT
    }

    /** How its stations are chosen. */
    enum Design {
        OPTIMAL,
        RANDOM
    }

    static final int MOST_STATIONS = 2000;

    private static final Kind<LayerSource> POLYGONS = SharedKinds.layer(Control.Shape.POLYGONS);
    private static final Kind<LayerSource> POINTS = SharedKinds.layer(Control.Shape.POINTS);
    private static final Kind<Double> DEPTHS = Kind.between(0, 1e5);

    static final Parameter<Integer> COUNT = Parameter.of(
            "count",
            "Stations",
            Kind.whole(1, MOST_STATIONS),
            "How many stations, with any that are fixed. Left out, as many as the layer to score has.");
    static final Parameter<Integer> SPARES = Parameter.of(
            "spares",
            "Spare stations",
            Kind.whole(0, MOST_STATIONS),
            "How many more to list, for those that cannot be fished. Left out, one for every five.");
    static final Parameter<Design> DESIGN = Parameter.of(
                    "design",
                    "Design",
                    Kind.choice(Design.class),
                    "The stations that most lower the model's variance, or a spatially balanced random draw for"
                            + " design-based estimates.")
            .orElse("optimal");
    static final Parameter<Year> YEAR = Parameter.of(
            "year",
            "Year of the survey",
            Kind.choice(Year.class),
            "The last fitted year, with its records; or the next, in which the survey is all that is fished."
                    + " Left out, the last year that has all its months.");
    static final Parameter<Period> TIME = Parameter.of(
            "time",
            "Or in the time step",
            IndexKeys.PERIOD,
            "Any one of the fit's time steps, such as a year that it forecasts, in place of the last or the next.");
    static final Parameter<Target> TARGET = Parameter.of(
            "target",
            "Make precise",
            Kind.choice(Target.class),
            "The index, the indices of some areas, or the map as a whole."
                    + " Left out: areas if they are given, or else the index.");
    static final Parameter<LayerSource> AREAS =
            Parameter.of("areas", "Areas", POLYGONS, "The areas whose indices are the target. Each counts equally.");
    static final Parameter<String> AREA_NAME = column(
            "area-name",
            "Column of area names",
            AREAS,
            "Polygons of one name are one area. Left out, each polygon is an area.");
    static final Parameter<Map<String, Double>> WEIGHTS = Parameter.of(
            "weights",
            "Their weights",
            new Kind<>(new Control.Line(), StationKeys::weights),
            "How much each category's squared CV counts, such as cod=3, halibut=0.5. Left out, 1.");
    static final Parameter<Double> TARGET_CV = Parameter.of(
            "target-cv",
            "CV to reach",
            Kind.between(0.001, 1),
            "Also say how many stations this CV needs, such as 0.1.");
    static final Parameter<LayerSource> SCORE = Parameter.of(
            "score",
            "Stations to score",
            POINTS,
            "A layer of your own stations, or a table with lon and lat, to compare with the plan.");

    static final Parameter<Double> EFFORT = Parameter.of(
            "effort",
            "Effort at a station",
            Kind.POSITIVE,
            "In the unit of the records' effort. Left out, the records' median.");
    static final Parameter<Integer> TRIALS = Parameter.of(
            "trials",
            "Trials at a station",
            Kind.whole(1, 1_000_000),
            "How many hooks or sets, if the records count trials. Left out, the records' median.");
    static final Parameter<Double> NOISE = Parameter.of(
                    "noise",
                    "Noise of a station",
                    Kind.between(0.001, 1000),
                    "A station's variance as a multiple of a typical record's: at 0.5 it tells as much as two.")
            .orElse("1");
    static final Parameter<Double> CATCHABILITY = Parameter.of(
                    "catchability",
                    "Survey's catchability",
                    new Kind<>(new Control.Line(), StationKeys::catchability),
                    "How well it is known beside the fit's: known, unknown, or the standard deviation of its log,"
                            + " such as 0.2.")
            .orElse("known");
    static final Parameter<Map<String, String>> FISHED_AS = Parameter.of(
            "fished-as",
            "Fished as",
            new Kind<>(
                    new Control.Line(),
                    value -> pairs(value, "Give each column once with its value, as in source=survey, quarter=3.")),
            "The survey's own values of the model's columns, such as source=survey, quarter=3."
                    + " Left out, those of the index.");

    static final Parameter<LayerSource> ALLOWED =
            Parameter.of("allowed", "Allowed areas", POLYGONS, "New stations lie inside these.");
    static final Parameter<LayerSource> CLOSED =
            Parameter.of("closed", "Closed areas", POLYGONS, "New stations lie outside these.");
    static final Parameter<Double> MIN_DEPTH = Parameter.of(
            "min-depth", "Least depth", DEPTHS, "The shallowest new station, in the unit of the fit's depths.");
    static final Parameter<Double> MAX_DEPTH =
            Parameter.of("max-depth", "Greatest depth", DEPTHS, "The deepest new station.");
    static final Parameter<String> DEPTH = Parameter.of(
                    "depth-column",
                    "Habitat that is depth",
                    Kind.TEXT,
                    "Its name among the fit's habitat, or the columns of its prediction grid.")
            .orElse(HabitatSource.DEPTH);
    static final Parameter<Double> SPACING = Parameter.of(
                    "spacing",
                    "Least spacing (km)",
                    Kind.between(0, 1e4),
                    "The least distance from a new station to any other.")
            .orElse("0");
    static final Parameter<LayerSource> FIXED = Parameter.of(
            "fixed",
            "Fixed stations",
            POINTS,
            "Stations that will be fished in any case: a layer, or a table with lon and lat.");

    static final Parameter<LayerSource> STRATA =
            Parameter.of("strata", "Strata", POLYGONS, "The survey's strata. New stations lie inside them.");
    static final Parameter<String> STRATUM_NAME = column(
            "stratum-name",
            "Column of stratum names",
            STRATA,
            "Polygons of one name are one stratum. Left out, each polygon is a stratum.");
    static final Parameter<String> LEAST = column(
            "least",
            "Fewest in a stratum",
            STRATA,
            "A number for all strata, or a column of the layer. Left out, none; in a random design, 2.");
    static final Parameter<String> MOST =
            column("most", "Most in a stratum", STRATA, "A number for all strata, or a column of the layer.");

    static final List<Control.Page> PAGES = List.of(
            new Control.Page(
                    "Plan",
                    List.of(
                            CommonParameters.FIT,
                            COUNT,
                            DESIGN,
                            YEAR,
                            TIME,
                            TARGET,
                            AREAS,
                            AREA_NAME,
                            CLOSED,
                            MIN_DEPTH,
                            MAX_DEPTH,
                            SPACING,
                            SCORE)),
            new Control.Page("Survey", List.of(SPARES, TARGET_CV, EFFORT, TRIALS, NOISE, CATCHABILITY, FISHED_AS)),
            new Control.Page("Species", List.of(ChosenFits.CATEGORIES, WEIGHTS)),
            new Control.Page("Ground", List.of(ALLOWED, FIXED, DEPTH)),
            new Control.Page("Strata", List.of(STRATA, STRATUM_NAME, LEAST, MOST)),
            new Control.Page(
                    "Options",
                    List.of(
                            PublishableFit.MIN_VESSELS,
                            PublishableFit.CRS,
                            CommonParameters.SEED,
                            CommonParameters.THREADS)));

    private StationKeys() {}

    private static Parameter<String> column(String name, String label, Parameter<?> layer, String help) {
        return Parameter.of(name, label, new Kind<>(new Control.Field(layer), Value::text), help);
    }

    private static Double catchability(Value value) {
        return switch (Kind.asWord(value.text())) {
            case "known" -> 0.0;
            case "unknown" -> Double.POSITIVE_INFINITY;
            default -> {
                double sd = Numbers.parse(value.text().strip());
                if (!(sd >= 0)) {
                    throw new InputException("'" + value.text()
                            + "' will not do. Give known, unknown, or a standard deviation such as 0.2.");
                }
                yield sd;
            }
        };
    }

    private static Map<String, Double> weights(Value value) {
        String remedy = "Give each category once with a weight of 0 or more, as in cod=3, halibut=0.5.";
        Map<String, Double> weights = new LinkedHashMap<>();
        pairs(value, remedy).forEach((name, text) -> {
            double weight = Numbers.parse(text);
            if (!(weight >= 0 && Double.isFinite(weight))) {
                throw new InputException("'" + name + "=" + text + "' will not do. " + remedy);
            }
            weights.put(name, weight);
        });
        return weights;
    }

    private static Map<String, String> pairs(Value value, String remedy) {
        Map<String, String> pairs = new LinkedHashMap<>();
        for (String pair : Kind.WORDS.reader().apply(value)) {
            String[] sides = pair.split("=", 2);
            if (sides.length < 2 || pairs.put(sides[0].strip(), sides[1].strip()) != null) {
                throw new InputException("'" + pair + "' will not do. " + remedy);
            }
        }
        return pairs;
    }

    /** Refuses a setting that would be ignored, since the user would believe it to be in force. */
    static void refuseIdle(Arguments arguments) {
        needs(arguments, AREA_NAME, AREAS);
        Stream.of(STRATUM_NAME, LEAST, MOST).forEach(key -> needs(arguments, key, STRATA));
        boolean areas = arguments.find(AREAS).isPresent();
        if (arguments
                .find(TARGET)
                .filter(target -> (target == Target.AREAS) != areas)
                .isPresent()) {
            throw arguments.fault(
                    AREAS,
                    areas
                            ? "These count only if the target is areas. Choose that, or leave them out."
                            : "The target is areas, so give a layer of them.");
        }
        if (arguments.get(DESIGN) == Design.RANDOM && arguments.get(SPACING) > 0) {
            throw arguments.fault(
                    SPACING,
                    "A least spacing would change a random design's inclusion probabilities."
                            + " Leave it out: the draw spreads the stations by itself.");
        }
        if (arguments.find(COUNT).isEmpty() && arguments.find(SCORE).isEmpty()) {
            throw arguments.fault(COUNT, "This must be given. Say how many stations the survey can fish.");
        }
    }

    private static void needs(Arguments arguments, Parameter<?> key, Parameter<?> layer) {
        if (arguments.find(key).isPresent() && arguments.find(layer).isEmpty()) {
            throw arguments.fault(
                    key, "This needs a layer. Give one as " + arguments.place(layer) + ", or leave this out.");
        }
    }
}
