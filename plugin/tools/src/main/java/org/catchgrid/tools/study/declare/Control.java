package org.catchgrid.tools.study.declare;

import java.util.List;

/** What a setting looks like to the user, in terms that need no window system. */
public sealed interface Control {
    /** What a layer holds. */
    enum Shape {
        POINTS,
        LINES,
        POLYGONS,
        RASTER
    }

    /** What a path leads to. */
    enum Holding {
        FILE,
        FIT,
        FIT_OR_FILE
    }

    /** One line of text. */
    record Line() implements Control {}

    /** A number. */
    record Numeral() implements Control {}

    /** A file or a fit's folder that exists. */
    record Existing(Holding holding) implements Control {}

    /** One or more files or fits' folders that exist. */
    record Several(Holding holding) implements Control {}

    /** One of a few words. */
    record Options(List<String> words) implements Control {}

    /** A column of the layer that another parameter names. */
    record Field(Parameter<?> layer) implements Control {}

    /** A layer, or else one of a few words or a number. */
    record Layer(Shape shape, List<String> words) implements Control {}

    /** Named entries, one to a line. */
    record Entries(String example) implements Control {}

    /** Named rows of several slots, of which the first is a layer. */
    record Rows(List<Slot> slots) implements Control {}

    /** One entry of a row. */
    record Slot(String key, String label, Control control) {}

    /** In a row, a column of that row's layer. */
    record OwnField() implements Control {}

    /** A new folder for results. */
    record Folder() implements Control {}

    /** A file of further settings, which a dialog shows in place, on pages. */
    record Form(List<Page> pages) implements Control {}

    /** Settings that are shown together. */
    record Page(String title, List<Parameter<?>> parameters) {}
}
