package org.catchgrid.engine.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.sparse.CholeskyPlan;
import org.catchgrid.engine.sparse.ConstrainedGaussian;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.sparse.Vectors;

/**
 * How much one more station would lower the variance at each site, kept exact as stations are added and removed. With
 * {@code B} a site's readings, the variance falls by {@code tr((I + V)⁻¹ M)}, where {@code V = B Σ Bᵀ} and {@code M = B
 * Σ GᵀG Σ Bᵀ}. Each reading changes {@code Σ} by rank one, which costs two sparse solves and one pass over the sites.
 * One thread owns it.
 */
final class VarianceReductions {
    private final Criterion criterion;
    private final SparseRows readings;
    private final int span;
    private final List<Integer> stations = new ArrayList<>();

    /** The changes to {@code Σ} since it was last factorised. */
    private final List<Change> pending = new ArrayList<>();

    private ConstrainedGaussian gaussian;
    private double spent;
    private double variance;

    /** Entries 00, 01 and 11 of each site's matrix. */
    private final double[] v;

    private final double[] m;

    /** {@code Σ -= sign × u uᵀ}. */
    private record Change(double[] u, int sign) {}

    /** A state to go back to. */
    record Mark(
            List<Integer> stations,
            List<Change> pending,
            ConstrainedGaussian gaussian,
            double variance,
            double[] v,
            double[] m) {}

    /** Starts with some stations in place. */
    VarianceReductions(Criterion criterion, int[] placed, Progress progress) {
        this.criterion = criterion;
        readings = criterion.readings;
        span = criterion.span;
        Arrays.stream(placed).forEach(stations::add);
        gaussian = criterion.given(placed);
        variance = criterion.linear(gaussian);
        v = new double[3 * criterion.sites()];
        m = new double[v.length];
        double[] sigma = gaussian.covariance();
        for (int site = 0; site < criterion.sites(); site++) {
            for (int i = 0; i < 2 * span - 1; i++) {
                v[3 * site + i] = criterion.preSurvey.covariance(
                        readings, site * span + i / 2, readings, site * span + i - i / 2, sigma);
            }
        }
        if (criterion.local) {
            startByColumns(progress);
        } else {
            startByRows(progress);
        }
    }

    private void startByRows(Progress progress) {
        for (int row = 0; row < criterion.target.rows(); row++) {
            progress.check();
            double[] z = gaussian.solve(Criterion.dense(criterion.target, row));
            for (int site = 0; site < criterion.sites(); site++) {
                double first = readings.dot(site * span, z);
                double second = span > 1 ? readings.dot(site * span + 1, z) : 0;
                m[3 * site] += first * first;
                m[3 * site + 1] += first * second;
                m[3 * site + 2] += second * second;
            }
        }
    }

    /**
     * Computes {@code M} from columns of {@code ΣGᵀGΣ}. A map's {@code G} has a row for each point, but stations
     * observe far fewer unknowns than that, and only their columns are needed.
     */
    private void startByColumns(Progress progress) {
        Map<Integer, IntStream.Builder> readers = new TreeMap<>();
        int[] rowOfEntry = new int[readings.start(readings.rows())];
        for (int row = 0; row < readings.rows(); row++) {
            for (int entry = readings.start(row); entry < readings.start(row + 1); entry++) {
                rowOfEntry[entry] = row;
                readers.computeIfAbsent(readings.column(entry), column -> IntStream.builder())
                        .add(entry);
            }
        }
        readers.forEach((column, entries) -> {
            progress.check();
            double[] z = gaussian.solve(weigh(gaussian.solve(Vectors.unit(readings.columns(), column))));
            entries.build().forEach(entry -> {
                int site = rowOfEntry[entry] / span;
                int r = rowOfEntry[entry] % span;
                for (int s = r; s < span; s++) {
                    m[3 * site + r + s] += readings.value(entry) * readings.dot(site * span + s, z);
                }
            });
        });
    }

    /** Returns {@code GᵀG x}. */
    private double[] weigh(double[] x) {
        double[] product = new double[x.length];
        for (int row = 0; row < criterion.target.rows(); row++) {
            criterion.target.addRowTo(row, criterion.target.dot(row, x), product);
        }
        return product;
    }

