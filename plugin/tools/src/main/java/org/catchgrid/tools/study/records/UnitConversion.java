package org.catchgrid.tools.study.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.catchgrid.tools.base.expression.Expression;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.study.analysis.HabitatUnit;

/**
 * Brings a map's values into the records' unit and sign.
 *
 * @param turned whether the sign is reversed first
 */
public record UnitConversion(HabitatUnit from, HabitatUnit to, boolean turned) implements UnaryOperator<double[]> {
    /** Changes nothing. */
    public static final UnitConversion NONE = new UnitConversion(HabitatUnit.METRES, HabitatUnit.METRES, false);

    /** Lists the conversions that could be needed, from the units that the map and the records may be in. */
    public static List<UnitConversion> between(List<HabitatUnit> ofMap, List<HabitatUnit> ofRecords) {
        List<UnitConversion> all = new ArrayList<>();
        if (ofMap.stream().anyMatch(HabitatUnit::isLength)) {
            all.add(new UnitConversion(HabitatUnit.METRES, HabitatUnit.METRES, true));
        }
        for (HabitatUnit from : ofMap) {
            for (HabitatUnit to : ofRecords) {
                if (from != to && from.isLength() == to.isLength()) {
                    all.add(new UnitConversion(from, to, false));
                    if (from.isLength()) {
                        all.add(new UnitConversion(from, to, true));
                    }
                }
            }
        }
        return all;
    }

    @Override
    public double[] apply(double[] values) {
        return equals(NONE)
                ? values
                : Arrays.stream(values)
                        .map(value -> from.to(to, turned ? -value : value))
                        .toArray();
    }

    /** A reversed sign, or kelvin for Celsius, cannot be mistaken for a real difference between two measurements. */
    boolean unmistakable() {
        return from == to || List.of(from, to).containsAll(List.of(HabitatUnit.KELVIN, HabitatUnit.CELSIUS));
    }

    /** Says what is done, to follow "was". */
    public String words() {
        String converted = "converted from " + from.words() + " to " + to.words();
        return from == to ? "reversed in sign" : turned ? "reversed in sign and " + converted : converted;
    }

    /** Returns the expression that does the same to a column. */
    public String expression(String column) {
        double offset = from.to(to, 0);
        double factor = Numbers.round(from.to(to, 1) - offset, 6);
        return (turned ? "-" : "")
                + new Expression.Name(column).text()
                + (factor == 1 ? "" : " * " + Numbers.format(factor))
                + (offset == 0 ? "" : (offset < 0 ? " - " : " + ") + Numbers.format(Math.abs(offset), 6));
    }
}
