/**
 * Survey design: how much new stations would lower a fit's variance, and the choice of stations by search or at random.
 */
package org.catchgrid.engine.design;
