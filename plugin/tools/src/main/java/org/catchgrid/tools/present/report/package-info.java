/** The report of a fit: which figures it holds, and what it says about them. */
package org.catchgrid.tools.present.report;
