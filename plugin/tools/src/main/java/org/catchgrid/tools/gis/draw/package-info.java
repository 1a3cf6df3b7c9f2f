/** Drawings as plain data, and the back ends that write them. Nothing here knows of charts or maps. */
package org.catchgrid.tools.gis.draw;
