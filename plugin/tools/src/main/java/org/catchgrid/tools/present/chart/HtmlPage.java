package org.catchgrid.tools.present.chart;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.catchgrid.tools.gis.style.Xml;
import org.catchgrid.tools.results.output.Version;

/** Writes a report as one HTML page, which loads nothing and runs nothing. */
final class HtmlPage {
    private static final Pattern NUMERIC = Pattern.compile("(?:[-−+<>±–\\s\\d.,%()]|(?<=\\d)[eE]|\\bto\\b)*+");

    private final StringBuilder out = new StringBuilder();
    private final Map<String, String> pictures;
    private int headings;
    private int figures;
    private int tables;

    private HtmlPage(Map<String, String> pictures) {
        this.pictures = pictures;
    }

    /** Takes the SVG of each figure by its id. */
    static String of(Report report, Map<String, String> pictures) throws IOException {
        HtmlPage page = new HtmlPage(pictures);
        try (InputStream style = Objects.requireNonNull(HtmlPage.class.getResourceAsStream("report.css"))) {
            page.out
                    .append("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n")
                    .append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n")
                    .append("<meta http-equiv=\"Content-Security-Policy\"")
                    .append(" content=\"default-src 'none'; img-src data:; style-src 'unsafe-inline'\">\n<style>\n")
                    .append(new String(style.readAllBytes(), StandardCharsets.UTF_8))
                    .append("</style>\n");
        }
        page.element("title", report.title()).out.append("</head>\n<body>\n");
        page.element("h1", report.title());
        List<ReportBlock> blocks = report.blocks();
        int leading = (int)
                blocks.stream().takeWhile(ReportBlock.Notice.class::isInstance).count();
        blocks.subList(0, leading).forEach(page::block);
        page.contents(blocks);
        blocks.subList(leading, blocks.size()).forEach(page::block);
        page.element(
                "footer",
                "Made by CatchGrid " + Version.number() + "."
                        + (pictures.isEmpty()
                                ? ""
                                : " The figures and their numbers are in the charts folder beside this page."));
        return page.out.append("</body>\n</html>\n").toString();
    }

    private void contents(List<ReportBlock> blocks) {
        List<ReportBlock.Heading> all = blocks.stream()
                .filter(ReportBlock.Heading.class::isInstance)
                .map(ReportBlock.Heading.class::cast)
                .toList();
        if (all.size() > 1) {
            out.append("<nav aria-label=\"Contents\"><ol>\n");
            for (int i = 0; i < all.size(); i++) {
                out.append("<li><a href=\"#section-")
                        .append(i + 1)
                        .append("\">")
                        .append(Xml.escape(all.get(i).text()))
                        .append("</a></li>\n");
            }
            out.append("</ol></nav>\n");
        }
    }

    private void block(ReportBlock block) {
        if (block instanceof ReportBlock.Heading heading) {
            headings++;
            out.append("<h2 id=\"section-")
                    .append(headings)
                    .append("\">")
                    .append(headings)
                    .append(". ")
                    .append(Xml.escape(heading.text()))
                    .append("</h2>\n");
        } else if (block instanceof ReportBlock.Paragraph paragraph) {
            element("p", paragraph.text());
        } else if (block instanceof ReportBlock.Bullets bullets) {
            list(bullets.items());
        } else if (block instanceof ReportBlock.Notice notice) {
            out.append("<aside class=\"")
                    .append(notice.tone().name().toLowerCase(Locale.ROOT))
                    .append("\">\n");
            element("strong", notice.headline()).list(notice.items());
            out.append("</aside>\n");
        } else if (block instanceof ReportBlock.Tabulation table) {
            table(table);
        } else if (block instanceof ReportBlock.Listing listing) {
            out.append(
                    listing.text().lines().map(Xml::escape).collect(Collectors.joining("\n", "<pre>\n", "</pre>\n")));
        } else if (block instanceof ReportBlock.Picture picture) {
            Figure figure = picture.figure();
            out.append("<figure id=\"").append(figure.id()).append("\">\n");
            element("h3", "Figure " + ++figures + ". " + figure.title()).out.append(pictures.get(figure.id()));
            element("figcaption", figure.caption()).out.append("</figure>\n");
        }
    }

    private void list(List<String> items) {
        if (!items.isEmpty()) {
            out.append("<ul>\n");
            items.forEach(item -> element("li", item));
            out.append("</ul>\n");
        }
    }

    private void table(ReportBlock.Tabulation table) {
        out.append("<div class=\"table")
                .append(table.rows().size() <= 25 ? " short" : "")
                .append("\"><table>\n");
        if (!table.caption().isEmpty()) {
            out.append("<caption><b>Table ")
                    .append(++tables)
                    .append(".</b> ")
                    .append(Xml.escape(table.caption()))
                    .append("</caption>\n");
        }
        IntPredicate numeric = column -> table.rows().stream()
                .allMatch(row ->
                        column >= row.size() || NUMERIC.matcher(row.get(column)).matches());
        Set<Integer> right = IntStream.range(0, table.header().size())
                .filter(numeric)
                .boxed()
                .collect(Collectors.toSet());
        out.append("<thead>");
        row("th", table.header(), right);
        out.append("</thead>\n<tbody>\n");
        table.rows().forEach(row -> row("td", row, right));
        out.append("</tbody></table></div>\n");
    }

    private void row(String tag, List<String> cells, Set<Integer> right) {
        out.append("<tr>");
        for (int i = 0; i < cells.size(); i++) {
            out.append('<')
                    .append(tag)
                    .append(right.contains(i) ? " class=\"number\">" : ">")
                    .append(Xml.escape(cells.get(i)))
                    .append("</")
                    .append(tag)
                    .append('>');
        }
        out.append("</tr>\n");
    }

    private HtmlPage element(String tag, String text) {
        out.append('<')
                .append(tag)
                .append('>')
                .append(Xml.escape(text))
                .append("</")
                .append(tag)
                .append(">\n");
        return this;
    }
}
