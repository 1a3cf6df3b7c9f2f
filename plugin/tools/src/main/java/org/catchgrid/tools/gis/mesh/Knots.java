package org.catchgrid.tools.gis.mesh;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.catchgrid.engine.run.Progress;
import org.locationtech.jts.geom.Coordinate;

/** K-means centres of positions, by Lloyd's iteration from a k-means++ start with a fixed stream. */
final class Knots {
    private static final int MOST_ROUNDS = 40;
    private static final long SEED = 1;

    private final double[] x;
    private final double[] y;

    private Knots(List<Coordinate> positions) {
        x = positions.stream().mapToDouble(Coordinate::getX).toArray();
        y = positions.stream().mapToDouble(Coordinate::getY).toArray();
    }

    /** Returns the centres of sorted positions, or the distinct positions if those are no more than {@code count}. */
    static List<Coordinate> of(List<Coordinate> sorted, int count, Progress progress) {
        List<Coordinate> distinct = sorted.stream().distinct().toList();
        if (distinct.size() <= count) {
            return distinct;
        }
        Knots knots = new Knots(sorted);
        Coordinate[] centres = knots.start(count, progress);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            progress.check();
            progress.report("Placing knots", (double) round / MOST_ROUNDS);
            Coordinate[] moved = knots.move(centres);
            if (Arrays.equals(moved, centres)) {
                break;
            }
            centres = moved;
        }
        return List.of(centres);
    }

    /** Returns the median distance from a point to its nearest neighbour; infinite for a single point. */
    static double spacing(List<Coordinate> points) {
        List<Coordinate> sorted = points.stream().sorted().toList();
        double[] nearest = new double[sorted.size()];
        Arrays.fill(nearest, Double.POSITIVE_INFINITY);
        for (int i = 0; i < nearest.length; i++) {
            Coordinate point = sorted.get(i);
            for (int step = -1; step <= 1; step += 2) {
                for (int j = i + step;
                        j >= 0 && j < nearest.length && Math.abs(sorted.get(j).x - point.x) < nearest[i];
                        j += step) {
                    nearest[i] = Math.min(nearest[i], point.distance(sorted.get(j)));
                }
            }
        }
        Arrays.sort(nearest);
        return nearest[nearest.length / 2];
    }

    /** Draws each centre with a chance proportional to its squared distance from those drawn before. */
    private Coordinate[] start(int count, Progress progress) {
        Random random = new Random(SEED);
        double[] squared = new double[x.length];
        Arrays.fill(squared, Double.POSITIVE_INFINITY);
        Coordinate[] centres = new Coordinate[count];
        int chosen = x.length / 2;
        for (int k = 0; k < count; k++) {
            progress.check();
            Coordinate centre = new Coordinate(x[chosen], y[chosen]);
            centres[k] = centre;
            double total = 0;
            for (int i = 0; i < x.length; i++) {
                squared[i] = Math.min(squared[i], squaredDistance(i, centre));
                total += squared[i];
            }
            double left = random.nextDouble() * total;
            for (int i = 0; i < x.length && left >= 0; i++) {
                left -= squared[i];
                chosen = squared[i] > 0 ? i : chosen;
            }
        }
        return centres;
    }

    /** Moves each centre to the mean of the positions nearest to it. One that has none stays. */
    private Coordinate[] move(Coordinate[] unsorted) {
        Coordinate[] centres = unsorted.clone();
        Arrays.sort(centres, Comparator.naturalOrder());
        double[] sumX = new double[centres.length];
        double[] sumY = new double[centres.length];
        int[] members = new int[centres.length];
        int level = 0;
        for (int i = 0; i < x.length; i++) {
            while (level < centres.length - 1 && centres[level].x < x[i]) {
                level++;
            }
            int nearest = nearest(i, centres, level);
            sumX[nearest] += x[i];
            sumY[nearest] += y[i];
            members[nearest]++;
        }
        return IntStream.range(0, centres.length)
                .mapToObj(
                        k -> members[k] == 0 ? centres[k] : new Coordinate(sumX[k] / members[k], sumY[k] / members[k]))
                .toArray(Coordinate[]::new);
    }

    /** Searches both ways from the centre level with a position, until x alone is too far off. */
    private int nearest(int i, Coordinate[] centres, int level) {
        int best = level;
        double least = squaredDistance(i, centres[level]);
        for (int step = -1; step <= 1; step += 2) {
            for (int k = level + step; k >= 0 && k < centres.length; k += step) {
                double dx = centres[k].x - x[i];
                if (dx * dx > least) {
                    break;
                }
                double squared = squaredDistance(i, centres[k]);
                if (squared < least) {
                    least = squared;
                    best = k;
                }
            }
        }
        return best;
    }

    private double squaredDistance(int i, Coordinate centre) {
        double dx = x[i] - centre.x;
        double dy = y[i] - centre.y;
        return dx * dx + dy * dy;
    }
}
