package org.catchgrid.tools.base.binary;

/** Copies a run of an array to or from a buffer's position, and leaves that position as it is. */
interface ArrayCopier {
    void copy(int from, int count);
}
