package org.catchgrid.tools.base.input;

import java.util.Locale;

/**
 * The keys that the readers of tables and expressions mention. Those readers come before the analysis file's
 * declarations, and cannot use them. Any layer may give these keys; the names are those of the records' layer.
 */
public enum ReaderKey implements Key {
    COLUMNS,
    LAYER,
    CRS,
    X,
    Y,
    XY_UNIT,
    ENCODING,
    DECIMAL,
    DATE_ORDER,
    HEADER_ROW;

    @Override
    public String keyName() {
        return this == COLUMNS ? "columns" : "records." + name().toLowerCase(Locale.ROOT);
    }
}
