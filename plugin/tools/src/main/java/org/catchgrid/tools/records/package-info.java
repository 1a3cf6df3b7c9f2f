/**
 * From a layer to the records that are fitted: positions, catch, effort, time and covariates, less what is unusable.
 */
package org.catchgrid.tools.records;
