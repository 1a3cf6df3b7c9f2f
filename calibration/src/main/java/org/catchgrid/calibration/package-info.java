/**
 * Simulation-based calibration (Talts and others, 2018). If a fishery is simulated from the prior and then fitted
 * exactly, the rank of each true value among its posterior draws is uniform, and every interval covers at its stated
 * rate.
 */
package org.catchgrid.calibration;
