package org.catchgrid.engine.method;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.catchgrid.engine.family.Density;
import org.catchgrid.engine.family.Response;

/**
 * A response's records, with those of equal catch, size and dispersion group taken together. A density's normaliser
 * depends on nothing else, and a logbook of counts has only a few hundred such kinds of record.
 */
final class DistinctCatches {
    /** Weights never repeat, so only this many kinds are looked for, and any other record stands alone. */
    private static final int MOST_KINDS = 4096;

    private final Response response;

    /** The first record of each kind, and the sum of the powers of all its records. */
    private final int[] firsts;

    private final double[] powers;

    private record Catch(double y, double size, int group) {}

    DistinctCatches(Response response) {
        this.response = response;
        int[] groups = response.dispersion().ofRecord();
        int[] first = new int[groups.length];
        double[] power = new double[groups.length];
        Map<Catch, Integer> kinds = new HashMap<>();
        int count = 0;
        for (int record = 0; record < groups.length; record++) {
            Catch own = new Catch(response.y()[record], response.size()[record], groups[record]);
            int kind = kinds.getOrDefault(own, count);
            if (kind == count) {
                first[count++] = record;
                if (count <= MOST_KINDS) {
                    kinds.put(own, kind);
                }
            }
            power[kind] += response.power()[record];
        }
        firsts = Arrays.copyOf(first, count);
        powers = Arrays.copyOf(power, count);
    }

    /** Returns the sum of all the records' normalisers, each times its power, given each group's density. */
    double normaliser(Density[] densities) {
        int[] groups = response.dispersion().ofRecord();
        double sum = 0;
        for (int kind = 0; kind < firsts.length; kind++) {
            int record = firsts[kind];
            sum += powers[kind] * densities[groups[record]].normaliser(response.y()[record], response.size()[record]);
        }
        return sum;
    }
}
