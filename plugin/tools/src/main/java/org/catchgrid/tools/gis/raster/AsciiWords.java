package org.catchgrid.tools.gis.raster;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;

/** The words of a text file from some offset on, with the offset of each. */
final class AsciiWords {
    private static final int LONGEST_WORD = 400;

    private final FileChannel channel;
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16).limit(0);
    private final byte[] word = new byte[LONGEST_WORD];
    private long position;
    private long start;
    private int length;

    AsciiWords(FileChannel channel, long position) {
        this.channel = channel;
        this.position = position;
    }

    /** Moves to the next word, and tells whether there is one. A word longer than any number is cut short. */
    boolean next() throws IOException {
        length = 0;
        while (buffer.hasRemaining() || refill()) {
            byte next = buffer.get();
            position++;
            if (next < 0 || next > ' ') {
                start = length == 0 ? position - 1 : start;
                if (length < LONGEST_WORD) {
                    word[length++] = next;
                }
            } else if (length > 0) {
                break;
            }
        }
        return length > 0;
    }

    /** Returns the word, with the decimal comma that ArcGIS writes in some locales made a point. */
    String text() {
        return new String(word, 0, length, StandardCharsets.UTF_8).replace(',', '.');
    }

    long start() {
        return start;
    }

    private boolean refill() throws IOException {
        int count = channel.read(buffer.clear(), position);
        buffer.flip();
        return count > 0;
    }
}
