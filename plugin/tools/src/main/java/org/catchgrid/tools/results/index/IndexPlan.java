package org.catchgrid.tools.results.index;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.results.model.CatchModel;
import org.catchgrid.tools.results.model.OccupiedThreshold;
import org.catchgrid.tools.study.analysis.IndexKeys;
import org.catchgrid.tools.study.analysis.IndexWeighting;
import org.catchgrid.tools.study.analysis.IntervalLevel;
import org.catchgrid.tools.study.analysis.Period;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.domain.PredictionGrid;
import org.catchgrid.tools.study.domain.Study;
import org.catchgrid.tools.study.records.Records;
import org.catchgrid.tools.study.records.TimeSteps;

/**
 * The choices of {@code [index]}, checked against a study. It is made before the fit, so that a fault costs no wait.
 *
 * @param weights how much each prediction point counts; they add up to the domain's area in km²
 * @param base the time steps in which a relative index averages 1
 * @param occupiedAbove in CPUE units
 * @param listed the user's own weights for the strata
 * @param tonnes those in one unit of CPUE × km², if the units are known
 */
public record IndexPlan(
        double[] weights,
        int[] base,
        Optional<IndexPlan.Change> change,
        double occupiedAbove,
        Optional<ListedWeights> listed,
        IntervalLevel level,
        Optional<DesignIndex> design,
        Subareas subareas,
        OptionalDouble tonnes) {
    /** Two periods to compare, as positions among the time steps. */
    public record Change(int[] before, int[] after) {
        /** Names the two, as in "2004 to 2006 against 1996 to 1998". */
        public String describe(TimeSteps times) {
            return name(after, times) + " against " + name(before, times);
        }

        /** Reads two periods. One that is left out is a quarter of the whole steps, at the start or the end. */
        public static Optional<Change> of(
                Arguments arguments, Parameter<Period> before, Parameter<Period> after, Records records) {
            TimeSteps times = records.times();
            int[] whole = records.wholeSteps();
            int quarter = (whole.length + 3) / 4;
            Change change = new Change(
                    steps(arguments, before, times).orElse(Arrays.copyOf(whole, quarter)),
                    steps(arguments, after, times)
                            .orElse(Arrays.copyOfRange(whole, whole.length - quarter, whole.length)));
            boolean ordered = change.before[change.before.length - 1] < change.after[0];
            if (!ordered
                    && (arguments.find(before).isPresent()
                            || arguments.find(after).isPresent())) {
                throw arguments.fault(
                        arguments.find(after).isPresent() ? after : before,
                        "The later period, " + name(change.after, times) + ", must start after the end of the earlier, "
                                + name(change.before, times) + ". Give both.");
            }
            return Optional.of(change).filter(any -> ordered);
        }
    }

    /** Checks a model's choices. */
    public static IndexPlan of(CatchModel model, Notes notes) {
        Study study = model.study();
        Arguments analysis = study.analysis();
        if (analysis.get(IndexKeys.HETEROGENEITY).stream().distinct().count() != 2) {
            throw analysis.fault(IndexKeys.HETEROGENEITY, "Give two different shares, such as [0.9, 0.1].");
        }
        return new IndexPlan(
                weights(study),
                base(analysis, study.records().times()),
                Change.of(analysis, IndexKeys.BEFORE, IndexKeys.AFTER, study.records()),
                OccupiedThreshold.of(model),
                analysis.get(IndexKeys.WEIGHTS) instanceof IndexWeighting.Listed listed
                        ? Optional.of(analysis.using(
                                IndexKeys.WEIGHTS, () -> ListedWeights.read(listed.table(), model, notes)))
                        : Optional.empty(),
                IntervalLevel.of(analysis),
                DesignIndex.of(model, notes),
                Subareas.of(model, notes),
                Tonnage.of(study, notes));
    }

    /** Returns the same plan with another base period, and another level of intervals. */
    public IndexPlan relativeTo(int[] steps, IntervalLevel other) {
        return new IndexPlan(weights, steps, change, occupiedAbove, listed, other, design, subareas, tonnes);
    }

    /** Summarises the draws of an index: {@code [time][draw]}. */
    Index index(String name, double[][] draws) {
        return Index.of(name, draws, base, level);
    }

    /** Returns a total in tonnes; nothing if the units are not known. */
    public List<Index> inTonnes(Index total) {
        return tonnes.stream()
                .mapToObj(factor -> total.times(total.name() + Tonnage.SUFFIX, factor))
                .toList();
    }

    /** Steps without records are no part of the base period, unless it has no others. Every index then has the same. */
    public static int[] base(Arguments analysis, TimeSteps times) {
        int[] stated = steps(analysis, IndexKeys.RELATIVE_TO, times).orElse(times.observed());
        int[] observed = Arrays.stream(stated).filter(times::isObserved).toArray();
        return observed.length > 0 ? observed : stated;
    }

    private static Optional<int[]> steps(Arguments arguments, Parameter<Period> key, TimeSteps times) {
        return arguments.find(key).map(period -> arguments.using(key, () -> period.steps(times.labels())));
    }

    /** Names some steps, which must be in order, by their span, any with records that it leaves out, and its mark. */
    public static String name(int[] steps, TimeSteps times) {
        int last = steps[steps.length - 1];
        List<String> omitted = times.labels(IntStream.range(steps[0], last)
                .filter(step -> times.isObserved(step) && Arrays.binarySearch(steps, step) < 0)
                .toArray());
        return Period.of(times.labels(), steps[0], last).text()
                + (omitted.isEmpty() ? "" : " without " + Names.list(omitted))
                + times.suffix(steps);
    }

    /** Returns the weight of each prediction point. */
    public static double[] weights(Study study) {
        PredictionGrid ground = study.domain().ground();
        if (study.analysis().get(IndexKeys.WEIGHTS) != IndexWeighting.OfCells.EQUAL) {
            return ground.km2();
        }
        double[] shares = sharesOfCells(study);
        return Vectors.times(ground.totalKm2() / Vectors.sum(shares), shares);
    }

    /** Returns each point's share of its cell's ground. */
    static double[] sharesOfCells(Study study) {
        PredictionGrid ground = study.domain().ground();
        double[] ofCell = study.domain().km2OfCells();
        return IntStream.range(0, ground.size())
                .mapToDouble(point -> ground.km2()[point] / ofCell[ground.cell()[point]])
                .toArray();
    }
}
