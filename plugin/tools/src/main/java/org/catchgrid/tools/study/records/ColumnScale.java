package org.catchgrid.tools.study.records;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.catchgrid.tools.base.table.Table;

/** What a column describes, as far as its name tells: a whole set, or a part of its catch. */
enum ColumnScale {
    /** It numbers the sets. */
    SET_NUMBER("(haul|set|tow|event|operation|shot|hal|trait|lance)"),
    /** It is the same for all the rows of a set, and may tell two sets at one place apart. */
    SET("(date|datetime|timestamp|time|day|doy|week|month|mm|quarter|qtr|season|year|vessel|ves|boat|ship|skipper"
            + "|fisher|trip|cruise|survey|station|stn|site|gear|depth|fleet|flag|country"
            + "|rep|replicate|drop|string|line|trap"
            + "|pot|net|transect)"),
    SPECIES("(species|specie|spec|spp|sp|taxon|taxa|aphia|worms|scientific|sciname|latin|common|espece|especie)"),
    /** It divides the catch of one species. */
    PART("(sex|length|len|lngt|size|age|stage|maturity|grade|category|cat|fate|disposition|fraction)"),
    UNKNOWN("(?!)");

    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}]+|(?<=\\p{Ll})(?=\\p{Lu})");
    /** Words that may go with that for a set in the name of its number. */
    private static final Pattern NUMBER_WORD = Pattern.compile("id|no|nr|num|number|code|key|join|fishing|unique|");
    /** With one of these, a word for a species or a size describes the whole set. */
    private static final Pattern SUMMARY =
            Pattern.compile("mean|avg|average|median|min|max|target|mesh|hook|bait|n|count");

    private final Pattern word;

    ColumnScale(String words) {
        word = Pattern.compile(words + "(id|no|nr|num|number|code|cd|key|name|join|class)?");
    }

    static ColumnScale of(String name) {
        List<String> words = BETWEEN_WORDS
                .splitAsStream(name)
                .map(part -> part.toLowerCase(Locale.ROOT))
                .toList();
        ColumnScale scale = Arrays.stream(values())
                .filter(each -> words.stream().anyMatch(each.word.asMatchPredicate()))
                .findFirst()
                .orElse(UNKNOWN);
        if (scale == SET_NUMBER) {
            return words.stream().allMatch(scale.word.asMatchPredicate().or(NUMBER_WORD.asMatchPredicate()))
                    ? scale
                    : SET;
        }
        return scale.dividesSets() && words.stream().anyMatch(SUMMARY.asMatchPredicate()) ? UNKNOWN : scale;
    }

    boolean dividesSets() {
        return this == SPECIES || this == PART;
    }

    boolean describesSets() {
        return this == SET_NUMBER || this == SET;
    }

    /** Lists the positions of a table's columns that are of some scales. */
    static List<Integer> positions(Table table, Predicate<ColumnScale> wanted) {
        return IntStream.range(0, table.names().size())
                .filter(i -> wanted.test(of(table.names().get(i))))
                .boxed()
                .toList();
    }
}
