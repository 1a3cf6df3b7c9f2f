/** The arithmetic of preparing records: groups, trips' reliability and targeting clusters. It reads no file. */
package org.catchgrid.tools.steps;
