package org.catchgrid.engine.sparse;

/**
 * The shape of some columns of L that have the same rows of {@link Tiles}. It is stored as one strip after another,
 * from the top; those in the diagonal block end at the diagonal.
 *
 * @param columns the number of columns, without those that pad the last tile
 * @param rows the row of tiles that each strip lies in, ascending, and so starting with the panel's own
 */
record TilePanel(int columns, int[] rows) {
    /** Returns the width in tiles. */
    int width() {
        return Tiles.covering(columns);
    }

    /** Returns the number of strips. */
    int height() {
        return rows.length;
    }

    /** Returns where a strip starts. */
    int strip(int strip) {
        int inBlock = Math.min(strip, width());
        return Tiles.AREA * (inBlock * (inBlock + 1) / 2 + (strip - inBlock) * inBlock);
    }

    /** Writes where each strip starts into a table with a place for every row of tiles. */
    void indexStrips(int[] starts) {
        for (int strip = 0; strip < rows.length; strip++) {
            starts[rows[strip]] = strip(strip);
        }
    }

    /** Returns where a tile starts. */
    int tile(int strip, int column) {
        return strip(strip) + column * Tiles.AREA;
    }

    /** Returns where a column's diagonal entry is. */
    int pivot(int column) {
        return tile(column / Tiles.SIDE, column / Tiles.SIDE) + Tiles.diagonal(column % Tiles.SIDE);
    }

    int size() {
        return strip(rows.length);
    }

    /** Returns the slot of the first column. */
    int firstSlot() {
        return rows[0] * Tiles.SIDE;
    }

    /** Returns about how many operations the panel's columns take to eliminate, stored zeros included. */
    double operations() {
        double below = (double) Tiles.SIDE * (height() - width());
        return columns * (below * (below + columns + 2 * Tiles.SIDE) + (double) columns * columns / 3);
    }
}
