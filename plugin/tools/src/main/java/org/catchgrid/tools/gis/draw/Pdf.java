package org.catchgrid.tools.gis.draw;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.util.Matrix;

/** Writes scenes as the pages of a PDF file, in vectors, at 96 of their pixels to the inch. */
public final class Pdf {
    private static final float POINTS_A_PIXEL = 0.75f;
    private static final int ROUND = 1;

    private final PDDocument document;
    private final PDPageContentStream out;
    private final PdfText letters;
    private final Map<Integer, PDExtendedGraphicsState> opacities = new HashMap<>();

    private Pdf(PDDocument document, PDPageContentStream out, PdfText letters) {
        this.document = document;
        this.out = out;
        this.letters = letters;
    }

    /** Writes the file, which takes its title from the first page. */
    public static void write(List<Scene> pages, Path file) throws IOException {
        try (PDDocument document = new PDDocument()) {
            document.getDocumentInformation().setTitle(pages.get(0).title());
            PdfText letters = new PdfText(document);
            for (Scene scene : pages) {
                Rectangle2D box = scene.bounds();
                float k = POINTS_A_PIXEL;
                PDPage page = new PDPage(new PDRectangle(k * (float) box.getWidth(), k * (float) box.getHeight()));
                document.addPage(page);
                try (PDPageContentStream out = new PDPageContentStream(document, page)) {
                    out.transform(new Matrix(k, 0, 0, -k, -k * (float) box.getX(), k * (float) box.getMaxY()));
                    out.setLineJoinStyle(ROUND);
                    new Pdf(document, out, letters).write(scene.graphics());
                }
            }
            document.save(file.toFile());
        }
    }

    private void write(List<Graphic> graphics) throws IOException {
        for (Graphic graphic : graphics) {
            out.saveGraphicsState();
            if (graphic instanceof Graphic.Fill fill) {
                colour(fill.colour());
                path(fill.shape());
                out.fillEvenOdd();
            } else if (graphic instanceof Graphic.Stroke stroke) {
                colour(stroke.colour());
                out.setLineWidth((float) stroke.width());
                out.setLineDashPattern(stroke.dash() > 0 ? new float[] {(float) stroke.dash()} : new float[0], 0);
                path(stroke.shape());
                out.stroke();
            } else if (graphic instanceof Graphic.Dots dots) {
                dots(dots);
            } else if (graphic instanceof Graphic.Text text) {
                text(text);
            } else if (graphic instanceof Graphic.Bitmap bitmap) {
                bitmap(bitmap);
            } else if (graphic instanceof Graphic.Clip clip) {
                path(clip.shape());
                out.clipEvenOdd();
                write(clip.graphics());
            } else if (graphic instanceof Graphic.Shift shift) {
                out.transform(Matrix.getTranslateInstance((float) shift.x(), (float) shift.y()));
                write(shift.graphics());
            } else if (graphic instanceof Graphic.Inset inset) {
                path(inset.box());
                out.clip();
                out.transform(Matrix.getTranslateInstance(
                        (float) inset.box().getX(), (float) inset.box().getY()));
                write(inset.graphics());
            }
            out.restoreGraphicsState();
        }
    }

    private void colour(Color colour) throws IOException {
        out.setStrokingColor(colour);
        out.setNonStrokingColor(colour);
        if (colour.getAlpha() < 255) {
            out.setGraphicsStateParameters(opacities.computeIfAbsent(colour.getAlpha(), alpha -> {
                PDExtendedGraphicsState state = new PDExtendedGraphicsState();
                state.setStrokingAlphaConstant(alpha / 255f);
                state.setNonStrokingAlphaConstant(alpha / 255f);
                return state;
            }));
        }
    }

    /**
     * Writes a path, rounded to a sixteenth of a pixel to keep the file small. An empty shape is written as a point.
     */
    private void path(Shape shape) throws IOException {
        float[] point = new float[6];
        PathIterator steps = shape.getPathIterator(null, 0.01);
        if (steps.isDone()) {
            out.moveTo(0, 0);
        }
        for (; !steps.isDone(); steps.next()) {
            int step = steps.currentSegment(point);
            float x = Math.round(16 * point[0]) / 16f;
            float y = Math.round(16 * point[1]) / 16f;
            switch (step) {
                case PathIterator.SEG_MOVETO -> out.moveTo(x, y);
                case PathIterator.SEG_LINETO -> out.lineTo(x, y);
                default -> out.closePath();
            }
        }
    }

    /** Draws each dot as a line of zero length with round caps. */
    private void dots(Graphic.Dots dots) throws IOException {
        colour(dots.colour());
        out.setLineCapStyle(ROUND);
        out.setLineWidth(2 * (float) dots.radius());
        for (int i = 0; i < dots.x().length; i++) {
            path(new Line2D.Double(dots.x()[i], dots.y()[i], dots.x()[i], dots.y()[i]));
            out.stroke();
        }
    }

    private void text(Graphic.Text text) throws IOException {
        colour(text.typeface().colour());
        out.transform(Matrix.getRotateInstance(-Math.toRadians(text.turn()), (float) text.x(), (float) text.y()));
        Optional<Shape> outline = letters.outline(text);
        if (outline.isPresent()) {
            path(outline.get());
            out.fill();
        } else {
            letters.show(text, out);
        }
    }

    private void bitmap(Graphic.Bitmap bitmap) throws IOException {
        Rectangle2D box = bitmap.box();
        out.drawImage(
                LosslessFactory.createFromImage(document, PngPainter.image(bitmap)),
                new Matrix((float) box.getWidth(), 0, 0, -(float) box.getHeight(), (float) box.getX(), (float)
                        box.getMaxY()));
    }
}
