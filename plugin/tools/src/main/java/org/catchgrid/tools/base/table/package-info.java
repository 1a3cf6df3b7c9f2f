/** Immutable tables of numbers and text, held by column. */
package org.catchgrid.tools.base.table;
