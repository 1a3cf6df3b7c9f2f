package org.catchgrid.tools.study.records;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.catchgrid.tools.base.expression.Scope;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.gis.layer.VectorLayer;
import org.catchgrid.tools.study.analysis.LayerSource;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.analysis.SetKeys;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.Parameter;

/**
 * A layer of records with one row for each set, ready for the steps.
 *
 * @param analysis as the user gave it, but for derived columns that were summed, which are now the layer's own
 * @param perRow the folded names of columns that describe parts of a set, and so have no value here
 * @param exclusions sets that the file itself marks as unfit for use
 * @param catchRows what names mean at the rows that the sets were made from; empty if each row was a set
 */
record SetTable(
        VectorLayer layer,
        Arguments analysis,
        Set<String> perRow,
        List<SetTable.Exclusion> exclusions,
        Optional<Scope> catchRows) {
    /** Rows that are left out, with the words that complete "dropped because". */
    record Exclusion(IntPredicate rows, String reason) {}

    /**
     * Reads the records, makes their missing-value codes blank, and puts the rows of each set together.
     *
     * @throws InputException if a file cannot be read, or its rows do not make sets
     */
    static SetTable read(Arguments analysis, OpenedLayers layers, Notes notes) {
        LayerSource source = RecordReader.source(analysis);
        VectorLayer rows = open(analysis, layers, RecordKeys.SOURCE, source, notes);
        Optional<VectorLayer> hauls = analysis.find(SetKeys.HAULS)
                .map(own -> open(
                        analysis,
                        layers,
                        SetKeys.HAULS,
                        new LayerSource(own.file(), own.layer(), own.crs().or(source::crs), own.hints()),
                        notes));
        if (hauls.isEmpty() && DatrasSurvey.isExchange(rows.table())) {
            hauls = Optional.of(rows);
            rows = open(
                    analysis,
                    layers,
                    RecordKeys.SOURCE,
                    new LayerSource(source.file(), Optional.of("HL"), source.crs(), source.hints()),
                    notes);
        }
        MissingCodes.checkNames(
                analysis,
                Stream.concat(Stream.of(rows), hauls.stream())
                        .map(VectorLayer::table)
                        .toList());
        if (hauls.isPresent() && DatrasSurvey.holds(hauls.get().table(), rows.table())) {
            return new DatrasSurvey(analysis, hauls.get(), rows.table(), notes).sets();
        }
        if (analysis.find(SetKeys.SET).isPresent()) {
            return new SetAssembly(analysis, rows, hauls, notes).sets();
        }
        for (Parameter<?> key : SetKeys.ALL) {
            if (analysis.given(key).isPresent()) {
                throw analysis.fault(
                        SetKeys.SET,
                        UserMessage.of("This must be given, since ").key(key).text(" is. " + SetKeys.SET.help()));
            }
        }
        return new SetTable(CategoryRows.keep(analysis, rows, notes), analysis, Set.of(), List.of(), Optional.empty());
    }

    private static VectorLayer open(
            Arguments analysis, OpenedLayers layers, Parameter<?> key, LayerSource source, Notes notes) {
        VectorLayer layer = analysis.using(key, () -> layers.open(source, notes));
        if (layer.table().size() == 0) {
            throw analysis.fault(key, layer.table().source() + " has no records. Choose a layer that has some.");
        }
        return MissingCodes.blanked(layer, analysis);
    }
}
