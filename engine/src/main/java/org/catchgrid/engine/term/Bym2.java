package org.catchgrid.engine.term;

import java.util.List;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.prior.Range;
import org.catchgrid.engine.prior.Uniform;
import org.catchgrid.engine.sparse.SumToZero;
import org.catchgrid.engine.sparse.SymmetricPattern;
import org.catchgrid.engine.sparse.Vectors;

/**
 * The BYM2 field (Riebler and others, 2016): {@code sd (sqrt(φ) u + sqrt(1 - φ) v)}, where {@code u} is an intrinsic
 * CAR field scaled to a typical variance of 1 and {@code v} is independent noise. So {@code sd} is the field's typical
 * standard deviation, and φ the share of its variance that is spatial. The latent values are the cells' spatial parts
 * and then their independent parts; a design adds the two.
 */
public final class Bym2 implements Term {
    private static final Range SHARE = new Range(0, 1);

    private final CarStructure structure;
    private final List<Hyperparameter> hyperparameters;
    private final SymmetricPattern pattern;
    private final int cells;

    /** Takes the name under which {@code sd(name)} and {@code phi(name)} are reported, and the predictor's spread. */
    public Bym2(CarStructure structure, String name, double spread) {
        this.structure = structure;
        hyperparameters = List.of(
                Hyperparameter.sd(name, spread),
                new Hyperparameter("phi(" + name + ")", SHARE, new Uniform(SHARE), 0.7, 0.3));
        cells = structure.pattern().size();
        SymmetricPattern.Builder builder = new SymmetricPattern.Builder(2 * cells);
        builder.addBlock(structure.pattern(), 0);
        pattern = builder.build();
    }

    @Override
    public SymmetricPattern pattern() {
        return pattern;
    }

    @Override
    public List<Hyperparameter> hyperparameters() {
        return hyperparameters;
    }

    @Override
    public List<SumToZero> constraints() {
        return structure.constraints();
    }

    private int rank() {
        return cells - constraints().size();
    }

    private double[] blocks(double spatial, double independent) {
        return Vectors.join(Vectors.times(spatial, structure.scaled().values()), Vectors.filled(cells, independent));
    }

    @Override
    public Precision precision(double[] values) {
        double spatial = 1 / (values[0] * values[0] * values[1]);
        double independent = 1 / (values[0] * values[0] * (1 - values[1]));
        return new Precision(
                blocks(spatial, independent),
                structure.scaled().logDeterminant() + rank() * Math.log(spatial) + cells * Math.log(independent));
    }

    @Override
    public Precision derivative(double[] values, int which) {
        double variance = values[0] * values[0];
        // The derivatives of the logs of the two precisions.
        double spatial = which == 0 ? -2 / values[0] : -1 / values[1];
        double independent = which == 0 ? -2 / values[0] : 1 / (1 - values[1]);
        return new Precision(
                blocks(spatial / (variance * values[1]), independent / (variance * (1 - values[1]))),
                rank() * spatial + cells * independent);
    }
}
