package org.catchgrid.tools.base.reuse;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import javax.crypto.Cipher;
import javax.crypto.CipherInputStream;
import javax.crypto.CipherOutputStream;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.catchgrid.tools.base.binary.BinaryInput;
import org.catchgrid.tools.base.binary.BinaryOutput;

/**
 * One entry of the store. Half of the inputs' digest names it, and the other half is the key with which it is
 * encrypted, so that only someone who has the inputs can read it. The file is a random first counter, then the content
 * under AES in counter mode, then the CRC-32 of both.
 */
final class SealedFile {
    static final String ENDING = ".reuse";

    private static final int HALF = 16;
    private static final int CHUNK = 1 << 16;

    private final Path file;
    private final SecretKeySpec key;

    SealedFile(Path folder, byte[] digest) {
        file = folder.resolve(HexFormat.of().formatHex(digest, 0, HALF) + ENDING);
        key = new SecretKeySpec(digest, HALF, HALF, "AES");
    }

    Path path() {
        return file;
    }

    private Cipher cipher(byte[] counter) throws IOException {
        try {
            Cipher cipher = Cipher.getInstance("AES/CTR/NoPadding");
            // In counter mode, encrypting is also decrypting.
            cipher.init(Cipher.ENCRYPT_MODE, key, new IvParameterSpec(counter));
            return cipher;
        } catch (GeneralSecurityException e) {
            throw new IOException(e);
        }
    }

    /** Reads the content after a first pass over it, so that its checksum holds before anything in it is believed. */
    <T> T read(Function<BinaryInput, T> reader) throws IOException {
        try (FileChannel channel = FileChannel.open(file)) {
            long checked = channel.size() - Integer.BYTES;
            InputStream in = Channels.newInputStream(channel);
            CRC32 sum = new CRC32();
            for (long done = 0; done < checked; done += CHUNK) {
                sum.update(in.readNBytes((int) Math.min(CHUNK, checked - done)));
            }
            if (checked < HALF || !Arrays.equals(in.readAllBytes(), bytes(sum))) {
                throw new IOException(file + " fails its checksum");
            }
            channel.position(0);
            return reader.apply(new BinaryInput(
                    new CipherInputStream(new BufferedInputStream(in, CHUNK), cipher(in.readNBytes(HALF))),
                    checked - HALF));
        }
    }

    private static byte[] bytes(CRC32 sum) {
        return ByteBuffer.allocate(Integer.BYTES).putInt((int) sum.getValue()).array();
    }

    /**
     * Writes the file under another name, which only its owner may read, and then moves it into place.
     *
     * @throws UncheckedIOException if the content is more than the most bytes allowed
     */
    void write(Consumer<BinaryOutput> writer, long mostBytes) throws IOException {
        Path partial = Files.createTempFile(file.resolveSibling(""), "partial", ENDING);
        try {
            CRC32 sum = new CRC32();
            try (OutputStream out = new CheckedOutputStream(Files.newOutputStream(partial), sum)) {
                byte[] counter = new byte[HALF];
                new SecureRandom().nextBytes(counter);
                out.write(counter);
                BinaryOutput content = new BinaryOutput(new Encrypting(out, cipher(counter), mostBytes));
                writer.accept(content);
                content.flush();
                out.write(bytes(sum));
            }
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    private static final class Encrypting extends CipherOutputStream {
        private long room;

        Encrypting(OutputStream out, Cipher cipher, long room) {
            super(out, cipher);
            this.room = room;
        }

        @Override
        public void write(byte[] bytes, int from, int count) throws IOException {
            room -= count;
            if (room < 0) {
                throw new IOException("The entry is too large to keep");
            }
            super.write(bytes, from, count);
        }
    }
}
