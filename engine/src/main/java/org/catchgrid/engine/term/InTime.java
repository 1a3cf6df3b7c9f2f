package org.catchgrid.engine.term;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.sparse.SumToZero;
import org.catchgrid.engine.sparse.SymmetricPattern;

/**
 * A field at each of several times: {@code Q = T ⊗ Q_space}, with {@code T} tridiagonal. The latent values are the
 * times one after the other, and each meets the field's constraints. The field's hyperparameters come first.
 */
public final class InTime implements Term {
    private final Term space;
    private final Dynamics dynamics;
    private final int[] gaps;
    private final int origin;
    private final SymmetricPattern pattern;

    /**
     * For each entry, its entry in the field's pattern, and its entry of T: {@code 2t} on the diagonal, {@code 2t + 1}
     * below it.
     */
    private final int[] spaceEntry;

    private final int[] timeEntry;

    /**
     * Wraps a field whose mean is zero.
     *
     * @param gaps how many steps lie between each time and the next; at least 1 each
     */
    public InTime(Term space, Dynamics dynamics, int[] gaps) {
        this(space, dynamics, gaps, 0);
    }

    /**
     * Wraps a field that starts at some time, and passes from there to the later times and back to the earlier.
     *
     * @param origin the position of that time, from 0 to the number of gaps
     */
    public InTime(Term space, Dynamics dynamics, int[] gaps, int origin) {
        this.origin = Objects.checkIndex(origin, gaps.length + 1);
        this.space = space;
        this.dynamics = dynamics;
        this.gaps = gaps.clone();
        SymmetricPattern own = space.pattern();
        int n = own.size();
        SymmetricPattern.Builder builder = new SymmetricPattern.Builder(n * (gaps.length + 1));
        for (int t = 0; t <= gaps.length; t++) {
            builder.addBlock(own, t * n);
            for (int j = 0; j < n && t < gaps.length && !(dynamics instanceof Dynamics.Independent); j++) {
                for (int entry = own.start(j); entry < own.start(j + 1); entry++) {
                    builder.add(t * n + j, (t + 1) * n + own.row(entry));
                    builder.add(t * n + own.row(entry), (t + 1) * n + j);
                }
            }
        }
        pattern = builder.build();
        spaceEntry = new int[pattern.entries()];
        timeEntry = new int[pattern.entries()];
        for (int j = 0; j < pattern.size(); j++) {
            for (int entry = pattern.start(j); entry < pattern.start(j + 1); entry++) {
                spaceEntry[entry] = own.entry(pattern.row(entry) % n, j % n);
                timeEntry[entry] = j / n + pattern.row(entry) / n;
            }
        }
    }

    @Override
    public SymmetricPattern pattern() {
        return pattern;
    }

    @Override
    public List<Hyperparameter> hyperparameters() {
        return Stream.concat(space.hyperparameters().stream(), dynamics.hyperparameters().stream())
                .toList();
    }

    @Override
    public List<SumToZero> constraints() {
        return IntStream.rangeClosed(0, gaps.length)
                .boxed()
                .flatMap(t -> space.constraints().stream().map(c -> c.shifted(t * space.size())))
                .toList();
    }

    @Override
    public Precision precision(double[] values) {
        Precision field = space.precision(ofSpace(values));
        Precision time = time(values, false);
        return new Precision(
                product(time, field), (gaps.length + 1) * field.logDeterminant() + rank() * time.logDeterminant());
    }

    @Override
    public Precision derivative(double[] values, int which) {
        if (which < space.hyperparameters().size()) {
            Precision change = space.derivative(ofSpace(values), which);
            return new Precision(product(time(values, false), change), (gaps.length + 1) * change.logDeterminant());
        }
        Precision change = time(values, true);
        return new Precision(product(change, space.precision(ofSpace(values))), rank() * change.logDeterminant());
    }

    private int rank() {
        return space.size() - space.constraints().size();
    }

    private double[] ofSpace(double[] values) {
        return Arrays.copyOf(values, space.hyperparameters().size());
    }

    private double[] product(Precision time, Precision field) {
        double[] values = new double[spaceEntry.length];
        double[] ofTime = time.values();
        double[] ofSpace = field.values();
        for (int entry = 0; entry < values.length; entry++) {
            values[entry] = ofTime[timeEntry[entry]] * ofSpace[spaceEntry[entry]];
        }
        return values;
    }

    /**
     * Returns T or its derivative. Each transition adds {@code (w[to] - carry w[from])² / variance} to its quadratic
     * form.
     */
    private Precision time(double[] values, boolean slope) {
        double[] own = Arrays.copyOfRange(values, space.hyperparameters().size(), values.length);
        double[] t = new double[2 * gaps.length + 1];
        t[2 * origin] = slope ? 0 : 1;
        double logDeterminant = 0;
        for (int i = 0; i < gaps.length; i++) {
            Dynamics.Passage passage = dynamics.over(gaps[i], own);
            double a = passage.carry();
            double p = 1 / passage.variance();
            double da = passage.carrySlope();
            double dp = -p * p * passage.varianceSlope();
            int from = i < origin ? i + 1 : i;
            int to = i < origin ? i : i + 1;
            t[2 * from] += slope ? 2 * a * da * p + a * a * dp : a * a * p;
            t[2 * i + 1] = slope ? -da * p - a * dp : -a * p;
            t[2 * to] += slope ? dp : p;
            logDeterminant += slope ? dp / p : Math.log(p);
        }
        return new Precision(t, logDeterminant);
    }
}
