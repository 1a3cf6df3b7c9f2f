package org.catchgrid.tools.gis.style;

import java.awt.Color;
import java.util.List;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.gis.raster.GeoTiffOutput;

/** Styled Layer Descriptor 1.0. Elements carry no prefix, since OpenJUMP looks them up by their bare names. */
final class Sld {
    private Sld() {}

    /**
     * SLD 1.0 has no classes of pixels: a colour map blends from each entry to the next. So each class has an entry at
     * either end, in its one colour, and nothing is blended between two adjacent Float32 values.
     */
    static String raster(String title, Scale scale) {
        List<Scale.Band> bands = scale.bands();
        StringBuilder entries = new StringBuilder();
        if (bands.get(0).lower() > GeoTiffOutput.NO_DATA) {
            entries.append(entry(GeoTiffOutput.NO_DATA, "color=\"#ffffff\" opacity=\"0\""));
        }
        for (int i = 0; i < bands.size(); i++) {
            Scale.Band band = bands.get(i);
            String colour = "color=\"" + Xml.hex(band.colour()) + "\"";
            entries.append(entry(band.lower(), colour + " label=\"" + Xml.escape(band.label()) + "\""));
            double last = i + 1 < bands.size() ? floatBelow(bands.get(i + 1).lower()) : band.lower();
            if (last > band.lower()) {
                entries.append(entry(last, colour));
            }
        }
        return document(title, """
                        <Rule>
                          <RasterSymbolizer>
                            <Opacity>1</Opacity>
                            <ColorMap>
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

    private static double floatBelow(double bound) {
        float nearest = (float) bound;
        return nearest < bound ? nearest : Math.nextDown(nearest);
    }

    private static String entry(double quantity, String attributes) {
        return "              <ColorMapEntry quantity=\"" + quantity + "\" " + attributes + "/>\n";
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
