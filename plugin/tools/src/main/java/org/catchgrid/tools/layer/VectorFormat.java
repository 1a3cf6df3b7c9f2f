package org.catchgrid.tools.layer;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A kind of file that holds vector layers or tables. Faults in the content are thrown as input exceptions. */
interface VectorFormat {
    /** Reads a layer. Formats that hold only one ignore its name. */
    VectorLayer read(Path file, @Nullable String layer) throws IOException;

    /** Returns the names of the columns that {@link #read} would give. */
    List<String> fields(Path file, @Nullable String layer) throws IOException;
}
