package org.catchgrid.tools.base.input;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** A zip file, read in place. Its members may not unpack to more than the limit, nor to more than they declare. */
public final class ZipArchive implements Closeable {
    private final ZipFile zip;
    private final String name;

    /**
     * Opens an archive.
     *
     * @throws ZipException if the file is not one
     */
    public ZipArchive(Path file) throws IOException {
        name = InputFiles.name(file);
        // Names that are not flagged as UTF-8 can be in any code page, and Latin-1 decodes every byte.
        zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
        try {
            Limits.UNPACKED_BYTES.check(
                    (long) zip.stream().mapToDouble(ZipEntry::getSize).sum(), name);
        } catch (InputException e) {
            zip.close();
            throw e;
        }
    }

    /** Lists the members that are files, with their folders. */
    public List<String> members() {
        return zip.stream()
                .filter(entry -> !entry.isDirectory())
                .map(ZipEntry::getName)
                .toList();
    }

    /** Returns a member's unpacked size in bytes; 0 if there is no such member. */
    public long size(String member) {
        ZipEntry entry = zip.getEntry(member);
        return entry == null ? 0 : entry.getSize();
    }

    /** Opens a member. */
    public InputStream open(String member) throws IOException {
        ZipEntry entry = zip.getEntry(member);
        if (entry == null) {
            throw InputFiles.damaged(name, "it lacks " + member);
        }
        return new CheckedInputStream(zip.getInputStream(entry), new CRC32()) {
            private long left = entry.getSize();

            @Override
            public int read() throws IOException {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
            }

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                left -= Math.max(count, 0);
                if (left < 0 || (count < 0 && getChecksum().getValue() != entry.getCrc())) {
                    throw InputFiles.damaged(name, member + " does not match its stated size or checksum");
                }
                return count;
            }
        };
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
