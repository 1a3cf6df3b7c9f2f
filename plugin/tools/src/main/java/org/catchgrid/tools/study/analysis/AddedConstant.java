package org.catchgrid.tools.study.analysis;

import java.util.Arrays;
import org.catchgrid.engine.family.Catches;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.study.declare.Value;

/**
 * The constant inside the log of the lognormal family.
 *
 * @param percent whether the amount is a percentage of overall CPUE, rather than in CPUE units
 */
public record AddedConstant(double amount, boolean percent) {
    static AddedConstant read(Value value) {
        String text = value.text().strip();
        boolean percent = text.endsWith("%");
        double amount =
                Numbers.parse(percent ? text.substring(0, text.length() - 1).strip() : text);
        if (!(amount >= 0 && Double.isFinite(amount))) {
            throw new InputException("'" + text
                    + "' will not do. Give a number in CPUE units, such as 0.2, or a share, such as \"10%\".");
        }
        return new AddedConstant(amount, percent);
    }

    /** Returns the constant in CPUE units; overall CPUE is {@code per × Σ catch / Σ effort}. */
    public double in(Catches catches) {
        double overall = catches.per()
                * Arrays.stream(catches.amount()).sum()
                / Arrays.stream(catches.effort()).sum();
        return percent ? amount / 100 * overall : amount;
    }
}
