package org.catchgrid.tools.present.chart;

import java.awt.Color;
import java.util.List;
import org.catchgrid.tools.gis.style.Scheme;

/** Gives each series of a figure its colour. When the colours run out they are used again, with dashes. */
final class SeriesColours {
    private static final List<Color> COLOURS = Scheme.series();
    private static final Color UNNAMED = new Color(0x7f7f7f);

    private final List<String> names;
    private final List<Series.Mark> marks;

    /** How a series is drawn; a dash of 0 is solid. */
    record Pen(Color colour, double dash) {
        Color faded(double opacity) {
            return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), (int) (255 * opacity));
        }
    }

    SeriesColours(List<Series> all) {
        List<Series> coloured = all.stream()
                .filter(series -> series.mark() != Series.Mark.GUIDE)
                .toList();
        names = coloured.stream()
                .map(Series::name)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
        marks = coloured.stream().map(Series::mark).distinct().toList();
    }

    /** A series with no name is grey among named ones. If none has a name, each kind of mark has a colour. */
    Pen of(Series series) {
        if (series.mark() == Series.Mark.GUIDE) {
            return new Pen(ChartStyle.GUIDE, 4);
        }
        int number = names.isEmpty() ? marks.indexOf(series.mark()) : names.indexOf(series.name());
        int round = number / COLOURS.size();
        return number < 0
                ? new Pen(series.mark() == Series.Mark.BARS ? ChartStyle.BARS : UNNAMED, 0)
                : new Pen(COLOURS.get(number % COLOURS.size()), round == 0 ? 0 : 6.0 / round);
    }
}
