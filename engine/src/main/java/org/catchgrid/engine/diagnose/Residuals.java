package org.catchgrid.engine.diagnose;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.rng.UniformRandomProvider;
import org.catchgrid.engine.family.Density;
import org.catchgrid.engine.family.Part;
import org.catchgrid.engine.family.Response;
import org.catchgrid.engine.method.Posterior;
import org.catchgrid.engine.model.LatentModel;
import org.catchgrid.engine.predict.Fit;
import org.catchgrid.engine.prior.Normal;
import org.catchgrid.engine.run.Seed;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.engine.sparse.Vectors;

/**
 * The residuals of one response. Each array has an entry for each of its rows.
 *
 * <p>Quantile residuals (Dunn and Smyth 1996) are taken at one joint draw, not at the posterior mean. Only then are
 * they independent and standard normal under the true model: the posterior mean has been pulled toward the same records
 * that are being checked (Waagepetersen 2006).
 *
 * @param records which of the catches the rows are
 * @param observed on the scale on which the response is fitted, such as log CPUE
 * @param fitted its expectation at the posterior means
 * @param pearson observed minus fitted, divided by the model's standard deviation
 * @param quantile the normal quantile of the cumulative probability, which for a discrete value is drawn uniformly
 *     within the CDF's jump there
 * @param totalSquares the sum of squared errors that a constant rate leaves, against which R² is measured
 */
public record Residuals(
        Part part,
        int[] records,
        double[] observed,
        double[] fitted,
        double[] pearson,
        double[] quantile,
        double totalSquares) {
    /** The share of residuals that should be outliers. */
    public static final double OUTLYING = 1e-3;

    /** Keeps a quantile finite, at about ±8. */
    private static final double LEAST_TAIL = 1e-15;

    /** Makes residuals whose R² is measured against the mean of the observed values. */
    public Residuals(
            Part part, int[] records, double[] observed, double[] fitted, double[] pearson, double[] quantile) {
        this(
                part,
                records,
                observed,
                fitted,
                pearson,
                quantile,
                observed.length * StatUtils.populationVariance(observed));
    }

    /** Returns the residuals of each of a fit's responses. */
    public static List<Residuals> of(Fit fit, Seed seed, Workers workers) {
        return IntStream.range(0, fit.models().size())
                .mapToObj(m -> of(
                        fit.models().get(m),
                        fit.posteriors().get(m),
                        seed.child(m).generator(),
                        workers))
                .toList();
    }

    private static Residuals of(LatentModel model, Posterior posterior, UniformRandomProvider random, Workers workers) {
        Response response = model.response();
        int rows = response.y().length;
        int draw = random.nextInt(posterior.draws());
        double[] means = Vectors.mean(posterior.latent());
        double[] parameters = Vectors.mean(posterior.hyperparameters());
        // Until its residual replaces it, each quantile holds the uniform number that places the row within a jump of
        // the CDF.
        Residuals made = new Residuals(
                response.predictors().get(0).part(),
                response.records(),
                response.y(),
                new double[rows],
                new double[rows],
                random.doubles(rows).toArray());
        double[] exposure = new double[rows];
        Fitted.inPieces(model, workers, piece -> {
            expose(piece, piece.densities(parameters), exposure);
            made.addPearson(piece, means, piece.densities(parameters));
            made.addQuantiles(
                    piece, posterior.latent()[draw], piece.densities(posterior.hyperparameters()[draw]));
        });
        // Pooled records differ mostly in their trials or effort, and a model earns nothing by knowing those.
        double[] errors = Vectors.plus(made.observed, -Vectors.sum(made.observed) / Vectors.sum(exposure), exposure);
        double ofRate = Vectors.dot(errors, errors);
        return new Residuals(
                made.part,
                made.records,
                made.observed,
                made.fitted,
                made.pearson,
                made.quantile,
                ofRate < made.totalSquares ? ofRate : made.totalSquares);
    }

    /** Fills in each row's expectation from its offset and size alone, which goes with its effort or its trials. */
    private static void expose(Fitted model, IntFunction<Density> densities, double[] exposure) {
        Response response = model.response();
        double[] eta = model.newEta();
        for (int row = model.from(); row < model.to(); row++) {
            System.arraycopy(response.offset(), row * eta.length, eta, 0, eta.length);
            exposure[row] = densities.apply(row).mean(response.size()[row], eta);
        }
    }

    private void addPearson(Fitted model, double[] latent, IntFunction<Density> densities) {
        Response response = model.response();
        double[] eta = model.newEta();
        for (int row = model.from(); row < model.to(); row++) {
            double size = response.size()[row];
            fitted[row] = densities.apply(row).mean(size, model.eta(row, latent, eta));
            pearson[row] = (observed[row] - fitted[row])
                    / Math.sqrt(densities.apply(row).variance(size, eta) / response.power()[row]);
        }
    }

    private void addQuantiles(Fitted model, double[] latent, IntFunction<Density> densities) {
        double[] eta = model.newEta();
        for (int row = model.from(); row < model.to(); row++) {
            double y = observed[row];
            double size = model.response().size()[row];
            Density density = densities.apply(row);
            double above = density.cdf(density.upperBound(y, size), size, model.eta(row, latent, eta));
            // Every family's atoms are at whole numbers.
            double below = y == Math.rint(y) ? density.cdf(Math.nextDown(y), size, eta) : above;
            double chance = below + quantile[row] * (above - below);
            quantile[row] = Normal.STANDARD.quantile(Math.max(LEAST_TAIL, Math.min(1 - LEAST_TAIL, chance)));
        }
    }

    /** Returns the share that the fitted values explain of the variation which effort and trials alone do not. */
    public double rSquared() {
        double[] errors = Vectors.plus(observed, -1, fitted);
        return 1 - Vectors.dot(errors, errors) / totalSquares;
    }

    /**
     * The Kolmogorov-Smirnov test of the quantile residuals, and a count of their far tails, to which that test is
     * insensitive.
     *
     * @param distance the widest gap between their cumulative distribution and the normal one
     * @param p the chance of so wide a gap under the true model
     * @param outliers how many are further out than one in a thousand should be
     * @param outliersP the chance of so many under the true model
     */
    public record Uniformity(double distance, double p, int outliers, double outliersP) {}

    /** Tests the quantile residuals, with Stephens's (1970) correction of the limiting distribution. */
    public Uniformity uniformity() {
        double[] sorted =
                Arrays.stream(quantile).map(Normal.STANDARD::cdf).sorted().toArray();
        double n = sorted.length;
        double distance = IntStream.range(0, sorted.length)
                .mapToDouble(i -> Math.max((i + 1) / n - sorted[i], sorted[i] - i / n))
                .max()
                .orElse(Double.NaN);
        double scaled = distance * (Math.sqrt(n) + 0.12 + 0.11 / Math.sqrt(n));
        double p = IntStream.rangeClosed(1, 100)
                .mapToDouble(k -> (k % 2 == 1 ? 2 : -2) * Math.exp(-2.0 * k * k * scaled * scaled))
                .sum();
        int outliers = (int) Arrays.stream(sorted)
                .filter(u -> Math.min(u, 1 - u) < OUTLYING / 2)
                .count();
        return new Uniformity(
                distance,
                Math.min(1, p),
                outliers,
                outliers == 0 ? 1 : Beta.regularizedBeta(OUTLYING, outliers, n - outliers + 1));
    }
}
