/** Questions a fit: whether it describes its records, and why its index departs from the nominal one. */
package org.catchgrid.tools.results.diagnose;
