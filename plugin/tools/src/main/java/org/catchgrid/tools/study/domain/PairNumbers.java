package org.catchgrid.tools.study.domain;

import java.util.Arrays;

/**
 * Numbers different pairs of whole numbers, such as the columns and rows of squares, from 0 in the order in which they
 * are added. For a million pairs, a map of objects would take several times the memory and the time.
 */
public final class PairNumbers {
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    /** Each pair's two parts, by its number. */
    private long[] pairs = new long[32];

    /** An open-addressed table of the numbers plus 1, which is never more than half full. */
    private int[] slots = new int[32];

    private int size;

    public int size() {
        return size;
    }

    public long first(int number) {
        return pairs[2 * number];
    }

    public long second(int number) {
        return pairs[2 * number + 1];
    }

    /** Returns a pair's number, or -1 if it has not been added. */
    public int find(long first, long second) {
        return slots[slot(first, second)] - 1;
    }

    /** Returns a pair's number, which is the next one if the pair is new. */
    public int add(long first, long second) {
        int slot = slot(first, second);
        if (slots[slot] > 0) {
            return slots[slot] - 1;
        }
        pairs[2 * size] = first;
        pairs[2 * size + 1] = second;
        slots[slot] = ++size;
        if (2 * size == slots.length) {
            grow();
        }
        return size - 1;
    }

    private void grow() {
        pairs = Arrays.copyOf(pairs, 2 * pairs.length);
        slots = new int[2 * slots.length];
        for (int number = 0; number < size; number++) {
            slots[slot(first(number), second(number))] = number + 1;
        }
    }

    private int slot(long first, long second) {
        long hash = (Long.rotateLeft(first * GOLDEN_RATIO, Integer.SIZE) + second) * GOLDEN_RATIO;
        int slot = (int) (hash >>> (Long.SIZE - Integer.numberOfTrailingZeros(slots.length)));
        while (slots[slot] > 0 && (first(slots[slot] - 1) != first || second(slots[slot] - 1) != second)) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }
}
