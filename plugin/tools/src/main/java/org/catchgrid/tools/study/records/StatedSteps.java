package org.catchgrid.tools.study.records;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.base.table.Levels;
import org.catchgrid.tools.study.analysis.IndexKeys;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.declare.Arguments;

/** Reads {@code [index] times}: steps and spans of them, such as "2003 to 2019" or "2003 to 2021 by 2". */
public final class StatedSteps {
    /** Each step costs as much as one with records, and so many more can only be a slip of the keyboard. */
    private static final int MOST_ADDED = 100;

    private static final Pattern STRIDE = Pattern.compile("(.*\\S)\\s++by\\s++([1-9]\\d{0,5})");
    private static final Pattern BETWEEN = Pattern.compile("\\s*+(?:to|\\.\\.|[-–:])\\s*+");
    private static final Pattern SEASON = Pattern.compile("(\\d++)([/-])(\\d++)");

    private final TimeSteps observed;

    private StatedSteps(TimeSteps observed) {
        this.observed = observed;
    }

    /**
     * Returns the records with the steps that an analysis asks for on their axis.
     *
     * @throws InputException if those cannot be placed among the records' own
     */
    public static Records addTo(Records records, Arguments analysis) {
        return analysis.find(IndexKeys.TIMES)
                .map(items -> analysis.using(
                        IndexKeys.TIMES, () -> records.withSteps(new StatedSteps(records.times()).read(items))))
                .orElse(records);
    }

    /** Says which steps have no records, and that those with records are reported whether asked for or not. */
    public static void tell(Records records, Notes notes) {
        TimeSteps times = records.times();
        if (!times.allObserved()) {
            notes.remark("These time steps have no records, so their index is the model's alone: "
                    + times.marked(times.unobserved()) + ".");
        }
        if (!records.stated().isEmpty() && !records.stated().containsAll(times.labels())) {
            notes.remark(UserMessage.of("Every time step with records is reported, as well as those in ")
                    .key(IndexKeys.TIMES)
                    .text(". To leave some out of the fit, use ")
                    .key(RecordKeys.WHERE)
                    .text("."));
        }
    }

    private List<String> read(List<String> items) {
        if (!observed.numbered()) {
            throw new InputException(
                    "The time steps, such as " + observed.labels().get(0)
                            + ", are neither whole numbers nor seasons such as 2004/05, so others cannot"
                            + " be placed among them."
                            + " Number the steps 1, 2, 3 and so on, or remove this.");
        }
        Map<Long, String> spelt = new HashMap<>();
        observed.labels().forEach(label -> spelt.put((long) TimeSteps.number(label), label));
        List<String> labels = items.stream()
                .flatMapToLong(item -> numbers(item).limit(observed.size() + MOST_ADDED + 1L))
                .distinct()
                .sorted()
                .mapToObj(number -> spelt.getOrDefault(number, spell(number)))
                .toList();
        TimeSteps all = TimeSteps.of(observed.labels(), labels);
        double beyond = Math.max(
                number(observed, 0) - number(all, 0),
                number(all, all.size() - 1) - number(observed, observed.size() - 1));
        if (all.size() - observed.size() > MOST_ADDED || beyond > MOST_ADDED) {
            throw new InputException("The records are from "
                    + observed.observedSpan() + ". At most " + MOST_ADDED
                    + " time steps can be added, and none further than that from the records."
                    + " Check for a mistyped year.");
        }
        if (observed.size() == 1 && !all.allObserved()) {
            throw new InputException("All the records are from "
                    + observed.labels().get(0) + ", so nothing shows how the stock changes from step to step."
                    + " Add records, or remove this.");
        }
        return labels;
    }

    private static double number(TimeSteps times, int step) {
        return TimeSteps.number(times.labels().get(step));
    }

    private LongStream numbers(String item) {
        // 2018-2019 is one season only where the records' steps are seasons.
        if (isWhole(item) && (seasons() || Levels.startYear(item).isEmpty())) {
            return LongStream.of((long) TimeSteps.number(item));
        }
        Matcher strided = STRIDE.matcher(item);
        String span = strided.matches() ? strided.group(1) : item;
        long stride = strided.matches() ? Long.parseLong(strided.group(2)) : 1;
        // A season may hold a hyphen, so every place to split is tried.
        for (Matcher between = BETWEEN.matcher(span); between.find(); ) {
            String from = span.substring(0, between.start());
            String to = span.substring(between.end());
            if (isWhole(from) && isWhole(to) && TimeSteps.number(from) <= TimeSteps.number(to)) {
                return LongStream.iterate(
                        (long) TimeSteps.number(from),
                        step -> step <= (long) TimeSteps.number(to),
                        step -> step + stride);
            }
        }
        throw new InputException("'" + item
                + "' is neither a time step nor a span of them from first to last. Write it like \""
                + observed.labels().get(0) + " to " + spell((long) number(observed, observed.size() - 1) + 2) + "\".");
    }

    private static boolean isWhole(String label) {
        double number = TimeSteps.number(label);
        return Math.abs(number) < Integer.MAX_VALUE && number == Math.rint(number);
    }

    private boolean seasons() {
        return Levels.startYear(observed.labels().get(0)).isPresent();
    }

    /** Spells a step as the records spell theirs. */
    private String spell(long number) {
        Matcher model = SEASON.matcher(observed.labels().get(0));
        return seasons() && model.matches()
                ? lastDigits(number, model.group(1).length())
                        + model.group(2)
                        + lastDigits(number + 1, model.group(3).length())
                : Long.toString(number);
    }

    private static String lastDigits(long year, int count) {
        String padded = "0000" + year;
        return padded.substring(padded.length() - count);
    }
}
