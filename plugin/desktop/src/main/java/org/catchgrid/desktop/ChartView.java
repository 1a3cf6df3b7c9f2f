package org.catchgrid.desktop;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.RenderingHints;
import java.awt.Toolkit;
import java.awt.image.BufferedImage;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.ImageIcon;
import javax.swing.JComponent;

/** A chart's picture, scaled to the room that it is given. */
final class ChartView extends JComponent {
    private static final long serialVersionUID = 1L;

    /** With the text and the buttons, this fits a screen of 1366 by 768. */
    private static final Dimension LARGEST = new Dimension(720, 400);

    /** A larger picture is not kept, since no window would show all its pixels. */
    private static final int MOST_PIXELS_ACROSS = 2000;

    /** A PNG file gives its width and height at this offset. */
    private static final int SIZE_OFFSET = 16;

    private final Dimension picture;
    private transient List<Image> sizes = List.of();

    private ChartView(Dimension picture, Dimension largest) {
        this.picture = picture;
        setName("chart");
        setPreferredSize(new Dimension(largest.width, (int) (scale(largest) * picture.height)));
    }

    /** Returns a view of a PNG file's bytes, which fills in once they are decoded. */
    static ChartView of(byte[] png, Dimension largest) {
        ByteBuffer size = ByteBuffer.wrap(png, SIZE_OFFSET, 2 * Integer.BYTES);
        return new ChartView(new Dimension(size.getInt(), size.getInt()), largest)
                .filled(() -> Toolkit.getDefaultToolkit().createImage(png));
    }

    /** Returns a view that fills in once the file is decoded. A machine that could not paint has no such file. */
    static Optional<ChartView> of(Path png) {
        try (DataInputStream in = new DataInputStream(Files.newInputStream(png))) {
            in.skipNBytes(SIZE_OFFSET);
            // An icon made from the name alone would stay in the toolkit's cache.
            return Optional.of(new ChartView(new Dimension(in.readInt(), in.readInt()), LARGEST)
                    .filled(() -> Toolkit.getDefaultToolkit().createImage(png.toString())));
        } catch (IOException absent) {
            return Optional.empty();
        }
    }

    private ChartView filled(Supplier<Image> source) {
        Background.run(() -> decode(source.get()), this::fill, failure -> Failures.show(this, "CatchGrid", failure));
        return this;
    }

    private void fill(List<Image> decoded) {
        sizes = decoded;
        repaint();
    }

    /**
     * Decodes the picture at a series of sizes, each half the last, since shrinking by more at once drops thin lines
     * and letters.
     */
    private static List<Image> decode(Image source) {
        List<Image> sizes = new ArrayList<>();
        Image whole = new ImageIcon(source).getImage();
        for (Image image = whole; across(image) > LARGEST.height / 2; image = half(image)) {
            if (across(image) <= MOST_PIXELS_ACROSS) {
                sizes.add(image);
            }
        }
        return sizes;
    }

    private static int across(Image image) {
        return Math.max(image.getWidth(null), image.getHeight(null));
    }

    private static Image half(Image image) {
        BufferedImage half = new BufferedImage(
                (image.getWidth(null) + 1) / 2, (image.getHeight(null) + 1) / 2, BufferedImage.TYPE_INT_RGB);
        Graphics2D g = half.createGraphics();
        g.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        g.drawImage(image, 0, 0, half.getWidth(), half.getHeight(), null);
        g.dispose();
        return half;
    }

    private double scale(Dimension room) {
        return Math.min(room.getWidth() / picture.width, room.getHeight() / picture.height);
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        Graphics2D g = (Graphics2D) graphics.create();
        g.setColor(Color.WHITE);
        g.fillRect(0, 0, getWidth(), getHeight());
        g.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        int width = (int) (scale(getSize()) * picture.width);
        int height = (int) (scale(getSize()) * picture.height);
        double onDevice = width * g.getTransform().getScaleX();
        sizes.stream()
                .reduce((larger, smaller) -> smaller.getWidth(null) >= onDevice ? smaller : larger)
                .ifPresent(image ->
                        g.drawImage(image, (getWidth() - width) / 2, (getHeight() - height) / 2, width, height, this));
        g.dispose();
    }
}
