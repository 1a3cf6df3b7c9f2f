package org.catchgrid.tools.results.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.catchgrid.engine.family.Predictor;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.term.Dynamics;
import org.catchgrid.engine.term.Exchangeable;
import org.catchgrid.engine.term.InTime;
import org.catchgrid.engine.term.Term;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.study.records.TimeSteps;

/**
 * {@code trend(by = z)}: a coefficient that moves through time. The columns of a factor each have a series of their
 * own, and share its parameters. The latent values are the time steps one after the other.
 */
record CoefficientTrend(String label, Expression time, Multiplier by, TimeStructure structure, TimeSteps times)
        implements ModelTerm {
    private String name() {
        return "trend:" + by.expression().text().replace("`", "");
    }

    /** Any correlation has a name of its own, so that no field shares it. */
    private Dynamics dynamics() {
        Dynamics plain = structure.dynamics(times);
        return plain instanceof Dynamics.Autoregression shared
                ? new Dynamics.Autoregression(shared.range(), "rho(" + name() + ")")
                : plain;
    }

    @Override
    public SparseRows design(DesignRows rows) {
        return by.design(rows).interact(SparseRows.indicators(rows.time(), times.size()));
    }

    @Override
    public Term prior(Predictor predictor, SparseRows fitted) {
        return new InTime(step(predictor.spread()), dynamics(), TimeBlocks.gaps(times), times.firstObserved());
    }

    private Term step(double spread) {
        return new Exchangeable(by.names().size(), Hyperparameter.sd(name(), spread / by.size()));
    }

    @Override
    public Optional<Renewal> renewal(double[] values) {
        Dynamics.Passage passage =
                dynamics().over(TimeBlocks.stride(times), Arrays.copyOfRange(values, 1, values.length));
        return Optional.of(new Renewal(passage.carry(), passage.variance(), step(1)));
    }

    @Override
    public List<Piece> pieces() {
        return List.of(new Piece(
                label,
                TermEffect.Role.VARYING,
                List.of(time, by.expression()),
                0,
                times.size() * by.names().size()));
    }

    @Override
    public List<Coefficient> coefficients() {
        List<String> names = by.names();
        return IntStream.range(0, names.size())
                .mapToObj(column -> new Coefficient(
                        time.text(),
                        names.get(column),
                        true,
                        IntStream.range(0, times.size())
                                .map(step -> step * names.size() + column)
                                .toArray()))
                .toList();
    }
}
