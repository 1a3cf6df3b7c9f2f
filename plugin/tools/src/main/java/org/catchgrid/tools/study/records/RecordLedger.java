package org.catchgrid.tools.study.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.study.declare.Arguments;
import org.jspecify.annotations.Nullable;

/** What became of each record of one layer. Rows are those of the layer as it was read. */
public final class RecordLedger {
    private static final int KEPT = Integer.MAX_VALUE;

    private final String name;
    private final RecordColumns columns;
    private final Set<String> perRow;
    private final Optional<RowGroups> trips;
    private final Optional<RowGroups> vessels;

    private final List<Rule> rules = new ArrayList<>();
    private final int[] ruleOfRow;
    /** For each row, the row whose number its record goes by: itself, unless it was pooled. */
    private final int[] standsFor;

    /** Each row's number in the high half and the row in the low one, sorted; made when a row is first looked up. */
    private long[] byNumber = {};

    private @Nullable StepResults findings;

    /**
     * Why records are left out.
     *
     * @param why completes "dropped because"
     */
    public record Rule(PreparationStep step, UserMessage why) {
        /** Returns the reason in the words of the analysis file. */
        public String reason() {
            return why.toString();
        }
    }

    /**
     * What is left after a rule.
     *
     * @param rule empty before the first
     * @param trips empty if the analysis names none; likewise the vessels
     */
    public record Tally(Optional<Rule> rule, int sets, OptionalInt trips, OptionalInt vessels) {}

    RecordLedger(String name, RecordColumns columns, Set<String> perRow) {
        this.perRow = perRow;
        this.name = name;
        this.columns = columns;
        // Read at once, so that a fault in these columns is reported before the fit starts.
        trips = columns.fleet().trips();
        vessels = columns.fleet().vessels();
        Table table = columns.layer().table();
        standsFor = IntStream.range(0, table.size()).toArray();

        ruleOfRow = new int[table.size()];
        Arrays.fill(ruleOfRow, KEPT);
    }

    /** Returns the layer's level of the factor {@code source}. */
    public String name() {
        return name;
    }

    /** Returns the analysis as it would be if this were its only layer. */
    public Arguments analysis() {
        return columns.analysis();
    }

    /** Returns what names mean over the whole layer. */
    RecordColumns columns() {
        return columns;
    }

    /**
     * Tells whether a column describes parts of a set, or is made from one that does, and so has no value for a set.
     */
    boolean isPerRow(String column) {
        return perRow.contains(Names.fold(column))
                || columns.derivations().ancestors(column).stream().anyMatch(perRow::contains);
    }

    /** Returns the trips of the whole layer, if the analysis names them. */
    Optional<RowGroups> trips() {
        return trips;
    }

    /** Finds the rows of a table that was selected from the layer. */
    int[] rowsOf(Table selected) {
        return IntStream.range(0, selected.size())
                .map(row -> row(selected.rowNumber(row)))
                .toArray();
    }

    private int row(int number) {
        if (byNumber.length == 0) {
            Table table = columns.layer().table();
            byNumber = IntStream.range(0, table.size())
                    .mapToLong(row -> (long) table.rowNumber(row) << Integer.SIZE | row)
                    .sorted()
                    .toArray();
        }
        int found = Arrays.binarySearch(byNumber, (long) number << Integer.SIZE);
        return (int) byNumber[found < 0 ? -found - 1 : found];
    }

    /** Notes that a rule drops the records of some row numbers, and returns how many sets they hold. */
    int reject(Rule rule, IntStream numbers) {
        BitSet records = new BitSet();
        numbers.map(this::row).forEach(records::set);
        int[] sets = records.isEmpty()
                ? new int[0]
                : Arrays.stream(kept())
                        .filter(row -> records.get(standsFor[row]))
                        .toArray();
        if (sets.length > 0 || rule.step().asked()) {
            Arrays.stream(sets).forEach(row -> ruleOfRow[row] = rules.size());
            rules.add(rule);
        }
        return sets.length;
    }

    /** Notes that a set is now part of the pooled record that goes by another's row number. */
    void pool(int number, int pooledNumber) {
        standsFor[row(number)] = row(pooledNumber);
    }

    /** Returns the number of the record that a row is, or is pooled into. */
    int recordNumber(int row) {
        return columns.layer().table().rowNumber(standsFor[row]);
    }

    void close(StepResults found) {
        findings = found;
    }

    /** Returns what the steps found. The layer must have been read to the end. */
    public StepResults findings() {
        return Objects.requireNonNull(findings);
    }

    /** Lists the rules that were asked for or dropped anything, in order. */
    public List<Rule> rules() {
        return List.copyOf(rules);
    }

    /** Returns the position among {@link #rules()} of the one that dropped a row. */
    public int ruleOf(int row) {
        return ruleOfRow[row];
    }

    public int[] kept() {
        return leftAfter(rules.size() - 1);
    }

    /** Returns the rows that some of the steps dropped. */
    public int[] rejected(Predicate<PreparationStep> steps) {
        return IntStream.range(0, ruleOfRow.length)
                .filter(row -> ruleOfRow[row] != KEPT
                        && steps.test(rules.get(ruleOfRow[row]).step()))
                .toArray();
    }

    private int[] leftAfter(int rule) {
        return IntStream.range(0, ruleOfRow.length)
                .filter(row -> ruleOfRow[row] > rule)
                .toArray();
    }

    /** Counts what was read, and what is left after each rule. */
    public List<Tally> tallies() {
        return IntStream.range(-1, rules.size())
                .mapToObj(rule -> {
                    int[] left = leftAfter(rule);
                    return new Tally(
                            rule < 0 ? Optional.empty() : Optional.of(rules.get(rule)),
                            left.length,
                            trips.stream()
                                    .mapToInt(groups -> groups.among(left))
                                    .findAny(),
                            vessels.stream()
                                    .mapToInt(groups -> groups.among(left))
                                    .findAny());
                })
                .toList();
    }
}
