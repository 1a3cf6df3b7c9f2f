/** The simulation behind {@code sample-layers}. Its coast, sea floor and fleet are invented. */
package org.catchgrid.samples;
