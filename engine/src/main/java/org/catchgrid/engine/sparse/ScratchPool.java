package org.catchgrid.engine.sparse;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.function.Supplier;

/** Large scratch space that keeps nothing between uses, so that there is one for each thread, not for each factor. */
final class ScratchPool<T> {
    private final Supplier<T> maker;
    private final Queue<T> idle = new ConcurrentLinkedQueue<>();

    ScratchPool(Supplier<T> maker) {
        this.maker = maker;
    }

    <R> R lend(Function<T, R> use) {
        T spare = idle.poll();
        T scratch = spare == null ? maker.get() : spare;
        R result = use.apply(scratch);
        idle.add(scratch);
        return result;
    }
}
