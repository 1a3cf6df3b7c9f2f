/**
 * The boundary between CatchGrid and a desktop GIS. The two sides run in different class loaders with different copies
 * of their libraries, so only JDK types and the types of this package may cross. Geometry travels as WKB.
 */
package org.catchgrid.host;
