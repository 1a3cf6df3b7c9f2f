package org.catchgrid.tools.commands.prepare;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.catchgrid.tools.base.table.DecimalMark;
import org.catchgrid.tools.gis.crs.Crs;
import org.catchgrid.tools.study.analysis.AnalysisFile;
import org.catchgrid.tools.study.analysis.HintKeys;
import org.catchgrid.tools.study.analysis.PrepareKeys;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.analysis.SetKeys;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.declare.Value;

/**
 * Rewrites an analysis to read the kept records, so that it gives the same fit. The steps that make sets, those that
 * leave records out, and the clusters, have been done. The rest work record by record or on the kept records alone, and
 * stay.
 */
final class KeptAnalysis {
    private static final List<Parameter<?>> DONE = Stream.concat(
                    Stream.<Parameter<?>>of(
                            RecordKeys.WHERE,
                            RecordKeys.LAYER,
                            PrepareKeys.CLUSTERS,
                            PrepareKeys.CLUSTER_SPECIES,
                            RecordKeys.MISSING),
                    Stream.concat(SetKeys.ALL.stream(), PrepareKeys.FILTERS.stream()))
            .toList();

    private KeptAnalysis() {}

    /**
     * A layer's kept records.
     *
     * @param shapes true for a GeoPackage, whose points are already midpoints; false for a table
     * @param own the analysis by which the layer was read
     */
    record Kept(Path file, boolean shapes, Crs crs, Arguments own) {}

    /**
     * Returns the analysis.
     *
     * @param layers the first layer's kept records, and then each further layer's
     */
    static Arguments of(Arguments analysis, List<Kept> layers) {
        Map<Parameter<?>, Value> given = new HashMap<>();
        AnalysisFile.KEYS.forEach(key -> analysis.given(key).ifPresent(value -> given.put(key, value)));
        // Summing the rows of sets changes what a derived catch means, for that layer alone.
        boolean summed =
                layers.stream().anyMatch(kept -> kept.own().given(SetKeys.SET).isPresent());
        redirect(given, layers.get(0), summed);
        Map<String, Value> sources = new LinkedHashMap<>();
        analysis.find(RecordKeys.SOURCES).orElse(Map.of()).forEach((name, source) -> {
            Map<Parameter<?>, Value> own = new HashMap<>(source.own());
            redirect(own, layers.get(sources.size() + 1), summed);
            Map<String, Value> entries = new TreeMap<>();
            own.forEach((key, value) -> entries.put(key.word(), value));
            sources.put(name, new Value.Group(entries));
        });
        given.computeIfPresent(RecordKeys.SOURCES, (key, value) -> new Value.Group(sources));
        return new Arguments(AnalysisFile.KEYS, given, analysis::place);
    }

    private static void redirect(Map<Parameter<?>, Value> keys, Kept kept, boolean ownColumns) {
        DONE.forEach(keys::remove);
        if (ownColumns) {
            keys.remove(RecordKeys.MISSING_IN);
            kept.own().given(RecordKeys.COLUMNS).ifPresent(columns -> keys.put(RecordKeys.COLUMNS, columns));
        }
        // The hints described the source file, and do not apply to the file of kept records.
        HintKeys.ALL.forEach(keys::remove);
        keys.put(RecordKeys.SOURCE, new Value.Location(kept.file()));
        if (kept.shapes()) {
            Stream.of(RecordKeys.CRS, PrepareKeys.X_END, PrepareKeys.Y_END).forEach(keys::remove);
        } else {
            keys.put(RecordKeys.CRS, new Value.Text(kept.crs().definition()));
            keys.put(HintKeys.DECIMAL, new Value.Text(Kind.word(DecimalMark.POINT)));
        }
    }
}
