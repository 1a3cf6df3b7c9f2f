/** From a study to a fitted model, its indices and diagnostics, and the files that hold them. */
package org.catchgrid.tools.results;
