/** What a viewer needs to step through the maps of a fit, and to chart a place on them. */
package org.catchgrid.tools.present.explore;
