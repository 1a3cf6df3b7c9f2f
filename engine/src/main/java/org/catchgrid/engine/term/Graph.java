package org.catchgrid.engine.term;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Cells numbered from 0, and the weighted links between neighbours. Each pair is linked at most once. */
public record Graph(int size, List<Graph.Link> links) {
    /** Two neighbours, and the weight {@code b} that ties them. */
    public record Link(int from, int to, double weight) {}

    public Graph {
        links = List.copyOf(links);
        Set<Long> pairs = new HashSet<>();
        for (Link link : links) {
            int low = Objects.checkIndex(Math.min(link.from(), link.to()), size);
            int high = Objects.checkIndex(Math.max(link.from(), link.to()), size);
            if (low == high || !(link.weight() > 0) || !pairs.add((long) low * size + high)) {
                throw new IllegalArgumentException(link + " is a loop, a repeat or without weight");
            }
        }
    }

    /**
     * Returns the number of each cell's connected piece. Pieces are numbered from 0 in the order of their first cells.
     */
    public int[] pieceOfCell() {
        int[] root = IntStream.range(0, size).toArray();
        for (Link link : links) {
            int a = find(root, link.from());
            int b = find(root, link.to());
            root[Math.max(a, b)] = Math.min(a, b);
        }
        int[] piece = new int[size];
        int count = 0;
        for (int cell = 0; cell < size; cell++) {
            piece[cell] = root[cell] == cell ? count++ : piece[find(root, cell)];
        }
        return piece;
    }

    private static int find(int[] root, int start) {
        int cell = start;
        while (root[cell] != cell) {
            root[cell] = root[root[cell]];
            cell = root[cell];
        }
        return cell;
    }

    /** Lists the cells of each connected piece. */
    public List<int[]> pieces() {
        int[] piece = pieceOfCell();
        return IntStream.range(0, size)
                .boxed()
                .collect(Collectors.groupingBy(c -> piece[c], TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(cells -> cells.stream().mapToInt(Integer::intValue).toArray())
                .toList();
    }
}
