package org.catchgrid.tools.results.diagnose;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.catchgrid.engine.family.Density;
import org.catchgrid.engine.family.Dispersion;
import org.catchgrid.engine.family.Part;
import org.catchgrid.engine.family.Response;
import org.catchgrid.engine.model.LatentModel;
import org.catchgrid.engine.predict.Fit;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.results.model.Families;
import org.catchgrid.tools.study.analysis.FamilyName;
import org.catchgrid.tools.study.analysis.ModelKeys;
import org.catchgrid.tools.study.domain.Study;

/** Checks that a fitted generalised gamma has a mean and a variance. With a heavy enough upper tail it has neither. */
final class MomentChecks {
    /** With more of the draws than this lacking a mean, the upper end of the index's interval is not finite. */
    private static final double TAIL = 0.025;

    private static final String REMEDY =
            " Look for slips among the largest catches, or use the lognormal or the gamma in its place.";

    private MomentChecks() {}

    /** @throws InputException if the fitted distribution has no mean, and so no index */
    static void check(Study study, Fit fit, Notes notes) {
        if (!Families.name(study).has(FamilyName.Trait.GENERALISED_GAMMA)) {
            return;
        }
        LatentModel model = fit.models().get(fit.modelOf(Part.MAIN));
        double[][] draws = fit.posteriors().get(fit.modelOf(Part.MAIN)).hyperparameters();
        double[] centre = Vectors.mean(draws);
        int[] extremes = extremeRows(model.response());
        if (isInfinite(Density::mean, model, extremes, centre)) {
            throw study.analysis()
                    .fault(
                            ModelKeys.FAMILY,
                            "The generalised gamma that fits these catches has so heavy an upper tail"
                                    + " that it has no mean, and so no index." + REMEDY);
        }
        long meanless = Arrays.stream(draws)
                .filter(draw -> isInfinite(Density::mean, model, extremes, draw))
                .count();
        if (meanless > 0) {
            notes.warn(
                    meanless > TAIL * draws.length ? Notes.Grade.SEVERE : Notes.Grade.CAUTION,
                    "In " + meanless + " of the " + draws.length
                            + " draws the generalised gamma has so heavy an upper tail"
                            + " that it has no mean. The level of the index may be far too low." + REMEDY);
        }
        if (isInfinite(Density::variance, model, extremes, centre)) {
            notes.warn(
                    Notes.Grade.MINOR,
                    "The fitted generalised gamma has a mean but no finite variance."
                            + " The level of the index rests on rare large"
                            + " catches, and Pearson residuals are zero: judge the fit by its quantile residuals.");
        }
    }

    private interface Moment {
        double of(Density density, double size, double[] eta);
    }

    /**
     * Returns the rows of the least and the greatest size in each group of the dispersion. One has the heaviest tail.
     */
    private static int[] extremeRows(Response response) {
        Comparator<Integer> bySize = Comparator.comparingDouble(row -> response.size()[row]);
        return IntStream.range(0, response.y().length)
                .boxed()
                .collect(Collectors.groupingBy(row -> response.dispersion().ofRecord()[row]))
                .values()
                .stream()
                .flatMapToInt(rows -> IntStream.of(Collections.min(rows, bySize), Collections.max(rows, bySize)))
                .toArray();
    }

    private static boolean isInfinite(Moment moment, LatentModel model, int[] rows, double[] hyperparameters) {
        Response response = model.response();
        Dispersion groups = response.dispersion();
        double[] own = model.responseParameters(hyperparameters);
        // Whether a moment exists does not depend on the predictors.
        double[] eta = new double[response.predictors().size()];
        return Arrays.stream(rows)
                .anyMatch(row -> Double.isInfinite(moment.of(
                        response.distribution().given(groups.parametersOf(groups.ofRecord()[row], own)),
                        response.size()[row],
                        eta)));
    }
}
