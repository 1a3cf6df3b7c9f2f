package org.catchgrid.tools.study.domain;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.formula.Formula;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.Levels;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.study.analysis.DomainKeys;
import org.catchgrid.tools.study.analysis.HabitatSource;
import org.catchgrid.tools.study.analysis.PartFormulas;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.records.Derivations;
import org.catchgrid.tools.study.records.Habitat;
import org.catchgrid.tools.study.records.PairedValues;
import org.catchgrid.tools.study.records.Records;
import org.catchgrid.tools.study.records.Sites;
import org.catchgrid.tools.study.records.UnitConversion;

/** Gives prediction points their habitat, and drops those that have none. */
public final class GridHabitat {
    /** A raster that is blank over more than this share of the sea shrinks the domain enough to matter. */
    private static final double WORRYING_SHARE = 0.1;

    private GridHabitat() {}

    /**
     * Reads each habitat that the points lack, and adds the records' coordinate columns, which vary over the map too.
     */
    static PredictionGrid attach(PredictionGrid bare, Arguments analysis, Records records, Notes notes) {
        PredictionGrid ground = analysis.find(DomainKeys.POINTS)
                .map(source -> analysis.using(
                        DomainKeys.POINTS, () -> GridColumns.reconcile(bare, source, analysis, records, notes)))
                .orElse(bare);
        for (Habitat habitat : Habitat.of(analysis)) {
            if (!ground.knows(habitat.name())) {
                Map<String, double[]> read = habitat.atPoints(ground.sites(), records, notes);
                UnitConversion conversion =
                        reconcile(habitat, read.values().iterator().next(), analysis, records, notes);
                read.replaceAll((column, values) -> conversion.apply(values));
                double[] any = read.values().iterator().next();
                PredictionGrid known = with(ground, read).select(i -> !Double.isNaN(any[i]));
                report(ground.totalKm2(), known.totalKm2(), habitat, notes);
                ground = known;
                if (habitat.isDepth()
                        && analysis.find(DomainKeys.POINTS).isEmpty()
                        && analysis.get(DomainKeys.HABITAT_RANGE) == DomainKeys.HabitatRange.FISHED) {
                    ground = withinFishedDepths(ground, records, notes);
                }
            }
        }
        if (ground.size() == 0) {
            throw analysis.fault(
                    RecordKeys.HABITAT,
                    "No ground is left to predict over. Check that the rasters cover the cells, and that"
                            + " their depths are in the same unit as the records'.");
        }
        Optional<Sites.Axes> axes = records.sites().axes();
        if (axes.isPresent()) {
            // A ready-made grid's columns of these names may be in another system or unit.
            Sites same = ground.sites().in(records.sites().crs());
            if (same.crs().geographic() && records.sites().extent().getMaxX() > 180) {
                same = same.withX(x -> x < 0 ? x + 360 : x);
            }
            ground = ground.with(axes.get().x(), Vectors.times(1 / axes.get().scale(), same.x()))
                    .with(axes.get().y(), Vectors.times(1 / axes.get().scale(), same.y()));
        }
        return ground;
    }

    /** Compares a raster with the records' own column, and returns the conversion that the raster needs. */
    private static UnitConversion reconcile(
            Habitat habitat, double[] atPoints, Arguments analysis, Records all, Notes notes) {
        Records records = sample(all);
        String name = habitat.name();
        Optional<double[]> mapped = habitat.besideColumn(records);
        if (mapped.isEmpty()) {
            return UnitConversion.NONE;
        }
        Column everywhere = new NumberColumn(atPoints);
        if (all.isFactor(name)) {
            if (!new Derivations(analysis).namesItself(name)) {
                new LevelAgreement(
                                name,
                                Levels.of(all.covariates().column(name)).labels(),
                                records.covariates().column(name),
                                new NumberColumn(mapped.get()),
                                notes)
                        .settle(
                                habitat.file(),
                                everywhere,
                                false,
                                UserMessage.of("Recode the records' column in ")
                                        .key(RecordKeys.COLUMNS, "[columns]")
                                        .text(", and name the new one with column."));
            }
            return UnitConversion.NONE;
        }
        return new HabitatAgreement(analysis, records, name, mapped.get(), notes)
                .settle(
                        habitat.file(),
                        habitat.conversions(),
                        made -> UserMessage.of("State the units in ")
                                .key(RecordKeys.HABITAT, "[habitat]")
                                .text(
                                        made.from() == made.to()
                                                ? " with unit and raster_unit, or name a corrected column with column."
                                                : ", with unit = \"" + made.to().word() + "\" and raster_unit = \""
                                                        + made.from().word() + "\"."));
    }

    /** Returns as many of the records as a comparison needs. */
    static Records sample(Records records) {
        return records.select(Vectors.evenly(records.size(), PairedValues.ENOUGH));
    }

    /** Tells whether a covariate has levels: it is text, or a formula makes a factor or a random effect of it. */
    public static boolean categorical(Arguments analysis, Records records, String name) {
        return records.isFactor(name)
                || PartFormulas.all(analysis, records.time()).stream()
                        .map(PartFormulas.Source::formula)
                        .flatMap(formula -> Stream.concat(
                                formula.groupings(),
                                formula.inputs()
                                        .filter(input ->
                                                !Formula.withoutFactor(input).equals(input))))
                        .map(Formula::withoutFactor)
                        .anyMatch(input -> input instanceof Expression.Name column
                                && Names.fold(column.value()).equals(Names.fold(name)));
    }

    private static PredictionGrid with(PredictionGrid ground, Map<String, double[]> columns) {
        Table habitat = ground.habitat();
        for (Map.Entry<String, double[]> column : columns.entrySet()) {
            habitat = habitat.plus(column.getKey(), new NumberColumn(column.getValue()));
        }
        return new PredictionGrid(ground.sites(), ground.km2(), ground.cell(), habitat, ground.pixels());
    }

    private static void report(double before, double after, Habitat habitat, Notes notes) {
        String loss = Numbers.format(before - after, 3) + " km² of the cells were left out because " + habitat.name()
                + (habitat.isDepth() ? " is land or unknown there." : " is unknown there.");
        if (before - after > WORRYING_SHARE * before) {
            notes.warn(loss + " Check that the raster covers the ground, or clip the cells with land or an area.");
        } else if (after < before) {
            notes.remark(loss);
        }
    }

    private static PredictionGrid withinFishedDepths(PredictionGrid ground, Records records, Notes notes) {
        DoubleSummaryStatistics fished = Arrays.stream(records.covariates().numbers(HabitatSource.DEPTH))
                .filter(Double::isFinite)
                .summaryStatistics();
        double[] depth = ground.habitat().numbers(HabitatSource.DEPTH);
        PredictionGrid within = ground.select(i -> depth[i] >= fished.getMin() && depth[i] <= fished.getMax());
        notes.remark("Prediction is kept to the fished depths, " + Numbers.format(fished.getMin(), 4) + " to "
                + Numbers.format(fished.getMax(), 4) + ", which leaves out "
                + Numbers.format(ground.totalKm2() - within.totalKm2(), 3) + " km².");
        return within;
    }
}
