package org.catchgrid.engine.sparse;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** {@code P M Pᵀ = L Lᵀ}, by panels of {@link Tiles}. */
final class TiledCholesky implements Factor {
    private final TilePlan plan;
    private final TilePanel[] panels;
    private final double[][] factor;

    TiledCholesky(TilePlan plan) {
        this.plan = plan;
        panels = plan.layout.panels;
        factor = Arrays.stream(panels).map(panel -> new double[panel.size()]).toArray(double[][]::new);
    }

    @Override
    public OptionalInt factorise(double[] values) {
        PanelPipeline pipeline = new PanelPipeline(panels.length);
        int lanes = Lanes.count(panels.length, plan.operations);
        Lanes.run(lanes, lanes, (lane, unused) -> pipeline.drain(new PanelFactoriser(plan, factor, values, pipeline)));
        int[] slots = plan.layout.slots;
        return pipeline.failure().stream()
                .flatMap(slot -> IntStream.range(0, slots.length).filter(i -> slots[i] == slot))
                .findFirst();
    }

    @Override
    public double logDeterminant() {
        double sum = 0;
        for (int p = 0; p < panels.length; p++) {
            for (int j = 0; j < panels[p].columns(); j++) {
                sum += Math.log(factor[p][panels[p].pivot(j)]);
            }
        }
        return 2 * sum;
    }

    @Override
    public double[] forward(double[] b) {
        double[] x = toSlots(b, plan.layout.slots);
        for (int p = 0; p < panels.length; p++) {
            forward(panels[p], factor[p], x);
        }
        return Vectors.select(x, plan.noiseSlots);
    }

    private void forward(TilePanel panel, double[] l, double[] x) {
        int first = panel.firstSlot();
        for (int strip = 0; strip < panel.height(); strip++) {
            int row = panel.rows()[strip] * Tiles.SIDE;
            int depth = Math.min(strip, panel.width()) * Tiles.SIDE;
            plan.products.subtractProduct(l, panel.strip(strip), depth, x, first, x, row);
            if (strip < panel.width()) {
                Tiles.solve(l, panel.tile(strip, strip), x, row);
            }
        }
    }

    @Override
    public double[] backward(double[] z) {
        double[] x = toSlots(z, plan.noiseSlots);
        double[] sums = new double[TileLayout.WIDEST * Tiles.AREA];
        for (int p = panels.length - 1; p >= 0; p--) {
            backward(panels[p], factor[p], x, sums);
        }
        return Vectors.select(x, plan.layout.slots);
    }

    private void backward(TilePanel panel, double[] l, double[] x, double[] sums) {
        int width = panel.width();
        Arrays.fill(sums, 0, width * Tiles.AREA, 0);
        // The strips below the block may go in any order, and memory is read faster upwards.
        for (int strip = width; strip < panel.height(); strip++) {
            int row = panel.rows()[strip] * Tiles.SIDE;
            plan.products.addWeightedRows(l, panel.strip(strip), panel.columns(), x, row, sums);
        }
        for (int strip = width - 1; strip >= 0; strip--) {
            int row = panel.rows()[strip] * Tiles.SIDE;
            Tiles.subtractColumnSums(sums, strip * Tiles.AREA, x, row);
            Tiles.solveTransposed(l, panel.tile(strip, strip), x, row);
            plan.products.addWeightedRows(l, panel.strip(strip), strip * Tiles.SIDE, x, row, sums);
        }
    }

    private double[] toSlots(double[] vector, int[] slots) {
        double[] x = new double[plan.layout.size()];
        for (int i = 0; i < slots.length; i++) {
            x[slots[i]] = vector[i];
        }
        return x;
    }

    @Override
    public double[][] backward(double[][] z) {
        return inBatches(z, plan.noiseSlots, TiledBatch::backward);
    }

    @Override
    public double[][] solve(double[][] b) {
        return inBatches(b, plan.layout.slots, batch -> {
            batch.forward();
            batch.backward();
        });
    }

    private double[][] inBatches(double[][] vectors, int[] slots, Consumer<TiledBatch> solve) {
        return Batches.map(vectors, plan.stored, some -> {
            TiledBatch batch = new TiledBatch(plan, factor, some, slots);
            solve.accept(batch);
            return batch.vectors();
        });
    }

    @Override
    public double[] selectedInverse() {
        return plan.inverses.lend(inverse -> inverse.values(factor));
    }
}
