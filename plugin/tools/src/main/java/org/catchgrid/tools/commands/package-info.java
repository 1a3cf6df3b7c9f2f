/** One package for each tool. No command uses another; what two of them need belongs in a lower group. */
package org.catchgrid.tools.commands;
