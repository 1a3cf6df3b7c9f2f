/** Where to fish next: what stations would add to a fit, and the choice of them, by search or at random. */
package org.catchgrid.engine.design;
