/** The stations tool: a survey planned from a saved fit. */
package org.catchgrid.tools.commands.stations;
