package org.catchgrid.tools.gis.raster;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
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

    /** Returns a coding with whatever this metadata says of the first band put in its place. */
    BandCoding over(BandCoding coding) {
        return new BandCoding(
                number("NoDataValue", coding.noData()),
                number("Scale", coding.scale()),
                number("Offset", coding.offset()));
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

    private double number(String name, double otherwise) {
        Stream<Element> inTag = elements(root, "Item")
                .filter(item -> item.getAttribute("role").equalsIgnoreCase(name)
                        && item.getAttribute("sample").equals("0"));
        Stream<Element> inFile = elements(root, "PAMRasterBand")
                .filter(band -> band.getAttribute("band").equals("1"))
                .flatMap(band -> elements(band, name));
        return Stream.concat(inTag, inFile)
                .findFirst()
                .map(element -> BandCoding.number(element.getTextContent(), source))
                .orElse(otherwise);
    }

    private static Stream<Element> elements(Element parent, String name) {
        NodeList found = parent.getElementsByTagName(name);
        return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i));
    }
}
