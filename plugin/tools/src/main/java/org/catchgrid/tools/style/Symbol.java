package org.catchgrid.tools.style;

/** What a vector layer is drawn with. */
enum Symbol {
    MARKER,
    LINE,
    FILL
}
