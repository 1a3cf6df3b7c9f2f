package org.catchgrid.tools.gis.layer;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.InputFiles;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.ZipArchive;
import org.jspecify.annotations.Nullable;

/** A layer in a zip file. It is unpacked, with the files that go with it, to a temporary folder. */
final class ZipFormat implements VectorFormat {
    private interface Use<T> {
        T of(VectorFormat format, Path unpacked, ReadRequest reading) throws IOException;
    }

    private static final Set<String> SHAPEFILE_PARTS = Set.of("shp", "shx", "dbf", "prj", "cpg");

    @Override
    public VectorLayer read(Path file, ReadRequest reading) throws IOException {
        return unpacked(file, reading, VectorFormat::read);
    }

    @Override
    public List<String> fields(Path file, ReadRequest reading) throws IOException {
        return unpacked(file, reading, VectorFormat::fields);
    }

    private static <T> T unpacked(Path file, ReadRequest reading, Use<T> use) throws IOException {
        Path folder = Files.createTempDirectory("catchgrid");
        try (ZipArchive archive = new ZipArchive(file)) {
            List<String> layers = layers(archive);
            String chosen = choose(layers, reading.layer(), InputFiles.name(file));
            Path layer = folder.resolve(safeName(chosen));
            for (String member : archive.members()) {
                Path part = folder.resolve(safeName(member));
                boolean belongs = InputFiles.extension(layer).equals("shp")
                        && stem(member).equals(stem(chosen))
                        && SHAPEFILE_PARTS.contains(InputFiles.extension(part));
                if (belongs || member.equals(chosen)) {
                    try (InputStream in = archive.open(member)) {
                        Files.copy(in, part);
                    }
                }
            }
            ReadRequest inner = layers.size() == 1 ? reading : new ReadRequest(null, reading.hints(), reading.notes());
            return use.of(VectorFiles.require(layer), layer, inner);
        } catch (ZipException | EOFException e) {
            throw InputFiles.damaged(InputFiles.name(file), "it is cut short, locked by a password, or not a zip file");
        } finally {
            try (Stream<Path> parts = Files.list(folder)) {
                for (Path part : parts.toList()) {
                    Files.delete(part);
                }
            }
            Files.delete(folder);
        }
    }

    /** Text files beside a layer are taken for its documents, and macOS adds a hidden twin of every file. */
    private static List<String> layers(ZipArchive archive) {
        List<String> all = archive.members().stream()
                .filter(member -> !safeName(member).startsWith("._") && !member.matches("(?is).*\\.zip"))
                .filter(member -> VectorFiles.canRead(Path.of(safeName(member))))
                .toList();
        List<String> others =
                all.stream().filter(member -> !member.matches("(?is).*\\.txt")).toList();
        return others.isEmpty() ? all : others;
    }

    private static String choose(List<String> layers, @Nullable String wanted, String source) {
        List<String> named = layers.stream()
                .filter(member -> wanted == null
                        || layers.size() == 1
                        || Stream.of(member, safeName(member), stem(safeName(member)))
                                .map(Names::fold)
                                .anyMatch(Names.fold(wanted)::equals))
                .toList();
        if (named.size() != 1) {
            throw new InputException(
                    layers.isEmpty()
                            ? source + " holds no table or vector layer. Choose a file that does."
                            : source + " holds " + layers.size() + " layers. Name the one to use as layer: "
                                    + Names.list(layers) + ".");
        }
        return named.get(0);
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
