package org.catchgrid.tools.results.index;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.study.analysis.IntervalLevel;

/**
 * Each category's share of the abundance over the whole ground, worked out within each draw.
 *
 * @param shares for each category, at each time step
 * @param sampleSizes at each time step, the size of the multinomial sample whose shares would vary as much as these do
 *     in all: {@code Σ p (1 - p) / Σ var(p)} (McAllister and Ianelli, 1997)
 */
public record Composition(List<List<Index.Value>> shares, double[] sampleSizes) {
    /** The table's name in a folder of results. */
    public static final String FILE = "composition.csv";

    /** No age, or length in millimetres, is greater. Larger numbers are codes, such as those of species. */
    private static final double GREATEST_EDGE = 5000;

    private static final Pattern NUMBER =
            Pattern.compile("\\D*?(\\d++(?:\\.\\d++)?+)\\D*+(?:\\d++(?:\\.\\d++)?+\\D*+)?+");

    /** Takes the draws of each category's index: {@code [time][draw]}. */
    public static Composition of(List<double[][]> indices, IntervalLevel level) {
        int times = indices.get(0).length;
        List<List<Index.Value>> shares = Stream.<List<Index.Value>>generate(ArrayList::new)
                .limit(indices.size())
                .toList();
        double[] sizes = new double[times];
        for (int time = 0; time < times; time++) {
            double[] sum = new double[indices.get(0)[time].length];
            for (double[][] index : indices) {
                Vectors.add(sum, 1, index[time]);
            }
            double multinomial = 0;
            double variance = 0;
            for (int c = 0; c < indices.size(); c++) {
                double[] own = indices.get(c)[time];
                double[] share = IntStream.range(0, sum.length)
                        .mapToDouble(draw -> own[draw] / sum[draw])
                        .toArray();
                shares.get(c).add(Index.Value.of(share, level));
                multinomial += StatUtils.mean(share) * (1 - StatUtils.mean(share));
                variance += StatUtils.variance(share);
            }
            sizes[time] = multinomial / variance;
        }
        return new Composition(shares, sizes);
    }

    /**
     * Returns the lower edge of each category, if they are rising classes such as 1, 2, 3+, or age1, age2, or (20,30],
     * (30,40]. A class that is open below starts at 0.
     */
    public static Optional<double[]> lowerEdges(List<String> names) {
        double[] edges = names.stream().mapToDouble(Composition::lowerEdge).toArray();
        return Optional.of(edges)
                .filter(all -> IntStream.range(0, all.length)
                        .allMatch(c -> all[c] >= 0 && all[c] <= GREATEST_EDGE && (c == 0 || all[c] > all[c - 1])));
    }

    private static double lowerEdge(String name) {
        if (name.contains("-Inf") || name.startsWith("<")) {
            return 0;
        }
        Matcher number = NUMBER.matcher(name);
        return number.matches() ? Double.parseDouble(number.group(1)) : Double.NaN;
    }
}
