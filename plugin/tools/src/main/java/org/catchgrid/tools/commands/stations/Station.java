package org.catchgrid.tools.commands.stations;

/**
 * One row of a plan.
 *
 * @param number from 1, in order of rank; the spares follow on
 * @param site its place among the {@link SurveySites}
 * @param cv the target's expected CV with this station and those before it; NaN if that is not given
 * @param inclusion its chance of being drawn; NaN unless the design is random
 */
record Station(int number, Station.Role role, int site, double cv, double inclusion) {
    /** Why a station is listed. */
    enum Role {
        FIXED,
        PLANNED,
        SPARE
    }
}
