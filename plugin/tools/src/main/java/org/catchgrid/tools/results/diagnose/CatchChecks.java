package org.catchgrid.tools.results.diagnose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.catchgrid.engine.diagnose.Replicates;
import org.catchgrid.engine.family.Catches;
import org.catchgrid.engine.method.Job;
import org.catchgrid.engine.predict.Fit;
import org.catchgrid.engine.predict.Surface;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.results.model.CatchModel;
import org.catchgrid.tools.results.model.Families;
import org.catchgrid.tools.study.analysis.FamilyName;
import org.catchgrid.tools.study.domain.Study;

/** Holds the catch that a fit expects against the catch that was taken, in each region and in each time step. */
public final class CatchChecks {
    /** A region's or a time step's catch matters once the expected is this many times out, either way. */
    private static final double REGION_OFF_BY = 1.5;

    private static final double TIME_OFF_BY = 1.25;

    /** A region is a false hot spot if its ground is predicted at this many times the CPUE of its records. */
    private static final double HOT_SPOT = 10;

    /** A region's fault matters if it could move the index by this share. A false hot spot misleads at half of it. */
    private static final double LEAST_EFFECT = 0.02;

    private final Study study;
    private final CheckRegions regions;
    private final int times;
    private final double[] observed;

    /** Grouped by region, and within that by time step. */
    private final Replicates replicates;

    CatchChecks(CatchModel model, Fit fit, Job job) {
        study = model.study();
        Catches catches = study.indexCatches();
        regions = CheckRegions.of(study, catches.size());
        times = study.records().times().size();
        int[] group = Arrays.copyOf(study.records().timeOfRecord(), catches.size());
        Arrays.setAll(group, record -> regions.ofRecord()[record] * times + group[record]);
        observed = new double[regions.count() * times];
        IntStream.range(0, group.length)
                .forEach(record -> observed[group[record]] += FitDiagnostics.counted(catches, model.family(), record));
        replicates = Replicates.of(
                fit, model.designs()::atRecords, catches, model.designs().dispersionOfRecords(), group, job);
    }

    /** Returns the replicates, grouped by time step. */
    Replicates byTime() {
        Function<double[][], double[][]> gather = all -> IntStream.range(0, times)
                .mapToObj(t -> sum(all, group -> group % times == t))
                .toArray(double[][]::new);
        return new Replicates(gather.apply(replicates.zeros()), gather.apply(replicates.totals()));
    }

    private static double[] sum(double[][] byGroup, IntPredicate groups) {
        double[] sum = new double[byGroup[0].length];
        IntStream.range(0, byGroup.length).filter(groups).forEach(group -> Vectors.add(sum, 1, byGroup[group]));
        return sum;
    }

    /** Returns the observed catch of some groups over the expected, if no replicate is as far out; otherwise 1. */
    private double observedOverExpected(IntPredicate groups) {
        double[] sums = sum(replicates.totals(), groups);
        double taken = IntStream.range(0, observed.length)
                .filter(groups)
                .mapToDouble(group -> observed[group])
                .sum();
        return taken < StatUtils.min(sums) || taken > StatUtils.max(sums) ? taken / StatUtils.percentile(sums, 50) : 1;
    }

    private static boolean beyond(double ratio, double factor) {
        return ratio > factor || ratio < 1 / factor;
    }

    /**
     * Warns of the time steps that fail, and of each region that fails and holds enough of the index to matter. A fault
     * that they all share has its own warning, so each is measured against the whole.
     *
     * @param weights of the prediction points in the index
     */
    public void warn(double[] weights, List<Surface> surfaces, Notes notes) {
        if (Families.name(study).has(FamilyName.Trait.TAKES_NEGATIVES)) {
            return;
        }
        double whole = observedOverExpected(group -> true);
        List<String> failing = new ArrayList<>();
        for (int time : study.records().times().observed()) {
            double ratio = observedOverExpected(group -> group % times == time);
            if (ratio != 1 && beyond(ratio / whole, TIME_OFF_BY)) {
                failing.add(study.records().times().labels().get(time) + " (" + Numbers.format(ratio, 2) + ")");
            }
        }
        if (!failing.isEmpty()) {
            notes.warn("The model does not reproduce the catch of some time steps."
                    + " Observed over expected, it is far from 1 in " + Names.list(failing)
                    + ". Give each step its own level, or try another family.");
        }
        double[] areas = sumByRegion(weights, Vectors.filled(weights.length, 1));
        // A large ground's maps wait in a file, so each is read only once.
        List<double[]> stocks = Arrays.stream(study.records().times().observed())
                .mapToObj(step -> sumByRegion(weights, surfaces.get(step).cpue()))
                .toList();
        IntStream.range(0, regions.count())
                .forEach(region -> warnOfRegion(region, whole, areas[region], stocks, notes));
    }

    /** Returns {@code Σ weight × value} over each region's points. */
    private double[] sumByRegion(double[] weights, double[] values) {
        int[] regionOf = regions.ofPoint();
        double[] sums = new double[regions.count()];
        for (int point = 0; point < weights.length; point++) {
            sums[regionOf[point]] += weights[point] * values[point];
        }
        return sums;
    }

    private void warnOfRegion(int region, double whole, double area, List<double[]> stocks, Notes notes) {
        double share = 0;
        double predicted = 0;
        for (double[] stock : stocks) {
            share = Math.max(share, stock[region] / Vectors.sum(stock));
            predicted += stock[region] / area / stocks.size();
        }
        Catches catches = study.indexCatches();
        double nominal = IntStream.range(0, catches.size())
                .filter(record -> regions.ofRecord()[record] == region)
                .mapToDouble(catches::cpue)
                .average()
                .orElse(0);
        double ratio = observedOverExpected(group -> group / times == region);
        String holds = " It holds up to " + Numbers.format(100 * share, 2) + "% of the index.";
        if (share > LEAST_EFFECT / 2
                && predicted > HOT_SPOT * nominal
                && !Families.name(study).predictsChance()) {
            notes.warn("The map has a mean CPUE of " + Numbers.format(predicted, 3) + " in "
                    + regions.describe(region, study) + ", where the records have " + Numbers.format(nominal, 3)
                    + "." + holds
                    + " The model is probably carrying a depth curve or a field in from elsewhere."
                    + " Leave that ground out, or use a smooth of depth with a Matérn field.");
        } else if (ratio != 1
                && beyond(ratio / whole, REGION_OFF_BY)
                && share * Math.abs(ratio / whole - 1) > LEAST_EFFECT) {
            notes.warn("The catch in " + regions.describe(region, study) + " is " + Numbers.format(ratio, 2)
                    + " times what the model expects." + holds
                    + " Try a finer mesh or smaller cells, or another family.");
        }
    }
}
