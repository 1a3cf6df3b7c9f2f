package org.catchgrid.tools.gis.style;

import java.awt.Color;
import java.util.List;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.gis.raster.GeoTiffOutput;
import org.jspecify.annotations.Nullable;

/** Styled Layer Descriptor 1.0. Elements carry no prefix, since OpenJUMP looks them up by their bare names. */
final class Sld {
    private Sld() {}

    /**
     * In the standard an entry's quantity ends the class of its {@code color}. OpenJUMP reads only {@code Color} and
     * {@code Type}, and takes the quantity to start the class. Each entry therefore carries the colours on both sides.
     */
    static String raster(String title, Scale scale) {
        List<Scale.Band> bands = scale.bands();
        StringBuilder entries = new StringBuilder();
        if (bands.get(0).lower() > GeoTiffOutput.NO_DATA) {
            entries.append(entry(GeoTiffOutput.NO_DATA, null, null));
        }
        Scale.Band below = null;
        for (Scale.Band band : bands) {
            entries.append(entry(band.lower(), below, band));
            below = band;
        }
        entries.append(entry(Double.MAX_VALUE, below, below));
        return document(title, """
                        <Rule>
                          <RasterSymbolizer>
                            <Type>INTERVALS</Type>
                            <Opacity>1</Opacity>
                            <ColorMap type="intervals">
                %s            </ColorMap>
                          </RasterSymbolizer>
                        </Rule>
                """.formatted(entries));
    }

    static String vector(String title, String field, Symbol symbol, Scale scale) {
        List<Scale.Band> bands = scale.bands();
        StringBuilder rules = new StringBuilder();
        for (int i = 0; i < bands.size(); i++) {
            String from = i == 0
                    ? ""
                    : comparison("GreaterThanOrEqualTo", field, bands.get(i).lower());
            String to = i == bands.size() - 1
                    ? ""
                    : comparison("LessThan", field, bands.get(i + 1).lower());
            String test = from.isEmpty() || to.isEmpty() ? from + to : "<ogc:And>" + from + to + "</ogc:And>";
            if (test.isEmpty() && symbol.showsBlanks(field)) {
                test = "<ogc:Not>" + blank(field) + "</ogc:Not>";
            }
            rules.append(rule(bands.get(i).label(), test, symbol, bands.get(i).colour()));
        }
        if (symbol.showsBlanks(field)) {
            rules.append(rule(Symbol.BLANK, blank(field), symbol, BasemapColours.MASKED));
        }
        return document(title, rules.toString());
    }

    private static String rule(String label, String test, Symbol symbol, Color colour) {
        return """
                        <Rule>
                          <Name>%1$s</Name>
                          <Title>%1$s</Title>
                          %2$s
                          %3$s
                        </Rule>
                """.formatted(
                        Xml.escape(label),
                        test.isEmpty() ? "" : "<ogc:Filter>" + test + "</ogc:Filter>",
                        symbolizer(symbol, Xml.hex(colour)));
    }

    private static String blank(String field) {
        return "<ogc:PropertyIsNull><ogc:PropertyName>" + Xml.escape(field)
                + "</ogc:PropertyName></ogc:PropertyIsNull>";
    }

    private static String entry(double quantity, Scale.@Nullable Band below, Scale.@Nullable Band above) {
        String standard = below == null
                ? "color=\"#ffffff\" opacity=\"0\""
                : "color=\"" + Xml.hex(below.colour()) + "\" label=\"" + Xml.escape(below.label()) + "\"";
        return "              <ColorMapEntry quantity=\"" + Numbers.format(quantity) + "\" " + standard + " Color=\""
                + (above == null ? "" : Xml.hex(above.colour())) + "\"/>\n";
    }

    private static String comparison(String kind, String field, double bound) {
        return "<ogc:PropertyIs" + kind + "><ogc:PropertyName>" + Xml.escape(field) + "</ogc:PropertyName><ogc:Literal>"
                + Numbers.format(bound) + "</ogc:Literal></ogc:PropertyIs" + kind + ">";
    }

    private static String symbolizer(Symbol symbol, String colour) {
        String filled =
                "<Fill><CssParameter name=\"fill\">" + colour + "</CssParameter></Fill>" + stroke(Xml.OUTLINE, "0.4");
        return switch (symbol) {
            case FILL -> "<PolygonSymbolizer>" + filled + "</PolygonSymbolizer>";
            case LINE -> "<LineSymbolizer>" + stroke(colour, "1") + "</LineSymbolizer>";
            case MARKER ->
                "<PointSymbolizer><Graphic><Mark><WellKnownName>circle</WellKnownName>" + filled
                        + "</Mark><Size>7</Size></Graphic></PointSymbolizer>";
        };
    }

    private static String stroke(String colour, String pixels) {
        return "<Stroke><CssParameter name=\"stroke\">" + colour + "</CssParameter><CssParameter name=\"stroke-width\">"
                + pixels + "</CssParameter></Stroke>";
    }

    private static String document(String title, String rules) {
        return """
                <?xml version="1.0" encoding="UTF-8"?>
                <StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld"
                    xmlns:ogc="http://www.opengis.net/ogc">
                  <NamedLayer>
                    <Name>%1$s</Name>
                    <UserStyle>
                      <Title>%1$s</Title>
                      <FeatureTypeStyle>
                %2$s      </FeatureTypeStyle>
                    </UserStyle>
                  </NamedLayer>
                </StyledLayerDescriptor>
                """.formatted(Xml.escape(title), rules);
    }
}
