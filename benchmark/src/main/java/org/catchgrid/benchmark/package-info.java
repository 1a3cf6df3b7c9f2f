/** Times whole runs of the command line beside other programs that do the same work. */
package org.catchgrid.benchmark;
