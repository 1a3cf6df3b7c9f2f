package org.catchgrid.engine.sparse;

import static org.catchgrid.engine.sparse.Tiles.AREA;
import static org.catchgrid.engine.sparse.Tiles.SIDE;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * Finds one panel of L at a time, looking left: it takes the matrix's values, subtracts the earlier panels in their
 * order, and factorises what is left. So the panel is written while it is in the cache, and the result does not depend
 * on the threads. One lane owns it.
 */
final class PanelFactoriser implements IntUnaryOperator {
    private final TilePlan plan;
    private final double[][] factor;
    private final double[] values;
    private final PanelPipeline pipeline;
    private final TileTriangle triangle = new TileTriangle();

    /** Where each row of tiles starts in the current panel. */
    private final int[] strips;

    PanelFactoriser(TilePlan plan, double[][] factor, double[] values, PanelPipeline pipeline) {
        this.plan = plan;
        this.factor = factor;
        this.values = values;
        this.pipeline = pipeline;
        strips = new int[plan.layout.panelOf.length];
    }

    /** Returns the slot of a bad pivot, or {@link PanelPipeline#SOUND}. */
    @Override
    public int applyAsInt(int p) {
        TilePanel panel = plan.layout.panels[p];
        double[] l = factor[p];
        Arrays.fill(l, 0);
        place(plan.entries[p], plan.places[p], l);
        double[] floors = pivotFloors(panel, l);
        panel.indexStrips(strips);
        for (TileLayout.Update update : plan.layout.updates.get(p)) {
            if (!pipeline.await(update.source())) {
                return PanelPipeline.SOUND;
            }
            subtract(update, l, panel.rows()[0]);
        }
        for (int column = 0; column < panel.width(); column++) {
            int failed = eliminate(panel, l, column, floors);
            if (failed < SIDE) {
                return panel.firstSlot() + Math.min(column * SIDE + failed, panel.columns() - 1);
            }
        }
        return PanelPipeline.SOUND;
    }

    private void place(int[] entries, int[] places, double[] l) {
        for (int e = 0; e < entries.length; e++) {
            l[places[e]] = values[entries[e]];
        }
    }

    /** Returns what each pivot must exceed, and gives the padding its ones. */
    private static double[] pivotFloors(TilePanel panel, double[] l) {
        double[] floors = new double[panel.width() * SIDE];
        for (int j = 0; j < floors.length; j++) {
            if (j < panel.columns()) {
                floors[j] = DenseKernels.pivotFloor(l[panel.pivot(j)]);
            } else {
                l[panel.pivot(j)] = 1;
            }
        }
        return floors;
    }

    private void subtract(TileLayout.Update update, double[] target, int firstColumn) {
        TilePanel panel = plan.layout.panels[update.source()];
        double[] source = factor[update.source()];
        int[] rows = panel.rows();
        int length = panel.width() * AREA;
        // Strips below the diagonal block have one length, so strip i starts i lengths after this.
        int start = panel.strip(update.from()) - update.from() * length;
        // From the bottom, so that a strip with no partner is the one with the fewest tiles to update.
        for (int lower = rows.length - 1; lower >= update.from(); lower -= 2) {
            int end = Math.min(update.to(), lower + 1);
            for (int j = update.from(); j < end; j++) {
                int upper = Math.max(lower - 1, j);
                int column = (rows[j] - firstColumn) * AREA;
                long from = Tiles.pair(start + upper * length, start + lower * length);
                long to = Tiles.pair(strips[rows[upper]] + column, strips[rows[lower]] + column);
                plan.products.subtract(source, from, source, start + j * length, panel.columns(), target, to);
            }
        }
    }

    /** Finishes a column of tiles, and returns how many of its pivots were good. */
    private int eliminate(TilePanel panel, double[] l, int column, double[] floors) {
        int own = panel.strip(column);
        int offset = column * AREA;
        for (int strip = column; column > 0 && strip < panel.height(); strip += 2) {
            int upper = panel.strip(strip);
            int lower = panel.strip(Math.min(strip + 1, panel.height() - 1));
            long tiles = Tiles.pair(upper + offset, lower + offset);
            plan.products.subtract(l, Tiles.pair(upper, lower), l, own, column * SIDE, l, tiles);
        }
        int good = factorise(l, own + offset, floors, column * SIDE);
        triangle.forward(l, own + offset);
        for (int strip = column + 1; strip < panel.height(); strip++) {
            plan.products.divide(l, panel.strip(strip) + offset, triangle);
        }
        return good;
    }

    /** Factorises the lower triangle of one tile, as far as its pivots are good, and returns how many were. */
    private static int factorise(double[] l, int at, double[] floors, int first) {
        for (int j = 0; j < SIDE; j++) {
            int column = at + j * SIDE;
            if (!(l[column + j] > floors[first + j])) {
                return j;
            }
            double scale = 1 / Math.sqrt(l[column + j]);
            for (int i = j; i < SIDE; i++) {
                l[column + i] *= scale;
            }
            for (int k = j + 1; k < SIDE; k++) {
                for (int i = k; i < SIDE; i++) {
                    l[at + k * SIDE + i] -= l[column + i] * l[column + k];
                }
            }
        }
        return SIDE;
    }
}
