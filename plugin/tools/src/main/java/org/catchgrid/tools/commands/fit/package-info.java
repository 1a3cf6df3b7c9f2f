/** The fit tool: from an analysis to indices, parameters and styled rasters. */
package org.catchgrid.tools.commands.fit;
