package org.catchgrid.tools.study.analysis;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.Control;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.declare.Value;

/**
 * Another layer of records in the same fit, such as a survey beside the logbooks.
 *
 * @param own the keys of {@code [records]} that it gives for itself, and its own {@code columns}
 */
public record FurtherSource(Map<Parameter<?>, Value> own) {
    /** The factor that tells the layers apart. */
    public static final String COLUMN = "source";

    /** Only a further layer has this key. The first layer's catchability is what the others are measured against. */
    public static final Parameter<Boolean> FIELD = Parameter.of(
            "sources.field",
            "Its own field",
            Kind.FLAG,
            "Whether its catchability varies in space. Left out, it is the same everywhere.");

    static Control control() {
        Control field = new Control.OwnField();
        return new Control.Rows(List.of(
                new Control.Slot("source", "Layer", new Control.Layer(Control.Shape.POINTS, List.of())),
                new Control.Slot("catch", "Catch", field),
                new Control.Slot("effort", "Effort", field),
                new Control.Slot("time", "Year or date", field),
                new Control.Slot("family", "Its own family", LayerFamilies.control()),
                new Control.Slot(FIELD.word(), FIELD.label(), FIELD.kind().control()),
                new Control.Slot("columns", "Its own derived columns", new Control.Entries(""))));
    }

    /** These describe one file, so a further source never takes them from {@code [records]}. */
    private static List<Parameter<?>> ofOneFile() {
        return Stream.concat(
                        Stream.<Parameter<?>>of(
                                RecordKeys.SOURCE,
                                RecordKeys.LAYER,
                                RecordKeys.CRS,
                                RecordKeys.XY_UNIT,
                                RecordKeys.WHERE,
                                RecordKeys.MISSING,
                                RecordKeys.MISSING_IN,
                                RecordKeys.TRIP,
                                RecordKeys.STRATUM),
                        Stream.of(HintKeys.ALL, CensoringKeys.ALL, PrepareKeys.OF_ONE_LAYER)
                                .flatMap(List::stream))
                .toList();
    }

    private static List<Parameter<?>> keys() {
        return Stream.concat(
                        ofOneFile().stream(),
                        Stream.<Parameter<?>>of(
                                RecordKeys.X,
                                RecordKeys.Y,
                                RecordKeys.TIME,
                                RecordKeys.CATCH,
                                RecordKeys.EFFORT,
                                RecordKeys.BLANK_CATCH,
                                RecordKeys.WEIGHTS,
                                RecordKeys.TRIALS,
                                RecordKeys.SUCCESSES,
                                RecordKeys.COLUMNS,
                                ModelKeys.FAMILY,
                                FIELD))
                .toList();
    }

    static FurtherSource read(Value value) {
        InlineTable fields =
                InlineTable.of(value, keys().stream().map(Parameter::word).toList());
        Map<Parameter<?>, Value> own = new HashMap<>();
        keys().forEach(key -> fields.find(
                        key.word(), given -> Map.entry(key.kind().reader().apply(given), given))
                .ifPresent(read -> own.put(key, read.getValue())));
        return new FurtherSource(Map.copyOf(own));
    }

    /** Lists an analysis's further layers by name, in their order. */
    public static Map<String, FurtherSource> all(Arguments analysis) {
        return analysis.find(RecordKeys.SOURCES).orElse(Map.of());
    }

    /** Returns the family that it names for itself. */
    public Optional<FamilyName> family() {
        return Optional.ofNullable(own.get(ModelKeys.FAMILY))
                .map(ModelKeys.FAMILY.kind().reader());
    }

    /** Tells whether its catchability varies in space. */
    public boolean hasField() {
        return Optional.ofNullable(own.get(FIELD)).map(FIELD.kind().reader()).orElse(false);
    }

    /** Returns the analysis as it would be if this were its only layer of records. */
    public Arguments within(Arguments analysis, String name) {
        Map<Parameter<?>, Value> given = new HashMap<>();
        AnalysisFile.KEYS.stream()
                .filter(key -> !ofOneFile().contains(key))
                .forEach(key -> analysis.given(key).ifPresent(value -> given.put(key, value)));
        given.putAll(own);
        Map<String, Value> columns = new LinkedHashMap<>(
                analysis.given(RecordKeys.COLUMNS).map(Value::entries).orElse(Map.of()));
        Optional.ofNullable(own.get(RecordKeys.COLUMNS))
                .map(Value::entries)
                .orElse(Map.of())
                .forEach((column, expression) -> {
                    columns.keySet().removeIf(shared -> Names.fold(shared).equals(Names.fold(column)));
                    columns.put(column, expression);
                });
        given.put(RecordKeys.COLUMNS, new Value.Group(columns));
        return new Arguments(
                AnalysisFile.KEYS,
                given,
                analysis::place,
                (key, fault) -> keys().contains(key)
                        ? analysis.fault(
                                RecordKeys.SOURCES,
                                fault.at(name + ": " + key.word()).message())
                        : analysis.fault(key, fault.message()));
    }
}
