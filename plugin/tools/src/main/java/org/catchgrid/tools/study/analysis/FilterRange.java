package org.catchgrid.tools.study.analysis;

import java.util.Set;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.study.declare.Value;

/** The values that a range filter keeps, both limits among them. An open end is infinite. */
public record FilterRange(double least, double greatest) {
    /** Reads {@code [3, 30]}, or a table of {@code min}, {@code max} or both. */
    static FilterRange read(Value value) {
        FilterRange bounds;
        if (value instanceof Value.Sequence list && list.values().size() == 2) {
            bounds = new FilterRange(
                    limit(list.values().get(0)), limit(list.values().get(1)));
        } else if (value instanceof Value.Group
                && !value.entries().isEmpty()
                && Set.of("min", "max").containsAll(value.entries().keySet())) {
            InlineTable fields = new InlineTable(value.entries());
            bounds = new FilterRange(
                    fields.find("min", FilterRange::limit).orElse(Double.NEGATIVE_INFINITY),
                    fields.find("max", FilterRange::limit).orElse(Double.POSITIVE_INFINITY));
        } else {
            throw new InputException("This is not a range. Write [3, 30], { min = 3 } or { max = 30 }.");
        }
        if (bounds.least > bounds.greatest) {
            throw new InputException("The least value is above the greatest. Swap them.");
        }
        return bounds;
    }

    private static double limit(Value value) {
        double number = Numbers.parse(value.text().strip());
        if (!Double.isFinite(number)) {
            throw new InputException("'" + value.text()
                    + "' is not a finite number. For an open end, write { min = 3 } or { max = 30 }.");
        }
        return number;
    }

    public boolean holds(double value) {
        return value >= least && value <= greatest;
    }

    /** Says what the values outside are, as in "outside 3 to 30". */
    public String describeOutside() {
        if (Double.isInfinite(least)) {
            return "above " + Numbers.format(greatest);
        }
        return Double.isInfinite(greatest)
                ? "below " + Numbers.format(least)
                : "outside " + Numbers.format(least) + " to " + Numbers.format(greatest);
    }
}
