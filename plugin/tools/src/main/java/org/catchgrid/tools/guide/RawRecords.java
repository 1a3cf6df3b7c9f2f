package org.catchgrid.tools.guide;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.expression.Scope;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.table.PositionColumns;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.gis.crs.Crs;
import org.catchgrid.tools.gis.layer.VectorLayer;
import org.catchgrid.tools.study.analysis.HintKeys;
import org.catchgrid.tools.study.analysis.LayerSource;
import org.catchgrid.tools.study.analysis.PointSource;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.analysis.ReportingSquare;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.declare.Value;
import org.catchgrid.tools.study.records.SiteReader;
import org.catchgrid.tools.study.records.Sites;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** The records' layer as it is in its file, to guess from. */
final class RawRecords {
    /** So many positions are enough to compare a raster with the records' depths. */
    private static final int PROBES = 400;

    private static final double[] SQUARE_DEGREES = {10, 5, 1, 0.5};

    /** Fewer positions could lie on a lattice by chance. */
    private static final int FEWEST_SQUARES = 8;

    private final LayerSource source;
    private final VectorLayer layer;
    private final List<ColumnSummary> fields;
    private final int[] probes;
    private final CategoryGuess categories = new CategoryGuess(this);

    RawRecords(LayerSource source) {
        this.source = source;
        layer = source.open(new Notes());
        Table table = layer.table();
        fields = IntStream.range(0, table.names().size())
                .mapToObj(i -> ColumnSummary.of(table.names().get(i), table.column(i)))
                .toList();
        probes = Vectors.evenly(table.size(), PROBES);
    }

    /**
     * Says where a draft's records are, and how to read them.
     *
     * @throws InputException if it does not say
     */
    static LayerSource source(Draft draft, OpenLayers project) {
        LayerSource source = RecordKeys.SOURCE
                .kind()
                .reader()
                .apply(project.resolve(
                        draft.find(RecordKeys.SOURCE).orElseThrow(() -> new InputException("Choose the records."))));
        Map<Parameter<?>, Value> hints = new HashMap<>();
        HintKeys.ALL.forEach(key -> draft.find(key).ifPresent(value -> hints.put(key, value)));
        return new LayerSource(
                source.file(),
                draft.read(RecordKeys.LAYER).or(source::layer),
                source.crs(),
                HintKeys.of(new Arguments(HintKeys.ALL, hints, Parameter::label), source.hints()));
    }

    Stream<ColumnSummary> fields() {
        return fields.stream();
    }

    /** Finds the column that a setting names. */
    Optional<ColumnSummary> field(Draft draft, Parameter<String> key) {
        return draft.read(key).flatMap(this::field);
    }

    Optional<ColumnSummary> field(String name) {
        return fields().filter(field -> Names.fold(field.name()).equals(Names.fold(name)))
                .findFirst();
    }

    int size() {
        return layer.table().size();
    }

    /** Lists the columns of catches that a draft names. */
    List<ColumnSummary> catches(Draft draft) {
        return draft.catches().stream().flatMap(name -> field(name).stream()).toList();
    }

    CategoryGuess categories() {
        return categories;
    }

    /** Returns some rows, evenly spread. Do not change them. */
    int[] probeRows() {
        return probes;
    }

    /** Spells the first position of a row's shape; empty in a table. */
    String place(int row) {
        return isTable() ? "" : String.valueOf(layer.geometries().get(row).getCoordinate());
    }

    /** Tells whether its positions are in columns. */
    boolean isTable() {
        return layer.geometries().isEmpty();
    }

    /** Returns the columns of positions that a run would take, given those that a draft names. */
    Optional<PositionColumns.Pair> positions(Draft draft) {
        return new PositionColumns(layer.table()).choose(draft.read(RecordKeys.X), draft.read(RecordKeys.Y));
    }

    /** Returns a column's numbers at the rows of {@link #probes(Draft)}. */
    double[] atProbes(ColumnSummary field) {
        return Arrays.stream(probes).mapToDouble(field.values()::number).toArray();
    }

    /** Returns the positions of some of the records, if they can be told. */
    Optional<Sites> probes(Draft draft) {
        try {
            Table table = layer.table().select(probes);
            Crs crs = layer.crs() != null
                    ? layer.crs()
                    : draft.read(RecordKeys.CRS).map(Crs::parse).orElse(null);
            List<Geometry> starts = isTable()
                    ? List.of()
                    : Arrays.stream(probes)
                            .mapToObj(layer.geometries()::get)
                            .<Geometry>map(Geometry::getCentroid)
                            .toList();
            PointSource points = new PointSource(
                    source, draft.read(RecordKeys.X), draft.read(RecordKeys.Y), draft.read(RecordKeys.XY_UNIT));
            return Optional.of(SiteReader.read(
                    new VectorLayer(table, starts, crs), Scope.of(table), points, Optional.empty(), new Notes()));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    /**
     * Returns the squares that the positions seem to name. No file shows which corner a position gives, so that is left
     * for the user to say.
     */
    Optional<Value> squares(Draft draft) {
        List<Coordinate> places = probes(draft).filter(sites -> sites.crs().geographic()).stream()
                .flatMap(sites -> IntStream.range(0, sites.size())
                        .filter(sites::known)
                        .mapToObj(i -> new Coordinate(sites.x()[i], sites.y()[i])))
                .distinct()
                .toList();
        for (double degrees : places.size() < FEWEST_SQUARES ? new double[0] : SQUARE_DEGREES) {
            for (double offset : new double[] {0, degrees / 2}) {
                if (places.stream().allMatch(at -> (at.x - offset) % degrees == 0 && (at.y - offset) % degrees == 0)) {
                    Map<String, Value> square = new LinkedHashMap<>(Map.of("degrees", new Value.Numeric(degrees)));
                    if (offset > 0) {
                        square.put("corner", new Value.Text(Kind.word(ReportingSquare.Corner.CENTRE)));
                    }
                    return Optional.of(new Value.Group(square));
                }
            }
        }
        return Optional.empty();
    }
}
