package org.catchgrid.engine.run;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;

/** Receives a computation's progress, and can cancel it. May be called from several threads at once. */
public interface Progress {
    /** Reports nothing and never cancels. */
    Progress NONE = new Progress() {
        @Override
        public void report(String stage, double fraction) {}

        @Override
        public boolean cancelled() {
            return false;
        }
    };

    /** Receives the current stage, and the share of the whole work that is done, from 0 to 1. */
    void report(String stage, double fraction);

    /** Tells whether the work should stop. */
    boolean cancelled();

    /** Throws {@link CancellationException} if the work should stop. */
    default void check() {
        if (cancelled()) {
            throw new CancellationException();
        }
    }

    /** Returns the progress of a piece of this work that spans the given fractions of it. */
    default Progress between(double from, double to) {
        Progress whole = this;
        return new Progress() {
            @Override
            public void report(String stage, double fraction) {
                whole.report(stage, from + (to - from) * fraction);
            }

            @Override
            public boolean cancelled() {
                return whole.cancelled();
            }
        };
    }

    /** Returns the progress of each of several pieces that run in parallel; their mean is reported to this one. */
    default List<Progress> split(int count) {
        Progress whole = this;
        double[] done = new double[count];
        return IntStream.range(0, count)
                .<Progress>mapToObj(piece -> new Progress() {
                    @Override
                    public void report(String stage, double fraction) {
                        synchronized (done) {
                            done[piece] = Math.max(done[piece], fraction);
                            whole.report(stage, Arrays.stream(done).sum() / count);
                        }
                    }

                    @Override
                    public boolean cancelled() {
                        return whole.cancelled();
                    }
                })
                .toList();
    }
}
