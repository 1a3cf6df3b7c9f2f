package org.catchgrid.tools.gis.layer;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.catchgrid.tools.base.input.Limits;

/**
 * The row that names a table's columns, and what the first rows show about the rest.
 *
 * @param numeric the columns that mostly hold numbers or dates
 */
record Header(int line, List<String> names, int cells, BitSet numeric) {
    private static final int SAMPLE_ROWS = 200;
    private static final Pattern NUMERIC =
            Pattern.compile("[-+(]?[.,]?\\d[^\\p{L}]*+(?:\\p{L}{1,9}+[^\\p{L}]++)?+[NSEW]?+");
    private static final Pattern TOTAL = Pattern.compile("(?iu)(?:[\\d/-]++ |grand |sub-?)?"
            + "(?:total(?:s|e|es|t)?|totaal|sum|summe|suma|soma|gesamt|итого|всего|合計|合计|합계)"
            + "(?: g[eé]n[eé]ral| geral)?:?");

    private record Row(int line, List<String> texts, int cells) {
        long filled() {
            return texts.stream().filter(text -> !text.isEmpty()).count();
        }

        long numbers() {
            return texts.stream().filter(Header::isNumeric).count();
        }
    }

    /** Finds the header below any titles. Empty if there are no rows. */
    static Optional<Header> find(CellRows rows, Optional<Integer> stated, String source) throws IOException {
        List<Row> sample = new ArrayList<>();
        while (sample.size() < SAMPLE_ROWS && rows.next()) {
            RowCells cells = rows.cells();
            Limits.COLUMNS.check(cells.filled(), source);
            if (rows.line() >= stated.orElse(0)) {
                sample.add(new Row(rows.line(), cells.texts(), cells.count()));
            }
        }
        if (sample.isEmpty()) {
            return Optional.empty();
        }
        int at = stated.isPresent() ? 0 : position(sample);
        Row header = sample.get(at);
        List<String> names = new ArrayList<>();
        BitSet numeric = new BitSet();
        for (String name : header.texts()) {
            int column = names.size();
            names.add(name.isEmpty() ? standIn(column) : name.replaceAll("\\s++", " "));
            numeric.set(
                    column,
                    sample.stream()
                                    .skip(at + 1L)
                                    .flatMap(row ->
                                            row.texts().stream().skip(column).limit(1))
                                    .filter(text -> !TextColumnParser.isMissing(text) && !isTotal(text))
                                    .mapToInt(text -> isNumeric(text) ? 1 : -1)
                                    .sum()
                            > 0);
        }
        return Optional.of(new Header(header.line(), names, header.cells(), numeric));
    }

    /**
     * The header is the first row that is about as full as the records, unless a fuller row of words comes before them.
     */
    private static int position(List<Row> sample) {
        long full = sample.stream()
                .skip(sample.size() / 2)
                .mapToLong(Row::filled)
                .max()
                .orElseThrow();
        int at = 0;
        while (2 * sample.get(at).filled() <= full
                || (at + 1 < sample.size() && sample.get(at).texts().get(0).matches("(?s)#[ #].*"))) {
            if (++at == sample.size()) {
                return 0;
            }
        }
        long numbers = sample.stream()
                .skip(sample.size() / 2)
                .mapToLong(Row::numbers)
                .max()
                .orElseThrow();
        for (int next = at; next < sample.size() && 2 * sample.get(next).numbers() < numbers; next++) {
            at = sample.get(next).numbers() == 0
                            && sample.get(next).filled() > sample.get(at).filled()
                    ? next
                    : at;
        }
        // A record that is wider than its header is an error, which must not pass for a title and a header.
        Row found = sample.get(at);
        return at > 0
                        && 2 * found.numbers() > found.filled()
                        && sample.get(at - 1).filled() > 1
                ? at - 1
                : at;
    }

    private static boolean isNumeric(String text) {
        return NUMERIC.matcher(text).matches();
    }

    /**
     * Tells what a row is if it is no record: the header again, units, a note or totals.
     *
     * @param first whether it comes straight after the header
     */
    Optional<String> aside(RowCells row, boolean first) {
        int lead = row.firstFilled();
        // A subtotal may stand beside a date or a vessel that is merged down over its group.
        if (row.firstOwn() > lead && isTotal(row.text(row.firstOwn()))) {
            return Optional.of("totals");
        }
        boolean alone = lead + 1 == row.filled();
        String label = row.text(lead);
        if (!first && !alone && !isTotal(label) && !label.equals(name(lead))) {
            return Optional.empty();
        }
        List<String> texts = row.texts();
        if (numeric.get(lead) && isTotal(label)) {
            return Optional.of("totals");
        }
        if (alone && names.size() > 2 && !isNumeric(label) && lead <= numeric.nextSetBit(0)) {
            return Optional.of("a note");
        }
        if (texts.equals(names)) {
            return Optional.of("the header again");
        }
        boolean units = first
                && texts.stream().noneMatch(Header::isNumeric)
                && numeric.stream().anyMatch(i -> i < texts.size() && !TextColumnParser.isMissing(texts.get(i)));
        return units && names.size() > 2 ? Optional.of("units") : Optional.empty();
    }

    static boolean isTotal(String label) {
        return !label.isEmpty()
                && label.charAt(label.length() - 1) > '9'
                && TOTAL.matcher(label).matches();
    }

    /** Tells whether the file gives a column a name. */
    boolean isNamed(int column) {
        return !name(column).equals(standIn(column));
    }

    private static String standIn(int column) {
        return "column" + (column + 1);
    }

    private String name(int column) {
        return column < names.size() ? names.get(column) : "";
    }
}
