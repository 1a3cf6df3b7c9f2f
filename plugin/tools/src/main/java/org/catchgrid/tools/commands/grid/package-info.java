/** The grid tool: an analysis's cells and links as layers, to inspect and edit before fitting. */
package org.catchgrid.tools.commands.grid;
