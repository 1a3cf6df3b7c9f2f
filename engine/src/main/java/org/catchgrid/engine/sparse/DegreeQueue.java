package org.catchgrid.engine.sparse;

import java.util.Arrays;

/** A binary heap of variables, least degree first and then least index, in which a waiting one's degree may change. */
final class DegreeQueue {
    /** The degree is in the upper half of a key, and the variable in the lower. */
    private final long[] keys;

    private final int[] place;
    private int size;

    DegreeQueue(int variables) {
        keys = new long[variables];
        place = new int[variables];
        Arrays.fill(place, -1);
    }

    boolean isEmpty() {
        return size == 0;
    }

    /** Adds a variable, or moves it if it is there. */
    void put(int variable, int degree) {
        settle((long) degree << Integer.SIZE | variable, place[variable] < 0 ? size++ : place[variable]);
    }

    int remove() {
        int top = (int) keys[0];
        size--;
        settle(keys[size], 0);
        place[top] = -1;
        return top;
    }

    private void settle(long key, int from) {
        int hole = from;
        while (hole > 0 && keys[(hole - 1) / 2] > key) {
            set(hole, keys[(hole - 1) / 2]);
            hole = (hole - 1) / 2;
        }
        for (int child = 2 * hole + 1; child < size; child = 2 * hole + 1) {
            int least = child + 1 < size && keys[child + 1] < keys[child] ? child + 1 : child;
            if (keys[least] > key) {
                break;
            }
            set(hole, keys[least]);
            hole = least;
        }
        set(hole, key);
    }

    private void set(int at, long key) {
        keys[at] = key;
        place[(int) key] = at;
    }
}
