package org.catchgrid.engine.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.catchgrid.engine.run.Seed;
import org.catchgrid.engine.sparse.Vectors;

/**
 * Draws of the latent values at each integration point of θ. How many a point is owed is known only when all have been
 * weighed, and by then its factor is gone. So a few more than it is likely to be owed are made while the factor is at
 * hand, and only a point that falls short is factorised again. Safe for several threads.
 */
final class ConditionalDraws implements HyperSample.Evaluator {
    private static final double MARGIN = 1.1;

    private final HyperPosterior posterior;
    private final HyperProposal proposal;
    private final int total;
    private final Seed seed;
    private final Map<Integer, List<Checked>> early = new ConcurrentHashMap<>();

    /** A draw, and the log of its true density over the density that it was drawn from. */
    record Checked(Draw draw, double logRatio) {}

    /** Prepares for some number of draws in all. */
    ConditionalDraws(HyperPosterior posterior, HyperProposal proposal, int total, Seed seed) {
        this.posterior = posterior;
        this.proposal = proposal;
        this.total = total;
        this.seed = seed;
    }

    @Override
    public Objective.Point at(int number, double[] theta, int points) {
        return posterior.problem().borrow(approximation -> {
            Objective.Point point = posterior.roughly(approximation, theta, proposal.latentNear(theta));
            // A long θ has weights that cannot be guessed, and they are evened out afterwards.
            double weight = posterior.problem().manyParameters() && point.defined() ? 1 : proposal.likelyWeight(point);
            int likely = (int) Math.ceil(MARGIN * total * weight / points);
            early.put(number, draw(approximation, likely, seed.child(0).child(number)));
            return point;
        });
    }

    /** Returns some draws at a point that has been evaluated, and lets go of the rest. */
    List<Checked> take(int number, Objective.Point point, int count) {
        List<Checked> drawn = new ArrayList<>(early.getOrDefault(number, List.of()));
        early.remove(number);
        if (drawn.size() < count) {
            int wanted = count - drawn.size();
            drawn.addAll(posterior.problem().borrow(approximation -> {
                posterior.roughly(approximation, point.theta(), point.latent());
                return draw(approximation, wanted, seed.child(1).child(number));
            }));
        }
        return List.copyOf(drawn.subList(0, count));
    }

    private List<Checked> draw(Approximation approximation, int count, Seed own) {
        List<Checked> drawn = new ArrayList<>();
        if (count == 0) {
            return drawn;
        }
        Problem problem = posterior.problem();
        double[] mean = posterior.nearby().mean(approximation);
        ToDoubleFunction<Draw> logRatio = approximation.logRatioAbout(mean);
        UniformRandomProvider random = own.generator();
        while (drawn.size() < count) {
            problem.progress().check();
            for (double[] departure :
                    approximation.noise(Math.min(Approximation.BATCH, count - drawn.size()), random)) {
                Draw draw = approximation.drawAt(Vectors.plus(mean, 1, departure));
                drawn.add(new Checked(draw, logRatio.applyAsDouble(draw)));
            }
        }
        return drawn;
    }
}
