package org.catchgrid.engine.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A fixed number of threads for numbered pieces of work, which may themselves hand out more work. */
public final class Workers implements AutoCloseable {
    private final ForkJoinPool pool;

    public Workers(int threads) {
        // Libraries find their services through the context class loader. A pool's threads would get the host
        // program's, which has other versions of them.
        ClassLoader loader = Thread.currentThread().getContextClassLoader();
        // A waiting worker is not replaced by a spare one, so the user's thread count holds.
        pool = new ForkJoinPool(
                threads,
                own -> {
                    ForkJoinWorkerThread thread = ForkJoinPool.defaultForkJoinWorkerThreadFactory.newThread(own);
                    thread.setContextClassLoader(loader);
                    return thread;
                },
                null,
                false,
                threads,
                threads,
                1,
                saturated -> true,
                1,
                TimeUnit.MINUTES);
    }

    /**
     * Runs pieces 0 to {@code count - 1} and returns their results in that order. If one fails, those not yet begun are
     * skipped, and its exception is thrown as it is once none is running.
     */
    public <T> List<T> map(int count, IntFunction<T> piece) {
        AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        List<ForkJoinTask<Optional<T>>> tasks = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int number = i;
            tasks.add(ForkJoinTask.adapt(() -> attempt(piece, number, failure)));
        }
        Runnable all = () -> ForkJoinTask.invokeAll(tasks);
        if (pool.equals(ForkJoinTask.getPool())) {
            all.run();
        } else {
            pool.submit(all).join();
        }
        Throwable thrown = failure.get();
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
        return tasks.stream().map(task -> task.join().orElseThrow()).toList();
    }

    private static <T> Optional<T> attempt(
            IntFunction<T> piece, int number, AtomicReference<@Nullable Throwable> failure) {
        try {
            return failure.get() == null ? Optional.of(piece.apply(number)) : Optional.empty();
        } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
            return Optional.empty();
        }
    }

    @Override
    public void close() {
        pool.shutdown();
    }
}
