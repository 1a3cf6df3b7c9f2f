package org.catchgrid.engine.design;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.catchgrid.engine.family.Expectation;
import org.catchgrid.engine.family.LevelScale;
import org.catchgrid.engine.predict.Fit;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.sparse.SparseRows;
import org.catchgrid.engine.sparse.Vectors;

/**
 * A fit approximated for planning a survey: a Gaussian at the posterior means, with CPUE and each station's catch made
 * linear in the unknowns. Variances after a survey then do not depend on what it catches. Immutable.
 */
public final class Outlook {
    private final Fit fit;
    private final int group;
    private final SurveyUnknowns unknowns;
    private final PreSurveyGaussian preSurvey;
    private final boolean logScale;
    private final double[] cpue;
    private final double[] catchSd;

    /** A row for each point: the slopes of its CPUE, and of its level. */
    private final SparseRows cpueRows;

    private final SparseRows levelRows;

    /** A row for each point and predictor: {@code Lᵀ A}, where {@code L Lᵀ} is a station's information. */
    private final SparseRows readings;

    /**
     * Approximates a fit at the time of a survey.
     *
     * @param parts one for each of the family's parts, in order
     * @param group whose dispersion the index takes
     * @throws org.catchgrid.engine.method.FitException if the fit has no Gaussian approximation
     */
    public Outlook(Fit fit, List<Forward> parts, int group, Gear gear, Progress progress) {
        this.fit = fit;
        this.group = group;
        unknowns = new SurveyUnknowns(fit, parts, progress);
        preSurvey = unknowns.preSurvey(gear.catchabilitySd());
        LevelScale scale = fit.family().scale();
        logScale = scale instanceof LevelScale.Log;
        int points = unknowns.points();
        int settings = unknowns.settings();
        Expectation expectation = fit.family().expectation(parameters(fit, group), fit.standard());
        StationInformation information =
                new StationInformation(fit.family(), parameters(fit, gear.group()), gear.haul(), unknowns.spreads());
        double[][] roots = roots();
        cpue = new double[points];
        catchSd = new double[points];
        RowSum ofCpue = new RowSum(points, preSurvey.size());
        RowSum ofLevel = new RowSum(points, preSurvey.size());
        RowSum read = new RowSum(points * parts.size(), preSurvey.size());
        for (int point = 0; point < points; point++) {
            progress.check();
            CpueMoments[] moments = new CpueMoments[settings];
            for (int s = 0; s < settings; s++) {
                moments[s] = CpueMoments.of(expectation, scale, unknowns.predictors(point, s), roots[point]);
                cpue[point] += moments[s].cpue() / settings;
            }
            double[] slopes = new double[2];
            for (int s = 0; s < settings; s++) {
                double share = logScale && cpue[point] > 0 ? moments[s].cpue() / cpue[point] : 1;
                for (int k = 0; k < parts.size(); k++) {
                    slopes[k] += moments[s].cpueSlopes()[k] / settings;
                    ofCpue.add(unknowns.design(k, s), point, moments[s].cpueSlopes()[k] / settings);
                    ofLevel.add(unknowns.design(k, s), point, share * moments[s].levelSlopes()[k] / settings);
                }
            }
            ofCpue.endRow();
            ofLevel.endRow();
            double[] root = StationInformation.root(information.at(unknowns.predictors(point, settings)));
            catchSd[point] = catchSd(slopes, roots[point], root);
            for (int r = 0; r < parts.size(); r++) {
                for (int k = r; k < parts.size(); k++) {
                    read.add(unknowns.design(k, settings), point, root[r + k]);
                }
                read.endRow();
            }
        }
        cpueRows = ofCpue.build();
        levelRows = ofLevel.build();
        readings = read.build();
    }

    private static double[] parameters(Fit fit, int group) {
        return Vectors.mean(IntStream.range(0, fit.draws())
                .mapToObj(draw -> fit.parameters(draw, group))
                .toArray(double[][]::new));
    }

