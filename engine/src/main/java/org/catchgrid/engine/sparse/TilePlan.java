package org.catchgrid.engine.sparse;

import static org.catchgrid.engine.sparse.Tiles.SIDE;

import java.util.Arrays;

/** What the tiled factors of one pattern share: the layout, and where the pattern's entries lie in it. */
final class TilePlan {
    final TileLayout layout;
    final TileProducts products;

    /** The slot of each column of L, which is how a vector of noise is numbered. */
    final int[] noiseSlots;

    /** For each panel, the entries of the pattern that lie in it, and their places there. */
    final int[][] entries;

    final int[][] places;
    final int patternEntries;

    /** The most strips that a panel has, and the most tiles in the rectangle around one. */
    final int tallest;

    final int largest;

    final double operations;
    final long stored;

    final ScratchPool<TiledInverse> inverses = new ScratchPool<>(() -> new TiledInverse(this));

    TilePlan(SymmetricPattern pattern, TileLayout layout, TileProducts products) {
        this.layout = layout;
        this.products = products;
        TilePanel[] panels = layout.panels;
        noiseSlots = Vectors.select(layout.slots, layout.order);
        patternEntries = pattern.entries();
        tallest = Arrays.stream(panels).mapToInt(TilePanel::height).max().orElse(0);
        largest = Arrays.stream(panels)
                .mapToInt(p -> p.height() * p.width())
                .max()
                .orElse(0);
        operations = layout.operations();
        stored = layout.entries();

        int[] rows = new int[patternEntries];
        int[] columns = new int[patternEntries];
        int[] counts = new int[panels.length];
        for (int j = 0; j < pattern.size(); j++) {
            orient(pattern, j, rows, columns, counts);
        }
        entries = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
        for (int entry = patternEntries - 1; entry >= 0; entry--) {
            int p = layout.panelOf[columns[entry] / SIDE];
            entries[p][--counts[p]] = entry;
        }
        places = new int[panels.length][];
        int[] strips = new int[layout.panelOf.length];
        Arrays.setAll(places, p -> locate(panels[p], entries[p], rows, columns, strips));
    }

    /** Finds the slots of a column's entries, with the row at or below the column, and counts them by panel. */
    private void orient(SymmetricPattern pattern, int j, int[] rows, int[] columns, int[] counts) {
        for (int entry = pattern.start(j); entry < pattern.start(j + 1); entry++) {
            int slot = layout.slots[pattern.row(entry)];
            rows[entry] = Math.max(slot, layout.slots[j]);
            columns[entry] = Math.min(slot, layout.slots[j]);
            counts[layout.panelOf[columns[entry] / SIDE]]++;
        }
    }

    private static int[] locate(TilePanel panel, int[] entries, int[] rows, int[] columns, int[] strips) {
        panel.indexStrips(strips);
        int first = panel.firstSlot();
        int[] places = new int[entries.length];
        for (int e = 0; e < entries.length; e++) {
            int row = rows[entries[e]];
            places[e] = strips[row / SIDE] + (columns[entries[e]] - first) * SIDE + row % SIDE;
        }
        return places;
    }
}
