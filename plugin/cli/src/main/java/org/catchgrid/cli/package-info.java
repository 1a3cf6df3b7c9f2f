/** The command line. Each command is made from a tool's declaration. */
package org.catchgrid.cli;
