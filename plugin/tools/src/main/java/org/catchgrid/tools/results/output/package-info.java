/** Writing results: folders that appear whole, tables, rejected records, and layers in the user's coordinates. */
package org.catchgrid.tools.results.output;
