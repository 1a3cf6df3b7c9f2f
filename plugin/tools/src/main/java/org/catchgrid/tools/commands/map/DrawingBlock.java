package org.catchgrid.tools.commands.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.catchgrid.tools.gis.draw.Graphic;
import org.catchgrid.tools.gis.draw.Typeface;

/** Inks measured from a corner, and the room that they take. */
record DrawingBlock(double width, double height, List<Graphic> inks) {
    private static final double GAP = 18;

    /** Returns some tiles one under another. */
    static DrawingBlock column(DrawingBlock... tiles) {
        List<Graphic> inks = new ArrayList<>();
        double top = 0;
        for (DrawingBlock tile : tiles) {
            inks.add(tile.at(0, top));
            top += tile.height + GAP;
        }
        return new DrawingBlock(
                Arrays.stream(tiles).mapToDouble(DrawingBlock::width).max().orElseThrow(), top - GAP, inks);
    }

    /** Returns some tiles side by side, and spread over a width if they take less. */
    static DrawingBlock row(double width, DrawingBlock... tiles) {
        double gap = Math.max(
                GAP,
                (width - Arrays.stream(tiles).mapToDouble(DrawingBlock::width).sum()) / (tiles.length - 1));
        List<Graphic> inks = new ArrayList<>();
        double left = 0;
        for (DrawingBlock tile : tiles) {
            inks.add(tile.at(left, 0));
            left += tile.width + gap;
        }
        return new DrawingBlock(
                left - gap,
                Arrays.stream(tiles).mapToDouble(DrawingBlock::height).max().orElseThrow(),
                inks);
    }

    /** Returns a paragraph. */
    static DrawingBlock text(String text, Typeface type, double width) {
        List<String> lines = type.wrap(text, width);
        double step = 1.3 * type.size();
        return new DrawingBlock(
                width,
                step * lines.size(),
                IntStream.range(0, lines.size())
                        .<Graphic>mapToObj(i -> new Graphic.Text(
                                lines.get(i), 0, type.size() + step * i, type, Graphic.Anchor.START, 0))
                        .toList());
    }

    Graphic at(double left, double top) {
        return new Graphic.Shift(left, top, inks);
    }
}
