package org.catchgrid.tools.gis.draw;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.Base64;
import java.util.IdentityHashMap;
import java.util.List;
import org.catchgrid.tools.gis.style.Xml;

/** Writes a scene as SVG, which serves both as a file and inside HTML. It needs no font and no display. */
public final class Svg {
    /**
     * Dots within one path do not darken one another, so translucent dots are shared among this many paths, and
     * overlaps then look darker.
     */
    private static final int DOT_LAYERS = 12;

    private final StringBuilder out = new StringBuilder();
    private final IdentityHashMap<List<Graphic>, String> stored = new IdentityHashMap<>();
    private final String name;
    private int clips;

    private Svg(String name) {
        this.name = name;
    }

    /** Returns an {@code svg} element, whose inner ids start with a name that must be unique within a page. */
    public static String of(Scene scene, String name) throws IOException {
        return of(scene, name, 1, "");
    }

    /** Returns a file that states its size on paper. */
    public static String page(Scene scene) throws IOException {
        return of(scene, "page", 25.4 / Scene.PIXELS_AN_INCH, "mm");
    }

    private static String of(Scene scene, String name, double unitsAPixel, String unit) throws IOException {
        Svg svg = new Svg(Xml.escape(name));
        Rectangle2D box = scene.bounds();
        svg.out.append("<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\"");
        svg.out.append(" width=\"");
        svg.number(unitsAPixel * box.getWidth()).out.append(unit).append("\" height=\"");
        svg.number(unitsAPixel * box.getHeight()).out.append(unit).append("\" viewBox=\"");
        svg.pair(box.getX(), box.getY()).out.append(' ');
        svg.pair(box.getWidth(), box.getHeight())
                .out
                .append("\" font-family=\"Helvetica,Arial,'Liberation Sans',sans-serif\" fill-rule=\"evenodd\"")
                .append(" text-rendering=\"geometricPrecision\" stroke-linejoin=\"round\" role=\"img\"><title>")
                .append(Xml.escape(scene.title()))
                .append("</title>\n");
        svg.write(List.of(new Graphic.Fill(box, Color.WHITE)));
        svg.write(scene.graphics());
        return svg.out.append("</svg>\n").toString();
    }

    private void write(List<Graphic> graphics) throws IOException {
        for (Graphic graphic : graphics) {
            if (graphic instanceof Graphic.Fill fill) {
                path(fill.shape()).paint("fill", fill.colour()).out.append("/>");
            } else if (graphic instanceof Graphic.Stroke stroke) {
                path(stroke.shape()).pen(stroke.colour(), stroke.width());
                if (stroke.dash() > 0) {
                    attribute("stroke-dasharray", stroke.dash());
                }
                out.append("/>");
            } else if (graphic instanceof Graphic.Dots dots) {
                dots(dots);
            } else if (graphic instanceof Graphic.Text text) {
                text(text);
            } else if (graphic instanceof Graphic.Bitmap bitmap) {
                open("image", bitmap.box())
                        .out
                        .append(" preserveAspectRatio=\"none\" image-rendering=\"optimizeSpeed\"")
                        .append(" style=\"image-rendering:pixelated\" xlink:href=\"data:image/png;base64,")
                        .append(Base64.getEncoder()
                                .encodeToString(
                                        Png.encode(bitmap.argb(), bitmap.columns(), true, Scene.PIXELS_AN_INCH)))
                        .append("\"/>");
            } else if (graphic instanceof Graphic.Shift shift) {
                out.append("<g transform=\"translate(");
                pair(shift.x(), shift.y()).out.append(")\">");
                write(shift.graphics());
                out.append("</g>");
            } else if (graphic instanceof Graphic.Clip clip) {
                clip(clip);
            } else {
                inset((Graphic.Inset) graphic);
            }
            out.append('\n');
        }
    }

    private void clip(Graphic.Clip clip) throws IOException {
        String id = name + "-clip" + clips++;
        out.append("<clipPath id=\"").append(id).append("\">");
        path(clip.shape())
                .out
                .append(" clip-rule=\"evenodd\"/></clipPath><g clip-path=\"url(#")
                .append(id)
                .append(")\">");
        write(clip.graphics());
        out.append("</g>");
    }

