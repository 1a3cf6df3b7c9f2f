/** Tables, expressions, formulas and the errors of reading. Nothing here knows of maps or fisheries. */
package org.catchgrid.tools.base;
