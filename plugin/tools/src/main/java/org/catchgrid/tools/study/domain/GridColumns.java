package org.catchgrid.tools.study.domain;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.expression.Scope;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.Levels;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.study.analysis.DomainKeys;
import org.catchgrid.tools.study.analysis.GridSource;
import org.catchgrid.tools.study.analysis.HabitatSource;
import org.catchgrid.tools.study.analysis.HabitatUnit;
import org.catchgrid.tools.study.analysis.IndexKeys;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.records.Derivations;
import org.catchgrid.tools.study.records.Habitat;
import org.catchgrid.tools.study.records.HabitatSlices;
import org.catchgrid.tools.study.records.PairedValues;
import org.catchgrid.tools.study.records.Records;
import org.catchgrid.tools.study.records.TimeCopies;
import org.catchgrid.tools.study.records.UnitConversion;

/** Makes the columns of a ready-made grid agree with those of the records, by comparing each at the nearest point. */
final class GridColumns {

    private final Arguments analysis;
    private final Records all;
    private final Derivations derivations;
    private final Notes notes;
    private final Set<String> stated;

    /** A sample of the records that lie on the grid, and the point nearest to each. */
    private record Neighbours(Records records, int[] points) {}

    private GridColumns(Arguments analysis, Records records, GridSource source, Notes notes) {
        this.analysis = analysis;
        all = records;
        this.notes = notes;
        derivations = new Derivations(analysis);
        stated = source.columns().keySet().stream().map(Names::fold).collect(Collectors.toSet());
    }

    /** Returns the grid with the user's {@code columns} worked out, and the others converted where that is plain. */
    static PredictionGrid reconcile(
            PredictionGrid grid, GridSource source, Arguments analysis, Records records, Notes notes) {
        PredictionGrid made = grid;
        for (Map.Entry<String, Expression> column : source.columns().entrySet()) {
            // What changes with time was worked out before the grid was folded.
            if (!HabitatSlices.has(grid.habitat(), column.getKey())) {
                made = made.with(
                        column.getKey(),
                        InputException.within(
                                column.getKey(), () -> Scope.of(grid.habitat()).evaluate(column.getValue())));
            }
        }
        return new GridColumns(analysis, records, source, notes).reconcile(made);
    }

    private PredictionGrid reconcile(PredictionGrid given) {
        List<String> shared = shared(given.habitat());
        if (shared.isEmpty()) {
            return given;
        }
        List<String> numeric =
                shared.stream().filter(name -> !all.isFactor(name)).toList();
        PredictionGrid grid = given;
        for (String name : numeric) {
            for (String column : HabitatSlices.columns(given.habitat(), name)) {
                grid = GridBlanks.withoutCodes(grid, column, notes);
            }
        }
        Table points = grid.habitat();
        Neighbours near = neighbours(grid);
        for (String name : shared) {
            if (points.has(name)) {
                grid = grid.with(
                        name, numeric.contains(name) ? numbers(name, points, near) : levels(name, points, near));
            } else if (numeric.contains(name)) {
                grid = withSlicesConverted(grid, name, near);
            }
        }
        for (String name : numeric) {
            if (Names.fold(name).equals(HabitatSource.DEPTH) && points.has(name) && !derivations.namesItself(name)) {
                grid = GridBlanks.withoutLand(grid, name, range(all.covariates().numbers(name)), notes);
            }
        }
        return grid;
    }

    /**
     * In prediction, the time step, its copies, the coordinates and held columns never come from the grid's columns.
     */
    private List<String> shared(Table points) {
        Set<String> unused = new HashSet<>(Set.of(Names.fold(all.time())));
        derivations.ancestors(all.time()).stream()
                .filter(name -> all.covariates().has(name)
                        && all.followsTime(all.covariates().column(name)))
                .forEach(unused::add);
        all.covariates().names().stream()
                .filter(name -> points.has(name)
                        && TimeCopies.isCopy(all, all.covariates().column(name)))
                .forEach(name -> unused.add(Names.fold(name)));
        analysis.find(IndexKeys.HOLD).orElse(Map.of()).keySet().forEach(name -> unused.add(Names.fold(name)));
        all.sites().axes().ifPresent(axes -> unused.addAll(List.of(Names.fold(axes.x()), Names.fold(axes.y()))));
        return all.covariates().names().stream()
                .filter(name -> !HabitatSlices.columns(points, name).isEmpty() && !unused.contains(Names.fold(name)))
                .toList();
    }

