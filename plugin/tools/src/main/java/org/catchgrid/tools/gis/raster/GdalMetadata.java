package org.catchgrid.tools.gis.raster;

import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.InputFiles;
import org.catchgrid.tools.gis.crs.Crs;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** The XML in which GDAL keeps what a format has no place for: in a TIFF tag, or in an .aux.xml file. */
final class GdalMetadata {
    private final Element root;
    private final String source;

    GdalMetadata(String xml, String source) {
        this.source = source;
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            DocumentBuilder builder = factory.newDocumentBuilder();
            // Without a handler the parser prints its errors.
            builder.setErrorHandler(new DefaultHandler());
            root = builder.parse(new InputSource(new StringReader(xml))).getDocumentElement();
        } catch (SAXException | IOException e) {
            throw InputFiles.damaged(source, "its metadata, which may rescale the values, is not valid XML");
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }

    static Path sidecar(Path raster) {
        return raster.resolveSibling(InputFiles.name(raster) + ".aux.xml");
    }

    /** Reads the .aux.xml file beside a raster, if there is one. */
    static Optional<GdalMetadata> beside(Path raster) throws IOException {
        Path file = sidecar(raster);
        String xml = Files.isRegularFile(file) ? InputFiles.text(file) : "";
        return xml.isEmpty() ? Optional.empty() : Optional.of(new GdalMetadata(xml, InputFiles.name(file)));
    }

    /** Returns a coding with whatever this metadata says of a band, from 0, put in its place. */
    BandCoding over(BandCoding coding, int band) {
        // GDAL copies the attributes of a NetCDF variable into the items of each band.
        String unit = property("UnitType", band).or(() -> item("units", band)).orElse("");
        return new BandCoding(
                number("NoDataValue", band, coding.noData()),
                number("Scale", band, coding.scale()),
                number("Offset", band, coding.offset()),
                RasterUnit.of(unit, item("positive", band).orElse("")).or(coding.unit()));
    }

    /**
     * Returns the map from pixel corners to positions, if this metadata gives one.
     *
     * @throws InputException if it places the raster by control points instead
     */
    Optional<AffineTransform> placement() {
        Optional<String> text =
                elements(root, "GeoTransform").map(Element::getTextContent).findFirst();
        if (text.isEmpty()
                && Stream.of("GCP", "SourceGCPs")
                        .anyMatch(name -> elements(root, name).findAny().isPresent())) {
            throw new InputException(source + " places its raster by control points. Warp the raster in your GIS,"
                    + " and save it as a GeoTIFF.");
        }
        return text.map(terms -> {
            double[] t = Arrays.stream(terms.split(",", -1))
                    .mapToDouble(term -> BandCoding.number(term, source))
                    .toArray();
            if (t.length != 6) {
                throw InputFiles.damaged(source, "its GeoTransform is not six numbers");
            }
            return new AffineTransform(t[1], t[4], t[2], t[5], t[0], t[3]);
        });
    }

    /** Tells whether a band is alpha, if this metadata says what it is. */
    Optional<Boolean> isAlpha(int band) {
        return property("ColorInterp", band).map(name -> name.strip().equalsIgnoreCase("alpha"));
    }

    @Nullable
    Crs crs() {
        String text =
                elements(root, "SRS").map(Element::getTextContent).findFirst().orElse("");
        try {
            return text.isBlank() || text.strip().startsWith("LOCAL_CS") ? null : Crs.parse(text);
        } catch (InputException e) {
            throw e.at(source);
        }
    }

    private double number(String name, int band, double otherwise) {
        return property(name, band).map(text -> BandCoding.number(text, source)).orElse(otherwise);
    }

    /** Finds one of the properties that GDAL defines for a band. */
    private Optional<String> property(String name, int band) {
        return firstText(
                inTag(band).filter(item -> item.getAttribute("role").equalsIgnoreCase(name)),
                inFile(band).flatMap(element -> elements(element, name)));
    }

    /** Finds a free item of a band's metadata. */
    private Optional<String> item(String name, int band) {
        return firstText(
                inTag(band).filter(item -> item.getAttribute("name").equalsIgnoreCase(name)),
                inFile(band)
                        .flatMap(element -> elements(element, "MDI"))
                        .filter(item -> item.getAttribute("key").equalsIgnoreCase(name)));
    }

    private Stream<Element> inTag(int band) {
        return elements(root, "Item").filter(item -> item.getAttribute("sample").equals(Integer.toString(band)));
    }

    private Stream<Element> inFile(int band) {
        return elements(root, "PAMRasterBand")
                .filter(element -> element.getAttribute("band").equals(Integer.toString(band + 1)));
    }

    private static Optional<String> firstText(Stream<Element> first, Stream<Element> second) {
        return Stream.concat(first, second).map(Element::getTextContent).findFirst();
    }

    private static Stream<Element> elements(Element parent, String name) {
        NodeList found = parent.getElementsByTagName(name);
        return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i));
    }
}
