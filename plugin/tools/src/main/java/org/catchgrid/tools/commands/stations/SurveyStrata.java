package org.catchgrid.tools.commands.stations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.catchgrid.engine.design.Rules;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.domain.Region;

/** Reads the strata of a survey, and how many stations each is to have. */
final class SurveyStrata {
    /** Estimating the variance within a stratum needs two random stations. */
    private static final int FOR_A_VARIANCE = 2;

    private final Arguments arguments;
    private final List<String> names;
    private final Rules.Quotas quotas;

    /** Takes the sites that are open to new stations. Where strata overlap, a site belongs to the first. */
    SurveyStrata(Arguments arguments, Map<String, BitSet> given, SurveySites surveySites, BitSet open, Notes notes) {
        this.arguments = arguments;
        names = List.copyOf(given.keySet());
        quotas = given.isEmpty()
                ? Rules.Quotas.none(surveySites.size())
                : read(List.copyOf(given.values()), surveySites.size(), notes);
        int[] fixed = quotas.count(surveySites.fixed());
        int[] room = quotas.count(open.stream().toArray());
        boolean forAll = arguments
                .find(StationKeys.LEAST)
                .filter(text -> Double.isNaN(Numbers.parse(text)))
                .isEmpty();
        List<String> empty = new ArrayList<>();
        for (int h = 0; h < quotas.size(); h++) {
            if (room[h] == 0 && forAll && !names.isEmpty()) {
                empty.add(names.get(h));
                quotas.least()[h] = 0;
            }
            if (arguments.get(StationKeys.DESIGN) == StationKeys.Design.RANDOM) {
                leaveNoGroundOut(h, fixed[h], room[h], notes);
            }
            if (!names.isEmpty()) {
                check(h, fixed[h], room[h]);
            }
        }
        if (!empty.isEmpty()) {
            notes.warn("These strata have no open ground in the fit's domain, and get no new station: "
                    + Names.list(empty) + ".");
        }
    }

    private Rules.Quotas read(List<BitSet> inside, int sites, Notes notes) {
        int[] stratum = new int[sites];
        Arrays.setAll(
                stratum,
                site -> IntStream.range(0, inside.size())
                        .filter(h -> inside.get(h).get(site))
                        .findFirst()
                        .orElse(-1));
        Table table = arguments.get(StationKeys.STRATA).open(notes).table();
        List<List<Integer>> groups = names.stream()
                .map(name -> IntStream.range(0, table.size())
                        .filter(row -> Region.nameOf(table, arguments.find(StationKeys.STRATUM_NAME), row)
                                .equals(name))
                        .boxed()
                        .toList())
                .toList();
        return new Rules.Quotas(
                stratum,
                counts(StationKeys.LEAST, table, groups, 0),
                counts(StationKeys.MOST, table, groups, Integer.MAX_VALUE));
    }

    private int[] counts(Parameter<String> key, Table table, List<List<Integer>> groups, int unset) {
        Optional<String> given = arguments.find(key).map(String::strip);
        return arguments.using(key, () -> {
            double number = given.map(Numbers::parse).orElse(Double.NaN);
            double[] values = given.isPresent() && Double.isNaN(number)
                    ? table.numbers(given.get())
                    : Vectors.filled(table.size(), number);
            return groups.stream()
                    .mapToInt(rows -> {
                        double[] own = rows.stream()
                                .mapToDouble(row -> values[row])
                                .filter(Double::isFinite)
                                .distinct()
                                .toArray();
                        if (own.length > 1 || (own.length == 1 && (own[0] < 0 || own[0] != Math.rint(own[0])))) {
                            throw new InputException(table.place(rows.get(0))
                                    + ": give its stratum one whole number of stations, 0 or more.");
                        }
                        return own.length == 0 ? unset : (int) Math.min(own[0], 1e6);
                    })
                    .toArray();
        });
    }

    /**
     * Raises a stratum's least count so that it gets random stations. A design-based estimate is biased unless all open
     * ground has a chance of being chosen.
     */
    private void leaveNoGroundOut(int h, int fixed, int room, Notes notes) {
        int wanted =
                Math.min(room, arguments.find(StationKeys.LEAST).isPresent() || names.isEmpty() ? 1 : FOR_A_VARIANCE);
        quotas.least()[h] = Math.max(quotas.least()[h], Math.min(quotas.most()[h], fixed + wanted));
        if (room > 0 && quotas.most()[h] <= fixed) {
            notes.warn("Stratum " + names.get(h)
                    + " may have no random station, so a design-based estimate will not cover it.");
        }
    }

    private void check(int h, int fixed, int room) {
        int least = quotas.least()[h];
        if (Math.max(least, fixed) > quotas.most()[h]) {
            throw arguments.fault(
                    StationKeys.MOST,
                    "Stratum " + names.get(h) + " may have at most " + quotas.most()[h] + " stations, but "
                            + (fixed >= least ? fixed + " are fixed in it" : "is to have at least " + least)
                            + ". Raise the limit.");
        }
        if (least > fixed + room) {
            throw arguments.fault(
                    StationKeys.LEAST,
                    "Stratum " + names.get(h) + " is to have " + least + " stations, and has room for " + (fixed + room)
                            + ". Lower that, or allow more of its ground.");
        }
    }

    /** Lists their names; none if no strata were given. */
    List<String> names() {
        return names;
    }

    Rules.Quotas quotas() {
        return quotas;
    }
}
