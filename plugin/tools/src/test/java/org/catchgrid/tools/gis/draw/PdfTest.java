package org.catchgrid.tools.gis.draw;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PdfTest {
    /** PDFBox's own renderer and Java2D must agree but for the edges of shapes. */
    @Test
    void everyKindOfInkLandsWhereThePainterPutsIt(@TempDir Path folder) throws IOException {
        Path2D ring = new Path2D.Double(new Rectangle2D.Double(110, 10, 80, 80));
        ring.append(new Rectangle2D.Double(130, 30, 40, 40), false);
        List<Graphic> wash =
                List.of(new Graphic.Fill(new Rectangle2D.Double(0, 0, 300, 300), new Color(0x800000ff, true)));
        Scene scene = new Scene(
                "graphics",
                new Rectangle2D.Double(0, 0, 200, 200),
                List.of(
                        new Graphic.Inset(new Rectangle2D.Double(10, 10, 40, 80), wash),
                        new Graphic.Clip(ring, wash),
                        new Graphic.Fill(new Path2D.Double(), Color.RED),
                        new Graphic.Bitmap(new Rectangle2D.Double(10, 110, 80, 80), 2, new int[] {
                            0xffff0000, 0, 0xff00ff00, 0xff000000
                        }),
                        new Graphic.Shift(
                                100,
                                100,
                                List.of(
                                        Graphic.line(10, 20, 90, 20, Color.RED, 20),
                                        new Graphic.Dots(new double[] {50}, new double[] {70}, 18.5, Color.GREEN)))));

        Pdf.write(List.of(scene), folder.resolve("graphics.pdf"));

        BufferedImage painted = ImageIO.read(new ByteArrayInputStream(PngPainter.png(scene, 1)));
        try (PDDocument document = Loader.loadPDF(folder.resolve("graphics.pdf").toFile())) {
            BufferedImage printed = new PDFRenderer(document).renderImageWithDPI(0, 96);
            // Every edge lies on a multiple of ten pixels, but for the disc's, which passes no nearer than one.
            for (int x = 5; x < 200; x += 10) {
                for (int y = 5; y < 200; y += 10) {
                    assertThat(apart(new Color(painted.getRGB(x, y)), new Color(printed.getRGB(x, y))))
                            .as("at %d, %d", x, y)
                            .isLessThan(8);
                }
            }
        }
    }

    @Test
    void textWrapsAtSpacesAndWithinAWordThatHasNoRoom() {
        Typeface typeface = new Typeface(10, false, Color.BLACK);

        assertThat(typeface.wrap(" aaa  bbb cccccccccc", typeface.width("aaa bbb") + 1))
                .containsExactly("aaa bbb", "cccccc", "cccc");
    }

    private static int apart(Color one, Color other) {
        return Math.abs(one.getRed() - other.getRed())
                + Math.abs(one.getGreen() - other.getGreen())
                + Math.abs(one.getBlue() - other.getBlue());
    }
}
