package org.catchgrid.tools.study.analysis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.Control;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.declare.Value;

/** The keys that say what the records are: {@code [records]}, {@code [columns]} and {@code [habitat]}. */
public final class RecordKeys {
    /** What a blank catch means. */
    public enum BlankCatch {
        ZERO,
        DROP
    }

    public static final Parameter<LayerSource> SOURCE = Parameter.of(
                    "records.source",
                    "Records",
                    SharedKinds.layer(Control.Shape.POINTS),
                    "The catch and effort records: a table, such as a CSV file or a workbook,"
                            + " or a layer, such as a shapefile, GeoPackage or KML file.")
            .needed();

    static final Kind<String> FIELD = new Kind<>(new Control.Field(SOURCE), Value::text);

    public static final Parameter<String> CATCH = Parameter.of(
                    "records.catch",
                    "Catch",
                    new Kind<>(
                            FIELD.control(),
                            value -> value.items().stream()
                                    .map(Value::text)
                                    .reduce((a, b) -> a + ", " + b)
                                    .orElseThrow(() ->
                                            new InputException("The list is empty. Name the column of catches."))),
                    "The column of catches, or a list of one column for each species or class.")
            .needed();
    public static final Parameter<String> EFFORT = Parameter.of(
            "records.effort",
            "Effort",
            FIELD,
            "The column of effort, or a number if every record has the "
                    + "same. Left out, each record has an effort of 1.");
    public static final Parameter<String> TIME = Parameter.of(
                    "records.time",
                    "Year or date",
                    FIELD,
                    "The column of time steps."
                            + " A column of dates gives year, quarter and month, and year is the time step.")
            .needed();
    public static final Parameter<Double> PER = Parameter.of(
                    "records.per", "CPUE is per effort of", Kind.POSITIVE, "CPUE is catch per this much effort.")
            .orElse("1");
    public static final Parameter<String> UNIT =
            Parameter.of("records.unit", "CPUE unit", Kind.TEXT, "The unit of CPUE, for legends, such as kg/h.");
    public static final Parameter<Expression> WHERE = Parameter.of(
            "records.where",
            "Use only where",
            SharedKinds.EXPRESSION,
            "A condition that records must meet, such as year >= 2000 and depth > 300.");
    public static final Parameter<BlankCatch> BLANK_CATCH = Parameter.of(
            "records.blank_catch",
            "Blank catch",
            Kind.choice(BlankCatch.class),
            "Whether a blank catch is zero, or the record is dropped. Needed if any catch is blank.");
    public static final Parameter<List<String>> MISSING = Parameter.of(
            "records.missing",
            "Codes for no value",
            Kind.WORDS,
            "Values that stand for a blank in any column, such as -9, -999.");
    public static final Parameter<Map<String, List<String>>> MISSING_IN = Parameter.of(
            "records.missing_in",
            "Codes for no value, by column",
            Kind.entries(new Control.Entries("depth = [-9, 9999]"), Kind.WORDS.reader()),
            "Values that stand for a blank in one column. An empty list says that the column has no such code.");
    public static final Parameter<List<String>> TIME_ORDER = Parameter.of(
            "records.time_order",
            "Order of seasons",
            Kind.WORDS,
            "For time steps such as 2011_Spring: the parts of a year from first to last,"
                    + " such as Spring, Summer, Fall, Winter.");
    public static final Parameter<String> LAYER = Parameter.of(
            "records.layer",
            "Sheet or table",
            Kind.TEXT,
            "The sheet of a workbook, the folder of a KML file, or the layer of a file that has several.");
    public static final Parameter<String> X = Parameter.of(
            "records.x",
            "X column",
            FIELD,
            "For a table: the longitude or easting. Left out, it is found by its name, such as lon or start_lon.");
    public static final Parameter<String> Y = Parameter.of(
            "records.y",
            "Y column",
            FIELD,
            "For a table: the latitude or northing. Left out, it is found by its name, such as lat or start_lat.");
    public static final Parameter<String> CRS = Parameter.of(
            "records.crs",
            "Coordinate system",
            Kind.TEXT,
            "The records' coordinate system, as EPSG:32609 or WKT, if their file does not give it.");
    public static final Parameter<PointSource.Unit> XY_UNIT = Parameter.of(
            "records.xy_unit",
            "Unit of X and Y",
            Kind.choice(PointSource.Unit.class),
            "For a table of projected coordinates. Left out, the coordinate system's own unit.");

