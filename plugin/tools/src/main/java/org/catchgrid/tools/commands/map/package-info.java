/** The map tool: finished pages from a saved fit. Lengths on a page are CSS pixels, 96 to the inch. */
package org.catchgrid.tools.commands.map;
