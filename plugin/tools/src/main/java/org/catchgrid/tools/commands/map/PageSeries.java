package org.catchgrid.tools.commands.map;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.tools.gis.draw.Scene;
import org.catchgrid.tools.results.output.FileStems;
import org.catchgrid.tools.results.saved.CategoryLabel;
import org.catchgrid.tools.results.saved.PublishableFit;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.domain.PointFootprints;
import org.catchgrid.tools.study.domain.Region;

/**
 * The pages of a run.
 *
 * @param stem what the PDF file is called
 */
record PageSeries(String stem, PaperSize paper, List<PageSeries.DrawnPage> drawnPages) {
    /** A sheet goes on to another page before its maps are smaller than a square of this side: 20 mm. */
    private static final double SMALLEST_MAP = 75;

    /** A named size such as A4 is turned to landscape only if that makes the map this much larger. */
    private static final double WORTH_TURNING = 1.1;

    /** One page, and what its files are called. */
    record DrawnPage(String stem, Scene scene) {}

    /** Puts the pages of several categories one after the other, for one PDF file. */
    static PageSeries joined(List<PageSeries> each) {
        return new PageSeries(
                each.get(0).stem,
                each.get(0).paper,
                each.stream().flatMap(own -> own.drawnPages.stream()).toList());
    }

    /** Draws the pages that the settings ask for, and names their files for the fit's category. */
    static PageSeries of(MapContent content, Workers workers, Progress progress) {
        PageSeries drawn = draw(content, workers, progress);
        CategoryLabel category = content.fit().category();
        return new PageSeries(
                drawn.stem,
                drawn.paper,
                drawn.drawnPages.stream()
                        .map(page -> new DrawnPage(category.file(page.stem()), page.scene()))
                        .toList());
    }

    private static PageSeries draw(MapContent content, Workers workers, Progress progress) {
        Arguments arguments = content.fit().arguments();
        List<ThematicLayer.Plate> plates = content.thematic().plates();
        String title = content.fit().category().title(content.thematic().title()) + ", "
                + content.thematic().span().shown();
        PageSubject whole =
                PageSubject.of(content.thematic().ground(), content.fit().globe());
        Function<PaperSize, MapPage> on = paper -> new MapPage(content, paper, title, whole, Optional.empty());
        MapPage page = on.apply(paper(
                arguments,
                paper -> on.apply(paper)
                        .layout(plates.size())
                        .map(PageLayout::scale)
                        .orElse(0.0)));
        String quantity = Kind.word(arguments.get(MapKeys.QUANTITY));
        return switch (arguments.get(MapKeys.LAYOUT)) {
            case SINGLE -> {
                String time =
                        content.thematic().span().asked().replace(' ', '_').replaceAll("[()]", "");
                String stem = arguments.get(MapKeys.QUANTITY) == MapKeys.Quantity.DECLINE
                        ? quantity
                        : quantity + "_" + FileStems.of(List.of(time)).get(0);
                yield new PageSeries(stem, page.paper(), List.of(new DrawnPage(stem, page.scene(plates, 1))));
            }
            case SHEET -> sheet(quantity + "_sheet", page, workers, progress);
            case ATLAS -> atlas(quantity + "_atlas", page, workers, progress);
        };
    }

    private static PaperSize paper(Arguments arguments, ToDoubleFunction<PaperSize> scale) {
        PaperSize given = arguments.get(MapKeys.PAGE);
        PaperSize landscape = given.turned(PaperSize.Orientation.LANDSCAPE);
        return arguments
                .find(MapKeys.ORIENTATION)
                .map(given::turned)
                .orElseGet(() ->
                        given.turnable() && scale.applyAsDouble(landscape) > WORTH_TURNING * scale.applyAsDouble(given)
                                ? landscape
                                : given);
    }

    private static PageSeries sheet(String stem, MapPage page, Workers workers, Progress progress) {
        List<ThematicLayer.Plate> plates = page.content().thematic().plates();
        int count = plates.size();
        int places = IntStream.rangeClosed(1, count)
                .map(pages -> (count + pages - 1) / pages)
                .filter(each -> page.layout(each)
                        .filter(layout -> layout.size(page.subject()) >= SMALLEST_MAP)
                        .isPresent())
                .findFirst()
                .orElse(1);
        int pages = (count + places - 1) / places;
        return new PageSeries(stem, page.paper(), workers.map(pages, i -> {
            progress.check();
            List<ThematicLayer.Plate> own = plates.subList(i * places, Math.min(count, (i + 1) * places));
            String title =
                    page.title() + (places == 1 && count > 1 ? ": " + own.get(0).time() : "");
            return new DrawnPage(
                    pages > 1 ? stem + "_" + (i + 1) : stem,
                    new MapPage(page.content(), page.paper(), title, page.subject(), Optional.empty())
                            .scene(own, places));
        }));
    }

    private static PageSeries atlas(String stem, MapPage page, Workers workers, Progress progress) {
        MapContent content = page.content();
        PublishableFit fit = content.fit();
        PointFootprints footprints = new PointFootprints(fit.study(), fit.globe(), progress);
        List<Region> regions = content.regions().stream()
                .filter(region -> footprints.within(region.shape()).points().length > 0)
                .toList();
        PublishableFit.tellMissed(content.regions(), regions, content.notes());
        List<String> stems = FileStems.of(regions.stream().map(Region::name).toList());
        return new PageSeries(stem, page.paper(), workers.map(regions.size(), i -> {
            progress.check();
            Region region = regions.get(i);
            PageSubject subject = PageSubject.of(
                    region,
                    fit.study()
                            .domain()
                            .ground()
                            .select(footprints.within(region.shape()).points()),
                    fit.globe());
            return new DrawnPage(
                    stem + "_" + stems.get(i),
                    new MapPage(
                                    content,
                                    page.paper(),
                                    page.title() + ": " + region.name(),
                                    subject,
                                    Optional.of(region))
                            .scene(content.thematic().plates(), 1));
        }));
    }
}
