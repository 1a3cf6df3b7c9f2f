package org.catchgrid.tools.commands.map;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.engine.run.Workers;
import org.catchgrid.tools.results.saved.OpenFit;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.Kind;
import org.catchgrid.tools.study.domain.Footprints;
import org.catchgrid.tools.study.domain.Region;
import org.catchgrid.tools.gis.draw.Scene;
import org.catchgrid.tools.results.output.FileStems;

/**
 * The pages of a run.
 *
 * @param stem what the PDF file is called
 */
record Book(String stem, Paper paper, List<Book.Leaf> leaves) {
    /** A sheet goes on to another page before its maps are smaller than a square of this side: 20 mm. */
    private static final double SMALLEST_MAP = 75;

    /** A named page is landscape only if that makes the map this much larger. */
    private static final double WORTH_TURNING = 1.1;

    /** One page, and what its files are called. */
    record Leaf(String stem, Scene scene) {}

    /** Draws the pages that the settings ask for. */
    static Book of(Content content, Workers workers, Progress progress) {
        Arguments arguments = content.fit().arguments();
        List<Theme.Plate> plates = content.theme().plates();
        String title = content.theme().title() + ", " + plates.get(0).time()
                + (plates.size() > 1 ? " to " + plates.get(plates.size() - 1).time() : "");
        Subject whole = Subject.of(content.theme().ground(), content.fit().globe());
        Function<Paper, Page> on = paper -> new Page(content, paper, title, whole, Optional.empty());
        Page page = on.apply(paper(
                arguments,
                paper -> on.apply(paper).plan(plates.size()).map(Plan::scale).orElse(0.0)));
        String quantity = Kind.word(arguments.get(MapKeys.QUANTITY));
        return switch (arguments.get(MapKeys.LAYOUT)) {
            case SINGLE -> {
                String time = plates.get(0).time().replace(' ', '_');
                String stem = arguments.get(MapKeys.QUANTITY) == MapKeys.Quantity.DECLINE
                        ? quantity
                        : quantity + "_" + FileStems.of(List.of(time)).get(0);
                yield new Book(stem, page.paper(), List.of(new Leaf(stem, page.scene(plates, 1))));
            }
            case SHEET -> sheet(quantity + "_sheet", page, workers, progress);
            case ATLAS -> atlas(quantity + "_atlas", page, workers, progress);
        };
    }

    private static Paper paper(Arguments arguments, ToDoubleFunction<Paper> scale) {
        Paper given = arguments.get(MapKeys.PAGE);
        Paper landscape = given.turned(Paper.Orientation.LANDSCAPE);
        return arguments
                .find(MapKeys.ORIENTATION)
                .map(given::turned)
                .orElseGet(() ->
                        given.turnable() && scale.applyAsDouble(landscape) > WORTH_TURNING * scale.applyAsDouble(given)
                                ? landscape
                                : given);
    }

    private static Book sheet(String stem, Page page, Workers workers, Progress progress) {
        List<Theme.Plate> plates = page.content().theme().plates();
        int count = plates.size();
        int places = IntStream.rangeClosed(1, count)
                .map(pages -> (count + pages - 1) / pages)
                .filter(each -> page.plan(each)
                        .filter(plan -> plan.size(page.subject()) >= SMALLEST_MAP)
                        .isPresent())
                .findFirst()
                .orElse(1);
        int pages = (count + places - 1) / places;
        return new Book(stem, page.paper(), workers.map(pages, i -> {
            progress.check();
            List<Theme.Plate> own = plates.subList(i * places, Math.min(count, (i + 1) * places));
            String title =
                    page.title() + (places == 1 && count > 1 ? ": " + own.get(0).time() : "");
            return new Leaf(
                    pages > 1 ? stem + "_" + (i + 1) : stem,
                    new Page(page.content(), page.paper(), title, page.subject(), Optional.empty()).scene(own, places));
        }));
    }

    private static Book atlas(String stem, Page page, Workers workers, Progress progress) {
        Content content = page.content();
        OpenFit fit = content.fit();
        Footprints footprints = new Footprints(fit.study(), fit.globe(), progress);
        List<Region> regions = content.regions().stream()
                .filter(region -> footprints.within(region.shape()).points().length > 0)
                .toList();
        OpenFit.tellMissed(content.regions(), regions, content.notes());
        List<String> stems = FileStems.of(regions.stream().map(Region::name).toList());
        return new Book(stem, page.paper(), workers.map(regions.size(), i -> {
            progress.check();
            Region region = regions.get(i);
            Subject subject = Subject.of(
                    region,
                    fit.study()
                            .domain()
                            .ground()
                            .select(footprints.within(region.shape()).points()),
                    fit.globe());
            return new Leaf(
                    stem + "_" + stems.get(i),
                    new Page(content, page.paper(), page.title() + ": " + region.name(), subject, Optional.of(region))
                            .scene(content.theme().plates(), 1));
        }));
    }
}
