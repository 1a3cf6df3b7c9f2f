package org.catchgrid.engine.sparse;

import static org.catchgrid.engine.sparse.Tiles.SIDE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The shape of L as whole {@link Tiles}. Each supernode is padded to whole tiles with rows and columns of the identity,
 * and a place in the padded order is a <em>slot</em>. A tile is stored if L has any entry in it. That stores zeros, but
 * one panel then updates another tile by tile, with no index for each entry and nothing to scatter.
 */
final class TileLayout {
    /** In tiles. Two strips this wide stay in the first-level cache, and a usual panel in the second. */
    static final int WIDEST = 16;

    /** The original index of each column of L, padding aside. */
    final int[] order;

    /** The slot of each original index. */
    final int[] slots;

    final TilePanel[] panels;

    /** The panel that holds each column of tiles. */
    final int[] panelOf;

    /** For each panel, the next one on the way to the root, or -1. All its rows lie on that way. */
    final int[] parents;

    /** For each panel, what the earlier ones subtract from it, in their order. */
    final List<List<Update>> updates = new ArrayList<>();

    /** The strips in {@code [from, to)} of an earlier panel are the ones whose rows are this panel's columns. */
    record Update(int source, int from, int to) {}

    TileLayout(int[][] neighbours, Ordering ordering) {
        SupernodeTree tree = SupernodeTree.of(neighbours, ordering);
        int[][] members = RowClusters.order(tree, neighbours.length);
        order = Arrays.stream(members).flatMapToInt(Arrays::stream).toArray();
        slots = new int[neighbours.length];
        int[] firstTile = new int[members.length + 1];
        int[] firstPanel = new int[members.length + 1];
        for (int s = 0; s < members.length; s++) {
            for (int i = 0; i < members[s].length; i++) {
                slots[members[s][i]] = firstTile[s] * SIDE + i;
            }
            int width = Tiles.covering(members[s].length);
            firstTile[s + 1] = firstTile[s] + width;
            firstPanel[s + 1] = firstPanel[s] + (width + WIDEST - 1) / WIDEST;
        }
        panels = new TilePanel[firstPanel[members.length]];
        parents = new int[panels.length];
        panelOf = new int[firstTile[members.length]];
        Arrays.setAll(parents, p -> p + 1);
        for (int s = 0; s < members.length; s++) {
            int[] rows = tileRows(firstTile[s], firstTile[s + 1], tree.below()[s]);
            cut(members[s].length, rows, firstPanel[s], firstPanel[s + 1] - firstPanel[s]);
            parents[firstPanel[s + 1] - 1] = tree.parents()[s] < 0 ? -1 : firstPanel[tree.parents()[s]];
        }
        listUpdates();
    }

    private int[] tileRows(int first, int end, int[] below) {
        int[] rows = new int[end - first + below.length];
        Arrays.setAll(rows, i -> i < below.length ? slots[below[i]] / SIDE : first + i - below.length);
        Arrays.sort(rows);
        int count = 1;
        for (int row : rows) {
            if (row != rows[count - 1]) {
                rows[count++] = row;
            }
        }
        return Arrays.copyOf(rows, count);
    }

    /** Cuts a supernode into panels of about one width. */
    private void cut(int columns, int[] rows, int firstPanel, int count) {
        int width = Tiles.covering(columns);
        for (int part = 0; part < count; part++) {
            int from = width * part / count;
            int to = width * (part + 1) / count;
            panels[firstPanel + part] = new TilePanel(
                    Math.min(columns, to * SIDE) - from * SIDE, Arrays.copyOfRange(rows, from, rows.length));
            Arrays.fill(panelOf, rows[0] + from, rows[0] + to, firstPanel + part);
        }
    }

    private void listUpdates() {
        while (updates.size() < panels.length) {
            updates.add(new ArrayList<>());
        }
        for (int p = 0; p < panels.length; p++) {
            int[] rows = panels[p].rows();
            int from = panels[p].width();
            for (int to = from + 1; to <= rows.length; to++) {
                if (to == rows.length || panelOf[rows[to]] != panelOf[rows[from]]) {
                    updates.get(panelOf[rows[from]]).add(new Update(p, from, to));
                    from = to;
                }
            }
        }
    }

    /** Returns the number of slots. */
    int size() {
        return panelOf.length * SIDE;
    }

    /** Returns how many numbers are stored. */
    long entries() {
        return Arrays.stream(panels).mapToLong(TilePanel::size).sum();
    }

    /** Returns about how many operations a factorisation takes, those on stored zeros included. */
    double operations() {
        return Arrays.stream(panels).mapToDouble(TilePanel::operations).sum();
    }
}
