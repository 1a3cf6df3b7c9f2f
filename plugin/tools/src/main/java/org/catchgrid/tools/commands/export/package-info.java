/** The tool that hands a fit's index on to stock assessment programs. */
package org.catchgrid.tools.commands.export;
