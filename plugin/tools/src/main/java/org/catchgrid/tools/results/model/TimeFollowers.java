package org.catchgrid.tools.results.model;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.formula.Formula;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.DatePart;
import org.catchgrid.tools.base.table.Levels;
import org.catchgrid.tools.study.analysis.FurtherSource;
import org.catchgrid.tools.study.analysis.IndexKeys;
import org.catchgrid.tools.study.analysis.ModelKeys;
import org.catchgrid.tools.study.analysis.PrepareKeys;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.domain.PredictionGrid;
import org.catchgrid.tools.study.domain.Study;
import org.catchgrid.tools.study.records.Derivations;
import org.catchgrid.tools.study.records.Records;
import org.catchgrid.tools.study.records.TimeCopies;

/**
 * The columns that have one value in each time step. Such a column may describe the stock, as a climate index does, or
 * the fishing, as a gear that was replaced between two years does, and the records cannot tell which. It varies with
 * the time step in prediction, unless the analysis holds it or averages over it, or it is known to be catchability.
 */
final class TimeFollowers {
    private final Study study;
    private final Records records;
    private final Derivations derivations;

    // Each of these holds folded names.
    private final Set<String> ownTime = new HashSet<>();
    private final Set<String> following = new HashSet<>();
    private final Set<String> stated = new HashSet<>();
    private final Set<String> catchability = new HashSet<>();
    private final Set<String> averaged = new HashSet<>();

    TimeFollowers(Study study) {
        this.study = study;
        records = study.records();
        Arguments analysis = study.analysis();
        derivations = new Derivations(analysis);
        ownTime.add(Names.fold(records.time()));
        derivations.ancestors(records.time()).stream()
                .filter(name -> records.followsTime(records.covariates().column(name)))
                .forEach(ownTime::add);
        analysis.find(IndexKeys.HOLD).orElse(Map.of()).keySet().forEach(name -> stated.add(Names.fold(name)));
        IndexKeys.COLUMNS.forEach(
                key -> analysis.find(key).orElse(List.of()).forEach(name -> averaged.add(Names.fold(name))));
        catchability.addAll(List.of(DatePart.MONTH.column(), DatePart.QUARTER.column(), PrepareKeys.SEASON));
        analysis.find(RecordKeys.VESSEL).map(Names::fold).ifPresent(catchability::add);
        analysis.find(IndexKeys.DEFAULT_HOLD)
                .orElse(Map.of())
                .keySet()
                .forEach(name -> catchability.add(Names.fold(name)));
        if (!analysis.find(RecordKeys.SOURCES).orElse(Map.of()).isEmpty()) {
            catchability.add(FurtherSource.COLUMN);
        }
        catchability.removeAll(ownTime);
        int[] timeOf = records.withSteps(List.of()).timeOfRecord();
        int steps = records.times().observed().length;
        // With one record in each step, every column would pass.
        if (records.size() > steps) {
            records.covariates().names().stream()
                    .map(Names::fold)
                    .filter(name -> !ownTime.contains(name))
                    .filter(name -> changesOnlyBetweenSteps(records.covariates().column(name), timeOf, steps))
                    .filter(name -> lineage(name).noneMatch(this::onGround)
                            || TimeCopies.isCopy(records, records.covariates().column(name)))
                    .forEach(following::add);
        }
    }

    /** A ready-made grid may carry one year's value of such a column, which says nothing of the place. */
    private boolean onGround(String name) {
        PredictionGrid ground = study.domain().ground();
        if (ownTime.contains(name) || !ground.knows(name)) {
            return false;
        }
        Column mapped = ground.habitat().has(name) ? ground.habitat().column(name) : null;
        return mapped == null
                || IntStream.range(1, mapped.size())
                        .anyMatch(point -> !mapped.text(point).equals(mapped.text(0)));
    }

    /** Stops at the first record that differs within its step, which in most columns is among the first few. */
    private static boolean changesOnlyBetweenSteps(Column column, int[] timeOf, int steps) {
        int[] first = new int[steps];
        Arrays.fill(first, -1);
        for (int record = 0; record < timeOf.length; record++) {
            if (first[timeOf[record]] < 0) {
                first[timeOf[record]] = record;
            } else if (!column.text(record).equals(column.text(first[timeOf[record]]))) {
                return false;
            }
        }
        return Levels.of(column.select(first)).size() > 1;
    }

