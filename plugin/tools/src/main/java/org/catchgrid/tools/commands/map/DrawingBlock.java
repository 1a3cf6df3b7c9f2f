package org.catchgrid.tools.commands.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.catchgrid.tools.gis.draw.Graphic;
import org.catchgrid.tools.gis.draw.Typeface;

/** A block of drawing, with its width and height. Its graphics are relative to its top left corner. */
record DrawingBlock(double width, double height, List<Graphic> graphics) {
    private static final double GAP = 18;

    /** Stacks some blocks vertically. */
    static DrawingBlock column(DrawingBlock... blocks) {
        List<Graphic> graphics = new ArrayList<>();
        double top = 0;
        for (DrawingBlock block : blocks) {
            graphics.add(block.at(0, top));
            top += block.height + GAP;
        }
        return new DrawingBlock(
                Arrays.stream(blocks).mapToDouble(DrawingBlock::width).max().orElseThrow(), top - GAP, graphics);
    }

    /** Puts some blocks side by side, spread out to fill a width if they are narrower than that. */
    static DrawingBlock row(double width, DrawingBlock... blocks) {
        double gap = Math.max(
                GAP,
                (width - Arrays.stream(blocks).mapToDouble(DrawingBlock::width).sum()) / (blocks.length - 1));
        List<Graphic> graphics = new ArrayList<>();
        double left = 0;
        for (DrawingBlock block : blocks) {
            graphics.add(block.at(left, 0));
            left += block.width + gap;
        }
        return new DrawingBlock(
                left - gap,
                Arrays.stream(blocks).mapToDouble(DrawingBlock::height).max().orElseThrow(),
                graphics);
    }

    /** Returns a paragraph of text, wrapped to a width. */
    static DrawingBlock text(String text, Typeface typeface, double width) {
        List<String> lines = typeface.wrap(text, width);
        double step = 1.3 * typeface.size();
        return new DrawingBlock(
                width,
                step * lines.size(),
                IntStream.range(0, lines.size())
                        .<Graphic>mapToObj(i -> new Graphic.Text(
                                lines.get(i), 0, typeface.size() + step * i, typeface, Graphic.Anchor.START, 0))
                        .toList());
    }

    Graphic at(double left, double top) {
        return new Graphic.Shift(left, top, graphics);
    }
}
