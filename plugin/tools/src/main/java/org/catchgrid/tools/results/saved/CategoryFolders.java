package org.catchgrid.tools.results.saved;

import com.google.gson.JsonParseException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.InputFiles;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.results.output.FileStems;
import org.catchgrid.tools.results.output.Json;
import org.jspecify.annotations.Nullable;

/**
 * The list in {@code categories.json}, which marks a folder as a fit of several categories. Each category has an
 * ordinary folder of results within it, and draw {@code d} of each belongs to one joint draw.
 */
public final class CategoryFolders {
    private static final String FILE = "categories.json";
    /** Raise this with any change to the file's meaning, and keep reading every earlier version. */
    private static final int FORMAT = 1;

    private static final String WITHIN = "categories";

    /** One category, and its folder of results. */
    public record Entry(String name, Path folder) {}

    /** The file's contents. Its folders are relative, with forward slashes. */
    record Listing(int format, @Nullable List<Listed> categories) {}

    record Listed(@Nullable String name, @Nullable String folder) {}

    private CategoryFolders() {}

    /** Returns where some categories' folders go, relative to the top one. */
    public static List<Entry> of(List<String> names) {
        // A stem of dots alone would name another folder.
        List<String> stems = FileStems.of(
                names.stream().map(name -> name.replaceAll("^\\.|\\.$", "-")).toList());
        return IntStream.range(0, names.size())
                .mapToObj(c -> new Entry(names.get(c), Path.of(WITHIN, stems.get(c))))
                .toList();
    }

    /** Writes the list of some categories into the top folder. */
    public static void write(Path folder, List<String> names) throws IOException {
        Files.writeString(
                folder.resolve(FILE),
                Json.text(new Listing(
                        FORMAT,
                        of(names).stream()
                                .map(entry -> new Listed(
                                        entry.name(),
                                        WITHIN + "/" + entry.folder().getFileName()))
                                .toList())));
    }

    /**
     * Lists the categories of a folder of results, in order; none, if it is an ordinary fit's.
     *
     * @throws InputException if the list is damaged
     */
    public static List<Entry> read(Path folder) {
        Path file = folder.resolve(FILE);
        if (!isIn(folder)) {
            return List.of();
        }
        try {
            Listing listing = Json.parse(InputFiles.text(file), Listing.class);
            if (listing != null && listing.format() > FORMAT) {
                throw new InputException(file + " is in format " + listing.format()
                        + ", and this version reads formats up to " + FORMAT + ". Upgrade CatchGrid.");
            }
            if (listing == null || listing.categories() == null) {
                throw new IOException("it lists no categories");
            }
            List<Entry> entries = new ArrayList<>();
            for (Listed listed : listing.categories()) {
                if (listed.name() == null
                        || listed.folder() == null
                        || !listed.folder().matches(WITHIN + "/[\\w-][\\w.-]*")) {
                    throw new IOException("a category has no name, or no folder within this one");
                }
                entries.add(new Entry(listed.name(), folder.resolve(listed.folder())));
            }
            return List.copyOf(entries);
        } catch (IOException | JsonParseException e) {
            throw new InputException(
                    file + " is damaged (" + e.getMessage() + "). Restore it from a copy, or fit again.", e);
        }
    }

    /** Tells whether a folder of results is of several categories. */
    public static boolean isIn(Path folder) {
        return Files.isRegularFile(folder.resolve(FILE));
    }

    /** Returns the folder of the whole run, given one category's. Any other folder is returned as it is. */
    public static Path top(Path folder) {
        return Optional.ofNullable(folder.toAbsolutePath().normalize().getParent())
                .filter(parent -> parent.endsWith(WITHIN))
                .map(Path::getParent)
                .filter(CategoryFolders::isIn)
                .orElse(folder);
    }

    /** Returns the name of the category whose folder this is, if it lies within its run's. */
    static Optional<String> nameOf(Path folder) {
        return read(top(folder)).stream()
                .filter(entry -> entry.folder().equals(folder.toAbsolutePath().normalize()))
                .map(Entry::name)
                .findFirst();
    }

    /** Says that a folder's index is a sum, if it is, and where its parts are. */
    public static void tellOfSum(Path folder, Notes notes) {
        List<Entry> categories = read(folder);
        if (!categories.isEmpty()) {
            notes.remark("The index in " + folder + " is the sum of "
                    + Names.list(categories.stream().map(Entry::name).toList())
                    + ". For one of them, give its own folder, such as "
                    + categories.get(0).folder() + ".");
        }
    }
}
