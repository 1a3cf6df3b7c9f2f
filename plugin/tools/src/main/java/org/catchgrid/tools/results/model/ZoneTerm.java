package org.catchgrid.tools.results.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.catchgrid.engine.design.Forward;
import org.catchgrid.engine.family.Part;
import org.catchgrid.engine.family.Predictor;
import org.catchgrid.engine.predict.PointDesign;
import org.catchgrid.engine.prior.Normal;
import org.catchgrid.engine.run.Seed;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.term.FixedEffects;
import org.catchgrid.engine.term.Term;
import org.catchgrid.tools.study.analysis.ModelKeys;
import org.catchgrid.tools.study.domain.Study;

/**
 * A prior on the spatial effect in some cells. It takes the place of the fields there. Laid on top of a smooth field, a
 * prior far from zero would inflate that field's variance, and with it the index on all other unfished ground.
 *
 * @param cells ascending
 */
record ZoneTerm(int[] cells, Normal given) implements ModelTerm {
    /** Returns a part's terms with its priors on the field in force. */
    static List<ModelTerm> apply(List<ModelTerm> terms, Part part, Study study) {
        List<ModelTerm> zones = new ArrayList<>();
        BitSet taken = new BitSet();
        study.analysis().find(ModelKeys.FIELD_PRIORS).orElse(Map.of()).forEach((name, prior) -> {
            if (prior.part() == part) {
                int[] cells = Objects.requireNonNull(study.domain().zones().get(name));
                if (Arrays.stream(cells).anyMatch(taken::get)) {
                    throw study.analysis()
                            .fault(
                                    ModelKeys.FIELD_PRIORS,
                                    name + " shares cells with another prior on the same part. Give each cell one.");
                }
                Arrays.stream(cells).forEach(taken::set);
                zones.add(new ZoneTerm(cells, prior.prior()));
            }
        });
        if (zones.isEmpty() || terms.stream().noneMatch(ModelTerm::spatial)) {
            return terms;
        }
        int[] cellOfPoint = study.domain().ground().cell();
        return Stream.concat(
                        terms.stream().map(term -> term.spatial() ? new Outside(term, taken, cellOfPoint) : term),
                        zones.stream())
                .toList();
    }

    @Override
    public SparseRows design(DesignRows rows) {
        return SparseRows.indicators(
                Arrays.stream(rows.cell())
                        .map(cell -> Arrays.binarySearch(cells, cell))
                        .toArray(),
                cells.length);
    }

    @Override
    public Term prior(Predictor predictor, SparseRows fitted) {
        return FixedEffects.unnamed(cells.length, given);
    }

    @Override
    public boolean spatial() {
        return true;
    }

    /** A field that has no effect in some cells. */
    private record Outside(ModelTerm field, BitSet cells, int[] cellOfPoint) implements ModelTerm {
        @Override
        public SparseRows design(DesignRows rows) {
            return outside(field.design(rows), rows.cell());
        }

        private SparseRows outside(SparseRows design, int[] cellOfRow) {
            return design.interact(SparseRows.indicators(
                    Arrays.stream(cellOfRow)
                            .map(cell -> cells.get(cell) ? -1 : 0)
                            .toArray(),
                    1));
        }

        @Override
        public Optional<Forward.Kriged> atSurvey(int time, boolean next, int offset, double[] values) {
            return field.atSurvey(time, next, offset, values)
                    .map(whole -> new Forward.Kriged(
                            whole.equations(), whole.offset(), outside(whole.design(), cellOfPoint)));
        }

        @Override
        public Term prior(Predictor predictor, SparseRows fitted) {
            return field.prior(predictor, fitted);
        }

        @Override
        public Optional<Renewal> renewal(double[] values) {
            return field.renewal(values);
        }

        @Override
        public boolean spatial() {
            return true;
        }

        @Override
        public Optional<PointDesign.Simulated> overGround(int time, int offset, int[] parameters, Seed seed) {
            return field.overGround(time, offset, parameters, seed).map(whole -> (draw, latent, values) -> {
                double[] drawn = whole.at(draw, latent, values);
                Arrays.setAll(drawn, point -> cells.get(cellOfPoint[point]) ? 0 : drawn[point]);
                return drawn;
            });
        }
    }
}
