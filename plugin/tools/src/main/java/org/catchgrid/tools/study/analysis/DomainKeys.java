package org.catchgrid.tools.study.analysis;

import java.util.List;
import org.catchgrid.tools.study.declare.Control;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.declare.Value;

/** The keys that say where to predict: {@code [domain]} and {@code [output]}. */
public final class DomainKeys {
    /** The shape of generated cells. */
    public enum CellShape {
        SQUARE,
        HEXAGON
    }

    /** Which depths count as ground. */
    public enum HabitatRange {
        FISHED,
        ALL
    }

    /** How strongly neighbours are tied. */
    public enum LinkWeights {
        EQUAL,
        INVERSE_DISTANCE
    }

    /** What to do with a neighbour graph that is in pieces. */
    public enum Pieces {
        LINK,
        SEPARATE
    }

    public static final Parameter<Double> CELL_KM = Parameter.of(
            "domain.cell_km",
            "Cell size (km)",
            Kind.POSITIVE,
            "A square's side, or the distance between hexagons' centres."
                    + " Left out, a round size that suits the records.");
    public static final Parameter<LayerSource> LAND = Parameter.of(
            "domain.land",
            "Land",
            SharedKinds.layer(Control.Shape.POLYGONS),
            "Polygons to cut out of the cells. Cells that meet only on land are not neighbours.");
    public static final Parameter<CellShape> SHAPE = Parameter.of(
                    "domain.shape", "Cell shape", Kind.choice(CellShape.class), "The shape of the cells.")
            .orElse("square");
    public static final Parameter<LayerSource> CELLS = Parameter.of(
            "domain.cells",
            "Cells from polygons",
            SharedKinds.layer(Control.Shape.POLYGONS),
            "Polygons to use as the cells, in place of squares or hexagons.");
    public static final Parameter<LayerSource> AREA = Parameter.of(
            "domain.area",
            "Study area",
            SharedKinds.layer(Control.Shape.POLYGONS),
            "Polygons to clip the cells to. Records outside them are dropped.");
    public static final Parameter<Boolean> FISHED_ONLY = Parameter.of(
            "domain.fished_only",
            "Fished cells only",
            Kind.FLAG,
            "Whether to drop cells that hold no record. Left out, true unless an area, cells or points are given.");
    public static final Parameter<HabitatRange> HABITAT_RANGE = Parameter.of(
                    "domain.habitat_range",
                    "Depth range",
                    Kind.choice(HabitatRange.class),
                    "Whether to predict only within the depths of the records, or at all depths.")
            .orElse("fished");
    public static final Parameter<NeighbourRule> NEIGHBOURS = Parameter.of(
                    "domain.neighbours",
                    "Neighbours",
                    new Kind<>(new Control.Layer(Control.Shape.LINES, List.of("queen", "rook")), NeighbourRule::read),
                    "Cells that touch at all (queen) or along an edge (rook), lie within a distance in km, or are"
                            + " joined by a layer's lines.")
            .orElse("queen");
    public static final Parameter<LinkWeights> LINK_WEIGHTS = Parameter.of(
                    "domain.link_weights",
                    "Weights of the links",
                    Kind.choice(LinkWeights.class),
                    "Whether nearer neighbours count for more. A drawn link's weight field applies as well.")
            .orElse("equal");
    public static final Parameter<Pieces> PIECES = Parameter.of(
            "domain.pieces",
            "Separate groups of cells",
            Kind.choice(Pieces.class),
            "Whether to link groups of cells that have no neighbour in common, over water."
                    + " Left out, link, unless the links are drawn.");
    public static final Parameter<Integer> KNOTS = Parameter.of(
            "domain.knots",
            "Mesh: knots",
            Kind.whole(3, 10_000),
            "For matern(): how many k-means knots to build the mesh on. Left out, a number that suits the records.");
    public static final Parameter<Double> SHORTEST_EDGE_KM = Parameter.of(
            "domain.shortest_edge_km",
            "or shortest edge (km)",
            Kind.POSITIVE,
            "For matern(): build the mesh on the records' positions, thinned to this spacing.");
    public static final Parameter<LayerSource> MESH = Parameter.of(
            "domain.mesh",
            "or from triangles",
            SharedKinds.layer(Control.Shape.POLYGONS),
            "For matern(): a layer of triangles to use as the mesh.");
    public static final Parameter<GridSource> POINTS = Parameter.of(
            "domain.points",
            "Ready-made grid",
            new Kind<>(new Control.Entries("source = \"grid.csv\"\narea = \"km2\""), GridSource::read),
            "Points or polygons to predict over, in place of 25 points a cell. Their columns are habitat.");
    public static final Parameter<LayerSource> SURVEY_STRATA = Parameter.of(
            "domain.survey_strata",
            "Survey strata",
            SharedKinds.layer(Control.Shape.POLYGONS),
            "The polygons of a survey's strata, for the design-based index."
                    + " They do not change the model or its ground.");
    public static final Parameter<String> STRATUM = Parameter.of(
            "domain.stratum",
            "Names of the strata",
            new Kind<>(new Control.Field(SURVEY_STRATA), Value::text),
            "The column that names those polygons; any that share a name are one stratum."
                    + " Left out, the one named as the records' is, or else each polygon is a stratum.");
    public static final Parameter<String> CRS = Parameter.of(
            "domain.crs",
            "Projection of the cells",
            Kind.TEXT,
            "The projected system in which cells are laid out. Left out, an equal-area one centred on the records.");
    public static final Parameter<String> OUTPUT_CRS = Parameter.of(
            "output.crs",
            "Coordinates of the results",
            Kind.TEXT,
            "The coordinate system of the layers that are written. Left out, the records'; in a GIS, the project's.");

    public static final Parameter<Boolean> REPORT = Parameter.of(
                    "output.report",
                    "Write the report",
                    Kind.FLAG,
                    "Whether a fit also writes report.html, its charts and the layer of residuals.")
            .orElse("true");

    public static final Parameter<List<String>> SCREEN = Parameter.of(
            "output.screen",
            "Columns to screen",
            Kind.WORDS,
            "Columns to hold against the catch, the residuals, place and vessel, to see whether they"
                    + " belong in the model." + " Left out, every usable column that the model does not use.");

    public static final Parameter<Integer> MIN_VESSELS = Parameter.of(
                    "output.min_vessels",
                    "Fewest vessels shown",
                    Kind.whole(1, 1000),
                    "With a column of vessels, ground that fewer fished is masked in maps and in figures by area."
                            + " 1 masks nothing.")
            .orElse("3");

    static final List<Parameter<?>> ALL = List.of(
            CELL_KM,
            LAND,
            SHAPE,
            CELLS,
            AREA,
            FISHED_ONLY,
            HABITAT_RANGE,
            NEIGHBOURS,
            LINK_WEIGHTS,
            PIECES,
            KNOTS,
            SHORTEST_EDGE_KM,
            MESH,
            POINTS,
            SURVEY_STRATA,
            STRATUM,
            CRS,
            OUTPUT_CRS,
            MIN_VESSELS,
            SCREEN,
            REPORT);

    private DomainKeys() {}
}
