package org.catchgrid.engine.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The entries of {@code Z = (L Lᵀ)⁻¹} where a tiled L has entries, from the root of the tree of panels down. A panel
 * needs Z only on its way to the root, so branches are independent, and little of Z need be kept.
 *
 * <p>A panel is <em>heavy</em> if much of the work lies under it. Those keep their Z, and each is one job. A subtree of
 * light panels is one job too, and keeps only the path that it is on.
 */
final class TiledInverse {
    /** A light subtree has at most this share of the work, so that the lanes finish at about the same time. */
    private static final double LIGHT_SHARE = 1.0 / 16;

    private final TilePlan plan;
    private final int[] parents;
    private final double[][] inverse;

    /** The operations in each panel's subtree, and in all. */
    private final double[] work;

    private final double total;

    /** Each panel's distance from the root if it is heavy, and from the top of its job if not. */
    private final int[] depths;

    /** The top panel of each job, parents first, and the job of each such panel. */
    private final int[] jobs;

    private final int[] jobOf;

    /** The number of jobs that form one chain from the root. Lanes share the strips of those. */
    private final int trunk;

    private final List<Lane> lanes = new ArrayList<>();

    private record Lane(PanelInverter inverter, double[][] path) {}

    TiledInverse(TilePlan plan) {
        this.plan = plan;
        parents = plan.layout.parents;
        TilePanel[] panels = plan.layout.panels;
        work = Arrays.stream(panels).mapToDouble(PanelInverter::operations).toArray();
        total = Vectors.sum(work);
        for (int p = 0; p < panels.length; p++) {
            if (parents[p] >= 0) {
                work[parents[p]] += work[p];
            }
        }
        inverse = new double[panels.length][];
        depths = new int[panels.length];
        for (int p = panels.length - 1; p >= 0; p--) {
            depths[p] = parents[p] < 0 || heavy(parents[p]) != heavy(p) ? 0 : depths[parents[p]] + 1;
            if (heavy(p)) {
                inverse[p] = new double[panels[p].size()];
            }
        }
        jobs = IntStream.range(0, panels.length)
                .filter(p -> heavy(p) || depths[p] == 0)
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(p -> heavy(p) ? depths[p] : Integer.MAX_VALUE)
                        .thenComparingDouble(p -> -work[p]))
                .mapToInt(p -> p)
                .toArray();
        jobOf = new int[panels.length];
        for (int job = 0; job < jobs.length; job++) {
            jobOf[jobs[job]] = job;
        }
        trunk = (int) IntStream.range(0, jobs.length)
                .takeWhile(job -> heavy(jobs[job]) && depths[jobs[job]] == job)
                .count();
    }

    private boolean heavy(int panel) {
        return work[panel] > LIGHT_SHARE * total;
    }

    /** Returns Z at the entries of the analysed pattern. */
    double[] values(double[][] factor) {
        double[] values = new double[plan.patternEntries];
        int count = Lanes.count(jobs.length, total);
        while (lanes.size() < count) {
            lanes.add(new Lane(new PanelInverter(plan, inverse), newPath()));
        }
        for (int job = 0; job < trunk; job++) {
            TilePanel panel = plan.layout.panels[jobs[job]];
            int sharing = Lanes.count(panel.height(), PanelInverter.operations(panel));
            lanes.get(0).inverter().invert(jobs[job], factor[jobs[job]], sharing, values);
        }
        PanelPipeline pipeline = new PanelPipeline(jobs.length - trunk);
        Lanes.run(
                count,
                count,
                (lane, unused) -> pipeline.drain(next -> {
                    int top = jobs[trunk + next];
                    if (parents[top] < 0
                            || jobOf[parents[top]] < trunk
                            || pipeline.await(jobOf[parents[top]] - trunk)) {
                        invertJob(top, lanes.get(lane), factor, values);
                    }
                    return PanelPipeline.SOUND;
                }));
        return values;
    }

    private void invertJob(int top, Lane lane, double[][] factor, double[] values) {
        if (heavy(top)) {
            lane.inverter().invert(top, factor[top], 1, values);
            return;
        }
        // A subtree is contiguous, and ends with its top.
        for (int p = top; p == top || (p >= 0 && parents[p] >= 0 && parents[p] <= top); p--) {
            inverse[p] = lane.path()[depths[p]];
            lane.inverter().invert(p, factor[p], 1, values);
        }
    }

    private double[][] newPath() {
        int[] sizes = new int[parents.length];
        for (int p = 0; p < parents.length; p++) {
            if (!heavy(p)) {
                sizes[depths[p]] = Math.max(sizes[depths[p]], plan.layout.panels[p].size());
            }
        }
        return Arrays.stream(sizes)
                .filter(size -> size > 0)
                .mapToObj(double[]::new)
                .toArray(double[][]::new);
    }
}
