package org.catchgrid.tools.guide;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a column or a layer is likely to hold, by the words in its name. Each pattern is matched against whole words.
 */
enum ColumnRole {
    CATCH(
            "id|code|date|year|sets?|effort|\\w*hooks?|traps|pots|hours|tows|trips?|vessel|crew|days|length|price|value"
                    + "|discards?|discarded|bycatch|statistical",
            "catch(es|wt|kg)?|landings?|landed|retained|capturas?|captures?|prises?|fang|fangst",
            "kgs?|weight|wt|wgt|biomass|tonnes|tons|lbs?|peso|poids",
            "count|fish|number|num|numbers|abundance",
            "cpue|density"),
    EFFORT(
            "id|code|no|between|per|with|date|cpue|type|size|depth|spacing",
            "effort|eff|esfuerzo|aufwand",
            "\\w*hooks|hook|traps|pots|creels|anzuelos|hamecons",
            "swept|sweptarea|duration|dur|hours|hrs|minutes|mins|horas|heures",
            "soak|sets|tows|hauls|days"),
    TIME(
            "entered|entry|created|modified|updated|edited|built|birth|class",
            "\\w*date|fecha|datum|dato|data",
            "\\w*year|yr|yy|yyyy|ano|annee|jahr|season",
            "day|time|timestamp"),
    DEPTH(
            "hooks?|gear|net|layer|id|code|class|zone|band",
            "\\w*depth\\w*|f?dep|prof(ondeur|undidad|undidade)?|tiefe|bathy\\w*"),
    VESSEL(
            "length|len|loa|power|kw|hp|gt|grt|tonnage|type|class|size|flag|speed|count|age",
            "vessel(id|name|no)?|boat|ship|barco|buque|navire|cfv|cfr|mmsi|imo|callsign"),
    LONGITUDE("end", "lon|long|longitude|lng|easting"),
    LATITUDE("end", "lat|latitude|northing"),
    SEASON("year", "quarter|qtr|season", "month|mm"),
    MONTH("year", "month|mm"),
    AREA("swept|km|sq|ha|shape|size", "areas?|regions?|zones?|divisions?|subareas?|management|strata|stratum|eez"),
    STRATUM("area|km|sq|ha|size|weight|wt|count|n", "stratum|strata|strat|estrato|strate"),
    CATEGORY(
            "target|targeted|main|bait|count|number|num|no|n|vessel|boat|gear|line|net|tow|mean|avg|min|max",
            "species|spp?|spec|taxon|taxa|\\w*aphia(id)?|scientific(name)?|especie|espece|art|category",
            "age|sex|stage|length|lngt\\w*|class"),
    LABEL("shape|km", "name|nom|nombre|label|title", "area|zone|region|division|stratum|code", "id"),
    IDENTITY("", "id|code|trip|skipper|captain|observer|station"),
    RECORDS("rejected|residuals", "logbooks?|records|sets|tows|hauls|catch(es)?|survey|cpue"),
    BATHYMETRY(
            "slope|cpue",
            "\\w*bathy\\w*|depths?|elevation|elev|gebco|etopo|emodnet|srtm|dem|dtm|topo\\w*|seabed|seafloor"),
    LAND(
            "areas|zones",
            "land|landmass|coasts?|coastlines?|shore(line)?s?|continents?|countries|islands"
                    + "|gshh[gs]|terres?|tierra|costa");

    private static final Pattern BREAK = Pattern.compile("[^\\p{L}]+|(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Pattern ACCENT = Pattern.compile("\\p{M}");

    @SuppressWarnings("ImmutableEnumChecker") // The list cannot be changed.
    private final List<Pattern> ranks;

    private final Pattern ruledOut;

    ColumnRole(String ruledOut, String... strongestFirst) {
        this.ruledOut = Pattern.compile(ruledOut);
        ranks = Arrays.stream(strongestFirst).map(Pattern::compile).toList();
    }

    /** Splits a name such as {@code totalCatch_kg2} into words in lower case, without accents. */
    static List<String> words(String name) {
        return BREAK.splitAsStream(ACCENT.matcher(Normalizer.normalize(name, Normalizer.Form.NFD))
                        .replaceAll(""))
                .filter(word -> !word.isEmpty())
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toList();
    }

    /** Tells whether a name has a word that speaks against this meaning. */
    boolean rulesOut(String name) {
        return words(name).stream().anyMatch(ruledOut.asMatchPredicate());
    }

    /** Returns 0 if a name does not suggest this meaning, and more the more strongly it does. */
    int strength(String name) {
        List<String> words = rulesOut(name) ? List.of() : words(name);
        return IntStream.range(0, ranks.size())
                .filter(rank -> words.stream().anyMatch(ranks.get(rank).asMatchPredicate()))
                .map(rank -> ranks.size() - rank)
                .max()
                .orElse(0);
    }

    boolean fits(String name) {
        return strength(name) > 0;
    }

    /** Lists the things whose names suggest this meaning most strongly, in their order. */
    <T> List<T> strongest(Stream<T> things, Function<T, String> name) {
        List<T> all = things.toList();
        int best = all.stream().map(name).mapToInt(this::strength).max().orElse(0);
        return all.stream()
                .filter(thing -> best > 0 && strength(name.apply(thing)) == best)
                .toList();
    }

    <T> Optional<T> best(Stream<T> things, Function<T, String> name) {
        return strongest(things, name).stream().findFirst();
    }
}
