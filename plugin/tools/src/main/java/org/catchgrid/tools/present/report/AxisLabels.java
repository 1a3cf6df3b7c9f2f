package org.catchgrid.tools.present.report;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.catchgrid.engine.family.Catches;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.present.chart.TimeAxis;
import org.catchgrid.tools.results.index.IndexPlan;
import org.catchgrid.tools.results.model.Families;
import org.catchgrid.tools.study.analysis.FamilyName;
import org.catchgrid.tools.study.analysis.HabitatSource;
import org.catchgrid.tools.study.analysis.IntervalLevel;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.domain.Study;
import org.catchgrid.tools.study.records.TimeSteps;

/** What a study's quantities are called on an axis, with their units. */
public record AxisLabels(Study study) {
    /** Returns the time steps as an axis. */
    public TimeAxis time() {
        TimeSteps times = study.records().times();
        List<String> steps = times.labels();
        boolean years = steps.stream().allMatch(step -> step.matches("(19|20)\\d\\d([/-]\\d{2,4})?"));
        return TimeAxis.of(years ? "Year" : plain(study.records().time()), steps)
                .marking(times.statuses());
    }

    /** Returns the level of the intervals that are drawn. */
    public IntervalLevel level() {
        return IntervalLevel.of(study.analysis());
    }

    /** Returns the unit of what is predicted. Left unstated, it is made from the columns' names. */
    public String unit() {
        Arguments analysis = study.analysis();
        double per = analysis.get(RecordKeys.PER);
        return Families.name(study).predictsChance()
                ? "0 to 1"
                : analysis.find(RecordKeys.UNIT)
                        .orElseGet(() -> analysis.find(RecordKeys.EFFORT).isEmpty() && per == 1
                                ? catchName()
                                : "per " + (per == 1 ? "" : Numbers.format(per) + " ") + effortName());
    }

    /** Returns the name of what is predicted. */
    public String quantity() {
        FamilyName family = Families.name(study);
        return family.has(FamilyName.Trait.PROPORTION) ? "Proportion" : family.predictsChance() ? "Chance" : "CPUE";
    }

    /** Returns that name with its unit. */
    public String cpue() {
        return quantity() + " (" + unit() + ")";
    }

    String totalCatch() {
        return Families.name(study).has(FamilyName.Trait.PRESENCE_ONLY)
                ? "Records with a catch"
                : "Catch (" + side(0).orElse(catchName()) + ")";
    }

    /** Names the effort that {@link #efforts} gives. */
    String effort() {
        return "Effort (" + side(1).orElse(effortName()) + ")";
    }

    /**
     * Returns each record's effort: in the stated unit if there is one, such as hours for kg/h, and else as it was
     * given.
     */
    double[] efforts() {
        Catches catches = study.records().catches();
        return side(1).isPresent() ? Vectors.times(1 / catches.per(), catches.effort()) : catches.effort();
    }

    /** Returns what stands before or after the stroke in a unit such as kg/h, or fish per 1000 hooks. */
    private Optional<String> side(int which) {
        return study.analysis()
                .find(RecordKeys.UNIT)
                .map(unit -> unit.split("/| per ", -1))
                .filter(sides -> sides.length == 2
                        && study.analysis().find(RecordKeys.EFFORT).isPresent())
                .map(sides -> sides[which].strip());
    }

    /** Names a covariate. Only depth has a known unit. */
    static String covariate(String name) {
        return plain(name) + (Names.fold(name).equals(HabitatSource.DEPTH) ? " (m)" : "");
    }

    /** Names the axis of a relative index. */
    String relative(int[] base) {
        TimeSteps times = study.records().times();
        return "Relative index (" + (Arrays.equals(base, times.observed()) ? "mean" : IndexPlan.name(base, times))
                + " = 1)";
    }

    private String catchName() {
        return plain(study.analysis().get(RecordKeys.CATCH));
    }

    private String effortName() {
        return plain(RecordKeys.effortName(study.analysis()).orElse("record"));
    }

    /** Headings of several words in capitals are hard to read on an axis. */
    private static String plain(String name) {
        String words = name.strip().replaceAll("\\s+", " ");
        return words.matches("[^a-z]* [^a-z]*") ? words.toLowerCase(Locale.ROOT) : words;
    }
}
