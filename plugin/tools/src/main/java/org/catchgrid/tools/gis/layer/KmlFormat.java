package org.catchgrid.tools.gis.layer;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipException;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.InputFiles;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.base.input.ReaderKey;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.base.input.XmlElement;
import org.catchgrid.tools.base.input.XmlInput;
import org.catchgrid.tools.base.input.ZipArchive;

/**
 * The placemarks of a KML file, or of the KML files in a KMZ (OGC KML 2.2). A folder is a layer. Links to other files
 * or to the network are never followed.
 */
final class KmlFormat implements VectorFormat {
    @Override
    public VectorLayer read(Path file, ReadRequest reading) throws IOException {
        String name = InputFiles.name(file);
        Pass pass = new Pass(name, reading);
        if (InputFiles.extension(file).equals("kml")) {
            pass.read(Files.newInputStream(file));
            return pass.layer(List.of());
        }
        try (ZipArchive archive = new ZipArchive(file)) {
            List<String> documents = archive.members().stream()
                    .filter(member -> member.matches("(?is).*\\.kml") && !member.startsWith("__MACOSX"))
                    .toList();
            for (String member : documents) {
                pass.read(archive.open(member));
            }
            return pass.layer(documents);
        } catch (ZipException | EOFException e) {
            throw InputFiles.damaged(name, "it is cut short, or is not a KMZ file");
        }
    }

    @Override
    public List<String> fields(Path file, ReadRequest reading) throws IOException {
        return read(file, reading).table().names();
    }

    /** A folder or a document, which is open down to its depth in the XML. */
    private record Folder(int depth, String name) {}

    /** One reading of a file. */
    private static final class Pass {
        private final String source;
        private final ReadRequest reading;
        private final FeatureCollector features;
        private final Set<String> filledFolders = new LinkedHashSet<>();
        private final List<String> links = new ArrayList<>();

        Pass(String source, ReadRequest reading) {
            this.source = source;
            this.reading = reading;
            features = new FeatureCollector(source);
        }

        void read(InputStream in) throws IOException {
            Deque<Folder> open = new ArrayDeque<>();
            try (in;
                    XmlInput xml = new XmlInput(in, source)) {
                while (xml.nextWithin("")) {
                    int depth = xml.depth();
                    open.removeIf(folder -> folder.depth() >= depth);
                    if (xml.is("Folder") || xml.is("Document")) {
                        open.push(new Folder(depth, ""));
                    } else if (xml.is("name")
                            && !open.isEmpty()
                            && open.getFirst().depth() == depth - 1) {
                        open.push(new Folder(open.pop().depth(), xml.element().text()));
                    } else if (xml.is("Placemark")) {
                        add(xml.element(), open);
                    } else if (xml.is("NetworkLink")) {
                        xml.element().descendants("href").forEach(link -> links.add(link.text()));
                    }
                }
            }
        }

        private void add(XmlElement placemark, Deque<Folder> open) {
            String folder = open.isEmpty() ? "" : open.getFirst().name();
            filledFolders.add(folder);
            String wanted = reading.layer();
            if (wanted == null
                    || open.stream().anyMatch(outer -> Names.fold(outer.name()).equals(Names.fold(wanted)))) {
                Map<String, String> values = KmlPlacemark.values(placemark);
                if (values.keySet().stream().noneMatch("folder"::equalsIgnoreCase)) {
                    values.put("folder", folder);
                }
                try {
                    features.add(KmlPlacemark.geometry(placemark), values);
                } catch (IllegalArgumentException e) {
                    throw InputFiles.damaged(features.place(), String.valueOf(e.getMessage()));
                }
            }
        }

        /** Takes the members of the KMZ that were read, since a link to one of those loses nothing. */
        VectorLayer layer(List<String> members) {
            String wanted = reading.layer();
            boolean linked = !members.containsAll(links);
            if (features.size() == 0) {
                throw new InputException(
                        wanted != null && !filledFolders.isEmpty()
                                ? source + " has no folder '" + wanted + "' with placemarks. "
                                        + Names.suggest(wanted, filledFolders)
                                : source + " holds no placemarks"
                                        + (linked ? ", only links, which are not followed" : "")
                                        + ". Save the places themselves as KML.");
            }
            if (linked) {
                reading.notes()
                        .warn(source + " links to other files, which were not read. If they hold places that you"
                                + " need, save them all in one KML file.");
            }
            if (wanted == null && filledFolders.size() > 1) {
                reading.notes()
                        .warn(UserMessage.of("The folders of " + source + " were read as one layer: "
                                        + Names.list(filledFolders) + ". If only one is meant, name it as ")
                                .key(ReaderKey.LAYER)
                                .text("."));
            }
            return features.build();
        }
    }
}
