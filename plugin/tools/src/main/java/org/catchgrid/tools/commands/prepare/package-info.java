/** The prepare tool: the records after each step, as tables, layers and charts. */
package org.catchgrid.tools.commands.prepare;