    public static final Parameter<ReportingSquare> SQUARE = Parameter.of(
            "records.square",
            "Positions name squares",
            new Kind<>(new Control.Entries("degrees = 5\ncorner = \"sw\""), ReportingSquare::read),
            "For records by square: the side in degrees, and the corner that a position gives."
                    + " The squares are the cells.");
    public static final Parameter<String> VESSEL = Parameter.of(
            "records.vessel",
            "Vessel",
            FIELD,
            "The column of vessels: for a core fleet, to mask ground that few of them fished,"
                    + " and to check that they can be told apart from places.");
    public static final Parameter<List<String>> TRIP = Parameter.of(
            "records.trip",
            "Trip",
            Kind.WORDS,
            "The column of trips, or several that together name one. Trips of different vessels are never one.");
    public static final Parameter<String> STRATUM = Parameter.of(
            "records.stratum",
            "Survey stratum",
            FIELD,
            "The column of a survey's strata, for the design-based index."
                    + " Their areas come from a column of the ready-made grid, or from polygons.");

    public static final Parameter<Map<String, Expression>> COLUMNS = Parameter.of(
            "columns",
            "Derived columns",
            Kind.entries(new Control.Entries("z = \"log(depth)\""), SharedKinds.EXPRESSION.reader()),
            "New columns, worked out for records and prediction points alike.");
    public static final Parameter<Map<String, HabitatSource>> HABITAT = Parameter.of(
            "habitat",
            "Habitat rasters",
            Kind.entries(
                    new Control.Rows(List.of(
                            new Control.Slot("raster", "Raster", new Control.Layer(Control.Shape.RASTER, List.of())),
                            new Control.Slot("column", "Records' own column", FIELD.control()))),
                    HabitatSource::read),
            "Covariates that vary over the map, each with a raster and perhaps the records' own column for it.");

    public static final Parameter<String> WEIGHTS = Parameter.of(
            "records.weights",
            "Weights",
            FIELD,
            "A column of weights, as in a GLM: a record's variance is divided by its weight.");
    public static final Parameter<String> TRIALS = Parameter.of(
            "records.trials",
            "Trials",
            FIELD,
            "For the binomial family, or for pooled records: the column of trials, or of sets.");
    public static final Parameter<String> SUCCESSES = Parameter.of(
            "records.successes",
            "Sets with a catch",
            FIELD,
            "For pooled records in a delta family: the column of sets that caught anything.");
    public static final Parameter<String> NAME = Parameter.of(
                    "records.name",
                    "Name of the first layer",
                    Kind.TEXT,
                    "Its level of the factor source, when there are further layers.")
            .orElse("main");
    public static final Parameter<Map<String, FurtherSource>> SOURCES = Parameter.of(
            "sources",
            "Further layers",
            Kind.entries(FurtherSource.control(), FurtherSource::read),
            "More layers of records for the same fit, such as a survey, each with its own column names.");

    static final List<Parameter<?>> FIRST_LAYER = List.of(
            SOURCE,
            CATCH,
            EFFORT,
            TIME,
            PER,
            UNIT,
            WHERE,
            BLANK_CATCH,
            MISSING,
            WEIGHTS,
            TRIALS,
            SUCCESSES,
            LAYER,
            X,
            Y,
            CRS,
            XY_UNIT,
            VESSEL,
            TRIP,
            STRATUM,
            HintKeys.ENCODING,
            HintKeys.DECIMAL,
            HintKeys.DATE_ORDER,
            HintKeys.HEADER_ROW);
    static final List<Parameter<?>> MORE = List.of(SQUARE, TIME_ORDER, MISSING_IN, COLUMNS, HABITAT, NAME, SOURCES);

    private RecordKeys() {}

    /** Returns what a chart calls the effort: its column's name, or a plain word if it is a constant. */
    public static Optional<String> effortName(Arguments analysis) {
        return analysis.find(EFFORT).map(name -> Double.isNaN(Numbers.parse(name.strip())) ? name : "effort");
    }
}
