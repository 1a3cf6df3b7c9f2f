package org.catchgrid.engine.sparse;

/** A binary heap of vertices, greatest gain first, in which a waiting vertex's gain may rise. */
final class GainQueue {
    private final int[] heap;
    private final int[] place;
    private final int[] gains;
    private int size;

    GainQueue(int vertices) {
        heap = new int[vertices];
        place = new int[vertices];
        gains = new int[vertices];
    }

    boolean isEmpty() {
        return size == 0;
    }

    void clear() {
        size = 0;
    }

    void add(int vertex, int gain) {
        gains[vertex] = gain;
        rise(vertex, size++);
    }

    /** Raises the gain of a vertex that is in the queue. */
    void raise(int vertex, int amount) {
        gains[vertex] += amount;
        rise(vertex, place[vertex]);
    }

    int remove() {
        int top = heap[0];
        int last = heap[--size];
        int hole = 0;
        for (int child = 1; child < size; child = 2 * hole + 1) {
            int larger = child + 1 < size && gains[heap[child + 1]] > gains[heap[child]] ? child + 1 : child;
            put(heap[larger], hole);
            hole = larger;
        }
        rise(last, hole);
        return top;
    }

    private void rise(int vertex, int from) {
        int hole = from;
        while (hole > 0 && gains[heap[(hole - 1) / 2]] < gains[vertex]) {
            put(heap[(hole - 1) / 2], hole);
            hole = (hole - 1) / 2;
        }
        put(vertex, hole);
    }

    private void put(int vertex, int at) {
        heap[at] = vertex;
        place[vertex] = at;
    }
}
