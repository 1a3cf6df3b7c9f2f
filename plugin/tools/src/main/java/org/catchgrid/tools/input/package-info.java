/** How bad input is reported. */
package org.catchgrid.tools.input;