    double variance() {
        return variance;
    }

    /** Returns how far the variance would fall with one more station at a site. */
    double gain(int site) {
        return change(site, 1);
    }

    /** Returns how far it would rise without the station that is at a site. */
    double loss(int site) {
        return change(site, -1);
    }

    private double change(int site, int sign) {
        double a = 1 + sign * v[3 * site];
        double b = sign * v[3 * site + 1];
        double c = 1 + sign * v[3 * site + 2];
        return (c * m[3 * site] - 2 * b * m[3 * site + 1] + a * m[3 * site + 2]) / (a * c - b * b);
    }

    void add(int site) {
        update(site, 1);
        stations.add(site);
        refresh();
    }

    /** Factorises again, once applying the pending changes has cost as much as a new factorisation would. */
    void refresh() {
        CholeskyPlan plan = criterion.preSurvey.plan();
        if (spent > plan.operations() + 100.0 * (double) plan.entries()) {
            gaussian = criterion.given(stations());
            pending.clear();
            spent = 0;
        }
    }

    void remove(int site) {
        update(site, -1);
        stations.remove(Integer.valueOf(site));
    }

    int[] stations() {
        return stations.stream().mapToInt(Integer::intValue).toArray();
    }

    private void update(int site, int sign) {
        for (int row = site * span; row < (site + 1) * span; row++) {
            int own = row;
            double[] y = solve(Criterion.dense(readings, row), u -> readings.dot(own, u));
            double[] u = Vectors.times(1 / Math.sqrt(1 + sign * readings.dot(row, y)), y);
            double[] weighed = weigh(u);
            double fall = Vectors.dot(u, weighed);
            spread(
                    u,
                    Vectors.plus(
                            Vectors.times(fall / 2, u), -sign, solve(weighed, other -> Vectors.dot(other, weighed))),
                    sign);
            variance -= sign * fall;
            pending.add(new Change(u, sign));
        }
    }

    /** Applies {@code V -= sign (Bu)(Bu)ᵀ} and {@code M += (Bu)(Bz)ᵀ + (Bz)(Bu)ᵀ} at every site. */
    private void spread(double[] u, double[] z, int sign) {
        double firstU = 0;
        double firstZ = 0;
        for (int row = 0, at = 0, r = 0; row < readings.rows(); row++) {
            double alongU = 0;
            double alongZ = 0;
            for (int entry = readings.start(row), end = readings.start(row + 1); entry < end; entry++) {
                alongU += readings.value(entry) * u[readings.column(entry)];
                alongZ += readings.value(entry) * z[readings.column(entry)];
            }
            v[at + 2 * r] -= sign * alongU * alongU;
            m[at + 2 * r] += 2 * alongU * alongZ;
            if (r == 1) {
                v[at + 1] -= sign * firstU * alongU;
                m[at + 1] += firstU * alongZ + firstZ * alongU;
            }
            firstU = alongU;
            firstZ = alongZ;
            if (++r == span) {
                r = 0;
                at += 3;
            }
        }
    }

    /** Returns {@code Σ b}, given a quick way to multiply by {@code b}. */
    private double[] solve(double[] b, ToDoubleFunction<double[]> times) {
        double[] x = gaussian.solve(b);
        for (Change change : pending) {
            Vectors.add(x, -change.sign() * times.applyAsDouble(change.u()), change.u());
        }
        spent += 4.0 * b.length * pending.size();
        return x;
    }

    Mark mark() {
        return new Mark(List.copyOf(stations), List.copyOf(pending), gaussian, variance, v.clone(), m.clone());
    }

    void restore(Mark mark) {
        stations.clear();
        stations.addAll(mark.stations());
        pending.clear();
        pending.addAll(mark.pending());
        gaussian = mark.gaussian();
        variance = mark.variance();
        System.arraycopy(mark.v(), 0, v, 0, v.length);
        System.arraycopy(mark.m(), 0, m, 0, m.length);
    }
}
