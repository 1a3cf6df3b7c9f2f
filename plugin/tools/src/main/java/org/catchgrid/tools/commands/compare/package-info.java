/** The compare tool: several models side by side, ranked only where their likelihoods are of the same thing. */
package org.catchgrid.tools.commands.compare;
