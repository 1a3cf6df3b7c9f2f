package org.catchgrid.tools.gis.layer;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.catchgrid.tools.base.input.InputFiles;
import org.catchgrid.tools.base.input.Limits;

/** One file under gzip, such as {@code sets.csv.gz}. It is unpacked to a temporary folder, since it is read twice. */
final class GzipFormat implements VectorFormat {
    private static final int BUFFER = 1 << 16;

    /** Returns the path that the file would have if it were unpacked. */
    static Path inner(Path file) {
        String name = InputFiles.name(file);
        return file.resolveSibling(name.substring(0, name.length() - ".gz".length()));
    }

    @Override
    public VectorLayer read(Path file, ReadRequest reading) throws IOException {
        try (UnpackFolder folder = new UnpackFolder()) {
            Path plain = unpack(file, folder);
            return VectorFiles.require(plain).read(plain, reading);
        }
    }

    @Override
    public List<String> fields(Path file, ReadRequest reading) throws IOException {
        try (UnpackFolder folder = new UnpackFolder()) {
            Path plain = unpack(file, folder);
            return VectorFiles.require(plain).fields(plain, reading);
        }
    }

    /** The size that a gzip file states wraps at 4 GB, so the bytes are counted as they come. */
    private static Path unpack(Path file, UnpackFolder folder) throws IOException {
        String name = InputFiles.name(file);
        Path plain = folder.resolve(InputFiles.name(inner(file)));
        try (InputStream packed = Files.newInputStream(file);
                InputStream in = new GZIPInputStream(packed, BUFFER);
                OutputStream out = Files.newOutputStream(plain)) {
            byte[] buffer = new byte[BUFFER];
            long total = 0;
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                total += count;
                Limits.UNPACKED_BYTES.check(total, name);
                out.write(buffer, 0, count);
            }
        } catch (ZipException | EOFException e) {
            throw InputFiles.damaged(name, "it is cut short, or is not a gzip file");
        }
        return plain;
    }
}
