/** How well a fit describes its records: residuals, information criteria and predictive checks. */
package org.catchgrid.engine.diagnose;
