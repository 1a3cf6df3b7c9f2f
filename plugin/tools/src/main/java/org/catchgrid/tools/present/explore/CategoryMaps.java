package org.catchgrid.tools.present.explore;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.catchgrid.tools.results.saved.CategoryFolders;
import org.catchgrid.tools.results.saved.CategoryLabel;

/**
 * One set of rasters that a viewer can step to: an ordinary fit's, one category's, or those of all categories together.
 *
 * @param category unnamed, unless these are one category's
 * @param folder holds the catalogue, with the index and the report that go with it
 */
public record CategoryMaps(CategoryLabel category, Path folder, MapCatalogue catalogue) {
    /** Tells whether a folder of results has rasters to step through. */
    public static boolean areIn(Path results) {
        return MapCatalogue.isIn(results) || CategoryFolders.isIn(results);
    }

    /**
     * Reads those of each category in a folder of results, and then the folder's own.
     *
     * @throws InputException if there are none, or a catalogue is damaged
     */
    public static List<CategoryMaps> read(Path results) {
        List<CategoryMaps> all = new ArrayList<>();
        for (CategoryFolders.Entry entry : CategoryFolders.read(results)) {
            // A fit that runs short of memory keeps its index and leaves out its rasters.
            if (MapCatalogue.isIn(entry.folder())) {
                all.add(new CategoryMaps(
                        new CategoryLabel(entry.name(), ""), entry.folder(), MapCatalogue.read(entry.folder())));
            }
        }
        if (all.isEmpty() || MapCatalogue.isIn(results)) {
            all.add(new CategoryMaps(CategoryLabel.NONE, results, MapCatalogue.read(results)));
        }
        return List.copyOf(all);
    }

    /** Returns what a list of several calls these. */
    public String name() {
        return category.name().isEmpty() ? "All together" : category.shown();
    }

    /** Returns the title of a chart of the predicted quantity. */
    public String quantity() {
        return (CategoryFolders.isIn(folder) ? new CategoryLabel(CategoryLabel.SUM, "") : category)
                .title(catalogue.quantity());
    }

    /** Finds the raster that is in a file. */
    public Optional<MapCatalogue.Sheet> sheetIn(Path file) {
        return catalogue.series().stream()
                .flatMap(series -> series.sheets().stream())
                .filter(sheet -> file.equals(folder.resolve(sheet.file())))
                .findFirst();
    }
}
