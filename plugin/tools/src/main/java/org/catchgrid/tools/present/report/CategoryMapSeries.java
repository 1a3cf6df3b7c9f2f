package org.catchgrid.tools.present.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.catchgrid.engine.family.LevelScale;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.gis.style.Scale;
import org.catchgrid.tools.gis.style.Scheme;
import org.catchgrid.tools.results.index.CategorySurfaces;
import org.catchgrid.tools.results.index.FactorMaps;

/**
 * One kind of map of several categories together, through time. The rasters and the report are both made from these.
 *
 * @param word what its files' names start with
 * @param title says what it is, without a time
 * @param legend the quantity, with its unit
 * @param caption says how to read it
 * @param maps at the prediction points, by time step
 * @param timed false if its one map holds for more than one time step
 */
public record CategoryMapSeries(
        String word,
        String title,
        String legend,
        String caption,
        Scale scale,
        NavigableMap<Integer, double[]> maps,
        boolean timed) {
    /** Scales are set from at most about this many values of each time step. */
    private static final int SCALE_SAMPLE = 10_000;

    /** Lists a fit's: the sum and its variance, then any ratio and its variance, then any factors. */
    public static List<CategoryMapSeries> of(CategoryResults findings) {
        boolean log = findings.each().get(0).fit().family().scale() instanceof LevelScale.Log;
        String variance = log ? "Variance of the log" : "Variance";
        List<CategorySurfaces.Estimated> sum = findings.surfaces().sum();
        List<CategoryMapSeries> all = new ArrayList<>(List.of(
                sequential(
                        "cpue",
                        "Sum of all",
                        findings.quantity(),
                        "The mean prediction for a standard set, added over the categories. Light is high.",
                        Scheme.CPUE,
                        sum,
                        CategorySurfaces.Estimated::value),
                sequential(
                        "variance",
                        "Variance of the sum",
                        variance,
                        "Dark ground is least known.",
                        Scheme.VARIANCE,
                        sum,
                        CategorySurfaces.Estimated::variance)));
        findings.pair().ifPresent(pair -> {
            String name = pair.describe(findings.names());
            List<CategorySurfaces.Estimated> ratio = findings.surfaces().ratio();
            all.add(sequential(
                    "bycatch",
                    "Catch of " + name,
                    "Ratio",
                    "One expected catch over the other, for a standard set."
                            + " Light ground gives most bycatch for the target."
                            + " The ratio is high wherever the target is scarce, so read it beside the target's"
                            + " own map.",
                    Scheme.CPUE,
                    ratio,
                    CategorySurfaces.Estimated::value));
            all.add(sequential(
                    "bycatch-variance",
                    "Variance of " + name,
                    variance,
                    "At a variance of 0.13, the ratio is known to within a factor of 2.",
                    Scheme.VARIANCE,
                    ratio,
                    CategorySurfaces.Estimated::variance));
        });
        findings.factors().forEach(field -> all.addAll(factors(field)));
        return all;
    }

    private static List<CategoryMapSeries> factors(FactorMaps field) {
        List<CategoryMapSeries> all = new ArrayList<>();
        Scale scale = field.scale();
        for (int j = 0; j < field.maps().size(); j++) {
            String word = "factor" + (j + 1) + "-"
                    + field.field().title().replaceAll("[^a-zA-Z0-9]+", "-").replaceFirst("-$", "");
            all.add(new CategoryMapSeries(
                    word,
                    field.title(j),
                    "Factor",
                    "A pattern that the categories share, with " + Math.round(100 * field.explained()[j])
                            + "% of this field's variance. A category with a positive loading is more"
                            + " plentiful where it is high, and one with a negative loading where it" + " is low.",
                    scale,
                    field.maps().get(j),
                    field.maps().get(j).size() > 1));
        }
        return all;
    }

    private static CategoryMapSeries sequential(
            String word,
            String title,
            String legend,
            String caption,
            Scheme scheme,
            List<CategorySurfaces.Estimated> steps,
            Function<CategorySurfaces.Estimated, double[]> values) {
        NavigableMap<Integer, double[]> maps = new TreeMap<>();
        steps.forEach(step -> maps.put(maps.size(), values.apply(step)));
        // The first class must reach each time's least value.
        double[] sample = maps.values().stream()
                .flatMapToDouble(map -> DoubleStream.concat(
                        Arrays.stream(map).filter(Double::isFinite).min().stream(),
                        Arrays.stream(Vectors.select(map, Vectors.evenly(map.length, SCALE_SAMPLE)))))
                .toArray();
        return new CategoryMapSeries(word, title, legend, caption, Scale.sequential(scheme, sample), maps, true);
    }
}
