package org.catchgrid.tools.base.input;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A text file whose encoding is known.
 *
 * @param guessed whether nothing but the look of the letters speaks for the encoding
 */
public record TextFile(Path file, Charset charset, boolean guessed) {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final Pattern ISO = Pattern.compile("(?i)(?:ISO.?)?8859.?(\\d+)");
    private static final Pattern CODE_PAGE = Pattern.compile("(?i)(?:ANSI|OEM|CP)?\\s*(\\d+)");
    private static final int BUFFER = 1 << 16;

    /**
     * Finds the encoding: by a byte-order mark, else UTF-8 if the bytes are that, else the stated one, else
     * Windows-1252 if the letters look Western. Empty if it is none of these.
     */
    public static Optional<TextFile> of(Path file, Optional<Charset> stated) throws IOException {
        for (Charset charset :
                Stream.concat(Stream.of(unicode(file)), stated.stream()).toList()) {
            TextFile text = new TextFile(file, charset, false);
            if (text.decodes()) {
                return Optional.of(text);
            }
        }
        TextFile western = new TextFile(file, WESTERN, true);
        return stated.isEmpty() && western.decodes() && looksWestern(file) ? Optional.of(western) : Optional.empty();
    }

    /** Finds an encoding by its name, or by the number of its code page. */
    public static Optional<Charset> charset(String name) {
        Matcher iso = ISO.matcher(name);
        Matcher page = CODE_PAGE.matcher(name);
        List<String> candidates = List.of(name);
        if (iso.matches()) {
            candidates = List.of("ISO-8859-" + iso.group(1));
        } else if (page.matches()) {
            String number = page.group(1);
            candidates = number.equals("65001")
                    ? List.of("UTF-8")
                    : List.of("windows-" + number, "ms" + number, "cp" + number);
        }
        return candidates.stream()
                .filter(candidate -> candidate.matches("\\p{Alnum}[-\\w]*") && Charset.isSupported(candidate))
                .findFirst()
                .map(Charset::forName);
    }

    /** Opens the text, after any byte-order mark, and followed by an ending of the caller's. */
    public Reader open(String ending) throws IOException {
        InputStream end = new ByteArrayInputStream(ending.getBytes(charset));
        BufferedReader text = new BufferedReader(
                new InputStreamReader(new SequenceInputStream(Files.newInputStream(file), end), charset.newDecoder()));
        try {
            text.mark(1);
            if (text.read() != '\ufeff') {
                text.reset();
            }
            return text;
        } catch (IOException e) {
            text.close();
            throw e;
        }
    }

    /** Counts the lines that are not empty. */
    public long lines() throws IOException {
        long lines = 0;
        boolean atStart = true;
        char[] buffer = new char[BUFFER];
        try (Reader text = open("")) {
            for (int count = text.read(buffer); count >= 0; count = text.read(buffer)) {
                for (int i = 0; i < count; i++) {
                    boolean end = buffer[i] == '\n' || buffer[i] == '\r';
                    lines += atStart && !end ? 1 : 0;
                    atStart = end;
                }
            }
        }
        return lines;
    }

    private boolean decodes() throws IOException {
        try (Reader text = open("")) {
            text.transferTo(Writer.nullWriter());
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    /** UTF-16 shows by its mark, or by the zero in its first character. */
    private static Charset unicode(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            int first = in.read();
            int second = in.read();
            if ((first == 0xff && second == 0xfe) || (first > 0 && second == 0)) {
                return StandardCharsets.UTF_16LE;
            }
            return (first == 0xfe && second == 0xff) || (first == 0 && second > 0)
                    ? StandardCharsets.UTF_16BE
                    : StandardCharsets.UTF_8;
        }
    }

    /**
     * Western words hold an accent here and there, while other scripts make whole runs of bytes above 127. The pair
     * with which UTF-8 writes an accented letter shows a mix of encodings.
     */
    private static boolean looksWestern(Path file) throws IOException {
        long high = 0;
        long inRuns = 0;
        int run = 0;
        int previous = 0;
        byte[] buffer = new byte[BUFFER];
        try (InputStream in = Files.newInputStream(file)) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                for (int i = 0; i < count; i++) {
                    int value = Byte.toUnsignedInt(buffer[i]);
                    if (previous == 0xc3 && value >> 6 == 2) {
                        return false;
                    }
                    run = value > 127 ? run + 1 : 0;
                    high += Math.min(run, 1);
                    inRuns += run > 2 ? 1 : 0;
                    previous = value;
                }
            }
        }
        return inRuns * 10 <= high;
    }
}
