package org.catchgrid.tools.gis.layer;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.InputFiles;
import org.catchgrid.tools.base.input.Limits;
import org.catchgrid.tools.base.table.Table;
import org.catchgrid.tools.gis.crs.Crs;
import org.locationtech.jts.geom.Geometry;

/** A shapefile with its .dbf, and its .shx, .prj and .cpg if it has them. Features keep their numbers in the file. */
final class ShapefileFormat implements VectorFormat {
    static final int FILE_CODE = 9994;
    static final int HEADER_BYTES = 100;
    static final int RECORD_HEADER_BYTES = 8;

    /** The format's own limit is 2 GB; arrays stop a few bytes short of that. */
    static final int LARGEST_FILE = Integer.MAX_VALUE - 16;

    static final int LENGTH_POSITION = 24;

    @Override
    public VectorLayer read(Path file, ReadRequest reading) throws IOException {
        String name = InputFiles.name(file);
        ByteBuffer shapes = load(file);
        Optional<Path> index = InputFiles.sidecar(file, "shx");
        // Editors leave dead records behind, which only the index tells from live ones.
        int[] offsets = index.isPresent() ? indexed(load(index.get())) : walked(shapes);
        DbfReader attributes = new DbfReader(dbf(file), reading);
        if (attributes.records() != offsets.length) {
            throw new InputException(name + " has " + offsets.length + " shapes, but its .dbf file has "
                    + attributes.records() + " rows. Copy all of the shapefile's parts again, or export it again.");
        }
        Table table = attributes.read(name, "feature").withClippedNames();
        List<Geometry> geometries = new ArrayList<>(table.size());
        for (int row = 0; row < table.size(); row++) {
            try {
                geometries.add(ShapeRecord.read(record(shapes, offsets[table.rowNumber(row) - 1])));
            } catch (BufferUnderflowException e) {
                throw InputFiles.damaged(table.place(row), "the shape is cut short");
            } catch (IllegalArgumentException e) {
                throw InputFiles.damaged(table.place(row), String.valueOf(e.getMessage()));
            }
        }
        return new VectorLayer(table, geometries, reading.crs(name, () -> Crs.beside(file)));
    }

    @Override
    public List<String> fields(Path file, ReadRequest reading) throws IOException {
        return new DbfReader(dbf(file), reading).names();
    }

    private static Path dbf(Path file) throws IOException {
        return InputFiles.sidecar(file, "dbf")
                .orElseThrow(() -> new InputException(InputFiles.name(file)
                        + " has no .dbf file beside it. Copy all of the shapefile's parts to one folder."));
    }

    /** Reads a .shp or .shx file, as far as its header says that it goes. */
    private static ByteBuffer load(Path file) throws IOException {
        String name = InputFiles.name(file);
        if (Files.size(file) > LARGEST_FILE) {
            throw new InputException(name + " is over the 2 GB limit of a shapefile. Export it as a GeoPackage.");
        }
        Limits.checkMemory(Files.size(file), name);
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file));
        if (bytes.limit() < HEADER_BYTES || bytes.getInt(0) != FILE_CODE) {
            throw InputFiles.damaged(name, "it does not start as a shapefile does");
        }
        long length = 2L * bytes.getInt(LENGTH_POSITION);
        if (length < HEADER_BYTES || length > bytes.limit()) {
            throw InputFiles.damaged(name, "it is not as long as its header says");
        }
        return bytes.limit((int) length);
    }

    /** Returns each record's offset, in the format's 16-bit words. */
    private static int[] indexed(ByteBuffer index) {
        return IntStream.range(0, (index.limit() - HEADER_BYTES) / RECORD_HEADER_BYTES)
                .map(i -> index.getInt(HEADER_BYTES + RECORD_HEADER_BYTES * i))
                .toArray();
    }

    private static int[] walked(ByteBuffer shapes) {
        IntStream.Builder offsets = IntStream.builder();
        long at = HEADER_BYTES;
        while (at + RECORD_HEADER_BYTES <= shapes.limit()) {
            offsets.add((int) (at / 2));
            at += RECORD_HEADER_BYTES + 2 * Integer.toUnsignedLong(shapes.getInt((int) at + Integer.BYTES));
        }
        return offsets.build().toArray();
    }

    private static ByteBuffer record(ByteBuffer shapes, int offset) {
        long start = 2L * offset + RECORD_HEADER_BYTES;
        if (start < HEADER_BYTES + RECORD_HEADER_BYTES || start > shapes.limit()) {
            throw new IllegalArgumentException("the .shx file places it outside the .shp file");
        }
        long length = 2L * shapes.getInt((int) start - Integer.BYTES);
        if (length < 0 || start + length > shapes.limit()) {
            throw new IllegalArgumentException("it runs past the end of the file");
        }
        return shapes.slice((int) start, (int) length).order(ByteOrder.LITTLE_ENDIAN);
    }
}