    private Neighbours neighbours(PredictionGrid grid) {
        Records sample = GridHabitat.sample(all);
        int[] nearest = GridLocator.nearest(grid, sample.sites());
        int[] rows = IntStream.range(0, nearest.length)
                .filter(row -> nearest[row] >= 0)
                .toArray();
        return new Neighbours(sample.select(rows), Vectors.select(nearest, rows));
    }

    private Column levels(String name, Table points, Neighbours near) {
        Column column = points.column(name);
        Column own = near.records().covariates().column(name);
        // The grid's labels are then those from before the derived column corrects them.
        if (derivations.namesItself(name)) {
            return column;
        }
        // A grid with one level everywhere holds the factor there, and says nothing of where the records lie.
        int[] rows =
                Levels.of(column).size() > 1 ? IntStream.range(0, own.size()).toArray() : new int[0];
        return new LevelAgreement(
                        name,
                        Levels.of(all.covariates().column(name)).labels(),
                        own.select(rows),
                        column.select(Vectors.select(near.points(), rows)),
                        notes)
                .settle(
                        name + " in " + points.source(),
                        column,
                        !stated.contains(Names.fold(name)),
                        UserMessage.of("Spell the levels alike in both files, or recode the grid's with columns in ")
                                .key(DomainKeys.POINTS)
                                .text("."));
    }

    private Column numbers(String name, Table points, Neighbours near) {
        boolean own = stated.contains(Names.fold(name));
        boolean elevation = !own
                && Habitat.of(analysis).stream()
                        .anyMatch(
                                habitat -> habitat.isDepth() && Names.fold(name).equals(HabitatSource.DEPTH));
        double[] values =
                elevation ? Habitat.depths(points.numbers(name), points.source(), notes) : points.numbers(name);
        String map = name + " in " + points.source();
        boolean varies = Arrays.stream(values).distinct().limit(2).count() > 1;
        return new NumberColumn(
                varies && near.points().length >= PairedValues.FEWEST
                        ? conversion(name, map, near.records(), Vectors.select(values, near.points()))
                                .apply(values)
                        : warnIfBeyond(name, map, values));
    }

    /** Compares each record with the grid at its own time. */
    private PredictionGrid withSlicesConverted(PredictionGrid grid, String name, Neighbours near) {
        Table points = grid.habitat();
        List<double[]> slices = near.records().times().labels().stream()
                .map(step -> points.numbers(HabitatSlices.column(name, step)))
                .toList();
        int[] timeOf = near.records().timeOfRecord();
        double[] mapped = IntStream.range(0, timeOf.length)
                .mapToDouble(record -> slices.get(timeOf[record])[near.points()[record]])
                .toArray();
        UnitConversion conversion = mapped.length < PairedValues.FEWEST
                ? UnitConversion.NONE
                : conversion(name, name + " in " + points.source(), near.records(), mapped);
        PredictionGrid converted = grid;
        for (String column : HabitatSlices.columns(points, name)) {
            converted = converted.with(column, conversion.apply(points.numbers(column)));
        }
        return converted;
    }

    private UnitConversion conversion(String name, String map, Records near, double[] mapped) {
        List<HabitatUnit> units = HabitatUnit.suiting(name);
        return new HabitatAgreement(analysis, near, name, mapped, notes)
                .settle(
                        map,
                        stated.contains(Names.fold(name)) ? List.of() : UnitConversion.between(units, units),
                        made -> remedy(name, made));
    }

    /** Where the two cannot be compared place by place, their ranges must at least meet. */
    private double[] warnIfBeyond(String name, String map, double[] values) {
        DoubleSummaryStatistics fished = range(all.covariates().numbers(name));
        DoubleSummaryStatistics mapped = range(values);
        if (!derivations.namesItself(name)
                && all.size() >= PairedValues.FEWEST
                && mapped.getCount() > 0
                && (mapped.getMin() > fished.getMax() || mapped.getMax() < fished.getMin())) {
            notes.warn(
                    Notes.Grade.SEVERE,
                    UserMessage.of(map + " is nowhere within the records' range, " + Numbers.format(fished.getMin(), 3)
                                    + " to " + Numbers.format(fished.getMax(), 3) + ". Check its unit and sign. ")
                            .plus(remedy(name, UnitConversion.NONE)));
        }
        return values;
    }

    private static DoubleSummaryStatistics range(double[] values) {
        return Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
    }

    private static UserMessage remedy(String name, UnitConversion made) {
        return UserMessage.of("State the conversion in ")
                .key(DomainKeys.POINTS)
                .text(", as in columns = { " + name + " = \"" + made.expression(name)
                        + (made.equals(UnitConversion.NONE) ? " * 2" : "") + "\" }.");
    }
}