    private void inset(Graphic.Inset inset) throws IOException {
        open("svg", inset.box()).out.append('>');
        String id = name + "-" + stored.size();
        String earlier = stored.putIfAbsent(inset.graphics(), id);
        if (earlier == null) {
            out.append("<g id=\"").append(id).append("\">");
            write(inset.graphics());
            out.append("</g>");
        } else {
            out.append("<use xlink:href=\"#").append(earlier).append("\"/>");
        }
        out.append("</svg>");
    }

    /** Draws each dot as a very short line with round caps, which takes a third of the bytes of a circle. */
    private void dots(Graphic.Dots dots) {
        int layers = Math.min(dots.x().length, dots.colour().getAlpha() == 255 ? 1 : DOT_LAYERS);
        for (int layer = 0; layer < layers; layer++) {
            out.append("<path d=\"");
            for (int i = layer; i < dots.x().length; i += layers) {
                out.append('M');
                pair(dots.x()[i], dots.y()[i]).out.append("h.01");
            }
            out.append("\" stroke-linecap=\"round\"");
            pen(dots.colour(), 2 * dots.radius()).out.append("/>");
        }
    }

    private void text(Graphic.Text text) {
        out.append("<text");
        attribute("x", text.x())
                .attribute("y", text.y())
                .attribute("font-size", text.typeface().size());
        paint("fill", text.typeface().colour()).out.append(text.typeface().bold() ? " font-weight=\"bold\"" : "");
        if (text.anchor() != Graphic.Anchor.START) {
            out.append(text.anchor() == Graphic.Anchor.END ? " text-anchor=\"end\"" : " text-anchor=\"middle\"");
        }
        if (text.turn() != 0) {
            out.append(" transform=\"rotate(");
            number(-text.turn()).out.append(' ');
            pair(text.x(), text.y()).out.append(")\"");
        }
        out.append('>').append(Xml.escape(text.text())).append("</text>");
    }

    private Svg path(Shape shape) {
        out.append("<path d=\"");
        double[] point = new double[6];
        for (PathIterator steps = shape.getPathIterator(null); !steps.isDone(); steps.next()) {
            int step = steps.currentSegment(point);
            if (step == PathIterator.SEG_CLOSE) {
                out.append('Z');
            } else {
                out.append(step == PathIterator.SEG_MOVETO ? 'M' : 'L');
                pair(point[0], point[1]);
            }
        }
        out.append('"');
        return this;
    }

    private Svg open(String element, Rectangle2D box) {
        out.append('<').append(element);
        return attribute("x", box.getX())
                .attribute("y", box.getY())
                .attribute("width", box.getWidth())
                .attribute("height", box.getHeight());
    }

    private Svg pen(Color colour, double width) {
        out.append(" fill=\"none\"");
        return paint("stroke", colour).attribute("stroke-width", width);
    }

    private Svg paint(String role, Color colour) {
        out.append(' ').append(role).append("=\"").append(Xml.hex(colour)).append('"');
        if (colour.getAlpha() < 255) {
            out.append(' ')
                    .append(role)
                    .append("-opacity=\"")
                    .append(Math.round(colour.getAlpha() / 2.55) / 100.0)
                    .append('"');
        }
        return this;
    }

    private Svg attribute(String key, double value) {
        out.append(' ').append(key).append("=\"");
        number(value).out.append('"');
        return this;
    }

    private Svg pair(double x, double y) {
        number(x).out.append(' ');
        return number(y);
    }

    /** Writes a number, rounded to a tenth of a pixel. */
    private Svg number(double value) {
        long tenths = Math.round(10 * Math.abs(value));
        out.append(value < 0 && tenths > 0 ? "-" : "").append(tenths / 10);
        if (tenths % 10 > 0) {
            out.append('.').append(tenths % 10);
        }
        return this;
    }
}
