package org.catchgrid.tools.guide;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.catchgrid.tools.study.analysis.AnalysisFile;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.declare.Control;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.declare.Value;

/** Settings that only a dialog has. {@link AnalysisDraft} turns them into the keys of the analysis file. */
public final class DialogKeys {
    public static final Parameter<Value> DEPTH_RASTER = Parameter.of(
            "depth.raster",
            "Depth raster",
            new Kind<>(new Control.Layer(Control.Shape.RASTER, List.of()), value -> value),
            "Bathymetry, as depth or as elevation. With it, CPUE follows depth over the map,"
                    + " within the fished depths.");
    public static final Parameter<String> DEPTH_COLUMN = Parameter.of(
            "depth.column",
            "Depth of a set",
            new Kind<>(new Control.Field(RecordKeys.SOURCE), Value::text),
            "The records' own column of depths, in the raster's unit. Left out, they take the raster's depth.");
    public static final Parameter<Preset> PRESET = Parameter.of(
            "preset",
            "Kind of model",
            Kind.choice(Preset.class),
            "A starting point, which sets the formula and the family. You can change both.");

    /** The covariates that the user has ticked or cleared, while the formula is still the preset's. */
    static final Parameter<Map<String, CovariateEffect>> TICKS = Parameter.of(
            "ticks",
            "Ticks",
            Kind.entries(
                    new Control.Entries(""), Kind.choice(CovariateEffect.class).reader()),
            "");

    /** The comments of a loaded analysis file, by the key that each stands at. */
    static final Parameter<Map<String, String>> COMMENTS =
            Parameter.of("comments", "Comments", Kind.entries(new Control.Entries(""), Value::text), "");

    /** Every setting that the dialogs of an analysis share. */
    static final List<Parameter<?>> ANALYSIS = Stream.<Parameter<?>>concat(
                    AnalysisFile.KEYS.stream(), Stream.of(DEPTH_RASTER, DEPTH_COLUMN, PRESET, TICKS, COMMENTS))
            .toList();

    private DialogKeys() {}
}
