package org.catchgrid.tools.gis.layer;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.catchgrid.tools.base.input.Limits;

/** A workbook that is held in memory, for the formats that keep all their sheets in one stream. */
final class StoredWorkbook implements Spreadsheet {
    /** About what a cell or a row takes, with its objects but without its text. */
    private static final int ITEM_BYTES = 80;

    private record Content(
            String name, boolean hidden, NavigableMap<Integer, List<SheetCell>> rows, List<MergedRange> merged) {}

    private final List<Content> contents = new ArrayList<>();
    private final String source;
    private final boolean from1904;
    private long bytes;

    StoredWorkbook(String source, boolean from1904) {
        this.source = source;
        this.from1904 = from1904;
    }

    /** Starts a sheet, which takes the cells and ranges that follow. */
    void addSheet(String name, boolean hidden) {
        take(name.length());
        contents.add(new Content(name, hidden, new TreeMap<>(), new ArrayList<>()));
    }

    /** Sets a cell by its row, from 1, and its column, from 0. */
    void put(long line, int column, SheetCell cell) {
        if (!cell.isBlank()) {
            Limits.ROWS.check(line, source);
            List<SheetCell> row = last().rows().computeIfAbsent((int) line, unused -> new ArrayList<>());
            int before = row.size();
            cell.putIn(row, column, source);
            take(cell.text().length() + (long) Integer.BYTES * (row.size() - before) + (before == 0 ? ITEM_BYTES : 0));
        }
    }

    void merge(MergedRange range) {
        take(0);
        last().merged().add(range);
    }

    private void take(long more) {
        bytes += ITEM_BYTES + more;
        Limits.checkMemory(bytes, source);
    }

    private Content last() {
        return contents.get(contents.size() - 1);
    }

    @Override
    public List<Sheet> sheets() {
        return IntStream.range(0, contents.size())
                .mapToObj(i -> {
                    Content content = contents.get(i);
                    long cells = content.rows().values().stream()
                            .mapToLong(List::size)
                            .sum();
                    return new Sheet(i, content.name(), content.hidden(), cells);
                })
                .toList();
    }

    @Override
    public Scan scan(Sheet sheet, String name) {
        Iterator<Map.Entry<Integer, List<SheetCell>>> rows =
                contents.get(sheet.index()).rows().entrySet().iterator();
        return new Scan() {
            private Map.Entry<Integer, List<SheetCell>> row = Map.entry(0, List.of());

            @Override
            public boolean next() {
                boolean more = rows.hasNext();
                row = more ? rows.next() : row;
                return more;
            }

            @Override
            public int line() {
                return row.getKey();
            }

            @Override
            public List<SheetCell> cells() {
                return row.getValue();
            }

            @Override
            public void close() {}
        };
    }

    @Override
    public List<MergedRange> merged(Sheet sheet) {
        return contents.get(sheet.index()).merged();
    }

    @Override
    public boolean from1904() {
        return from1904;
    }

    @Override
    public void close() {}
}
