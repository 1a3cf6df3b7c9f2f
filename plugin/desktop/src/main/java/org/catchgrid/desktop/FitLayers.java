package org.catchgrid.desktop;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.catchgrid.host.Project;
import org.catchgrid.host.ProjectLayer;
import org.catchgrid.host.StyledLayer;
import org.catchgrid.tools.present.chart.Report;
import org.catchgrid.tools.present.explore.CategoryMaps;
import org.catchgrid.tools.present.explore.MapCatalogue;
import org.catchgrid.tools.results.saved.CategoryFolders;

/**
 * The layers that one fit has in a project. They are known by their files alone, so a project stores nothing of
 * CatchGrid's own, and opens without it. A fit of several categories has one stepped raster for them all.
 *
 * @param folder that of the whole run
 * @param maps the rasters that are being stepped through
 */
record FitLayers(Project project, Path folder, CategoryMaps maps) {
    /** Starts the name of the one raster that the panel may replace. Saved projects hold it, so it must not change. */
    static final String STEPPED = "\u00bb ";

    /** Takes the category whose raster is on the map, or else the first. */
    static FitLayers onMap(Project project, Path folder, List<CategoryMaps> all) {
        return all.stream()
                .map(maps -> new FitLayers(project, folder, maps))
                .filter(fit -> fit.onMap().isPresent())
                .findFirst()
                .orElse(new FitLayers(project, folder, all.get(0)));
    }

    FitLayers with(CategoryMaps other) {
        return new FitLayers(project, folder, other);
    }

    MapCatalogue catalogue() {
        return maps.catalogue();
    }

    static String category(Path folder) {
        return "CatchGrid " + folder.getFileName();
    }

    /** Lists the folders of the fits that have a layer in a project, top first. */
    static List<Path> folders(Project project) {
        return project.layers().stream()
                .flatMap(layer -> home(layer).stream())
                .distinct()
                .filter(CategoryMaps::areIn)
                .toList();
    }

    /** Returns the folder of the fit whose raster is topmost on the map, or else of the topmost fit. */
    static Optional<Path> onTop(Project project) {
        List<Path> fits = folders(project);
        return project.layers().stream()
                .filter(layer -> layer.kind() == ProjectLayer.Kind.RASTER && project.shows(layer))
                .flatMap(layer -> home(layer).stream())
                .filter(fits::contains)
                .findFirst()
                .or(() -> fits.stream().findFirst());
    }

    /** Returns the results folder that a layer belongs to, supposing that a fit wrote it. */
    private static Optional<Path> home(ProjectLayer layer) {
        Optional<Path> parent = layer.file().map(Path::normalize).map(Path::getParent);
        return (layer.kind() == ProjectLayer.Kind.RASTER ? parent.map(Path::getParent) : parent)
                .map(CategoryFolders::top);
    }

    private static boolean isStepped(ProjectLayer layer) {
        return layer.kind() == ProjectLayer.Kind.RASTER && layer.name().startsWith(STEPPED);
    }

    private Stream<ProjectLayer> own() {
        return project.layers().stream().filter(this::isOwn);
    }

    private boolean isOwn(ProjectLayer layer) {
        return home(layer).equals(Optional.of(folder));
    }

    private Optional<ProjectLayer> topRaster() {
        return own().filter(layer -> layer.kind() == ProjectLayer.Kind.RASTER).findFirst();
    }

    Optional<ProjectLayer> stepped() {
        return own().filter(FitLayers::isStepped).findFirst();
    }

    /** Returns the raster that is on the map, or else the catalogue's default. */
    MapCatalogue.Sheet shown() {
        return onMap().orElseGet(catalogue()::defaultSheet);
    }

    private Optional<MapCatalogue.Sheet> onMap() {
        return stepped()
                .or(this::topRaster)
                .flatMap(ProjectLayer::file)
                .map(Path::normalize)
                .flatMap(maps::sheetIn);
    }

    MapCatalogue.Series seriesOf(MapCatalogue.Sheet sheet) {
        return catalogue().series().stream()
                .filter(series -> series.sheets().contains(sheet))
                .findFirst()
                .orElseThrow();
    }

    /** Puts a raster on the map, in place of the last one. */
    CompletableFuture<?> show(MapCatalogue.Sheet sheet) {
        StyledLayer layer = new StyledLayer(
                STEPPED + maps.category().title(sheet.title()),
                ProjectLayer.Kind.RASTER,
                maps.folder().resolve(sheet.file()),
                Legends.of("", seriesOf(sheet).scale()),
                catalogue().epsg(),
                true,
                StyledLayer.Finish.NONE);
        uncover();
        return stepped()
                .<CompletableFuture<?>>map(old -> project.replace(old, layer))
                .or(() -> topRaster().or(() -> own().findFirst()).map(other -> project.addAbove(other, layer)))
                .orElseGet(() -> project.add(category(folder), List.of(layer)));
    }

    /** Hides the results of other runs that would cover this fit's map, or show round its edges. */
    void uncover() {
        Stream.concat(covers(), project.layers().stream().filter(layer -> isStepped(layer) && !isOwn(layer)))
                .distinct()
                .toList()
                .forEach(project::hide);
    }

    /** Returns the topmost result of another run that is drawn over this fit's map. */
    Optional<ProjectLayer> cover() {
        return covers().filter(project::shows).findFirst();
    }

    private Stream<ProjectLayer> covers() {
        return own().findAny().isEmpty()
                ? Stream.empty()
                : project.layers().stream()
                        .takeWhile(layer -> !isOwn(layer))
                        .filter(layer -> isStepped(layer) || isSolidResult(layer));
    }

    private static boolean isSolidResult(ProjectLayer layer) {
        return (layer.kind() == ProjectLayer.Kind.RASTER || layer.kind() == ProjectLayer.Kind.POLYGONS)
                && Stream.concat(home(layer).stream(), layer.file().map(Path::getParent).stream())
                        .anyMatch(run -> Files.exists(run.resolve(Report.PAGE)));
    }

    /** Makes the raster on the map an ordinary layer. The next one to be shown goes above it. */
    void keep() {
        stepped().ifPresent(layer -> project.rename(layer, layer.name().substring(STEPPED.length())));
    }
}
