package org.catchgrid.benchmark;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.catchgrid.engine.family.BinomialDistribution;
import org.catchgrid.engine.family.Density;
import org.catchgrid.engine.family.Derivatives;
import org.catchgrid.engine.family.GammaDistribution;
import org.catchgrid.engine.family.Nb2Distribution;
import org.catchgrid.engine.family.PoissonDistribution;
import org.catchgrid.engine.family.TweedieDistribution;
import org.catchgrid.engine.run.Normals;
import org.catchgrid.engine.run.Seed;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One record's log density with its three derivatives. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init")
public class FamilyBenchmark {
    private static final int RECORDS = 4096;

    /** The distribution to time. */
    public enum Name {
        BINOMIAL,
        POISSON,
        NB2,
        GAMMA,
        TWEEDIE
    }

    @Param
    public Name name;

    private final double[] y = new double[RECORDS];
    private final double[][] eta = new double[RECORDS][];
    private Density density;

    @Setup
    public void prepare() {
        density = switch (name) {
            case BINOMIAL -> new BinomialDistribution();
            case POISSON -> new PoissonDistribution();
            case NB2 -> new Nb2Distribution().given(new double[] {0.5});
            case GAMMA -> new GammaDistribution().given(new double[] {0.8});
            case TWEEDIE -> new TweedieDistribution(1).given(new double[] {2, 1.5});
        };
        UniformRandomProvider random = new Seed(1).generator();
        Arrays.setAll(eta, record -> Normals.draw(1, random));
        Arrays.setAll(y, record -> density.simulate(1, eta[record], random));
    }

    @Benchmark
    @OperationsPerInvocation(RECORDS)
    public double record() {
        Derivatives at = new Derivatives();
        double sum = 0;
        for (int record = 0; record < RECORDS; record++) {
            sum += density.kernel(y[record], 1, eta[record], at) + at.first(0) + at.second(0, 0) + at.third(0, 0, 0);
        }
        return sum;
    }
}
