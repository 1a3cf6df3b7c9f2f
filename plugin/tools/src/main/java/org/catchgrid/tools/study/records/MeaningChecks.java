package org.catchgrid.tools.study.records;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.study.analysis.HabitatSource;
import org.catchgrid.tools.study.analysis.PrepareKeys;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.analysis.SetKeys;
import org.catchgrid.tools.study.declare.Arguments;

/** Checks that the kept records mean what a model takes them to: a row for each set, with real values. */
final class MeaningChecks {
    private MeaningChecks() {}

    /**
     * Warns of what is doubtful, and refuses what is plainly wrong.
     *
     * @param all every row of the selection's table
     */
    static void check(KeptRows selection, Records all, Records kept, Notes notes) {
        RecordColumns columns = selection.columns();
        Arguments analysis = columns.analysis();
        ProportionChecks.check(analysis, kept.catches(), notes);
        if (analysis.find(SetKeys.SET).isEmpty()) {
            RepeatedSets.warn(columns, selection.rows(), all.covariates(), notes);
        }
        MissingZeros.warn(selection.ledger().columns(), kept.catches(), notes);
        wrongSignOfDepth(analysis, kept.covariates(), notes);
        usedColumns(columns, all.sites())
                .forEach(name -> MissingCodes.warn(analysis, columns.layer().table(), name, selection.rows(), notes));
    }

    /** Depths are positive down by now, whichever sign most of them had. Codes have a warning of their own. */
    private static void wrongSignOfDepth(Arguments analysis, Table kept, Notes notes) {
        if (Habitat.of(analysis).stream().noneMatch(Habitat::isDepth)) {
            return;
        }
        Column depth = kept.column(HabitatSource.DEPTH);
        int[] odd = IntStream.range(0, kept.size())
                .filter(row -> depth.number(row) < 0
                        && !MissingCodes.isCode(depth.number(row))
                        && !MissingCodes.isCode(-depth.number(row)))
                .toArray();
        if (odd.length > 0) {
            notes.warn(UserMessage.of("Depths whose sign differs from the rest were used as heights above the sea: "
                            + odd.length + " (first: " + kept.place(odd[0])
                            + "). Correct them, or declare them as missing in ")
                    .key(RecordKeys.MISSING_IN)
                    .text("."));
        }
    }

    /** Positions have a check of their own, a summed catch was checked row by row, and any number may name a trip. */
    private static List<String> usedColumns(RecordColumns columns, Sites sites) {
        Arguments analysis = columns.analysis();
        Set<String> exempt = Stream.of(
                        columns.positions().givenSites().axes().or(sites::axes).stream()
                                .flatMap(axes -> Stream.of(axes.x(), axes.y())),
                        Stream.of(RecordKeys.X, RecordKeys.Y, PrepareKeys.X_END, PrepareKeys.Y_END)
                                .flatMap(key -> analysis.find(key).stream()),
                        analysis.find(SetKeys.SET).map(set -> analysis.get(RecordKeys.CATCH)).stream(),
                        analysis.find(RecordKeys.TRIP).orElse(List.of()).stream())
                .flatMap(Function.identity())
                .map(Names::fold)
                .collect(Collectors.toSet());
        Stream<String> inCondition = analysis.find(RecordKeys.WHERE).stream()
                .flatMap(Expression::columns)
                .filter(columns.layer().table()::has);
        return Stream.concat(columns.source().used(), inCondition)
                .filter(name -> exempt.add(Names.fold(name)))
                .toList();
    }
}
