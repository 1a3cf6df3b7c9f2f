package org.catchgrid.tools.gis.layer;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.gis.layer.Spreadsheet.MergedRange;

/** Collects how the records of a worksheet use times and merged cells, and tells the user what was made of them. */
final class SheetNotes {
    private static final Pattern NOT_HOURS =
            Pattern.compile("(?i)(?:(?<!\\p{L})|(?-i:(?=\\p{Lu})))(?:min(?:ut\\w*|s)?|sec(?:ond)?s?|days?)(?!\\p{L})");

    /** Names of numbers that describe a row, and are no amount that could be a total of several rows. */
    private static final Pattern DESCRIPTIVE = Pattern.compile(
            "(?i)(?:.*[^\\p{L}])?(?:id|code|depth|lat|long?|latitude|longitude|easting|northing)(?:[^\\p{L}].*)?"
                    + "|(?:year|yr|yy|quarter|month|day|date|season|trip|vessel|boat|cruise|station"
                    + "|stratum|area|haul|tow|set|x|y)"
                    + "[\\W_]*+(?:id|no|nr|number)?\\W*+");

    /** What one column's records hold. Row numbers are 0 until there is such a row. */
    private static final class Usage {
        private final String name;
        private boolean hours;
        private boolean shownAsMinutes;
        private int plainNumber;
        private int inheritedText;
        private int inheritedNumber;
        private int across;

        Usage(String name) {
            this.name = name;
        }
    }

    private final Map<Integer, Usage> columns = new TreeMap<>();

    /** Takes note of one record, whose inherited cells are those that a merge gave it from a row above. */
    void record(Header header, List<SheetCell> row, BitSet inherited, int line) {
        for (int column = 0; column < Math.min(row.size(), header.names().size()); column++) {
            SheetCell cell = row.get(column);
            Usage usage = usage(header, column);
            usage.hours |= cell.type() == SheetCell.Type.HOURS;
            usage.shownAsMinutes |= cell.type() == SheetCell.Type.HOURS_SHOWN_AS_MINUTES;
            // Zero is the same in any unit.
            if (usage.plainNumber == 0
                    && cell.type() == SheetCell.Type.NUMBER
                    && !cell.text().equals("0")) {
                usage.plainNumber = line;
            }
            if (inherited.get(column) && !cell.isBlank()) {
                if (cell.type() == SheetCell.Type.TEXT && !cell.text().matches("[\\d.,]+")) {
                    usage.inheritedText = first(usage.inheritedText, line);
                } else {
                    usage.inheritedNumber = first(usage.inheritedNumber, line);
                }
            }
        }
    }

    /** Takes note of a range in a record, if it hides a column that has a name. */
    void across(Header header, MergedRange range) {
        int last = Math.min(range.lastColumn(), header.names().size() - 1);
        for (int column = range.firstColumn() + 1; column <= last; column++) {
            if (header.isNamed(column)) {
                Usage usage = usage(header, column);
                usage.across = first(usage.across, range.firstRow());
            }
        }
    }

    void report(String source, Notes notes) {
        for (Usage usage : columns.values()) {
            String subject = source + ": " + usage.name;
            if (usage.hours || usage.shownAsMinutes) {
                reportHours(usage, subject, notes);
            }
            boolean amount = !DESCRIPTIVE.matcher(usage.name).matches();
            if (usage.inheritedNumber > 0 && amount) {
                notes.warn(subject + " has a number in merged cells, and each of their rows was given all of it"
                        + " (first: row " + usage.inheritedNumber
                        + "). If it is a total for those rows, such as a"
                        + " catch or an effort, it now counts several times."
                        + " Unmerge the cells, and give each row its share.");
            } else if (usage.inheritedText + usage.inheritedNumber > 0) {
                notes.remark(subject + " has merged cells, and each of their rows was given their value.");
            }
            if (usage.across > 0) {
                notes.warn(subject + " is blank where it is merged with a column to its left (first: row "
                        + usage.across + "). Unmerge the cells, and give each column its own value.");
            }
        }
    }

    private static void reportHours(Usage usage, String subject, Notes notes) {
        String read = subject + " holds times or durations, which were read as hours: an hour and a half is 1.5.";
        if (usage.plainNumber > 0) {
            notes.warn(read + " It also holds plain numbers (first: row " + usage.plainNumber
                    + "), which were read as they are. If those are not hours, give the whole column one format.");
        } else if (usage.shownAsMinutes || NOT_HOURS.matcher(usage.name).find()) {
            notes.warn(read + " Its name or its format suggests another unit, so check that you use it as hours.");
        } else {
            notes.remark(read);
        }
    }

    private Usage usage(Header header, int column) {
        Usage usage = columns.get(column);
        if (usage == null) {
            usage = new Usage(header.names().get(column));
            columns.put(column, usage);
        }
        return usage;
    }

    private static int first(int known, int line) {
        return known == 0 ? line : known;
    }
}