    private Stream<String> lineage(String name) {
        return Stream.concat(Stream.of(name), derivations.ancestors(name).stream());
    }

    /** Returns the folded names of the time step and of the columns that it is made from, which cannot be held. */
    Set<String> ownTime() {
        return Set.copyOf(ownTime);
    }

    /** Returns those, and the folded names of the other columns that take each step's own value in prediction. */
    Set<String> varying() {
        return Stream.concat(ownTime.stream(), following.stream().filter(this::varies))
                .collect(Collectors.toUnmodifiableSet());
    }

    private boolean varies(String name) {
        return lineage(name)
                .noneMatch(own -> stated.contains(own) || averaged.contains(own) || catchability.contains(own));
    }

    /**
     * Lists those that some formulas use, that vary in prediction, and that cannot be worked out from the time step.
     */
    List<String> measured(List<Formula> formulas) {
        Set<String> used = formulas.stream()
                .flatMap(Formula::inputs)
                .flatMap(Expression::columns)
                .map(Names::fold)
                .flatMap(this::lineage)
                .collect(Collectors.toSet());
        used.retainAll(varying());
        return records.covariates().names().stream()
                .filter(name -> used.contains(Names.fold(name))
                        && !inherited(name)
                        && !TimeCopies.isCopy(records, records.covariates().column(name)))
                .toList();
    }

    /** Tells whether a column is made from the time step, or from other such columns. It goes the way of those. */
    boolean inherited(String name) {
        return !ownTime.contains(Names.fold(name))
                && !derivations.namesItself(name)
                && derivations
                        .of(name)
                        .filter(made -> made.columns()
                                .map(Names::fold)
                                .allMatch(parent -> ownTime.contains(parent) || following.contains(parent)))
                        .isPresent();
    }

    /** Says which way each such column of some formulas was taken, unless it is plainly the time step. */
    void warn(List<Formula> formulas, Notes notes) {
        Set<String> used = Stream.concat(
                        formulas.stream().flatMap(Formula::inputs).flatMap(Expression::columns),
                        study.analysis().find(ModelKeys.DISPERSION).stream())
                .map(Names::fold)
                .flatMap(this::lineage)
                .filter(following::contains)
                .collect(Collectors.toSet());
        for (String name : records.covariates().names()) {
            String folded = Names.fold(name);
            if (used.contains(folded) && !averaged.contains(folded)) {
                warn(name, folded, notes);
            }
        }
    }

    private void warn(String name, String folded, Notes notes) {
        Column column = records.covariates().column(name);
        boolean copy = TimeCopies.isCopy(records, column);
        String start = name + " has one value in each time step. ";
        boolean inherited = inherited(name);
        if (stated.contains(folded)) {
            notes.warn(
                    copy ? Notes.Grade.CAUTION : Notes.Grade.MINOR,
                    UserMessage.of(start + "It was held as catchability, so the change that goes with it is left out"
                                    + " of the index. If that change is the stock's, remove it from ")
                            .key(IndexKeys.HOLD, "hold in [index]")
                            .text("."));
        } else if (catchability.contains(folded) || (!inherited && !varies(folded))) {
            notes.warn(UserMessage.of(start + "It was taken as catchability, so the change that goes with it is left"
                            + " out of the index, though the records cannot tell that from a change in the stock."
                            + " If it is the stock's, take the column out of the formula. If not, give its value in ")
                    .key(IndexKeys.HOLD, "hold in [index]")
                    .text("."));
        } else if (!copy && !inherited) {
            notes.warn(UserMessage.of(start + "It was taken to describe the stock, as a climate index does, so the"
                            + " change that goes with it is part of the index. If it is catchability, such as a new"
                            + " gear or vessel, give it one value in ")
                    .key(IndexKeys.HOLD, "hold in [index], as in hold = { " + name + " = \"" + column.text(0) + "\" }")
                    .text("."));
        }
    }
}
