/** The tool that shows what the choice of index means for the stock. */
package org.catchgrid.tools.commands.assess;
