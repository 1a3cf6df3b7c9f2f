package org.catchgrid.tools.present.chart;

import java.util.List;

/** A piece of a report. All text is plain, and may hold anything that a user typed. */
public sealed interface ReportBlock {
    /** Starts a section. */
    record Heading(String text) implements ReportBlock {}

    /** Running text. */
    record Paragraph(String text) implements ReportBlock {}

    /** A list. */
    record Bullets(List<String> items) implements ReportBlock {}

    /** A box that stands out, such as the verdict. */
    record Notice(Tone tone, String headline, List<String> items) implements ReportBlock {}

    /** How much a notice should worry the reader. */
    enum Tone {
        GOOD,
        DOUBT,
        BAD,
        NEUTRAL
    }

    /** A table. Columns that hold only numbers are aligned to the right. */
    record Tabulation(String caption, List<String> header, List<List<String>> rows) implements ReportBlock {}

    /** Text in a fixed-width font. */
    record Listing(String text) implements ReportBlock {}

    /** A figure with its caption. */
    record Picture(Figure figure) implements ReportBlock {}
}
