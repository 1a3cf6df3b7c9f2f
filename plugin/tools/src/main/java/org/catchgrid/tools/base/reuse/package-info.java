/** Keeps the outcomes of slow steps on disk, so that a later run with the same inputs need not repeat them. */
package org.catchgrid.tools.base.reuse;
