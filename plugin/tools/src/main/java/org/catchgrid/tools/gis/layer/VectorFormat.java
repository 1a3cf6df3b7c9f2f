package org.catchgrid.tools.gis.layer;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** A kind of file that holds vector layers or tables. Faults in the content are thrown as input exceptions. */
interface VectorFormat {
    VectorLayer read(Path file, ReadRequest reading) throws IOException;

    /** Returns the names of the columns that {@link #read} would give. */
    List<String> fields(Path file, ReadRequest reading) throws IOException;
}
