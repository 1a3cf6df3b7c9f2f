package org.catchgrid.tools.study.analysis;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Limits;
import org.catchgrid.tools.base.input.TextFile;
import org.catchgrid.tools.base.table.DateOrder;
import org.catchgrid.tools.base.table.DecimalMark;
import org.catchgrid.tools.gis.layer.FormatHints;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.Control;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.declare.Parameter;

/** The keys that settle a doubt about how a file is written. They go in {@code [records]}, or beside any source. */
public final class HintKeys {
    static final Parameter<Charset> ENCODING = Parameter.of(
            "records.encoding",
            "Encoding",
            new Kind<>(
                    new Control.Line(),
                    value -> TextFile.charset(value.text().strip())
                            .filter(Charset::canEncode)
                            .orElseThrow(() -> new InputException("'" + value.text()
                                    + "' is not a known encoding. Give one such as windows-1251 or shift_jis."))),
            "For text that is neither Unicode nor Western: its code page, such as windows-1251 or shift_jis.");
    public static final Parameter<DecimalMark> DECIMAL = Parameter.of(
            "records.decimal",
            "Decimal mark",
            Kind.choice(DecimalMark.class),
            "Settles numbers such as 1,234, if the file does not.");
    static final Parameter<DateOrder> DATE_ORDER = Parameter.of(
            "records.date_order",
            "Order of dates",
            Kind.choice(DateOrder.class),
            "Settles dates such as 03/04/2005, if their column does not.");
    static final Parameter<Integer> HEADER_ROW = Parameter.of(
            "records.header_row",
            "Row of column names",
            Kind.whole(1, Limits.ROWS.most()),
            "Left out, the first full row below any titles.");

    public static final List<Parameter<?>> ALL = List.of(ENCODING, DECIMAL, DATE_ORDER, HEADER_ROW);

    private HintKeys() {}

    /** Returns the hints of {@code [records]}, and otherwise those that were given with the source. */
    public static FormatHints of(Arguments analysis, FormatHints otherwise) {
        return new FormatHints(
                analysis.find(ENCODING).or(otherwise::encoding),
                analysis.find(DECIMAL).or(otherwise::decimal),
                analysis.find(DATE_ORDER).or(otherwise::dateOrder),
                analysis.find(HEADER_ROW).or(otherwise::headerRow));
    }

    static FormatHints of(InlineTable fields) {
        return new FormatHints(
                find(fields, ENCODING), find(fields, DECIMAL), find(fields, DATE_ORDER), find(fields, HEADER_ROW));
    }

    private static <T> Optional<T> find(InlineTable fields, Parameter<T> key) {
        return fields.find(key.word(), key.kind().reader());
    }
}
