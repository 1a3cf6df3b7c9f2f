package org.catchgrid.openjump;

import com.vividsolutions.jump.workbench.Logger;
import com.vividsolutions.jump.workbench.model.AbstractLayerable;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.openjump.core.model.TaskEvent;
import org.openjump.core.model.TaskListener;
import org.openjump.core.rasterimage.RasterImageLayer;

/**
 * Hides again the rasters that were hidden when a project was saved. OpenJUMP writes that into the project but shows
 * every raster on opening it, and a fit has a hundred of them on top of each other.
 */
final class HiddenRasters implements TaskListener {
    @Override
    public void taskAdded(TaskEvent event) {}

    @Override
    public void taskLoaded(TaskEvent event) {
        File project = event.getTask().getProjectFile();
        if (project == null) {
            return;
        }
        try {
            Set<String> hidden = namesIn(project.toPath());
            for (RasterImageLayer layer : event.getTask().getLayerManager().getLayerables(RasterImageLayer.class)) {
                if (hidden.contains(layer.getName())) {
                    hide(layer);
                }
            }
        } catch (IOException | XMLStreamException | RuntimeException e) {
            // The project must open all the same.
            Logger.error("CatchGrid could not restore the hidden rasters of " + project, e);
        }
    }

    /**
     * Hides a raster through the setter of its superclass. Its own setter adds a full garbage collection, which for a
     * hundred rasters freezes the window for seconds, and longer the more data are loaded.
     */
    static void hide(RasterImageLayer layer) {
        try {
            MethodHandles.privateLookupIn(RasterImageLayer.class, MethodHandles.lookup())
                    .unreflectSpecial(
                            AbstractLayerable.class.getMethod("setVisible", boolean.class), RasterImageLayer.class)
                    .invokeExact(layer, false);
        } catch (Throwable unavailable) {
            layer.setVisible(false);
        }
    }

    /** Reads the names of the hidden rasters from a project file. */
    static Set<String> namesIn(Path project) throws IOException, XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        Set<String> names = new HashSet<>();
        try (InputStream in = Files.newInputStream(project)) {
            XMLStreamReader xml = factory.createXMLStreamReader(in);
            boolean hidden = false;
            while (xml.hasNext()) {
                if (xml.next() != XMLStreamConstants.START_ELEMENT) {
                    continue;
                }
                if (xml.getLocalName().equals("layer")) {
                    hidden = RasterImageLayer.class.getName().equals(xml.getAttributeValue(null, "class"))
                            && "false".equals(xml.getAttributeValue(null, "visible"));
                } else if (hidden && xml.getLocalName().equals("name")) {
                    names.add(xml.getElementText());
                    hidden = false;
                }
            }
        }
        return names;
    }
}
