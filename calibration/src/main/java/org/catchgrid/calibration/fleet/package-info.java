/**
 * A trial of the automatic model on simulated fleets, whose truth is none of the models that CatchGrid fits. There is
 * no Gaussian field in it and no Tweedie distribution: fish grow, move and are caught on a grid, and skippers choose
 * their ground from what the fleet has caught. {@link org.catchgrid.calibration.fleet.FleetTrial} is the command.
 */
package org.catchgrid.calibration.fleet;
