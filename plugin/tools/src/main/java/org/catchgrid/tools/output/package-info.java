/** Writing results: folders that appear whole, tables, and layers in the user's coordinates. */
package org.catchgrid.tools.output;
