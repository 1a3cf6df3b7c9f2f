package org.catchgrid.tools.gis.layer;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.catchgrid.tools.base.input.InputFiles;

/** A dBASE or FoxPro table on its own, without shapes. */
final class DbfFormat implements VectorFormat {
    @Override
    public VectorLayer read(Path file, ReadRequest reading) throws IOException {
        String name = InputFiles.name(file);
        InputFiles.sidecar(file, "shp")
                .ifPresent(shapes -> reading.notes()
                        .remark(name + " was read as a table. To use its shapes, choose " + InputFiles.name(shapes)
                                + "."));
        return new VectorLayer(new DbfReader(file, reading).read(name, "record").withClippedNames(), List.of(), null);
    }

    @Override
    public List<String> fields(Path file, ReadRequest reading) throws IOException {
        return new DbfReader(file, reading).names();
    }
}
