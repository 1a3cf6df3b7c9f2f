/** The prepare tool, and what any tool writes about the records that it left out. */
package org.catchgrid.tools.prepare;
