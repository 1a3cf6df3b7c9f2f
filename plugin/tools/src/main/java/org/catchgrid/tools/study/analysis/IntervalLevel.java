package org.catchgrid.tools.study.analysis;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.catchgrid.engine.method.Summary;
import org.catchgrid.engine.prior.Normal;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.Control;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.declare.Value;

/**
 * The level of central intervals.
 *
 * @param share of a distribution that an interval holds, such as 0.95
 */
public record IntervalLevel(double share) {
    /** The default, and the level of the checks whose verdict must not depend on the user's choice. */
    public static final IntervalLevel USUAL = new IntervalLevel(0.95);

    /** A share, or a percentage with or without its sign. */
    public static final Kind<IntervalLevel> KIND = new Kind<>(new Control.Line(), IntervalLevel::read);

    /** Returns the level that an analysis sets. */
    public static IntervalLevel of(Arguments analysis) {
        return analysis.get(IndexKeys.INTERVAL);
    }

    private static IntervalLevel read(Value value) {
        String text = value.text().strip();
        double number = Numbers.parse(text.replaceFirst("\\s*%$", ""));
        double share = text.endsWith("%") || number > 1 ? number / 100 : number;
        if (!(share >= 0.5 && share <= 0.999)) {
            throw new InputException("'" + text + "' will not do. Give a level from 50% to 99.9%, such as 90% or 0.9.");
        }
        return new IntervalLevel(share);
    }

    /** Returns the percentile at which an interval starts, such as 2.5. */
    public double lowerPercent() {
        return 50 - 50 * share;
    }

    /** Returns the percentile at which an interval ends, such as 97.5. */
    public double upperPercent() {
        return 50 + 50 * share;
    }

    /** Returns how many standard deviations a normal's interval reaches on each side. */
    public double z() {
        return Normal.STANDARD.quantile(upperPercent() / 100);
    }

    /** Names the level, as in "95%". */
    public String percent() {
        return percent(100 * share);
    }

    /** Names the lower end, as in "2.5%". */
    public String lowerLabel() {
        return percent(lowerPercent());
    }

    /** Names the upper end, as in "97.5%". */
    public String upperLabel() {
        return percent(upperPercent());
    }

    private static String percent(double number) {
        return Numbers.format(number, 6) + "%";
    }

    /** Summarises equally weighted draws. */
    public Summary summarise(double[] draws) {
        Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);

        return new Summary(
                Arrays.stream(draws).average().orElseThrow(),
                Math.sqrt(StatUtils.variance(draws)),
                percentile.evaluate(draws, lowerPercent()),
                percentile.evaluate(draws, upperPercent()));
    }
}
