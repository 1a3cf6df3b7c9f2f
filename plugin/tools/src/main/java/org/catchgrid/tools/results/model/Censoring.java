package org.catchgrid.tools.results.model;

import java.util.List;
import java.util.stream.IntStream;
import org.catchgrid.engine.family.Catches;
import org.catchgrid.engine.family.CensoredCounts;
import org.catchgrid.engine.family.Family;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.study.analysis.CensoringKeys;
import org.catchgrid.tools.study.analysis.FamilyName;
import org.catchgrid.tools.study.analysis.ModelKeys;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.domain.Study;
import org.catchgrid.tools.study.records.Records;

/** Checks that a study's family and its censored sets go together, and says how many there are. */
final class Censoring {
    private Censoring() {}

    /** @throws InputException if only one of the family and the keys is of censoring */
    static void check(Study study, FamilyName name, Notes notes) {
        Arguments analysis = study.analysis();
        boolean given = CensoringKeys.given(analysis);
        if (given != name.has(FamilyName.Trait.CENSORED)) {
            throw analysis.fault(
                    ModelKeys.FAMILY,
                    UserMessage.of(
                                    given
                                            ? "The family " + Kind.word(name) + " would take every catch as exact."
                                                    + " Use censored-nb2, or remove "
                                            : "A censored family must know which sets were full. Give ")
                            .key(CensoringKeys.BAITS_TAKEN)
                            .text(" or ")
                            .key(CensoringKeys.CENSORED)
                            .text("."));
        }
        if (given) {
            report(study.records(), notes);
        }
    }

    /**
     * Cuts a censored family's simulated catches at the largest that was recorded. A set that did not fill up could
     * have, and without a limit its replicates would overstate what the gear can show.
     */
    static Family limited(Family family, Catches catches) {
        return family instanceof CensoredCounts censored && catches.censoredCount() > 0
                ? new CensoredCounts(censored.distribution(), Vectors.largest(catches.amount()))
                : family;
    }

    private static void report(Records records, Notes notes) {
        Catches catches = records.catches();
        int count = catches.censoredCount();
        if (count == 0) {
            notes.warn("No set is censored, so every catch is taken as exact."
                    + " Check the column that marks the full sets, and the threshold.");
            return;
        }
        notes.remark(
                count + " of the " + catches.size() + " sets are censored: their catch is taken as a lower bound.");
        double[] bounded = records.sumByTime(record -> Double.isFinite(catches.upper()[record]) ? 1 : 0);
        List<String> open = IntStream.range(0, bounded.length)
                .filter(t -> bounded[t] == 0)
                .mapToObj(records.times().labels()::get)
                .toList();
        if (!open.isEmpty()) {
            notes.warn(
                    Notes.Grade.SEVERE,
                    UserMessage.of("Every set in " + Names.list(open)
                                    + " is censored with no upper bound, so the records"
                                    + " put no limit on the index there. Censor fewer sets, or give ")
                            .key(CensoringKeys.HOOKS)
                            .text(" or ")
                            .key(CensoringKeys.CATCH_AT_MOST)
                            .text("."));
        }
    }
}
