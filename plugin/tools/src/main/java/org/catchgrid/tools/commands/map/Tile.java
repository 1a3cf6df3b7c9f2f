package org.catchgrid.tools.commands.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.catchgrid.tools.gis.draw.Ink;
import org.catchgrid.tools.gis.draw.Type;

/** Inks measured from a corner, and the room that they take. */
record Tile(double width, double height, List<Ink> inks) {
    private static final double GAP = 18;

    /** Returns some tiles one under another. */
    static Tile column(Tile... tiles) {
        List<Ink> inks = new ArrayList<>();
        double top = 0;
        for (Tile tile : tiles) {
            inks.add(tile.at(0, top));
            top += tile.height + GAP;
        }
        return new Tile(Arrays.stream(tiles).mapToDouble(Tile::width).max().orElseThrow(), top - GAP, inks);
    }

    /** Returns some tiles side by side, and spread over a width if they take less. */
    static Tile row(double width, Tile... tiles) {
        double gap = Math.max(
                GAP, (width - Arrays.stream(tiles).mapToDouble(Tile::width).sum()) / (tiles.length - 1));
        List<Ink> inks = new ArrayList<>();
        double left = 0;
        for (Tile tile : tiles) {
            inks.add(tile.at(left, 0));
            left += tile.width + gap;
        }
        return new Tile(
                left - gap, Arrays.stream(tiles).mapToDouble(Tile::height).max().orElseThrow(), inks);
    }

    /** Returns a paragraph. */
    static Tile text(String text, Type type, double width) {
        List<String> lines = type.wrap(text, width);
        double step = 1.3 * type.size();
        return new Tile(
                width,
                step * lines.size(),
                IntStream.range(0, lines.size())
                        .<Ink>mapToObj(
                                i -> new Ink.Text(lines.get(i), 0, type.size() + step * i, type, Ink.Anchor.START, 0))
                        .toList());
    }

    Ink at(double left, double top) {
        return new Ink.Shift(left, top, inks);
    }
}
