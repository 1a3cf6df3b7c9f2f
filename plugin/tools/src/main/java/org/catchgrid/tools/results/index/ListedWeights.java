package org.catchgrid.tools.results.index;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.table.Levels;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.results.model.CatchModel;
import org.catchgrid.tools.study.analysis.LayerSource;

/**
 * The user's table of weights: the strata's columns and {@code weight}, and perhaps the time step. A row with a time is
 * that time's weight for variable squares. A row with none is the weight for constant squares; left out, that is the
 * stratum's greatest.
 *
 * @param constant for each of the model's strata
 * @param variable {@code [time][stratum]}; empty if the table has no times
 */
record ListedWeights(double[] constant, Optional<double[][]> variable) {
    private static final String WEIGHT = "weight";

    static ListedWeights read(LayerSource source, CatchModel model, Notes notes) {
        Table strata = model.designs()
                .strata(model.designs().main())
                .orElseThrow(() -> new InputException(
                        "A table gives weights to strata, and there are none. Name their columns with strata."))
                .labels();
        Table table = source.open(notes).table();
        double[] weights = table.numbers(WEIGHT);
        String time = model.study().records().time();
        List<String> times = model.study().records().times().labels();
        List<String> known = IntStream.range(0, strata.size())
                .mapToObj(row -> describe(strata, strata.names(), row))
                .toList();
        double[] lasting = Vectors.filled(known.size(), Double.NaN);
        double[] greatest = Vectors.filled(known.size(), -1);
        double[][] yearly = new double[times.size()][known.size()];
        Set<List<String>> seen = new HashSet<>();
        Set<String> unfished = new LinkedHashSet<>();
        refuseMissingTimes(
                table, time, model.study().records().times().observedOnly().labels());
        for (int row = 0; row < table.size(); row++) {
            String stratum = describe(table, strata.names(), row);
            String when = table.has(time) ? table.column(time).text(row) : "";
            if (!(weights[row] >= 0 && Double.isFinite(weights[row])) || !seen.add(List.of(stratum, when))) {
                throw new InputException(table.place(row) + ": give each stratum one weight, of zero or more.");
            }
            int s = known.indexOf(stratum);
            if (s < 0 && weights[row] > 0) {
                unfished.add(stratum);
            } else if (s >= 0 && when.isEmpty()) {
                lasting[s] = weights[row];
            } else if (s >= 0) {
                greatest[s] = Math.max(greatest[s], weights[row]);
                if (times.contains(when)) {
                    yearly[times.indexOf(when)][s] = weights[row];
                }
            }
        }
        Arrays.setAll(lasting, s -> Double.isNaN(lasting[s]) ? greatest[s] : lasting[s]);
        IntStream.range(0, lasting.length)
                .filter(s -> lasting[s] < 0)
                .findFirst()
                .ifPresent(s -> {
                    throw new InputException(table.source() + " has no weight for " + known.get(s)
                            + ". Add one; 0 leaves the stratum out.");
                });
        if (!unfished.isEmpty()) {
            notes.warn("Strata in " + table.source() + " that have no records were left out: " + unfished.size()
                    + " (first: " + unfished.iterator().next()
                    + "). Merge them with their neighbours, or give them a weight of 0.");
        }
        return new ListedWeights(
                lasting,
                Optional.of(yearly).filter(any -> Arrays.stream(greatest).anyMatch(weight -> weight >= 0)));
    }

    /** A year spelt otherwise, or forgotten, would get a variable-squares index of zero. */
    private static void refuseMissingTimes(Table table, String time, List<String> times) {
        List<String> given = table.has(time) ? Levels.of(table.column(time)).labels() : List.of();
        List<String> missing =
                times.stream().filter(step -> !given.contains(step)).toList();
        if (!given.isEmpty() && !missing.isEmpty()) {
            throw new InputException(table.source() + " has no row for " + time + " " + Names.list(missing)
                    + ". Give every time step its weights, spelt so.");
        }
    }

    private static String describe(Table table, List<String> names, int row) {
        return names.stream()
                .map(name -> name + " = " + table.column(name).text(row))
                .collect(Collectors.joining(", "));
    }
}
