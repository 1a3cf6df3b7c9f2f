package org.catchgrid.tools.gis.draw;

import java.awt.AWTError;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/** Paints a scene with Java2D, as PNG. It needs a font, but no display. */
public final class PngPainter {
    private static final String SAMPLE = "Mean catch rate (kg/h), 1995 to 2020";

    /**
     * How much the machine's font must be narrowed to fit the widths that {@link Typeface} estimates; empty with no
     * font.
     */
    private static final OptionalDouble NARROWING = narrowing();

    private final Map<Typeface, Font> fonts = new HashMap<>();
    private final double scale;

    private PngPainter(double scale) {
        this.scale = scale;
    }

    /**
     * Measures the machine's font. The catch is wide because Java reports missing fonts, font libraries and display
     * servers with all of those exceptions.
     */
    private static OptionalDouble narrowing() {
        try {
            Typeface typeface = new Typeface(100, false, Color.BLACK);
            double width = canvas(new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB))
                    .getFontMetrics(new Font(Font.SANS_SERIF, Font.PLAIN, 100))
                    .stringWidth(SAMPLE);
            return width > 0
                    ? OptionalDouble.of(Math.min(1, 0.97 * typeface.width(SAMPLE) / width))
                    : OptionalDouble.empty();
        } catch (RuntimeException | LinkageError | InternalError | AWTError unable) {
            return OptionalDouble.empty();
        }
    }

    /** Tells whether this machine can paint. */
    public static boolean available() {
        return NARROWING.isPresent();
    }

    /**
     * Tells whether this machine's fonts have every letter of a text. With none, only Latin is sure to be set in a PDF.
     */
    public static boolean canWrite(String text) {
        return available()
                ? font(new Typeface(10, false, Color.BLACK)).canDisplayUpTo(text) < 0
                : text.chars().allMatch(c -> c < 0x250 || (c >= 0x2010 && c <= 0x2033));
    }

    static Font font(Typeface typeface) {
        return new Font(Font.SANS_SERIF, typeface.bold() ? Font.BOLD : Font.PLAIN, 1)
                .deriveFont((float) typeface.size());
    }

    /**
     * Returns a PNG file's bytes, at {@code scale} pixels to each unit of the scene. The file records the resulting
     * resolution. Painting must be {@link #available}.
     */
    public static byte[] png(Scene scene, double scale) throws IOException {
        BufferedImage image = picture(scene, scale);
        return Png.encode(pixels(image), image.getWidth(), false, scale * Scene.PIXELS_AN_INCH);
    }

    /** Paints a scene on white, at {@code scale} pixels to each of its units. Painting must be {@link #available}. */
    public static BufferedImage picture(Scene scene, double scale) {
        Rectangle2D box = scene.bounds();
        BufferedImage image = new BufferedImage(
                (int) Math.round(scale * box.getWidth()),
                (int) Math.round(scale * box.getHeight()),
                BufferedImage.TYPE_INT_RGB);
        Graphics2D g = canvas(image);
        g.setBackground(Color.WHITE);
        g.clearRect(0, 0, image.getWidth(), image.getHeight());
        g.scale(scale, scale);
        g.translate(-box.getX(), -box.getY());
        new PngPainter(scale).paint(g, scene.graphics());
        g.dispose();
        return image;
    }

    private static int[] pixels(BufferedImage image) {
        return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    }

    private static Graphics2D canvas(BufferedImage image) {
        Graphics2D g = image.createGraphics();
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        return g;
    }

    private void paint(Graphics2D g, List<Graphic> graphics) {
        for (Graphic graphic : graphics) {
            if (graphic instanceof Graphic.Fill fill) {
                g.setColor(fill.colour());
                // Java2D has a quicker way for a plain rectangle.
                g.fill(fill.shape() instanceof Rectangle2D ? fill.shape() : evenOdd(fill.shape()));
            } else if (graphic instanceof Graphic.Stroke stroke) {
                g.setColor(stroke.colour());
                g.setStroke(new BasicStroke(
                        (float) stroke.width(),
                        BasicStroke.CAP_BUTT,
                        BasicStroke.JOIN_ROUND,
                        1,
                        stroke.dash() > 0 ? new float[] {(float) stroke.dash()} : null,
                        0));
                draw(g, stroke);
            } else if (graphic instanceof Graphic.Dots dots) {
                dots(g, dots);
            } else if (graphic instanceof Graphic.Text text) {
                text(g, text);
            } else if (graphic instanceof Graphic.Bitmap bitmap) {
                bitmap(g, bitmap);
            } else if (graphic instanceof Graphic.Inset inset) {
                paint(g, inset.graphics(), inner -> {
                    inner.clip(inset.box());
                    inner.translate(inset.box().getX(), inset.box().getY());
                });
            } else if (graphic instanceof Graphic.Shift shift) {
                paint(g, shift.graphics(), inner -> inner.translate(shift.x(), shift.y()));
            } else if (graphic instanceof Graphic.Clip clip) {
                paint(g, clip.graphics(), inner -> inner.clip(evenOdd(clip.shape())));
            }
        }
    }

    private void paint(Graphics2D g, List<Graphic> graphics, Consumer<Graphics2D> change) {
        Graphics2D inner = (Graphics2D) g.create();
        change.accept(inner);
        paint(inner, graphics);
        inner.dispose();
    }

    /** Java2D draws separate straight lines, such as a grid's, far quicker one by one than as one path. */
    private static void draw(Graphics2D g, Graphic.Stroke stroke) {
        List<Shape> lines = new ArrayList<>();
        double[] from = new double[6];
        double[] to = new double[6];
        // Translucent lines would darken where they cross.
        boolean separate = stroke.dash() == 0 && stroke.colour().getAlpha() == 255;
        for (PathIterator steps = stroke.shape().getPathIterator(null); separate && !steps.isDone(); steps.next()) {
            separate = steps.currentSegment(from) == PathIterator.SEG_MOVETO;
            steps.next();
            separate = separate && !steps.isDone() && steps.currentSegment(to) == PathIterator.SEG_LINETO;
            lines.add(new Line2D.Double(from[0], from[1], to[0], to[1]));
        }
        (separate ? lines : List.of(stroke.shape())).forEach(g::draw);
    }

    private static Path2D evenOdd(Shape shape) {
        Path2D copy = new Path2D.Double(shape);
        copy.setWindingRule(Path2D.WIND_EVEN_ODD);
        return copy;
    }

    /** Copies one painted disc to each place, which is far quicker than filling thousands. */
    private void dots(Graphics2D g, Graphic.Dots dots) {
        double radius = scale * dots.radius();
        int half = (int) Math.ceil(radius);
        BufferedImage disc = new BufferedImage(2 * half, 2 * half, BufferedImage.TYPE_INT_ARGB);
        Graphics2D brush = canvas(disc);
        brush.setColor(dots.colour());
        brush.fill(new Ellipse2D.Double(half - radius, half - radius, 2 * radius, 2 * radius));
        brush.dispose();
        AffineTransform place = g.getTransform();
        g.setTransform(new AffineTransform());
        for (int i = 0; i < dots.x().length; i++) {
            g.drawImage(
                    disc,
                    (int) Math.round(scale * dots.x()[i] + place.getTranslateX()) - half,
                    (int) Math.round(scale * dots.y()[i] + place.getTranslateY()) - half,
                    null);
        }
        g.setTransform(place);
    }

    private void text(Graphics2D g, Graphic.Text text) {
        Font font = fonts.computeIfAbsent(text.typeface(), PngPainter::font);
        String line = text.line();
        AffineTransform place = g.getTransform();
        g.translate(text.x(), text.y());
        g.rotate(-Math.toRadians(text.turn()));
        g.scale(NARROWING.orElseThrow() * (text.typeface().bold() ? 0.95 : 1), 1);
        double width = font.getStringBounds(line, g.getFontRenderContext()).getWidth();
        g.setFont(font);
        g.setColor(text.typeface().colour());
        g.drawString(line, (float) (-text.anchor().share() * width), 0);
        g.setTransform(place);
    }

    static BufferedImage image(Graphic.Bitmap bitmap) {
        int rows = bitmap.argb().length / bitmap.columns();
        BufferedImage image = new BufferedImage(bitmap.columns(), rows, BufferedImage.TYPE_INT_ARGB);
        System.arraycopy(bitmap.argb(), 0, pixels(image), 0, bitmap.argb().length);
        return image;
    }

    private static void bitmap(Graphics2D g, Graphic.Bitmap bitmap) {
        BufferedImage image = image(bitmap);
        Rectangle2D box = bitmap.box();
        g.drawImage(
                image,
                new AffineTransform(
                        box.getWidth() / bitmap.columns(),
                        0,
                        0,
                        box.getHeight() / image.getHeight(),
                        box.getX(),
                        box.getY()),
                null);
    }
}
