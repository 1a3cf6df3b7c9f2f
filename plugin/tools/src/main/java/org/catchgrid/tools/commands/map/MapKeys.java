package org.catchgrid.tools.commands.map;

import java.util.List;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.results.saved.PublishableFit;
import org.catchgrid.tools.study.analysis.IndexKeys;
import org.catchgrid.tools.study.analysis.LayerSource;
import org.catchgrid.tools.study.analysis.Period;
import org.catchgrid.tools.study.analysis.SharedKinds;
import org.catchgrid.tools.study.declare.Control;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.declare.Value;

/** The settings of the map tool. */
final class MapKeys {
    /** What is mapped. */
    enum Quantity {
        CPUE,
        EFFECT,
        VARIANCE,
        DECLINE
    }

    /** How maps are put on pages. */
    enum Layout {
        SINGLE,
        SHEET,
        ATLAS
    }

    /** A kind of file. */
    enum Format {
        PDF,
        SVG,
        PNG
    }

    static final Parameter<Quantity> QUANTITY = Parameter.of(
                    "quantity",
                    "Quantity",
                    Kind.choice(Quantity.class),
                    "Predicted CPUE, the spatial effect, the variance of the prediction, or the chance of a decline.")
            .orElse("cpue");
    static final Parameter<Layout> LAYOUT = Parameter.of(
                    "layout",
                    "Layout",
                    Kind.choice(Layout.class),
                    "One map, a sheet of all years on one scale, or an atlas with a page for each area.")
            .orElse("single");
    static final Parameter<Period> TIME = Parameter.of(
            "time",
            "Year or span",
            IndexKeys.PERIOD,
            "A year, or a span such as 1995-2000: a sheet shows each of its years, and any other map their mean."
                    + " Left out, the last whole year, or all for a sheet.");
    static final Parameter<LayerSource> POLYGONS = Parameter.of(
            "polygons",
            "Areas",
            SharedKinds.layer(Control.Shape.POLYGONS),
            "Polygons to outline and label. An atlas needs them.");
    static final Parameter<String> NAME = PublishableFit.nameOf(POLYGONS);
    static final Parameter<String> TITLE = Parameter.of(
            "title", "Title", Kind.TEXT, "Left out, the quantity. The year, a category and an atlas's area are added.");
    static final Parameter<String> SOURCE = Parameter.of(
            "source",
            "Source note",
            Kind.TEXT,
            "Whom to credit for the data. Left out, the name of the records' file.");
    static final Parameter<PaperSize> PAGE = Parameter.of(
                    "page",
                    "Page size",
                    new Kind<>(new Control.Line(), value -> PaperSize.parse(value.text())),
                    "A3, A4, A5, letter, legal or tabloid, or a width and height in mm such as 170x200.")
            .orElse("A4");
    static final Parameter<PaperSize.Orientation> ORIENTATION = Parameter.of(
            "orientation",
            "Orientation",
            Kind.choice(PaperSize.Orientation.class),
            "Left out, a size in mm is as given, and a named size is turned to suit the ground.");
    static final Parameter<Integer> DPI = Parameter.of(
                    "dpi", "Resolution (dots an inch)", Kind.whole(50, 1200), "For PNG. PDF and SVG are vectors.")
            .orElse("300");
    static final Parameter<List<Format>> FORMATS = Parameter.of(
                    "formats",
                    "Formats",
                    listOf(Kind.choice(Format.class)),
                    "Which files to write, with commas between.")
            .orElse("pdf, svg, png");
    static final Parameter<Double> HATCH = Parameter.of(
                    "hatch-cv",
                    "Hatch above a CV of",
                    Kind.between(0, 100),
                    "Ground is hatched where the coefficient of variation of predicted CPUE is above this."
                            + " 0 hatches nothing.")
            .orElse("0.5");
    static final Parameter<List<Double>> BREAKS = Parameter.of(
            "breaks",
            "Class limits",
            listOf(Kind.between(-1e12, 1e12)),
            "Up to eleven limits with commas between, to give separate maps one scale."
                    + " Left out, round ones that suit the map.");

    private MapKeys() {}

    private static <T> Kind<List<T>> listOf(Kind<T> kind) {
        return new Kind<>(new Control.Line(), value -> {
            List<String> words = Kind.WORDS.reader().apply(value);
            if (words.isEmpty()) {
                throw new InputException("The list is empty. Give one or more, with commas between.");
            }
            return words.stream()
                    .<Value>map(Value.Text::new)
                    .map(kind.reader())
                    .distinct()
                    .toList();
        });
    }
}
