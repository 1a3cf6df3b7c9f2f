package org.catchgrid.tools.study.records;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.UserMessage;

/** The rule for a covariate that has no value in a time step without records: it takes that of the nearest step. */
public final class BorrowedSteps {
    private BorrowedSteps() {}

    /**
     * Says that it was applied, if it was.
     *
     * @param lenders for each step that borrowed, the label of the one that lent
     * @param remedy a sentence
     */
    public static void warn(
            String name, TimeSteps times, Map<Integer, String> lenders, UserMessage remedy, Notes notes) {
        if (!lenders.isEmpty()) {
            List<String> pairs = new TreeMap<>(lenders)
                    .entrySet().stream()
                            .map(step -> times.labels().get(step.getKey()) + " from " + step.getValue())
                            .toList();
            notes.warn(UserMessage.of(
                            name + " has no value in some time steps without records, so each took the nearest step's: "
                                    + Names.list(pairs) + ". The intervals there do not allow for it being otherwise. ")
                    .plus(remedy));
        }
    }
}
