package org.catchgrid.tools.results.index;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.Combinations;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.results.model.CatchModel;
import org.catchgrid.tools.results.model.CatchabilityScenario;
import org.catchgrid.tools.results.privacy.AreaSuppression;
import org.catchgrid.tools.results.privacy.Confidentiality;
import org.catchgrid.tools.study.analysis.DomainKeys;
import org.catchgrid.tools.study.analysis.IndexKeys;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.domain.GridLocator;
import org.catchgrid.tools.study.domain.PointFootprints;
import org.catchgrid.tools.study.domain.PredictionGrid;
import org.catchgrid.tools.study.domain.Study;
import org.catchgrid.tools.study.records.Derivations;

/**
 * The parts into which some of the ground's own columns divide it. Every point is in one, so their totals add up to the
 * whole.
 *
 * @param points those of each part
 * @param withheld for each time step, the parts whose figures are confidential
 */
public record Subareas(List<String> labels, List<int[]> points, List<BitSet> withheld) {
    private static final int MOST = 200;

    /** Divides a model's ground by the columns in {@code by} that vary over it. With none, there are no parts. */
    static Subareas of(CatchModel model, Notes notes) {
        Study study = model.study();
        List<String> names = CatchabilityScenario.byGround(study);
        if (names.isEmpty()) {
            return new Subareas(List.of(), List.of(), List.of());
        }
        List<Column> columns = names.stream().map(name -> column(study, name)).toList();
        Combinations parts = Combinations.of(columns, study.domain().ground().size());
        if (parts.size() < 2 || parts.size() > MOST) {
            throw study.analysis()
                    .fault(
                            IndexKeys.BY,
                            parts.size() < 2
                                    ? UserMessage.of(Names.list(names) + " has one value over the whole ground."
                                            + " Remove it here, or, if it is catchability, from" + " the grid.")
                                    : UserMessage.of(Names.list(names) + " divides the ground into " + parts.size()
                                                    + " parts, and the most is " + MOST
                                                    + ". Group the values with cut() in ")
                                            .key(RecordKeys.COLUMNS, "[columns]")
                                            .text("."));
        }
        List<int[]> points = IntStream.range(0, parts.size())
                .mapToObj(part -> IntStream.range(0, parts.ofRow().length)
                        .filter(point -> parts.ofRow()[point] == part)
                        .toArray())
                .toList();
        return new Subareas(
                Arrays.stream(parts.firstRow())
                        .mapToObj(point -> columns.stream()
                                .map(column -> column.isBlank(point) ? "(blank)" : column.text(point))
                                .collect(Collectors.joining(":")))
                        .toList(),
                points,
                withheld(model, parts.ofRow(), points, notes));
    }

    private static Column column(Study study, String name) {
        Table habitat = study.domain().ground().habitat();
        Function<String, Column> own = base -> {
            if (!habitat.has(base)) {
                throw study.analysis()
                        .fault(
                                IndexKeys.BY,
                                "The parts of the ground must be the same at all times, but " + base
                                        + " changes with time or is not known over the ground."
                                        + " Name a column that is fixed in place.");
            }
            return habitat.column(base);
        };
        Derivations derivations = new Derivations(study.analysis());
        // Only a column of the squares has been worked out already.
        boolean raw = study.analysis().find(RecordKeys.SQUARE).isEmpty();
        return derivations
                .over(habitat, own, made -> !habitat.has(made) || (raw && derivations.namesItself(made)))
                .column(name);
    }

    private static List<BitSet> withheld(CatchModel model, int[] ofPoint, List<int[]> points, Notes notes) {
        Study study = model.study();
        Confidentiality privacy = Confidentiality.of(model);
        PredictionGrid ground = study.domain().ground();
        List<AreaSuppression.Extent> areas = points.stream()
                .map(own -> new AreaSuppression.Extent(
                        new PointFootprints.Part(own, Vectors.select(ground.km2(), own)), new BitSet()))
                .toList();
        int[] pointOf =
                privacy.applies() ? GridLocator.holding(ground, study.records().sites()) : new int[0];
        IntStream.range(0, pointOf.length)
                .filter(record -> pointOf[record] >= 0)
                .forEach(record -> areas.get(ofPoint[pointOf[record]]).records().set(record));
        List<BitSet> withheld = AreaSuppression.of(study, privacy, areas);
        int count = withheld.stream().mapToInt(BitSet::cardinality).sum();
        if (count > 0) {
            notes.warn(
                    Notes.Grade.MINOR,
                    UserMessage.of(count + " of the " + withheld.size() * areas.size()
                                    + " figures for parts of the ground are left blank, since they rest on "
                                    + privacy.limit() + " or would reveal one that does. To see them all, ")
                            .set(DomainKeys.MIN_VESSELS, "1")
                            .text("."));
        }
        return withheld;
    }

    /**
     * Returns each part's mean and totals. A withheld step is no part of the base period, since the relative index
     * would give it away.
     *
     * @param totals for each time step, {@code [part][draw]}
     */
    List<IndexLevel> levels(List<double[][]> totals, IndexPlan plan) {
        return IntStream.range(0, labels.size())
                .mapToObj(part -> {
                    double[][] draws = new double[totals.size()][];
                    Arrays.setAll(
                            draws,
                            time -> Vectors.times(
                                    withheld.get(time).get(part) ? Double.NaN : 1, totals.get(time)[part]));
                    Index total = plan.index("total", draws);
                    double km2 = Vectors.sum(Vectors.select(plan.weights(), points.get(part)));
                    return new IndexLevel(
                            labels.get(part),
                            Stream.concat(
                                            Stream.of(total.times(Indices.MEAN, 1 / km2), total),
                                            plan.inTonnes(total).stream())
                                    .toList());
                })
                .toList();
    }
}
