package org.catchgrid.tools.study.records;

import java.util.List;

/**
 * What a filter made of each trip that it saw.
 *
 * @param cutOff the least score that a trip which it may drop must have
 */
public record TripScores(double cutOff, List<TripScores.Trip> trips) {
    /** What became of a trip. */
    public enum Verdict {
        KEPT,
        DROPPED,
        TRUSTED
    }

    /**
     * One trip.
     *
     * @param time the time step in which it began
     */
    public record Trip(String time, double score, Verdict verdict) {}
}
