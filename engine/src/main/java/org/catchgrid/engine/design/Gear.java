package org.catchgrid.engine.design;

import org.catchgrid.engine.family.Haul;

/**
 * How a survey fishes.
 *
 * @param haul the effort, trials and weight of one station
 * @param group whose dispersion applies, where the records have several; otherwise 0
 * @param catchabilitySd the standard deviation of a shift that all stations share, in each predictor: 0 if the survey's
 *     catchability is known, and infinite if nothing is known of it
 */
public record Gear(Haul haul, int group, double catchabilitySd) {}
