/** The saved fit: a versioned file from which later tools work, without the input files and without fitting again. */
package org.catchgrid.tools.results.saved;
