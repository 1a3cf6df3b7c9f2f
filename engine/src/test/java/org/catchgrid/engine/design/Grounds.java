package org.catchgrid.engine.design;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.catchgrid.engine.Graphs;
import org.catchgrid.engine.family.Catches;
import org.catchgrid.engine.family.Family;
import org.catchgrid.engine.family.Haul;
import org.catchgrid.engine.method.Diagnostics;
import org.catchgrid.engine.method.Posterior;
import org.catchgrid.engine.model.Effect;
import org.catchgrid.engine.model.LatentModel;
import org.catchgrid.engine.predict.Fit;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.prior.Normal;
import org.catchgrid.engine.run.Normals;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Seed;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.engine.term.CarStructure;
import org.catchgrid.engine.term.FixedEffects;
import org.catchgrid.engine.term.IntrinsicCar;

/** Small fits on a square of cells 1 km wide, with a level and a CAR field in each predictor. */
final class Grounds {
    static final double FIELD_SD = 0.9;
    static final double RESIDUAL_SD = 0.6;
    static final Gear GEAR = new Gear(Haul.single(1, 1), 0, 0);

    final int cells;
    final int side;
    final Fit fit;

    /** The posterior is one draw, so that the means are known and nothing is left over from the linear form. */
    Grounds(Family family, int side, long seed) {
        this.side = side;
        cells = side * side;
        UniformRandomProvider random = new Seed(seed).generator();
        int[] cell =
                random.doubles(3L * side).mapToInt(u -> (int) (cells * u * u)).toArray();
        double[] amount = IntStream.range(0, cell.length)
                .mapToDouble(i -> family.parts().size() > 1 && i % 3 == 0 ? 0 : 1 + random.nextInt(4))
                .toArray();
        Catches catches = new Catches(amount, Vectors.filled(amount.length, 1), 1);
        CarStructure structure = new CarStructure(Graphs.grid(side));
        List<LatentModel> models = family.responses(catches).stream()
                .map(response -> new LatentModel(
                        response,
                        response.predictors().stream()
                                .flatMap(predictor -> Stream.of(
                                        new Effect(
                                                predictor.part(),
                                                new FixedEffects(List.of("level"), List.of(new Normal(0, 2))),
                                                SparseRows.indicators(new int[response.y().length], 1)),
                                        new Effect(
                                                predictor.part(),
                                                new IntrinsicCar(structure, Hyperparameter.sd("car", 1)),
                                                SparseRows.indicators(cell, cells)
                                                        .select(response.records()))))
                                .toList()))
                .toList();
        fit = new Fit(
                family,
                catches.standard(),
                models,
                models.stream()
                        .map(model -> new Posterior(
                                new double[][] {Vectors.times(0.4, Normals.draw(model.size(), random))},
                                new double[][] {
                                    model.parameters().stream()
                                            .mapToDouble(p ->
                                                    p.hyperparameter().name().contains("car") ? FIELD_SD : RESIDUAL_SD)
                                            .toArray()
                                },
                                new double[1],
                                1,
                                List.of(),
                                new Diagnostics(true, List.of(), 0, 0, List.of())))
                        .toList());
    }

    int[] all() {
        return IntStream.range(0, cells).toArray();
    }

    SparseRows design() {
        return SparseRows.beside(
                cells, List.of(SparseRows.indicators(new int[cells], 1), SparseRows.indicators(all(), cells)));
    }

    Outlook outlook(Gear gear) {
        return new Outlook(
                fit,
                fit.family().parts().stream()
                        .map(part -> Forward.of(SparseRows.beside(
                                cells,
                                fit.models().get(fit.modelOf(part)).response().predictors().stream()
                                        .map(predictor -> predictor.part() == part
                                                ? design()
                                                : SparseRows.zeros(cells, cells + 1))
                                        .toList())))
                        .toList(),
                0,
                gear,
                Progress.NONE);
    }

    Criterion index() {
        return outlook(GEAR).indices(List.of(Vectors.filled(cells, 1)), all());
    }

    Criterion map() {
        return outlook(GEAR).map(Vectors.filled(cells, 1), all());
    }

    static Rules rules(int side, int[] fixed, double spacing, Rules.Quotas quotas) {
        return new Rules(
                IntStream.range(0, side * side)
                        .mapToObj(c -> new double[] {c % side, Math.floorDiv(c, side), 0})
                        .toList(),
                Vectors.filled(side * side, 1),
                IntStream.range(0, side * side)
                        .filter(c -> Arrays.stream(fixed).noneMatch(own -> own == c))
                        .toArray(),
                fixed,
                spacing,
                quotas);
    }

    /** The west half is one stratum, and the east another. */
    static Rules.Quotas halves(int side, int[] least, int[] most) {
        return new Rules.Quotas(
                IntStream.range(0, side * side)
                        .map(c -> c % side < side / 2 ? 0 : 1)
                        .toArray(),
                least,
                most);
    }
}
