package org.catchgrid.tools.draw;

import java.awt.AWTError;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** Paints a scene with Java2D, as PNG. It needs a font, but no display. */
public final class Painter {
    private static final String SAMPLE = "Mean catch rate (kg/h), 1995 to 2020";

    /** How much the machine's font must be narrowed to take the room that {@link Type} allows; empty with no font. */
    private static final OptionalDouble NARROWING = narrowing();

    private final Map<Type, Font> fonts = new HashMap<>();
    private final double scale;

    private Painter(double scale) {
        this.scale = scale;
    }

    /** Java reports missing fonts, font libraries and display servers in all of these ways. */
    private static OptionalDouble narrowing() {
        try {
            Type type = new Type(100, false, Color.BLACK);
            double width = graphics(new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB))
                    .getFontMetrics(new Font(Font.SANS_SERIF, Font.PLAIN, 100))
                    .stringWidth(SAMPLE);
            return width > 0
                    ? OptionalDouble.of(Math.min(1, 0.97 * type.width(SAMPLE) / width))
                    : OptionalDouble.empty();
        } catch (RuntimeException | LinkageError | InternalError | AWTError unable) {
            return OptionalDouble.empty();
        }
    }

    /** Tells whether this machine can paint. */
    public static boolean available() {
        return NARROWING.isPresent();
    }

    /** Returns a PNG file's bytes, with some pixels to each unit of the scene. Painting must be {@link #available}. */
    public static byte[] png(Scene scene, double scale) throws IOException {
        Rectangle2D box = scene.bounds();
        BufferedImage image = new BufferedImage(
                (int) Math.ceil(scale * box.getWidth()),
                (int) Math.ceil(scale * box.getHeight()),
                BufferedImage.TYPE_INT_RGB);
        Arrays.fill(pixels(image), Color.WHITE.getRGB());
        Graphics2D g = graphics(image);
        g.scale(scale, scale);
        g.translate(-box.getX(), -box.getY());
        new Painter(scale).paint(g, scene.inks());
        g.dispose();
        return Png.encode(pixels(image), image.getWidth(), false);
    }

    private static int[] pixels(BufferedImage image) {
        return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    }

    private static Graphics2D graphics(BufferedImage image) {
        Graphics2D g = image.createGraphics();
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        return g;
    }

    private void paint(Graphics2D g, List<Ink> inks) {
        for (Ink ink : inks) {
            if (ink instanceof Ink.Fill fill) {
                g.setColor(fill.colour());
                g.fill(fill.shape() instanceof Path2D path ? evenOdd(path) : fill.shape());
            } else if (ink instanceof Ink.Stroke stroke) {
                g.setColor(stroke.colour());
                g.setStroke(new BasicStroke(
                        (float) stroke.width(),
                        BasicStroke.CAP_BUTT,
                        BasicStroke.JOIN_ROUND,
                        1,
                        stroke.dash() > 0 ? new float[] {(float) stroke.dash()} : null,
                        0));
                g.draw(stroke.shape());
            } else if (ink instanceof Ink.Dots dots) {
                dots(g, dots);
            } else if (ink instanceof Ink.Text text) {
                text(g, text);
            } else if (ink instanceof Ink.Bitmap bitmap) {
                bitmap(g, bitmap);
            } else if (ink instanceof Ink.Inset inset) {
                Graphics2D inner = (Graphics2D) g.create();
                inner.clip(inset.box());
                inner.translate(inset.box().getX(), inset.box().getY());
                paint(inner, inset.inks());
                inner.dispose();
            }
        }
    }

    private static Path2D evenOdd(Path2D path) {
        Path2D copy = new Path2D.Double(path);
        copy.setWindingRule(Path2D.WIND_EVEN_ODD);
        return copy;
    }

    /** Copies one painted disc to each place, which is far quicker than filling thousands. */
    private void dots(Graphics2D g, Ink.Dots dots) {
        double radius = scale * dots.radius();
        int half = (int) Math.ceil(radius);
        BufferedImage disc = new BufferedImage(2 * half, 2 * half, BufferedImage.TYPE_INT_ARGB);
        Graphics2D brush = graphics(disc);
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

    private void text(Graphics2D g, Ink.Text text) {
        Font font = fonts.computeIfAbsent(
                text.type(),
                type -> new Font(Font.SANS_SERIF, type.bold() ? Font.BOLD : Font.PLAIN, 1)
                        .deriveFont((float) type.size()));
        String line = text.text().replaceAll("\\p{Cc}", " ");
        AffineTransform place = g.getTransform();
        g.translate(text.x(), text.y());
        g.rotate(-Math.toRadians(text.turn()));
        g.scale(NARROWING.orElseThrow() * (text.type().bold() ? 0.95 : 1), 1);
        double width = font.getStringBounds(line, g.getFontRenderContext()).getWidth();
        g.setFont(font);
        g.setColor(text.type().colour());
        g.drawString(
                line,
                (float)
                        switch (text.anchor()) {
                            case START -> 0;
                            case MIDDLE -> -width / 2;
                            case END -> -width;
                        },
                0);
        g.setTransform(place);
    }

    private static void bitmap(Graphics2D g, Ink.Bitmap bitmap) {
        int rows = bitmap.argb().length / bitmap.columns();
        BufferedImage image = new BufferedImage(bitmap.columns(), rows, BufferedImage.TYPE_INT_ARGB);
        System.arraycopy(bitmap.argb(), 0, pixels(image), 0, bitmap.argb().length);
        Rectangle2D box = bitmap.box();
        g.drawImage(
                image,
                new AffineTransform(
                        box.getWidth() / bitmap.columns(), 0, 0, box.getHeight() / rows, box.getX(), box.getY()),
                null);
    }
}
