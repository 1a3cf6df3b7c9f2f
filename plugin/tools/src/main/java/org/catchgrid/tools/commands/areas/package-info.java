/** The areas tool: a saved fit's CPUE, share and change in each of a user's polygons. */
package org.catchgrid.tools.commands.areas;
