package org.catchgrid.engine.term;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.catchgrid.engine.prior.Hyperparameter;
import org.catchgrid.engine.sparse.SumToZero;
import org.catchgrid.engine.sparse.SymmetricPattern;
import org.catchgrid.engine.sparse.Vectors;

/** Independent terms, one after the other, as one. Hyperparameters of one name are shared between them. */
public final class BlockDiagonal implements Term {
    private final List<Term> blocks;
    private final List<Hyperparameter> hyperparameters = new ArrayList<>();
    private final List<SumToZero> constraints = new ArrayList<>();
    private final SymmetricPattern pattern;

    /** For each block, where its hyperparameters are among all. */
    private final List<int[]> positions = new ArrayList<>();

    /** Takes at least one term. Each has a mean of zero, and no two hyperparameters of one name. */
    public BlockDiagonal(List<Term> blocks) {
        this.blocks = List.copyOf(blocks);
        SymmetricPattern.Builder builder = new SymmetricPattern.Builder(
                blocks.stream().mapToInt(Term::size).sum());
        List<String> names = new ArrayList<>();
        int offset = 0;
        for (Term block : blocks) {
            builder.addBlock(block.pattern(), offset);
            for (SumToZero constraint : block.constraints()) {
                constraints.add(constraint.shifted(offset));
            }
            for (Hyperparameter own : block.hyperparameters()) {
                if (!names.contains(own.name())) {
                    names.add(own.name());
                    hyperparameters.add(own);
                }
            }
            positions.add(block.hyperparameters().stream()
                    .mapToInt(own -> names.indexOf(own.name()))
                    .toArray());
            offset += block.size();
        }
        pattern = builder.build();
    }

    @Override
    public SymmetricPattern pattern() {
        return pattern;
    }

    @Override
    public List<Hyperparameter> hyperparameters() {
        return Collections.unmodifiableList(hyperparameters);
    }

    @Override
    public List<SumToZero> constraints() {
        return Collections.unmodifiableList(constraints);
    }

    @Override
    public Precision precision(double[] values) {
        return joined(b -> blocks.get(b).precision(Vectors.select(values, positions.get(b))));
    }

    @Override
    public Precision derivative(double[] values, int which) {
        return joined(b -> {
            int[] own = positions.get(b);
            return IntStream.range(0, own.length)
                    .filter(k -> own[k] == which)
                    .mapToObj(k -> blocks.get(b).derivative(Vectors.select(values, own), k))
                    .findFirst()
                    .orElseGet(() ->
                            new Precision(new double[blocks.get(b).pattern().entries()], 0));
        });
    }

    /** A pattern's entries run by columns, so those of the blocks follow one another. */
    private Precision joined(IntFunction<Precision> ofBlock) {
        List<Precision> all =
                IntStream.range(0, blocks.size()).mapToObj(ofBlock).toList();
        return new Precision(
                all.stream()
                        .map(Precision::values)
                        .flatMapToDouble(Arrays::stream)
                        .toArray(),
                all.stream().mapToDouble(Precision::logDeterminant).sum());
    }
}
