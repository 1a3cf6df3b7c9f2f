package org.catchgrid.tools.gis.layer;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.InputFiles;

/** Steps through the rows of a text file that hold anything. */
final class CsvRows implements CellRows {
    /** Put on a line after the file's last. The parser lets an unclosed quote swallow the rest, this included. */
    private static final char END = '\u0003';

    private final RowCells cells = new RowCells();
    private final String source;
    private final CsvReader<RowCells> reader;
    private final Iterator<RowCells> rows;
    private int line;
    private boolean cornerDue;
    private boolean lastQuoted;

    CsvRows(CsvDialect dialect) throws IOException {
        source = InputFiles.name(dialect.text().file());
        cornerDue = dialect.rowNames() != CsvDialect.RowNames.NONE;
        reader = CsvDialect.parser(dialect.separator()).build(new Handler(), dialect.open("\n" + END));
        rows = reader.iterator();
    }

    @Override
    public boolean next() throws IOException {
        try {
            while (rows.hasNext()) {
                RowCells row = rows.next();
                if (row.endsWith(END)) {
                    if (row.count() == 1 && !lastQuoted && !rows.hasNext()) {
                        return false;
                    }
                    break;
                }
                if (row.filled() > 0) {
                    return true;
                }
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        } catch (CsvParseException e) {
            throw badQuote();
        }
        throw badQuote();
    }

    @Override
    public RowCells cells() {
        return cells;
    }

    @Override
    public int line() {
        return line;
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }

    private InputException badQuote() {
        return new InputException(
                source + ", line " + line + ": a quoted cell is not closed, or has text after its closing quote."
                        + " Close it, and write any quote inside it twice.");
    }

    private final class Handler extends CsvCallbackHandler<RowCells> {
        @Override
        protected void beginRecord(long startingLine) {
            line = Math.toIntExact(startingLine);
            cells.clear();
        }

        @Override
        protected void addField(char[] buffer, int offset, int length, boolean quoted) {
            if (cornerDue) {
                // The header gets a blank cell above the row names.
                cells.padTo(1);
                cornerDue = false;
            }
            cells.add(buffer, offset, length);
            lastQuoted = quoted;
        }

        @Override
        protected void setComment(char[] buffer, int offset, int length) {
            throw new IllegalStateException("Comments are not enabled");
        }

        @Override
        protected void setEmpty() {
            cells.clear();
        }

        @Override
        protected RecordType getRecordType() {
            return cells.count() == 0 ? RecordType.EMPTY : RecordType.DATA;
        }

        @Override
        protected int getFieldCount() {
            return cells.count();
        }

        @Override
        protected RowCells buildRecord() {
            return cells;
        }
    }
}
