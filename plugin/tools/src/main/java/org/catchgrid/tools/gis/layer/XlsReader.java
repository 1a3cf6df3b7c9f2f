package org.catchgrid.tools.gis.layer;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.Record;
import org.apache.poi.hssf.record.RecordFactoryInputStream;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.util.CellRangeAddress;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.InputFiles;
import org.catchgrid.tools.base.input.Limits;
import org.catchgrid.tools.base.table.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Reads a workbook of Excel 97 to 2003 (.xls), through the stream of records that Apache POI gives. POI's own workbook
 * class is avoided, since it needs three more libraries.
 */
final class XlsReader {
    private final List<BoundSheetRecord> listed = new ArrayList<>();
    private final Map<Integer, ExcelNumberFormat> formats = new HashMap<>();
    private final List<Integer> formatOfStyle = new ArrayList<>();
    private final RecordFactoryInputStream records;
    private SSTRecord strings = new SSTRecord();
    private boolean from1904;

    private XlsReader(InputStream in) {
        records = new RecordFactoryInputStream(in, false);
    }

    static Spreadsheet read(Path file) throws IOException {
        String name = InputFiles.name(file);
        Limits.checkMemory(4 * Files.size(file), name);
        try (InputStream bytes = Files.newInputStream(file)) {
            return read(bytes, name);
        }
    }

    /** POI reports a damaged file by many kinds of unchecked exception. */
    private static Spreadsheet read(InputStream bytes, String name) {
        try (POIFSFileSystem container = new POIFSFileSystem(bytes)) {
            DirectoryNode root = container.getRoot();
            if (root.hasEntryCaseInsensitive("EncryptedPackage")) {
                throw locked(name);
            }
            if (!root.hasEntryCaseInsensitive("Workbook")) {
                throw new InputException(name + " is a workbook of Excel 95 or earlier, or another kind of Office file."
                        + " Open it, and save it as .xlsx or .csv.");
            }
            try (InputStream in = root.createDocumentInputStream(root.getEntryCaseInsensitive("Workbook"))) {
                return new XlsReader(in).workbook(name);
            }
        } catch (InputException e) {
            throw e;
        } catch (EncryptedDocumentException e) {
            throw locked(name);
        } catch (IOException | RuntimeException e) {
            throw new InputException(name + " is cut short or damaged. Open it, and save it as .xlsx or .csv.", e);
        }
    }

    private static InputException locked(String name) {
        return new InputException(name + " is locked by a password. Save it again without one.");
    }

    /** The stream holds the workbook's own records, and then those of each sheet, each between a BOF and an EOF. */
    private Spreadsheet workbook(String name) throws IOException {
        for (Record record = next(); !(record instanceof EOFRecord); record = next()) {
            if (record instanceof BoundSheetRecord sheet) {
                listed.add(sheet);
            } else if (record instanceof SSTRecord shared) {
                strings = shared;
            } else if (record instanceof DateWindow1904Record origin) {
                from1904 = origin.getWindowing() == 1;
            } else if (record instanceof FormatRecord format) {
                formats.put(format.getIndexCode(), ExcelNumberFormat.of(format.getFormatString()));
            } else if (record instanceof ExtendedFormatRecord style) {
                formatOfStyle.add(Short.toUnsignedInt(style.getFormatIndex()));
            }
        }
        StoredWorkbook book = new StoredWorkbook(name, from1904);
        for (BoundSheetRecord sheet : BoundSheetRecord.orderByBofPosition(listed)) {
            if (next() instanceof BOFRecord start && start.getType() == BOFRecord.TYPE_WORKSHEET) {
                book.addSheet(sheet.getSheetname(), sheet.isHidden() || sheet.isVeryHidden());
                readSheet(book);
            } else {
                skipToEnd();
            }
        }
        return book;
    }

    private void readSheet(StoredWorkbook book) throws IOException {
        @Nullable FormulaRecord awaitingText = null;
        for (Record record = next(); !(record instanceof EOFRecord); record = next()) {
            if (record instanceof BOFRecord) {
                // A chart on the sheet keeps copies of its values, as cells.
                skipToEnd();
            } else if (record instanceof FormulaRecord formula && formula.hasCachedResultString()) {
                awaitingText = formula;
            } else if (record instanceof StringRecord result && awaitingText != null) {
                book.put(awaitingText.getRow() + 1L, awaitingText.getColumn(), SheetCell.text(result.getString()));
            } else if (record instanceof CellValueRecordInterface cell) {
                book.put(cell.getRow() + 1L, cell.getColumn(), value(cell));
            } else if (record instanceof MergeCellsRecord merged) {
                for (int i = 0; i < merged.getNumAreas(); i++) {
                    CellRangeAddress range = merged.getAreaAt(i);
                    book.merge(new Spreadsheet.MergedRange(
                            range.getFirstRow() + 1,
                            range.getLastRow() + 1,
                            range.getFirstColumn(),
                            range.getLastColumn()));
                }
            }
        }
    }

    private SheetCell value(CellValueRecordInterface cell) {
        if (cell instanceof NumberRecord number) {
            return number(number.getValue(), cell);
        }
        if (cell instanceof LabelSSTRecord label) {
            return SheetCell.text(strings.getString(label.getSSTIndex()).getString());
        }
        if (cell instanceof LabelRecord label) {
            return SheetCell.text(label.getValue());
        }
        if (cell instanceof BoolErrRecord flag) {
            return flag.isError() ? error(flag.getErrorValue()) : SheetCell.truth(flag.getBooleanValue());
        }
        if (cell instanceof FormulaRecord formula) {
            return switch (formula.getCachedResultType()) {
                case NUMERIC -> number(formula.getValue(), cell);
                case BOOLEAN -> SheetCell.truth(formula.getCachedBooleanValue());
                case ERROR -> error(formula.getCachedErrorValue());
                default -> SheetCell.BLANK;
            };
        }
        return SheetCell.BLANK;
    }

    private SheetCell number(double value, CellValueRecordInterface cell) {
        int style = Short.toUnsignedInt(cell.getXFIndex());
        int format = style < formatOfStyle.size() ? formatOfStyle.get(style) : 0;
        return formats.computeIfAbsent(format, ExcelNumberFormat::builtIn).cell(Numbers.format(value), from1904);
    }

    private static SheetCell error(int code) {
        return SheetCell.text(
                FormulaError.isValidCode(code) ? FormulaError.forInt(code).getString() : "#ERROR");
    }

    private void skipToEnd() throws IOException {
        int depth = 1;
        while (depth > 0) {
            Record record = next();
            depth += record instanceof BOFRecord ? 1 : record instanceof EOFRecord ? -1 : 0;
        }
    }

    private Record next() throws IOException {
        Record record = records.nextRecord();
        if (record == null) {
            throw new IOException("The records end inside a sheet");
        }
        return record;
    }
}