    /** Returns the root of the predictors' covariance at each point, under the first setting. */
    private double[][] roots() {
        double[] sigma =
                preSurvey.given(unknowns.design(0, 0), IntStream.empty()).covariance();
        List<SparseRows> rows = IntStream.range(0, unknowns.parts())
                .mapToObj(k -> unknowns.bounded(unknowns.design(k, 0)))
                .toList();
        return IntStream.range(0, unknowns.points())
                .mapToObj(point -> {
                    double[] covariance = new double[3];
                    for (int i = 0; i < 2 * rows.size() - 1; i++) {
                        covariance[i] = preSurvey.covariance(rows.get(i / 2), point, rows.get(i - i / 2), point, sigma);
                    }
                    return StationInformation.root(covariance);
                })
                .toArray(double[][]::new);
    }

    /** Returns {@code sqrt(dᵀ (V + W⁻¹) d)}, given the roots of {@code V} and {@code W}. */
    private static double catchSd(double[] d, double[] v, double[] w) {
        double first = w[0] > 0 ? d[0] / w[0] : 0;
        double second = w[2] > 0 ? (d[1] - w[1] * first) / w[2] : 0;
        return Math.hypot(Math.hypot(v[0] * d[0] + v[1] * d[1], v[2] * d[1]), Math.hypot(first, second));
    }

    /** Tells whether levels are logs. */
    public boolean logScale() {
        return logScale;
    }

    /** Returns the expected CPUE at each point. Do not change it. */
    public double[] cpue() {
        return cpue;
    }

    /**
     * Returns the approximate standard deviation of a station's CPUE at each point, from both sampling noise and the
     * uncertainty of the prediction. Do not change it.
     */
    public double[] catchSd() {
        return catchSd;
    }

    /**
     * Returns the mean variance of the logs of some indices.
     *
     * @param weights for each index, how much each point counts; its expected value must not be zero
     * @param sites the prediction point of each place where a station may be; -1 for a place that has none, and so
     *     gives no information
     */
    public Criterion indices(List<double[]> weights, int[] sites) {
        RowSum rows = new RowSum(weights.size(), preSurvey.size());
        SparseRows.Builder sums = new SparseRows.Builder(weights.size(), cpue.length);
        for (double[] own : weights) {
            double scale = 1 / (Vectors.dot(own, cpue) * Math.sqrt(weights.size()));
            IntStream.range(0, own.length).filter(point -> own[point] != 0).forEach(point -> {
                rows.add(cpueRows, point, scale * own[point]);
                sums.add(point, own[point]);
            });
            rows.endRow();
            sums.endRow();
        }
        SparseRows target = rows.build();
        Criterion linear = new Criterion(
                preSurvey, readings(sites), unknowns.parts(), target, false, NonlinearVariance.none(weights.size()));
        double before = Vectors.sum(Criterion.variances(unknowns.bounded(target), linear.given(new int[0])));
        return logScale
                ? linear.with(new NonlinearVariance(
                        NonlinearVariance.measure(fit, group, unknowns, sums.build(), target), before))
                : linear;
    }

    /**
     * Returns the weighted mean variance of the points' levels. Where those are not logs, they are divided by their
     * mean.
     */
    public Criterion map(double[] weights, int[] sites) {
        double total = Vectors.sum(weights);
        double unit = logScale ? 1 : Vectors.dot(weights, cpue) / total;
        SparseRows scales = SparseRows.ofColumns(Arrays.stream(weights)
                .map(weight -> Math.sqrt(weight / total) / unit)
                .toArray());
        return new Criterion(
                preSurvey,
                readings(sites),
                unknowns.parts(),
                levelRows.interact(scales),
                true,
                NonlinearVariance.none(weights.length));
    }

    private SparseRows readings(int[] sites) {
        int parts = unknowns.parts();
        SparseRows.Builder builder = new SparseRows.Builder(sites.length * parts, preSurvey.size());
        for (int row = 0; row < sites.length * parts; row++) {
            if (sites[row / parts] >= 0) {
                builder.addRow(readings, sites[row / parts] * parts + row % parts, 0);
            }
            builder.endRow();
        }
        return builder.build();
    }

    /** Returns a criterion as it would be if nothing were known of the survey's catchability. */
    public Criterion uncalibrated(Criterion criterion) {
        return criterion.withPreSurvey(unknowns.preSurvey(Double.POSITIVE_INFINITY));
    }

    /** Returns the variance of each point's level after some stations, leaving out any free coefficients. */
    public double[] variances(Criterion criterion, int[] stations) {
        return preSurvey.variances(unknowns.bounded(levelRows), criterion.given(stations));
    }
}
