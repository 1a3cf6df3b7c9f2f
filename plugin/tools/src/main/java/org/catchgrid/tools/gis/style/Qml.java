package org.catchgrid.tools.gis.style;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.catchgrid.tools.base.table.Numbers;
import org.catchgrid.tools.gis.raster.GeoTiffOutput;

/** The layer styles of QGIS 3. */
final class Qml {
    private Qml() {}

    /**
     * A discrete ramp gives each class by its upper bound. The legend has no other place for the quantity and its unit,
     * so they label a first, clear class that holds no value. A band's description would do, but OpenJUMP takes any
     * such tag in a TIFF for the raster's statistics.
     */
    static String raster(String title, Scale scale) {
        List<Scale.Band> bands = scale.bands();
        StringBuilder items = new StringBuilder();
        if (bands.get(0).lower() > GeoTiffOutput.NO_DATA) {
            items.append("          <item value=\"%s\" color=\"#ffffff\" alpha=\"0\" label=\"%s\"/>\n"
                    .formatted(GeoTiffOutput.NO_DATA, Xml.escape(title)));
        }
        for (int i = 0; i < bands.size(); i++) {
            String upper = i == bands.size() - 1
                    ? "inf"
                    : Numbers.format(bands.get(i + 1).lower());
            items.append("          <item value=\"%s\" color=\"%s\" alpha=\"255\" label=\"%s\"/>\n"
                    .formatted(
                            upper,
                            Xml.hex(bands.get(i).colour()),
                            Xml.escape(bands.get(i).label())));
        }
        return document(title, """
                  <pipe>
                    <rasterrenderer type="singlebandpseudocolor" band="1" opacity="1" alphaBand="-1"
                        classificationMin="%s" classificationMax="%s">
                      <rastershader>
                        <colorrampshader colorRampType="DISCRETE" classificationMode="1" clip="0">
                %s        </colorrampshader>
                      </rastershader>
                    </rasterrenderer>
                  </pipe>
                """.formatted(
                        Numbers.format(bands.get(0).lower()),
                        Numbers.format(bands.get(bands.size() - 1).lower()),
                        items));
    }

    /** Uses rules, since graduated ranges would put a count that equals a bound in the class below. */
    static String vector(String title, String field, Symbol symbol, Scale scale) {
        List<Scale.Band> bands = scale.bands();
        String column = '"' + field.replace("\"", "\"\"") + '"';
        StringBuilder rules = new StringBuilder();
        StringBuilder symbols = new StringBuilder();
        for (int i = 0; i < bands.size(); i++) {
            List<String> tests = new ArrayList<>();
            if (i > 0) {
                tests.add(column + " >= " + Numbers.format(bands.get(i).lower()));
            }
            if (i < bands.size() - 1) {
                tests.add(column + " < " + Numbers.format(bands.get(i + 1).lower()));
            }
            if (tests.isEmpty() && symbol.showsBlanks(field)) {
                tests.add(column + " IS NOT NULL");
            }
            rules.append(rule(i, bands.get(i).label(), String.join(" AND ", tests)));
            symbols.append(symbol(i, symbol, bands.get(i).colour()));
        }
        if (symbol.showsBlanks(field)) {
            rules.append(rule(bands.size(), Symbol.BLANK, column + " IS NULL"));
            symbols.append(symbol(bands.size(), symbol, BasemapColours.MASKED));
        }
        return document(title, """
                  <renderer-v2 type="RuleRenderer">
                    <rules key="classes">
                      <rule key="title" label="%s">
                %s      </rule>
                    </rules>
                    <symbols>
                %s    </symbols>
                  </renderer-v2>
                """.formatted(Xml.escape(title), rules, symbols));
    }

    private static String rule(int number, String label, String filter) {
        return "        <rule key=\"class%1$s\" symbol=\"%1$s\" label=\"%2$s\" filter=\"%3$s\"/>\n"
                .formatted(number, Xml.escape(label), Xml.escape(filter));
    }

    private static String symbol(int number, Symbol symbol, Color colour) {
        String filled = property("color", rgba(colour))
                + property("outline_color", rgba(Color.decode(Xml.OUTLINE)))
                + property("outline_width", "0.1");
        String layer = switch (symbol) {
            case FILL -> "<layer class=\"SimpleFill\">" + filled;
            case LINE ->
                "<layer class=\"SimpleLine\">" + property("line_color", rgba(colour)) + property("line_width", "0.26");
            case MARKER ->
                "<layer class=\"SimpleMarker\">" + filled + property("name", "circle") + property("size", "2");
        };
        return "      <symbol name=\"" + number + "\" type=\"" + symbol.name().toLowerCase(Locale.ROOT)
                + "\" alpha=\"1\">" + layer + "</layer></symbol>\n";
    }

    private static String property(String key, String value) {
        return "<prop k=\"" + key + "\" v=\"" + value + "\"/>";
    }

    private static String rgba(Color colour) {
        return colour.getRed() + "," + colour.getGreen() + "," + colour.getBlue() + ",255";
    }

    private static String document(String title, String body) {
        return """
                <?xml version="1.0" encoding="UTF-8"?>
                <qgis version="3.16.0" styleCategories="Symbology">
                  <title>%s</title>
                %s</qgis>
                """.formatted(Xml.escape(title), body);
    }
}
