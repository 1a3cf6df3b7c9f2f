package org.catchgrid.desktop;

import java.awt.geom.Point2D;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.tools.present.explore.PlaceHistory;
import org.catchgrid.tools.present.explore.Timeline;
import org.jspecify.annotations.Nullable;

/** Gives CPUE through time at places in one fit. It reads the fit on first use. Call it off the Swing thread. */
final class PlaceReader {
    private final Path folder;
    private @Nullable PlaceHistory history;

    PlaceReader(Path folder) {
        this.folder = folder;
    }

    /** Stops with a {@link java.util.concurrent.CancellationException} once the answer is no longer wanted. */
    synchronized Optional<Timeline> at(Point2D place, BooleanSupplier wanted) {
        if (history == null) {
            history = new PlaceHistory(folder);
        }
        return history.at(place.getX(), place.getY(), new Progress() {
            @Override
            public void report(String stage, double fraction) {}

            @Override
            public boolean cancelled() {
                return !wanted.getAsBoolean();
            }
        });
    }
}
