package org.catchgrid.tools.gis.layer;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.catchgrid.tools.base.input.Limits;
import org.catchgrid.tools.gis.layer.Spreadsheet.MergedRange;

/**
 * Steps through the rows of a worksheet. A value that is merged down several rows is given to each of them. Across
 * columns it stays in the first, so that a title is not taken for a header.
 */
final class SheetRows implements CellRows {
    private record Merge(MergedRange range, SheetCell value) {}

    private final RowCells cells = new RowCells();
    private final Spreadsheet.Scan scan;
    private final String source;
    private final Deque<MergedRange> ahead = new ArrayDeque<>();
    private final List<Merge> open = new ArrayList<>();
    private final BitSet inherited = new BitSet();
    private final SheetNotes seen;
    private List<SheetCell> row = List.of();

    SheetRows(Spreadsheet.Scan scan, List<MergedRange> merged, String source, SheetNotes seen) {
        this.scan = scan;
        this.source = source;
        this.seen = seen;
        merged.stream().sorted(Comparator.comparingInt(MergedRange::firstRow)).forEach(ahead::add);
    }

    /** A row with nothing of its own is the lower part of a tall record, and not a second record. */
    @Override
    public boolean next() {
        while (scan.next()) {
            row = unmerged(scan.cells());
            cells.clear();
            for (int column = 0; column < row.size(); column++) {
                SheetCell cell = row.get(column);
                cells.add(cell.text().toCharArray(), 0, cell.text().length());
                if (cell.type() != SheetCell.Type.TEXT) {
                    cells.markStored();
                }
                if (inherited.get(column)) {
                    cells.markInherited();
                }
            }
            if (cells.firstOwn() < cells.count()) {
                return true;
            }
        }
        return false;
    }

    private List<SheetCell> unmerged(List<SheetCell> stored) {
        int line = scan.line();
        open.removeIf(merge -> merge.range().lastRow() < line);
        while (!ahead.isEmpty() && ahead.getFirst().firstRow() <= line) {
            MergedRange range = ahead.removeFirst();
            if (range.lastRow() >= line) {
                boolean held = range.firstRow() == line && range.firstColumn() < stored.size();
                open.add(new Merge(range, held ? stored.get(range.firstColumn()) : SheetCell.BLANK));
            }
        }
        Limits.COLUMNS.check(open.size(), source);
        inherited.clear();
        List<SheetCell> shown = open.isEmpty() ? stored : new ArrayList<>(stored);
        for (Merge merge : open) {
            MergedRange range = merge.range();
            // LibreOffice can keep the values that a merge hides.
            for (int column = range.firstColumn(); column <= Math.min(range.lastColumn(), shown.size() - 1); column++) {
                shown.set(column, SheetCell.BLANK);
            }
            merge.value().putIn(shown, range.firstColumn(), source);
            inherited.set(range.firstColumn(), line > range.firstRow());
        }
        return shown;
    }

    @Override
    public void acceptAsRecord(Header header) {
        seen.record(header, row, inherited, line());
        for (Merge merge : open) {
            if (!merge.value().isBlank()) {
                seen.across(header, merge.range());
            }
        }
    }

    @Override
    public RowCells cells() {
        return cells;
    }

    @Override
    public int line() {
        return scan.line();
    }

    @Override
    public void close() throws IOException {
        scan.close();
    }
}
