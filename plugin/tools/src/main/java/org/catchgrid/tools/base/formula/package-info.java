/** Model formulas, read as R and lme4 read them. */
package org.catchgrid.tools.base.formula;
