package org.catchgrid.tools.gis.layer;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.InputFiles;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.ReaderKey;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.base.input.ZipArchive;
import org.jspecify.annotations.Nullable;

/** A layer in a zip file. It is unpacked, with the files that go with it, to a temporary folder. */
final class ZipFormat implements VectorFormat {
    private interface Use<T> {
        T of(VectorFormat format, Path unpacked, ReadRequest reading) throws IOException;
    }

    private static final Set<String> SHAPEFILE_PARTS = Set.of("shp", "shx", "dbf", "prj", "cpg");
    private static final int TEXT = 2;

    @Override
    public VectorLayer read(Path file, ReadRequest reading) throws IOException {
        return unpacked(file, reading, VectorFormat::read);
    }

    @Override
    public List<String> fields(Path file, ReadRequest reading) throws IOException {
        return unpacked(file, reading, VectorFormat::fields);
    }

    private static <T> T unpacked(Path file, ReadRequest reading, Use<T> use) throws IOException {
        try (UnpackFolder folder = new UnpackFolder();
                ZipArchive archive = new ZipArchive(file)) {
            List<String> layers = layers(archive, InputFiles.name(file));
            List<String> named = named(layers, reading.layer());
            String chosen = choose(named.isEmpty() ? layers : named, InputFiles.name(file), reading.notes());
            Path layer = folder.resolve(safeName(chosen));
            for (String member : archive.members()) {
                Path part = folder.resolve(safeName(member));
                boolean belongs = Set.of("shp", "dbf").contains(InputFiles.extension(layer))
                        && stem(member).equals(stem(chosen))
                        && SHAPEFILE_PARTS.contains(InputFiles.extension(part));
                if (belongs || member.equals(chosen)) {
                    try (InputStream in = archive.open(member)) {
                        Files.copy(in, part);
                    }
                }
            }
            // A name that no member has is for a sheet or a table inside the member.
            boolean forInside = layers.size() == 1 || named.isEmpty();
            ReadRequest inner = forInside ? reading : new ReadRequest(null, reading.hints(), reading.notes());
            return use.of(VectorFiles.require(layer), layer, inner);
        } catch (ZipException | EOFException e) {
            throw InputFiles.damaged(InputFiles.name(file), "it is cut short, locked by a password, or not a zip file");
        }
    }

    /** macOS adds a hidden twin of every file, and a shapefile's table is no layer of its own. */
    private static List<String> layers(ZipArchive archive, String source) {
        Set<String> shapefiles = archive.members().stream()
                .filter(member -> member.matches("(?is).*\\.shp"))
                .map(ZipFormat::stem)
                .collect(Collectors.toSet());
        List<String> layers = archive.members().stream()
                .filter(member -> !safeName(member).startsWith("._") && !member.matches("(?is).*\\.zip"))
                .filter(member -> !(member.matches("(?is).*\\.dbf") && shapefiles.contains(stem(member))))
                .filter(member -> VectorFiles.canRead(Path.of(safeName(member))))
                .toList();
        Optional<InputException> unread = archive.members().stream()
                .flatMap(member -> UnreadFormats.refusal(member, source + " holds").stream())
                .findFirst();
        boolean onlyText = layers.stream().allMatch(member -> rank(member) == TEXT);
        if (layers.isEmpty()
                || (onlyText && archive.members().stream().anyMatch(member -> member.endsWith(".gdbtable")))) {
            throw unread.orElseGet(
                    () -> new InputException(source + " holds no table or vector layer. Choose a file that does."));
        }
        return layers;
    }

    private static List<String> named(List<String> layers, @Nullable String wanted) {
        return layers.stream()
                .filter(member -> wanted != null
                        && Stream.of(member, safeName(member), stem(safeName(member)))
                                .map(Names::fold)
                                .anyMatch(Names.fold(wanted)::equals))
                .toList();
    }

    private static String choose(List<String> layers, String source, Notes notes) {
        int best = layers.stream().mapToInt(ZipFormat::rank).min().orElseThrow();
        List<String> first =
                layers.stream().filter(member -> rank(member) == best).toList();
        if (first.size() > 1) {
            throw new InputException(
                    UserMessage.of(source + " holds " + first.size() + " layers. Name the one to use as ")
                            .key(ReaderKey.LAYER)
                            .text(": " + Names.list(first) + "."));
        }
        if (layers.stream().filter(member -> rank(member) < TEXT).count() > 1) {
            notes.remark(UserMessage.of(
                            first.get(0) + " in " + source + " was read. To read another of its files, name it as ")
                    .key(ReaderKey.LAYER)
                    .text("."));
        }
        return first.get(0);
    }

    /** A KML or .xls file beside a layer is usually a copy or a list of codes, and a text file is its documentation. */
    private static int rank(String member) {
        return member.matches("(?is).*\\.txt") ? TEXT : VectorFiles.isPrimary(Path.of(safeName(member))) ? 0 : 1;
    }

    /** Drops the folders, so that no member can be written outside the temporary one. */
    private static String safeName(String member) {
        return member.substring(Math.max(member.lastIndexOf('/'), member.lastIndexOf('\\')) + 1)
                .replaceAll("[^\\w .()-]", "_");
    }

    private static String stem(String member) {
        return member.substring(0, Math.max(0, member.lastIndexOf('.')));
    }
}
