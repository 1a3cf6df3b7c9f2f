package org.catchgrid.tools.gis.layer;

import java.text.Normalizer;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.DateOrder;
import org.catchgrid.tools.base.table.Dates;
import org.catchgrid.tools.base.table.Degrees;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.base.table.TextColumn;

/** Reads what the columns of text spell: blanks, numbers, dates and degrees. */
final class TextColumnParser {
    private static final Set<String> MISSING =
            Set.of("", "NA", "N/A", "n/a", "#N/A", "NaN", "nan", "NULL", "null", "Null", "-", "--", "–", "—", ".");
    private static final Pattern SPACE = Pattern.compile("[\\u00a0\\u2007\\u2009\\u202f\\u3000]");
    private static final Pattern INVISIBLE = Pattern.compile("[\\x00-\\x08\\x0e-\\x1f\\u200b\\u200e\\u200f\\ufeff]");

    private TextColumnParser() {}

    static boolean isMissing(String text) {
        return MISSING.contains(text);
    }

    /** Gives one spelling to text that looks the same, and to the full-width forms of letters and digits. */
    static String tidy(String text) {
        if (isAscii(text)) {
            return text;
        }
        char[] plain = SPACE.matcher(INVISIBLE.matcher(text).replaceAll(""))
                .replaceAll(" ")
                .replace('\u2212', '-')
                .toCharArray();
        for (int i = 0; i < plain.length; i++) {
            plain[i] = plain[i] >= '！' && plain[i] <= '～' ? (char) (plain[i] - '！' + '!') : plain[i];
        }
        return Normalizer.normalize(new String(plain), Normalizer.Form.NFC).strip();
    }

    private static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }

    static Table read(Table table, ReadRequest reading) {
        return table.map((i, column) -> {
            if (!(column instanceof TextColumn typed)) {
                return column;
            }
            String name = table.names().get(i);
            TextColumn text = typed.map(value -> isMissing(tidy(value)) ? "" : tidy(value));
            // An export often makes every field text.
            Optional<NumberColumn> numbers =
                    text.toNumbers(value -> Numbers.isCode(value) ? Double.NaN : Numbers.parse(value));
            if (numbers.isPresent() && !text.values().isEmpty()) {
                return numbers.get();
            }
            Optional<DateOrder> order = reading.hints().dateOrder();
            if (order.isPresent() ? Dates.typedIn(text) : Dates.meant(name, text)) {
                return Dates.read(text, table.source() + ": " + name, order, reading.notes());
            }
            return Degrees.meant(name, text)
                    ? Degrees.of(text).map(Column.class::cast).orElse(text)
                    : text;
        });
    }
}
