package org.catchgrid.tools.results.diagnose;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.catchgrid.engine.diagnose.FittedCpue;
import org.catchgrid.engine.diagnose.Moran;
import org.catchgrid.engine.diagnose.Replicates;
import org.catchgrid.engine.diagnose.Residuals;
import org.catchgrid.engine.diagnose.Waic;
import org.catchgrid.engine.family.Bernoulli;
import org.catchgrid.engine.family.BernoulliCloglog;
import org.catchgrid.engine.family.Catches;
import org.catchgrid.engine.family.Family;
import org.catchgrid.engine.method.Job;
import org.catchgrid.engine.predict.Fit;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Seed;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.results.model.CatchModel;
import org.catchgrid.tools.results.model.Families;
import org.catchgrid.tools.results.model.FieldJoin;
import org.catchgrid.tools.results.model.MedianPrediction;
import org.catchgrid.tools.results.model.TermEffect;
import org.catchgrid.tools.study.analysis.FamilyName;
import org.catchgrid.tools.study.analysis.IndexKeys;
import org.catchgrid.tools.study.analysis.LayerFamilies;
import org.catchgrid.tools.study.analysis.ModelKeys;
import org.catchgrid.tools.study.domain.Distances;
import org.catchgrid.tools.study.domain.Study;
import org.catchgrid.tools.study.records.RecordLayers;
import org.catchgrid.tools.study.records.Records;

/**
 * How well a fit describes its records.
 *
 * @param parts one for each of the fit's models
 * @param replicates of the catches that are of the index's own kind, grouped by time step
 * @param regions the checks of the catch by region and by time step
 * @param waic NaN unless the method is Bayesian
 * @param cpueRSquared see {@link #cpueRSquared(CatchModel, Fit)}
 */
