/** Coordinate systems and the transformations between them. East or longitude always comes first. */
package org.catchgrid.tools.gis.crs;
