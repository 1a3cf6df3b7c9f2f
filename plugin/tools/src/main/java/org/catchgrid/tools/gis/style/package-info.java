/** Colour schemes, the classes of a legend, and the style files that carry them to a GIS. */
package org.catchgrid.tools.gis.style;
