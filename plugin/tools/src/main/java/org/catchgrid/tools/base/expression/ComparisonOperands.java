package org.catchgrid.tools.base.expression;

import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.table.Column;
import org.catchgrid.tools.base.table.DatePart;
import org.catchgrid.tools.base.table.Dates;
import org.catchgrid.tools.base.table.Degrees;
import org.catchgrid.tools.base.table.NumberColumn;
import org.catchgrid.tools.base.table.TextColumn;

/** The two sides of a comparison, converted to a common form so that they can be compared. */
record ComparisonOperands(Column left, Column right) {
    static ComparisonOperands of(Column left, Column right, Expression leftSide, Expression rightSide) {
        if (isDate(rightSide, right) && DatePart.areDates(left)) {
            return ofDates(left, right, leftSide, rightSide);
        }
        if (isDate(leftSide, left) && DatePart.areDates(right)) {
            ComparisonOperands turned = ofDates(right, left, rightSide, leftSide);
            return new ComparisonOperands(/* left= */ turned.right, /* right= */ turned.left);
        }
        return new ComparisonOperands(degreesIfNumeric(left, right), degreesIfNumeric(right, left));
    }

    private static boolean isDate(Expression side, Column value) {
        return side instanceof Expression.Quoted && value instanceof TextColumn text && Dates.typedIn(text);
    }

    /** Cuts the dates to the length of the quoted one, so that a quoted day equals any time on that day. */
    private static ComparisonOperands ofDates(Column dates, Column quoted, Expression name, Expression spelling) {
        TextColumn limit;
        try {
            limit = DatePart.iso(quoted, "");
        } catch (InputException e) {
            throw new InputException(
                    spelling.text() + " does not show which part is the day. Write it like '2005-04-03'.", e);
        }
        int length = limit.text(0).length();
        return new ComparisonOperands(
                DatePart.iso(dates, name.text()).map(date -> date.substring(0, Math.min(length, date.length()))),
                limit);
    }

    /** Reads text such as 05S as degrees, if it is being compared with a number. */
    private static Column degreesIfNumeric(Column column, Column other) {
        return column instanceof TextColumn text && other instanceof NumberColumn
                ? Degrees.of(text).map(Column.class::cast).orElse(text)
                : column;
    }
}
