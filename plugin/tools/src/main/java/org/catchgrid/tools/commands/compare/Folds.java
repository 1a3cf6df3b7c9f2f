package org.catchgrid.tools.commands.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.rng.sampling.ListSampler;
import org.catchgrid.engine.run.Seed;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.Combinations;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.gis.crs.Crs;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.records.Records;
import org.catchgrid.tools.study.records.Sites;
import org.locationtech.jts.geom.Coordinate;

/**
 * Which records are held out together. The same records and seed always give the same folds.
 *
 * @param ofRecord each record's fold
 * @param unitOfRecord its block, or else the record itself: what was dealt out independently
 */
record Folds(int[] ofRecord, int[] unitOfRecord) {
    private static final int BLOCKS_A_FOLD = 4;

    /** The ways to hold records out. */
    enum Scheme {
        RANDOM,
        BLOCKS,
        NONE
    }

    static Optional<Folds> of(Records records, Arguments arguments, Seed seed, Notes notes) {
        int folds = arguments.get(CompareTool.FOLDS);
        Scheme scheme = arguments.get(CompareTool.VALIDATION);
        if (scheme != Scheme.BLOCKS && arguments.find(CompareTool.BLOCK_KM).isPresent()) {
            throw arguments.fault(
                    CompareTool.BLOCK_KM,
                    "This is for cross-validation by blocks." + " Choose that, or leave this out.");
        }
        if (scheme == Scheme.NONE) {
            return Optional.empty();
        }
        int[] unit = scheme == Scheme.RANDOM
                ? IntStream.range(0, records.size()).toArray()
                : blocks(records.sites(), arguments.find(CompareTool.BLOCK_KM), folds, notes);
        int[] sizes = new int[Arrays.stream(unit).max().orElseThrow() + 1];
        Arrays.stream(unit).forEach(own -> sizes[own]++);
        if (sizes.length < folds) {
            throw arguments.fault(
                    CompareTool.FOLDS,
                    "There are only " + sizes.length + " blocks or records to share among " + folds
                            + " folds. Use fewer folds, or smaller blocks.");
        }
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, sizes.length).boxed().toList());
        ListSampler.shuffle(seed.generator(), order);
        if (scheme == Scheme.RANDOM) {
            // Dealt out time by time, every fold leaves every time step most of its records.
            int[] timeOf = records.timeOfRecord();
            order.sort(Comparator.comparingInt(record -> timeOf[record]));
        }
        int[] held = new int[folds];
        int[] foldOfUnit = new int[sizes.length];
        for (int own : order) {
            foldOfUnit[own] = IntStream.range(0, folds)
                    .reduce((a, b) -> held[b] < held[a] ? b : a)
                    .orElseThrow();
            held[foldOfUnit[own]] += sizes[own];
        }
        return Optional.of(new Folds(Vectors.select(foldOfUnit, unit), unit));
    }

    private static int[] blocks(Sites records, Optional<Double> km, int folds, Notes notes) {
        Coordinate centre = records.centreInDegrees();
        Sites sites = records.in(Crs.equalArea(Math.rint(centre.x), Math.rint(centre.y)));
        DoubleFunction<Combinations> ofSide = side -> Combinations.of(
                Stream.of(sites.x(), sites.y())
                        .<Column>map(
                                metres -> NumberColumn.of(sites.size(), i -> Math.floor(metres[i] / (1000 * side))))
                        .toList(),
                sites.size());
        double widest = Math.max(1, sites.extent().maxExtent() / 1000);
        double side = km.orElseGet(() -> DoubleStream.iterate(widest / 2, size -> size * 0.8)
                .limit(30)
                .map(size -> Numbers.round(size, 2))
                .filter(size -> ofSide.apply(size).size() >= BLOCKS_A_FOLD * folds)
                .findFirst()
                .orElse(widest / 1000));
        Combinations blocks = ofSide.apply(side);
        notes.remark("Records were held out in " + blocks.size() + " blocks of " + Numbers.format(side) + " km.");
        return blocks.ofRow();
    }

    /** Returns the standard error of the mean of a value of each record. Those of one block are not independent. */
    double standardError(double[] values) {
        double mean = StatUtils.mean(values);
        double[] sums = new double[Arrays.stream(unitOfRecord).max().orElseThrow() + 1];
        IntStream.range(0, values.length).forEach(record -> sums[unitOfRecord[record]] += values[record] - mean);
        return Math.sqrt(Vectors.dot(sums, sums) * sums.length / (sums.length - 1)) / values.length;
    }
}
