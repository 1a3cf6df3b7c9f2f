package org.catchgrid.engine.predict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.catchgrid.engine.internal.ArrayMath;
import org.catchgrid.engine.run.Progress;

/**
 * One pass of a fit's draws over the ground. First say what is wanted, then {@link #run} it once. The points are taken
 * in blocks, and each block for several draws in a row, so that its design and its sums stay in the cache. One thread
 * owns it.
 */
public final class GroundPrediction {
    /** Pieces of the ground must have a multiple of this many points, all but the last. */
    public static final int BLOCK = ArrayMath.BLOCK;

    private static final int DRAWS_AT_ONCE = 16;
    /** Readers need the whole ground's CPUE, so a ground of more points than this takes half as many draws at once. */
    private static final int MANY_POINTS = 1 << 19;

    private static final int MEAN_OF_SETTINGS = -1;

    private record Block(int from, DrawEvaluator evaluator) {}

    private record Sum(PointWeights weights, int setting, boolean squared) {}

    /** What is given each draw's CPUE at every point, in order, once that draw's sums are complete. */
    public interface Reader {
        void see(int draw, double[] cpue);
    }

    private final Fit fit;
    private final List<Block> blocks = new ArrayList<>();
    private final Map<Sum, double[]> sums = new LinkedHashMap<>();
    private final List<Reader> readers = new ArrayList<>();
    private final List<SurfaceBlock.Multiple> multiples = new ArrayList<>();
    private final List<SurfaceBlock> maps = new ArrayList<>();
    private double[] effect = {};
    private int points;

    /**
     * Takes the ground piece by piece, so that its whole design is never held. Each piece is its points under each
     * setting, and CPUE is the mean over those.
     */
    public GroundPrediction(Fit fit, Stream<List<Places>> pieces) {
        this.fit = fit;
        Expectations expectations = new Expectations(fit);
        pieces.forEachOrdered(settings -> {
            if (points % BLOCK != 0) {
                throw new IllegalArgumentException("A piece of the ground starts inside a block, at point " + points);
            }
            int size = settings.get(0).size();
            int step = settings.stream().anyMatch(Places::simulates) ? size : BLOCK;
            for (int from = 0; from < size; from += step) {
                blocks.add(new Block(
                        points + from, new DrawEvaluator(expectations, settings, from, Math.min(size, from + step))));
            }
            points += size;
        });
    }

    /** Returns the array that {@link #run} fills with each draw's {@code Σ weight × CPUE}. */
    public double[] sum(PointWeights weights) {
        return want(new Sum(weights, MEAN_OF_SETTINGS, false));
    }

    /** Returns the same for the CPUE under one setting. If there is only one, it stands for any. */
    public double[] sum(PointWeights weights, int setting) {
        return blocks.get(0).evaluator.settings().size() == 1 ? sum(weights) : want(new Sum(weights, setting, false));
    }

    /** Returns the array that {@link #run} fills with each draw's {@code Σ weight × CPUE²}. */
    public double[] sumOfSquares(PointWeights weights) {
        return want(new Sum(weights, MEAN_OF_SETTINGS, true));
    }

    private double[] want(Sum sum) {
        return sums.computeIfAbsent(sum, fresh -> new double[fit.draws()]);
    }

    /** Adds a reader. */
    public void read(Reader reader) {
        readers.add(reader);
    }

    /**
     * Returns what gives the maps after the run.
     *
     * @param factors what each draw's CPUE is multiplied by. They must be 1 unless {@link Fit#isLogLinear}
     */
    public Supplier<Surface> surface(double[] factors) {
        int k = multiples.size();
        multiples.add(SurfaceBlock.Multiple.of(factors));
        return () -> {
            Surface surface = new Surface(new double[points], effect, new double[points]);
            for (int b = 0; b < blocks.size(); b++) {
                maps.get(b).write(k, blocks.get(b).from, surface.cpue(), surface.variance());
            }
            return surface;
        };
    }

    /** Evaluates every draw. */
    public void run(Progress progress) {
        if (!multiples.isEmpty()) {
            blocks.forEach(block -> maps.add(new SurfaceBlock(block.evaluator, multiples)));
        }
        int batch = points > MANY_POINTS ? DRAWS_AT_ONCE / 2 : DRAWS_AT_ONCE;
        double[][] whole = new double[readers.isEmpty() ? 0 : batch][points];
        Map<Integer, Workspace> ofSize = new HashMap<>();
        for (int first = 0; first < fit.draws(); first += batch) {
            progress.check();
            int count = Math.min(batch, fit.draws() - first);
            for (int b = 0; b < blocks.size(); b++) {
                ofSize.computeIfAbsent(blocks.get(b).evaluator.cpue().length, size -> new Workspace(batch, size))
                        .evaluate(b, first, count, whole);
            }
            for (int d = 0; d < count; d++) {
                for (Reader reader : readers) {
                    reader.see(first + d, whole[d]);
                }
            }
        }
        effect = maps.stream()
                .flatMapToDouble(map -> Arrays.stream(map.effectSums()))
                .map(sum -> fit.family().scale().effect(sum / fit.draws()))
                .toArray();
    }

    /** The arrays that all the blocks of one size share. */
    private final class Workspace {
        private final Sum[] wanted = sums.keySet().toArray(Sum[]::new);
        private final double[][] totals = sums.values().toArray(double[][]::new);
        private final boolean covaries = multiples.stream().anyMatch(multiple -> multiple.variance() != 0);
        private final double[][] cpue;
        private final double[][] levels;
        private final double[] squares;
        private final double[] scratch;

        Workspace(int batch, int size) {
            cpue = new double[maps.isEmpty() ? 0 : batch][size];
            levels = new double[covaries ? batch : 0][size];
            squares = new double[size];
            scratch = new double[size];
        }

        void evaluate(int b, int first, int count, double[][] whole) {
            Block block = blocks.get(b);
            for (int d = 0; d < count; d++) {
                double[] own = block.evaluator.evaluate(first + d);
                for (int k = 0; k < wanted.length; k++) {
                    totals[k][first + d] +=
                            wanted[k].weights.sum(block.from, values(wanted[k], block.evaluator), scratch);
                }
                if (whole.length > 0) {
                    System.arraycopy(own, 0, whole[d], block.from, own.length);
                }
                if (covaries) {
                    System.arraycopy(block.evaluator.level(), 0, levels[d], 0, own.length);
                }
                if (!maps.isEmpty()) {
                    System.arraycopy(own, 0, cpue[d], 0, own.length);
                    maps.get(b).see(scratch);
                }
            }
            if (!maps.isEmpty()) {
                maps.get(b).add(first, count, cpue, levels);
            }
        }

        private double[] values(Sum sum, DrawEvaluator at) {
            if (sum.squared) {
                ArrayMath.squares(at.cpue(), squares);
                return squares;
            }
            return sum.setting == MEAN_OF_SETTINGS ? at.cpue() : at.cpue(sum.setting);
        }
    }
}
