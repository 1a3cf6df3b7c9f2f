package org.catchgrid.tools.gis.draw;

import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.io.InputStream;
import java.text.Bidi;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;

/**
 * Sets text in a PDF file. Latin, Greek and Cyrillic are real text, in the Liberation Sans that PDFBox carries, which
 * is embedded. Other scripts need a font and shaping that only the machine has, and are drawn as outlines.
 */
final class PdfText {
    private static final String FONT = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

    /**
     * There is no bold face, so bold is imitated by stroking each letter. The stroke's width is this share of the font
     * size.
     */
    private static final float EMBOLDENING = 0.035f;

    private final PDType0Font font;

    PdfText(PDDocument document) throws IOException {
        try (InputStream in = Objects.requireNonNull(PDDocument.class.getResourceAsStream(FONT), FONT)) {
            font = PDType0Font.load(document, in);
        }
    }

    private boolean has(int letter) {
        return font.getCmapLookup().getGlyphId(letter) > 0;
    }

    /**
     * Returns a text's outline, relative to its anchor. It is empty if the embedded font can set the text, or if the
     * machine has no fonts.
     */
    Optional<Shape> outline(Graphic.Text text) {
        String line = text.line();
        boolean plain =
                line.codePoints().allMatch(this::has) && !Bidi.requiresBidi(line.toCharArray(), 0, line.length());
        if (plain || !PngPainter.available()) {
            return Optional.empty();
        }
        TextLayout layout =
                new TextLayout(line, PngPainter.font(text.typeface()), new FontRenderContext(null, true, true));
        double narrowing = Math.min(1, text.typeface().width(line) / layout.getAdvance());
        AffineTransform place = AffineTransform.getScaleInstance(narrowing, 1);
        place.translate(-text.anchor().share() * layout.getAdvance(), 0);
        return Optional.of(layout.getOutline(place));
    }

    /** Shows a text at the origin, where y runs downward. A letter that the font lacks becomes a question mark. */
    void show(Graphic.Text text, PDPageContentStream out) throws IOException {
        String line = text.line()
                .codePoints()
                .mapToObj(letter -> has(letter) ? Character.toString(letter) : "?")
                .collect(Collectors.joining());
        float size = (float) text.typeface().size();
        float spacing = text.typeface().bold() ? EMBOLDENING * size : 0;
        float width = font.getStringWidth(line) * size / 1000 + spacing * line.length();
        out.setLineWidth(spacing);
        out.beginText();
        out.setFont(font, size);
        out.setCharacterSpacing(spacing);
        out.setRenderingMode(text.typeface().bold() ? RenderingMode.FILL_STROKE : RenderingMode.FILL);
        out.setTextMatrix(new Matrix(1, 0, 0, -1, -(float) text.anchor().share() * width, 0));
        out.showText(line);
        out.endText();
    }
}
