/**
 * The small language of conditions, derived columns and formulas. It can reach nothing but the columns that it is
 * given.
 */
package org.catchgrid.tools.base.expression;