public record FitDiagnostics(
        List<FitDiagnostics.OfPart> parts,
        Replicates replicates,
        CatchChecks regions,
        LayerChecks layers,
        double waic,
        List<TermEffect> terms,
        List<EffectCurve> curves,
        double cpueRSquared) {
    /** With many records any model is rejected, so a warning needs a fault that is large as well as sure. */
    private static final double SURE = 1e-3;

    /** Moran's I takes this many residuals at most, evenly spaced. They measure it to 0.002. */
    private static final int MOST_FOR_MORAN = 100_000;

    private static final double WIDEST_GAP = 0.03;
    private static final double TIMES_THE_OUTLIERS = 5;
    private static final double SURE_Z = 4;
    private static final double GREATEST_MORAN = 0.1;
    private static final double CATCH_OFF_BY = 1.1;
    private static final double ZEROS_OFF_BY = 0.02;

    /**
     * The index is a mean, so a fault in the shape of the distribution bears little on it until it is this many times
     * the size at which it is first reported.
     */
    private static final double GROSS = 4;

    private static final double CATCH_FAR_OFF_BY = 2;

    /** One response's residuals, and the tests of them. */
    public record OfPart(Residuals residuals, Residuals.Uniformity uniformity, Moran moran) {}

    /** Makes every check. */
    public static FitDiagnostics of(
            CatchModel model, Fit fit, Seed seed, Workers workers, Notes notes, Progress progress) {
        Study study = model.study();
        MomentChecks.check(study, fit, notes);
        Records records = study.records();
        int[] timeOf = records.timeOfRecord();
        List<Residuals> residuals = Residuals.of(fit, seed.child(0), workers);
        CatchChecks regions = new CatchChecks(model, fit, new Job(fit.models(), seed.child(1), workers, progress));
        return new FitDiagnostics(
                workers.map(
                        residuals.size(),
                        m -> new OfPart(
                                residuals.get(m),
                                residuals.get(m).uniformity(),
                                moran(residuals.get(m), study, timeOf))),
                regions.byTime(),
                regions,
                LayerChecks.of(study, fit, seed.child(2), workers),
                study.analysis().get(ModelKeys.METHOD).bayesian()
                        ? Waic.of(fit, records.size(), workers, progress)
                        : Double.NaN,
                model.terms(fit),
                EffectCurve.all(model, fit, notes, progress),
                cpueRSquared(model, fit));
    }

    /**
     * Returns the share of the variance of the records' CPUE, zeros included, that the expected CPUE explains. It is on
     * one scale for every family, and is NaN for those of a chance or of presence.
     */
    public static double cpueRSquared(CatchModel model, Fit fit) {
        if (Families.name(model.study()).predictsChance()
                || Families.name(model.study()).has(FamilyName.Trait.PRESENCE_ONLY)) {
            return Double.NaN;
        }
        Catches catches = model.study().indexCatches();
        double[] observed = IntStream.range(0, catches.size())
                .mapToDouble(record -> model.family().observed(catches, record))
                .toArray();
        double[] errors = Vectors.plus(
                observed,
                -1,
                FittedCpue.of(
                        fit,
                        model.designs()::atRecords,
                        catches,
                        model.designs().dispersionOfRecords()));
        return 1 - Vectors.dot(errors, errors) / (observed.length * StatUtils.populationVariance(observed));
    }

    private static Moran moran(Residuals residuals, Study study, int[] timeOf) {
        int[] rows = Vectors.evenly(residuals.records().length, MOST_FOR_MORAN);
        int[] records = Vectors.select(residuals.records(), rows);
        return Moran.of(
                Vectors.select(residuals.quantile(), rows),
                Distances.of(study.analysis())
                        .inSpace(
                                study.records().sites().in(study.domain().crs()).select(records)),
                Vectors.select(timeOf, records));
    }

    /** Adds up a value of each of the {@linkplain Study#indexCatches catches of the index's kind}, at each time. */
    public static double[] sumByTime(Study study, IntToDoubleFunction ofRecord) {
        int count = study.indexCatches().size();
        return study.records().sumByTime(record -> record < count ? ofRecord.applyAsDouble(record) : 0);
    }

    /** Returns how many of those caught nothing at each time. */
    public static double[] observedZeros(Study study) {
        return sumByTime(study, record -> study.records().catches().amount()[record] == 0 ? 1 : 0);
    }

    /** Returns their catch at each time, as the family counts it. */
    public static double[] observedTotals(Study study, Family family) {
        return sumByTime(study, record -> counted(study.records().catches(), family, record));
    }

    static double counted(Catches catches, Family family, int record) {
        double amount = catches.amount()[record];
        return family instanceof Bernoulli || family instanceof BernoulliCloglog ? Math.signum(amount) : amount;
    }

    /** Names the layer that some residuals are of, where each layer has its own family. */
    public static Optional<String> layerOf(Study study, Residuals residuals) {
        return LayerFamilies.apply(study.analysis())
                ? Optional.of(RecordLayers.nameAt(study.records(), residuals.records()[0]))
                : Optional.empty();
    }

    /** Warns of each check that fails. */
    public void warn(CatchModel model, Notes notes) {
        for (OfPart part : parts) {
            String whose = layerOf(model.study(), part.residuals())
                    .map(layer -> "The residuals of '" + layer + "'")
                    .orElse(
                            parts.size() == 1
                                    ? "The residuals"
                                    : "The " + part.residuals().part().label() + " part's residuals");
            if (part.uniformity().p() < SURE && part.uniformity().distance() > WIDEST_GAP) {
                notes.warn(
                        gradeOfShape(part.uniformity().distance() / WIDEST_GAP),
                        whose + " are not distributed as the family expects: their cumulative shares are off by up to "
                                + Numbers.format(100 * part.uniformity().distance(), 2)
                                + " percentage points. The intervals may mislead."
                                + " Look at the QQ plot, and try other families with compare.");
            }
            double expected = Residuals.OUTLYING * part.residuals().records().length;
            if (part.uniformity().outliersP() < SURE && part.uniformity().outliers() > TIMES_THE_OUTLIERS * expected) {
                notes.warn(
                        gradeOfShape(part.uniformity().outliers() / (TIMES_THE_OUTLIERS * Math.max(1, expected))),
                        whose + " include " + part.uniformity().outliers() + " far outliers, where the family expects "
                                + Numbers.format(expected, 1)
                                + ". They may pull the index."
                                + " Look for slips in residuals.shp, or try a family with heavier tails.");
            }
            if (part.moran().z() > SURE_Z && part.moran().value() > GREATEST_MORAN) {
                notes.warn(whose + " are alike at places that are near in the same time step (Moran's I = "
                        + Numbers.format(part.moran().value(), 2)
                        + "), so the intervals are too narrow."
                        + remedyForPattern(model));
            }
        }
        warnOfTotals(model, notes);
        layers.warn(model.study(), notes);
        // Under a ceiling, the ends of a curve cannot take the index far.
        Notes.Grade ofCurve =
                model.study().analysis().find(IndexKeys.CEILING).isPresent() ? Notes.Grade.MINOR : Notes.Grade.CAUTION;
        curves.forEach(curve -> curve.warnIfOpensUpward(ofCurve, notes));
        FleetOverlap.of(model.study(), terms).forEach(fleet -> fleet.warnIfConfounded(terms, notes));
    }

    private static String remedyForPattern(CatchModel model) {
        return model.fields().stream().anyMatch(FieldJoin::hasFactors)
                ? " The shared factors may not hold this category's pattern: use more of them, or fit the"
                        + " categories apart."
                : " Add a field that changes in time, such as car(time = 'ar1'), or use smaller cells.";
    }

    private static Notes.Grade gradeOfShape(double timesTheLimit) {
        return timesTheLimit > GROSS ? Notes.Grade.CAUTION : Notes.Grade.MINOR;
    }

    private void warnOfTotals(CatchModel model, Notes notes) {
        int records = model.study().indexCatches().size();
        double caught = Vectors.sum(observedTotals(model.study(), model.family()));
        double ratio = expectedIfOutside(replicates.totals(), caught) / caught;
        // A median is not meant to add up to the catch.
        if ((ratio > CATCH_OFF_BY || ratio < 1 / CATCH_OFF_BY)
                && !MedianPrediction.applies(model.study().analysis())) {
            boolean lognormal = Families.name(model.study()).has(FamilyName.Trait.LOGNORMAL);
            notes.warn(
                    ratio > CATCH_FAR_OFF_BY || ratio < 1 / CATCH_FAR_OFF_BY ? Notes.Grade.SEVERE : Notes.Grade.CAUTION,
                    "The model predicts " + Numbers.format(ratio, 3)
                            + " times the total catch that the records hold, so the level of the index is off. "
                            + (lognormal
                                    ? "A lognormal does this when log catches are skewed: try the gamma in its place."
                                    : "Try another family, and check that the catch rises in proportion to effort."));
        }
        double zeros = Vectors.sum(observedZeros(model.study()));
        double expected = expectedIfOutside(replicates.zeros(), zeros);
        if (Math.abs(expected - zeros) > ZEROS_OFF_BY * records) {
            notes.warn(
                    gradeOfShape(Math.abs(expected - zeros) / (ZEROS_OFF_BY * records)),
                    "The model expects " + Math.round(expected) + " records with no catch, and there are "
                            + Math.round(zeros) + ". Try a delta or zero-inflated family, or the negative binomial.");
        }
    }

    /**
     * Returns the median replicate of a sum over time, if the observed sum is beyond every replicate; otherwise NaN.
     */
    private static double expectedIfOutside(double[][] byTime, double observed) {
        DescriptiveStatistics sums = new DescriptiveStatistics(Vectors.times(byTime.length, Vectors.mean(byTime)));
        return observed < sums.getMin() || observed > sums.getMax() ? sums.getPercentile(50) : Double.NaN;
    }
}
