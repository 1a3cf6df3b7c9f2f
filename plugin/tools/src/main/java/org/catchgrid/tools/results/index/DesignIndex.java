package org.catchgrid.tools.results.index;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.StatisticalSummary;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.results.model.CatchModel;
import org.catchgrid.tools.results.output.CsvOutput;
import org.catchgrid.tools.study.analysis.IntervalLevel;
import org.catchgrid.tools.study.domain.SamplingStrata;
import org.catchgrid.tools.study.domain.Study;
import org.catchgrid.tools.study.records.Records;
import org.catchgrid.tools.study.records.TimeSteps;

/**
 * The stratified mean of a survey's tows, {@code Σ W_h ȳ_h}, with the variance {@code Σ W_h² s_h² / n_h}. {@code W_h}
 * is a stratum's share of the area of those that have tows at that time. There is no finite-population correction.
 *
 * @param values one for each time step
 * @param km2 the area of the strata that have tows at any time, which the total is raised to
 * @param strata how many those are
 */
public record DesignIndex(List<Index.Value> values, List<DesignIndex.Coverage> coverage, double km2, int strata) {
    public static final String NAME = "design";
    public static final String TOTAL = "design_total";

    /** The table of how the strata were sampled, and its column for the share of the area that was. */
    static final String FILE = "design.csv";

    static final String SAMPLED = "area_sampled";

    /** A time step whose tows stand for less of the area than this has no estimate. */
    static final double LEAST_SAMPLED = 0.5;

    /**
     * How the strata were sampled at one time.
     *
     * @param tows those that were used
     * @param towsLeftOut those in no stratum
     * @param oneTow the names of the strata with a single tow
     * @param noTow the names of those with none
     * @param sampled the share of the area in the strata that have tows
     */
    public record Coverage(int tows, int towsLeftOut, List<String> oneTow, List<String> noTow, double sampled) {}

    /** Works it out, and says what was left out. It is empty if the study has no strata that can be used. */
    static Optional<DesignIndex> of(CatchModel model, Notes notes) {
        Study study = model.study();
        return SamplingStrata.of(study, notes)
                .filter(strata -> DesignNotes.usable(study, strata, notes))
                .map(strata -> {
                    DesignIndex design = of(model, strata);
                    DesignNotes.tell(study, strata, design, notes);
                    return design;
                });
    }

    private static DesignIndex of(CatchModel model, SamplingStrata strata) {
        Records records = model.study().records();
        int[] used = Arrays.stream(strata.ofTow())
                .filter(h -> h >= 0 && strata.km2()[h] > 0)
                .distinct()
                .sorted()
                .toArray();
        double[] km2 = Vectors.select(strata.km2(), used);
        int[] timeOf = Vectors.select(records.timeOfRecord(), strata.tows());
        int[] leftOut = new int[records.times().size()];
        int[] group = new int[timeOf.length];
        for (int tow = 0; tow < group.length; tow++) {
            int stratum = Arrays.binarySearch(used, strata.ofTow()[tow]);
            group[tow] = stratum < 0 ? -1 : timeOf[tow] * used.length + stratum;
            leftOut[timeOf[tow]] += stratum < 0 ? 1 : 0;
        }
        List<StatisticalSummary> all = Index.byGroup(
                leftOut.length * used.length,
                group,
                tow -> model.family().observed(records.catches(), strata.tows()[tow]));
        double varianceShare = varianceShare(all);
        List<Index.Value> values = new ArrayList<>();
        List<Coverage> coverage = new ArrayList<>();
        for (int time = 0; time < leftOut.length; time++) {
            List<StatisticalSummary> tows = all.subList(time * used.length, (time + 1) * used.length);
            IntFunction<List<String>> having = count -> IntStream.range(0, used.length)
                    .filter(h -> tows.get(h).getN() == count)
                    .mapToObj(h -> strata.names().get(used[h]))
                    .toList();
            double[] sampled = IntStream.range(0, used.length)
                    .mapToDouble(h -> tows.get(h).getN() > 0 ? km2[h] : 0)
                    .toArray();
            double share = Vectors.sum(sampled) / Vectors.sum(km2);
            coverage.add(new Coverage(
                    (int) tows.stream().mapToLong(StatisticalSummary::getN).sum(),
                    leftOut[time],
                    having.apply(1),
                    having.apply(0),
                    share));
            values.add(
                    share < LEAST_SAMPLED ? Index.Value.exact(Double.NaN) : mean(tows, sampled, varianceShare, model));
        }
        return new DesignIndex(values, coverage, Vectors.sum(km2), used.length);
    }

    /**
     * Returns the share of a tow's expected square that is variance, {@code σ² / (σ² + μ²)}, as a mean over the strata
     * and times with two tows and a catch, by their degrees of freedom. A lone tow's square times this estimates its
     * variance. NaN if there are none.
     */
    private static double varianceShare(List<StatisticalSummary> groups) {
        double sum = 0;
        double freedom = 0;
        for (StatisticalSummary tows : groups) {
            double count = (double) tows.getN();
            double meanSquare = tows.getMean() * tows.getMean() + tows.getVariance() * (count - 1) / count;
            if (count > 1 && meanSquare > 0) {
                sum += (count - 1) * tows.getVariance() / meanSquare;
                freedom += count - 1;
            }
        }
        return sum / freedom;
    }

    private static Index.Value mean(
            List<StatisticalSummary> strata, double[] km2, double varianceShare, CatchModel model) {
        double whole = Vectors.sum(km2);
        double mean = 0;
        double variance = 0;
        for (int h = 0; h < km2.length; h++) {
            StatisticalSummary tows = strata.get(h);
            double weight = km2[h] / whole;
            if (tows.getN() > 0) {
                mean += weight * tows.getMean();
                variance += weight
                        * weight
                        * (tows.getN() > 1
                                ? tows.getVariance() / (double) tows.getN()
                                : varianceShare * tows.getMean() * tows.getMean());
            }
        }
        return Index.Value.withError(
                mean,
                Math.sqrt(variance),
                model.family().scale(),
                IntervalLevel.of(model.study().analysis()));
    }

    /** Writes how the strata were sampled in each time step that has records. */
    public void write(Path folder, TimeSteps times) throws IOException {
        CsvOutput.write(
                folder.resolve(FILE),
                List.of("time", "tows", "tows_left_out", SAMPLED, "strata_with_one_tow", "strata_with_no_tow"),
                Arrays.stream(times.observed()).mapToObj(time -> {
                    Coverage step = coverage.get(time);
                    return List.of(
                            times.labels().get(time),
                            Integer.toString(step.tows()),
                            Integer.toString(step.towsLeftOut()),
                            CsvOutput.cell(step.sampled()),
                            String.join("; ", step.oneTow()),
                            String.join("; ", step.noTow()));
                }));
    }
}
