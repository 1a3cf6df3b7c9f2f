package org.catchgrid.tools.study.records;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.apache.commons.math3.util.KthSelector;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.table.Numbers;

/**
 * A covariate as the records measured it, beside a map's values at the same places. The two never agree exactly, and
 * either may hold wild values, so every figure here is a median.
 */
public final class PairedValues {
    /** Fewer pairs than this show nothing. */
    public static final int FEWEST = 5;

    /** More pairs than this add only time. */
    public static final int ENOUGH = 20_000;

    private static final int FEWEST_FOR_CORRELATION = 30;

    /** A conversion must cut the error to this share of what it was. */
    private static final double ERROR_LEFT = 0.35;

    /** It must leave a bias under this share of the typical length, or of ten degrees Celsius. */
    private static final double BIAS_LEFT = 0.12;

    private final double[] own;
    private final double[] mapped;

    /** Pairs two arrays. A blank in the map counts as an infinite error, and the records must have none. */
    public PairedValues(double[] own, double[] mapped) {
        this.own = own;
        this.mapped = mapped;
    }

    /** Lists the rows at which both arrays have a value. */
    public static int[] known(double[] own, double[] mapped) {
        return IntStream.range(0, own.length)
                .filter(i -> Double.isFinite(own[i] + mapped[i]))
                .toArray();
    }

    /**
     * Returns the conversion that plainly makes the map agree with the records, if it does not agree already.
     *
     * @param paired gives the pairs after a conversion
     * @param sameKind whether the covariate is known to be a depth, or a temperature. If not, some factor would match
     *     two unrelated columns by chance, so the converted map must also follow the records from place to place
     */
    public static Optional<UnitConversion> plainConversion(
            List<UnitConversion> candidates, Function<UnitConversion, PairedValues> paired, boolean sameKind) {
        PairedValues before = paired.apply(UnitConversion.NONE);
        if (before.own.length < FEWEST) {
            return Optional.empty();
        }
        record Trial(UnitConversion conversion, PairedValues pairs, double error) {}
        double most = ERROR_LEFT * before.error();
        return candidates.stream()
                .map(conversion -> {
                    PairedValues pairs = paired.apply(conversion);
                    return new Trial(conversion, pairs, pairs.error());
                })
                .filter(trial -> trial.error() < most)
                .sorted(Comparator.comparingDouble(Trial::error))
                .filter(trial -> trial.conversion().unmistakable()
                        || (trial.pairs().unbiased(trial.conversion())
                                && (sameKind || trial.error() < 0.8 * before.spread(before.own))))
                .map(Trial::conversion)
                .findFirst();
    }

    private boolean unbiased(UnitConversion conversion) {
        return Math.abs(bias()) < BIAS_LEFT * (conversion.to().isLength() ? level() : 10);
    }

    /**
     * Says how the map contradicts the records, in words that follow its name.
     *
     * @param fixed whether the covariate stays the same at a place, as depth does, so that the map should follow it
     */
    public Optional<String> contradiction(boolean fixed) {
        if (own.length < FEWEST) {
            return Optional.empty();
        }
        double bias = bias();
        double spread = spread(own);
        double noise = median(i -> Math.abs(mapped[i] - own[i] - bias));
        // Three median deviations are two standard deviations.
        boolean large = (spread > 0 && Math.abs(bias) > 3 * spread && Math.abs(bias) > 0.02 * level())
                || (Math.abs(bias) > 0.25 * level() && Math.abs(bias) > spread / 2);
        if (!Double.isFinite(bias) || (large && Math.abs(bias) > noise)) {
            return Optional.of(difference());
        }
        if (own.length < FEWEST_FOR_CORRELATION || spread == 0) {
            return Optional.empty();
        }
        double correlation = correlation();
        if (correlation < -0.5 || (fixed && correlation < 0.2 && spread > 0.1 * level())) {
            return Optional.of(
                    "does not follow their values (the rank correlation is " + Numbers.format(correlation, 2) + ")");
        }
        double stretch = deviation(mapped) / deviation(own);
        return correlation > 0.8 && Math.abs(Math.log(stretch)) > Math.log(3)
                ? Optional.of("varies " + Numbers.format(stretch, 3) + " times as much as their values")
                : Optional.empty();
    }

    /** Says how the map differs, in words that follow its name. */
    public String difference() {
        double ratio = median(i -> mapped[i] / own[i]);
        double mappedLevel = median(i -> mapped[i]);
        if (!Double.isFinite(mappedLevel)) {
            return "gives no finite value";
        }
        String typical = Numbers.format(mappedLevel, 3) + " where they have " + Numbers.format(median(i -> own[i]), 3);
        boolean proportional = median(i -> Math.abs(mapped[i] / ratio - own[i]))
                <= median(i -> Math.abs(mapped[i] - own[i])) * ERROR_LEFT;
        return proportional && Math.abs(Math.log(Math.abs(spread(mapped) / spread(own) / ratio))) < Math.log(1.4)
                ? "is " + Numbers.format(ratio, 3) + " times their values (typically " + typical + ")"
                : "is typically " + typical;
    }

    /** Tells whether most of the map's values lie outside the records' range, so that predictions are extrapolated. */
    public boolean apart() {
        double least = StatUtils.min(own);
        double most = StatUtils.max(own);
        return 2 * Arrays.stream(mapped).filter(v -> v >= least && v <= most).count() < own.length;
    }

    private int[] finite() {
        return known(own, mapped);
    }

    private double correlation() {
        return new SpearmansCorrelation().correlation(Vectors.select(own, finite()), Vectors.select(mapped, finite()));
    }

    private double deviation(double[] values) {
        return Math.sqrt(StatUtils.variance(Vectors.select(values, finite())));
    }

    private double error() {
        return median(i -> Math.abs(mapped[i] - own[i]));
    }

    private double bias() {
        return median(i -> mapped[i] - own[i]);
    }

    private double level() {
        return median(i -> Math.abs(own[i]));
    }

    /** Returns the median distance from the median. */
    private double spread(double[] values) {
        double middle = median(i -> values[i]);
        return median(i -> Math.abs(values[i] - middle));
    }

    private double median(IntToDoubleFunction ofPair) {
        double[] values = new double[own.length];
        for (int i = 0; i < values.length; i++) {
            double value = ofPair.applyAsDouble(i);
            values[i] = Double.isNaN(value) ? Double.POSITIVE_INFINITY : value;
        }
        return new KthSelector().select(values, null, values.length / 2);
    }
}
