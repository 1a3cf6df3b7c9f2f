package org.catchgrid.tools.commands.stations;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.catchgrid.engine.design.Balanced;
import org.catchgrid.engine.design.Curve;
import org.catchgrid.engine.design.Outlook;
import org.catchgrid.engine.design.Rules;
import org.catchgrid.engine.design.Search;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Seed;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.CommonParameters;

/**
 * The stations of a survey.
 *
 * @param chosen their sites, the fixed ones first
 * @param listed those, and then the spares
 * @param curve of this kind of design
 */
record SurveyPlan(int[] chosen, List<Station> listed, Curve curve) {
    /** The optimal curve is carried on to this many times the count, and further only for a target CV. */
    private static final int REACH = 2;

    /** Random designs are tried at these multiples of the count. */
    private static final double[] MULTIPLES = {0.125, 0.25, 0.5, 1, 1.5, 2, 3, 5};

    private static final int STATIONS_TO_A_SPARE = 5;

    /** Returns the numbers of stations at which random designs are tried. */
    static int[] counts(int count, Rules rules) {
        return Arrays.stream(MULTIPLES)
                .mapToInt(times -> (int) Math.ceil(times * count))
                .filter(n -> n >= rules.fixed().length)
                .distinct()
                .toArray();
    }

    static int spares(Arguments arguments, int count) {
        return arguments.find(StationKeys.SPARES).orElse((count + STATIONS_TO_A_SPARE - 1) / STATIONS_TO_A_SPARE);
    }

    static SurveyPlan optimal(
            Arguments arguments, int count, SurveyCategories categories, Rules rules, Progress progress) {
        Search search = new Search(categories.criteria(), rules, progress);
        Search.Ranking ranking = search.choose(count, new Seed(arguments.get(CommonParameters.SEED)));
        if (ranking.stations().length < count) {
            throw arguments.fault(
                    StationKeys.SPACING,
                    "No way was found to place more than " + ranking.stations().length + " of the " + count
                            + " stations " + Numbers.format(rules.spacingKm())
                            + " km apart within the other limits. Lower the spacing, or ask for fewer.");
        }
        double wanted = arguments.find(StationKeys.TARGET_CV).map(cv -> cv * cv).orElse(Double.POSITIVE_INFINITY);
        double[] variances = Vectors.join(
                ranking.variances(), search.further((REACH - 1) * count, StationKeys.MOST_STATIONS - count, wanted));
        int fewest = Math.max(1, rules.fewest());
        return new SurveyPlan(
                ranking.stations(),
                list(
                        rules,
                        ranking.stations(),
                        search.spares(spares(arguments, count)),
                        rank -> Math.sqrt(variances[rank + 1]),
                        rank -> Double.NaN),
                new Curve(
                        IntStream.range(fewest, variances.length).toArray(),
                        Arrays.copyOfRange(variances, fewest, variances.length)));
    }

    static SurveyPlan random(
            Arguments arguments,
            int count,
            SurveyCategories categories,
            Rules rules,
            Workers workers,
            Progress progress) {
        Seed seed = new Seed(arguments.get(CommonParameters.SEED));
        Balanced design = new Balanced(rules, categories.strataSd(rules), categories.pooled(Outlook::catchSd));
        int[] chosen = design.draw(count, seed.child(0));
        double[] inclusion = design.inclusion(count);
        return new SurveyPlan(
                chosen,
                list(
                        rules,
                        chosen,
                        design.spares(chosen, spares(arguments, count), seed.child(1)),
                        rank -> Double.NaN,
                        rank -> inclusion[chosen[rank]]),
                Curve.of(categories.criteria(), design, counts(count, rules), seed.child(2), workers, progress));
    }

    private static List<Station> list(
            Rules rules, int[] chosen, int[] spares, IntToDoubleFunction cv, IntToDoubleFunction inclusion) {
        return IntStream.range(0, chosen.length + spares.length)
                .mapToObj(i -> i >= chosen.length
                        ? new Station(i + 1, Station.Role.SPARE, spares[i - chosen.length], Double.NaN, Double.NaN)
                        : new Station(
                                i + 1,
                                i < rules.fixed().length ? Station.Role.FIXED : Station.Role.PLANNED,
                                chosen[i],
                                cv.applyAsDouble(i),
                                inclusion.applyAsDouble(i)))
                .toList();
    }
}
