package org.catchgrid.engine.sparse;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/** Patterns shaped like those of real models. */
final class Patterns {
    private Patterns() {}

    /**
     * Returns the pattern of a Matérn field on a square triangle mesh that is AR(1) in time, followed by a lasting
     * field, fixed effects and vessel effects, which records at random places and years tie together.
     */
    static SymmetricPattern spaceTime(int side, int years, int fixed, int vessels, int records) {
        int mesh = side * side;
        int lasting = mesh * years;
        int effects = lasting + mesh;
        SymmetricPattern.Builder builder = new SymmetricPattern.Builder(effects + fixed + vessels);
        for (int a = 0; a < mesh; a++) {
            for (int b = 0; b < mesh; b++) {
                int dx = a % side - b % side;
                int dy = a / side - b / side;
                if (Math.abs(dx) <= 2 && Math.abs(dy) <= 2 && Math.abs(dx + dy) <= 2) {
                    builder.add(lasting + a, lasting + b);
                    for (int year = 0; year < years; year++) {
                        builder.add(year * mesh + a, year * mesh + b);
                        builder.add(year * mesh + a, Math.max(0, year - 1) * mesh + b);
                    }
                }
            }
        }
        Random random = new Random(1);
        for (int record = 0; record < records; record++) {
            int corner = random.nextInt(side - 1) * side + random.nextInt(side - 1);
            int[] triangle = {corner + 1, corner + side, random.nextBoolean() ? corner : corner + side + 1};
            int year = random.nextInt(years);
            int[] clique = new int[9];
            for (int k = 0; k < 3; k++) {
                clique[k] = year * mesh + triangle[k];
                clique[3 + k] = lasting + triangle[k];
            }
            clique[6] = effects;
            clique[7] = effects + random.nextInt(fixed);
            clique[8] = effects + fixed + random.nextInt(vessels);
            addClique(builder, clique);
        }
        return builder.build();
    }

    /** Returns separate cliques of the given sizes. */
    static SymmetricPattern cliques(int... sizes) {
        SymmetricPattern.Builder builder =
                new SymmetricPattern.Builder(Arrays.stream(sizes).sum());
        int offset = 0;
        for (int size : sizes) {
            addClique(builder, IntStream.range(offset, offset + size).toArray());
            offset += size;
        }
        return builder.build();
    }

    static void addClique(SymmetricPattern.Builder builder, int[] members) {
        for (int p = 0; p < members.length; p++) {
            for (int q = 0; q < p; q++) {
                builder.add(members[p], members[q]);
            }
        }
    }
}
