package org.catchgrid.tools.study.analysis;

import java.util.List;
import java.util.Optional;
import org.catchgrid.tools.base.table.Levels;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.declare.Value;

/** The keys for several species, ages, lengths or sexes in one run. */
public final class CategoryKeys {
    /** What the categories' models have in common. */
    public enum Join {
        /** Nothing. */
        APART,
        /** The standard deviations, ranges and correlations of their terms. */
        HYPERPARAMETERS,
        /** A few fields, of which each category's are weighted sums. */
        FACTORS,
        /** Fields that are correlated between neighbouring classes. */
        ORDERED
    }

    public static final Parameter<String> CATEGORY = Parameter.of(
            "records.category",
            "Species or class",
            RecordKeys.FIELD,
            "For a table with a row for each set and species, age, length or sex: the column of those."
                    + " Each gets an index.");
    public static final Parameter<List<String>> CATEGORIES = Parameter.of(
            "records.categories",
            "Which of those",
            Kind.WORDS,
            "The values of that column to fit, in their order. Left out, all of them.");
    public static final Parameter<Join> JOIN = Parameter.of(
                    "model.join",
                    "Join the categories",
                    Kind.choice(Join.class),
                    "Whether species or classes are fitted apart, share their hyperparameters, share a"
                            + " few factor fields, or are ordered classes that are like their neighbours.")
            .orElse("apart");
    public static final Parameter<Integer> FACTORS = Parameter.of(
            "model.factors",
            "Shared factors",
            Kind.whole(1, 10),
            "When categories are joined by factors: how many fields they share. Left out, 2, or 1 for two categories.");

    public static final Parameter<String> BYCATCH = Parameter.of(
            "index.bycatch",
            "Map the catch of",
            Kind.TEXT,
            "The species whose catch per unit of another's is mapped."
                    + " Left out, the scarcest, unless the categories are classes.");
    public static final Parameter<String> TARGET = Parameter.of(
            "index.target",
            "per unit of",
            Kind.TEXT,
            "The species that the bycatch is measured against. Left out, the most plentiful.");

    static final List<Parameter<?>> OF_RECORDS = List.of(CATEGORY, CATEGORIES);
    static final List<Parameter<?>> OF_MODEL = List.of(JOIN, FACTORS, BYCATCH, TARGET);

    private CategoryKeys() {}

    /** Lists the columns of catches: one, or one for each category. */
    public static List<String> catchColumns(Arguments analysis) {
        return analysis.given(RecordKeys.CATCH).stream()
                .flatMap(value -> value.items().stream())
                .map(Value::text)
                .toList();
    }

    /** Tells whether an analysis is of several categories, and so stands for one analysis of each. */
    public static boolean several(Arguments analysis) {
        return catchColumns(analysis).size() > 1
                || (analysis.find(CATEGORY).isPresent() && chosen(analysis).isEmpty());
    }

    /** Returns the one value of the category column that an analysis is of, if it is of only one. */
    public static Optional<String> chosen(Arguments analysis) {
        return analysis.find(CATEGORIES).filter(names -> names.size() == 1).map(names -> names.get(0));
    }

    /** Returns the analysis of one of several categories. */
    public static Arguments of(Arguments analysis, String category) {
        Arguments own = analysis.without(BYCATCH).without(TARGET);
        return own.find(CATEGORY).isPresent()
                ? own.with(CATEGORIES, new Value.Sequence(List.of(new Value.Text(category))))
                : own.with(RecordKeys.CATCH, new Value.Text(category));
    }

    /** Returns what a title calls the catch: its column, or with its category, as in "kg of cod". */
    public static String catchName(Arguments analysis) {
        return analysis.get(RecordKeys.CATCH)
                + chosen(analysis)
                        .map(name -> " of "
                                + (Double.isNaN(Levels.leadingNumber(name)) ? "" : analysis.get(CATEGORY) + " ") + name)
                        .orElse("");
    }
}
