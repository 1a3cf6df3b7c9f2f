package org.catchgrid.tools.gis.style;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.gis.layer.ShapefileWriter;
import org.catchgrid.tools.gis.layer.VectorLayer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.io.WKTReader;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class StyleFilesTest {
    private static final String TITLE = "Cod & <haddock> \"100%\"";
    private static final Scale SCALE =
            new Scale(List.of(new Scale.Band(0, Color.BLUE, "< 5"), new Scale.Band(5, Color.RED, "5+")));

    @TempDir
    Path folder;

    /** Returns an attribute of each element of a name, or its text if no attribute is named. */
    private List<String> values(String file, String tag, String attribute) throws Exception {
        NodeList found = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(folder.resolve(file).toFile())
                .getElementsByTagName(tag);
        return IntStream.range(0, found.getLength())
                .mapToObj(i -> (Element) found.item(i))
                .map(element -> attribute.isEmpty() ? element.getTextContent() : element.getAttribute(attribute))
                .toList();
    }

    @Test
    void aRasterClassHasOneColourFromEndToEnd() throws Exception {
        StyleFiles.writeForRaster(folder.resolve("a.tif"), TITLE, SCALE);
        assertThat(values("a.sld", "Title", "")).containsExactly(TITLE);
        assertThat(values("a.sld", "ColorMapEntry", "quantity"))
                .map(Double::valueOf)
                .containsExactly(-9999.0, 0.0, (double) Math.nextDown(5f), 5.0);
        assertThat(values("a.sld", "ColorMapEntry", "color"))
                .containsExactly("#ffffff", "#0000ff", "#0000ff", "#ff0000");
        // SLD 1.0's schema has no type for a colour map, and four attributes for an entry.
        assertThat(Files.readString(folder.resolve("a.sld"))
                        .replaceAll(" (color|opacity|quantity|label)=\"[^\"]*\"|\\s", ""))
                .contains("<RasterSymbolizer><Opacity>1</Opacity><ColorMap>" + "<ColorMapEntry/>".repeat(4)
                        + "</ColorMap></RasterSymbolizer>");
        assertThat(values("a.qml", "item", "value")).containsExactly("-9999", "5", "inf");
        assertThat(values("a.qml", "item", "label")).containsExactly(TITLE, "< 5", "5+");
        assertThat(values("a.qml", "item", "alpha")).containsExactly("0", "255", "255");
    }

    @Test
    void vectorClassesIncludeTheirLowerBound() throws Exception {
        StyleFiles.writeForVector(folder.resolve("a.shp"), TITLE, "a&b", true, SCALE);
        assertThat(values("a.sld", "ogc:PropertyIsLessThan", "")).containsExactly("a&b5");
        assertThat(values("a.sld", "ogc:PropertyIsGreaterThanOrEqualTo", "")).containsExactly("a&b5");
        assertThat(values("a.qml", "rule", "filter")).containsSequence("\"a&b\" < 5", "\"a&b\" >= 5");
        assertThat(values("a.qml", "rule", "label")).startsWith(TITLE);
    }

    @Test
    void aPolygonWithNoValueIsNeitherLostNorShownAsOne() throws Exception {
        StyleFiles.writeForVector(folder.resolve("a.shp"), TITLE, "cpue", true, Scale.single(Scheme.CPUE, "all"));
        assertThat(values("a.qml", "rule", "filter")).containsExactly("", "\"cpue\" IS NOT NULL", "\"cpue\" IS NULL");
        assertThat(values("a.sld", "ogc:Not", "")).containsExactly("cpue");
        assertThat(values("a.sld", "Title", "")).containsExactly(TITLE, "all", "no figure");
    }

    @Test
    void pointsGetMarkers() throws Exception {
        Path shp = folder.resolve("a.shp");
        ShapefileWriter.write(
                shp, new VectorLayer(Table.ofFeatures("a", 1), List.of(new WKTReader().read("POINT (1 2)")), null));
        StyleFiles.writeForVector(shp, TITLE, "", false, Scale.single(Scheme.LINKS, "stations"));
        assertThat(values("a.qml", "symbol", "type")).containsExactly("marker");
        assertThat(values("a.sld", "ogc:Filter", "")).isEmpty();
    }
}
