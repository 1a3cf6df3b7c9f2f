/** Yearly series as stock assessments take them, read from a fit's folder or from the user's own tables. */
package org.catchgrid.tools.annual;
