package org.catchgrid.tools.gis.layer;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import org.catchgrid.tools.base.input.InputFiles;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.base.input.ReaderKey;
import org.catchgrid.tools.base.input.TextFile;
import org.catchgrid.tools.base.input.UserMessage;
import org.jspecify.annotations.Nullable;

/** Decodes the text of a .dbf file. */
final class DbfEncoding {
    private static final Charset WESTERN = Charset.forName("windows-1252");

    /** The language bytes that say Western. Programs write them whatever the text is, so guessing does better. */
    private static final Set<Integer> WESTERN_BYTES = Set.of(0x03, 0x57, 0x58, 0x59);

    private final @Nullable Charset declared;
    private final String source;
    private final Notes notes;
    /** How the file names an encoding that is not known; empty if it does not. */
    private final String unknown;

    private final boolean saysWestern;

    /** Takes the encoding from the user, the .cpg file, or failing that from the language byte of the header. */
    DbfEncoding(Path dbf, int language, ReadRequest reading) throws IOException {
        Optional<Path> cpg = InputFiles.sidecar(dbf, "cpg");
        String name = cpg.isPresent() ? InputFiles.text(cpg.get()) : "";
        declared = reading.hints()
                .encoding()
                .or(() -> TextFile.charset(name))
                .or(() -> TextFile.charset(codePage(language)))
                .orElse(null);
        source = InputFiles.name(dbf);
        notes = reading.notes();
        saysWestern = WESTERN_BYTES.contains(language);
        unknown = !name.isEmpty() ? "'" + name + "'" : language == 0 || saysWestern ? "" : "language byte " + language;
    }

    /** Decodes some bytes. With no declared encoding they are UTF-8 if they can be, and otherwise Windows-1252. */
    String decode(byte[] bytes, int offset, int length) {
        int end = offset;
        while (end < offset + length && bytes[end] != 0) {
            end++;
        }
        String text = new String(bytes, offset, end - offset, declared == null ? StandardCharsets.UTF_8 : declared);
        int misread = text.indexOf('\ufffd');
        if (misread >= 0 && declared == null) {
            noteGuess();
            return new String(bytes, offset, end - offset, WESTERN).strip();
        }
        // The field's width may have cut its last letter in two.
        if (misread >= 0 && declared != null && misread < text.length() - 1) {
            notes.warn(remedy(source + " has letters that are not " + declared.name() + ", and they were lost."));
        }
        return text.strip();
    }

    private void noteGuess() {
        if (!unknown.isEmpty()) {
            notes.warn(remedy(
                    source + " names an encoding that is not known (" + unknown + "), and was read as Windows-1252."));
        } else if (!saysWestern) {
            notes.remark(remedy(source + " names no encoding, and was read as Windows-1252."));
        }
    }

    private static UserMessage remedy(String fact) {
        return UserMessage.of(fact + " If its letters look wrong, give ")
                .key(ReaderKey.ENCODING)
                .text(".");
    }

    /** Returns the code page of a language byte, as GDAL maps it, with a few more of Visual FoxPro's. */
    private static String codePage(int language) {
        return switch (language) {
            case 0x01, 0x09, 0x0b, 0x0d, 0x0f, 0x11, 0x15, 0x18, 0x19, 0x1b -> "437";
            case 0x6a, 0x86 -> "737";
            case 0x02, 0x0a, 0x0e, 0x10, 0x12, 0x14, 0x16, 0x1a, 0x1d, 0x25, 0x37 -> "850";
            case 0x1f, 0x22, 0x23, 0x40, 0x64, 0x87 -> "852";
            case 0x6b, 0x88 -> "857";
            case 0x24 -> "860";
            case 0x67 -> "861";
            case 0x1c, 0x6c -> "863";
            case 0x08, 0x17, 0x66 -> "865";
            case 0x26, 0x65 -> "866";
            case 0x50, 0x7c -> "874";
            case 0x13, 0x7b -> "932";
            case 0x4d, 0x7a -> "936";
            case 0x4e, 0x79 -> "949";
            case 0x4f, 0x78 -> "950";
            case 0xc8 -> "1250";
            case 0xc9 -> "1251";
            case 0xcb -> "1253";
            case 0xca -> "1254";
            case 0x7d -> "1255";
            case 0x7e -> "1256";
            case 0xcc -> "1257";
            case 0x04 -> "x-MacRoman";
            case 0x96 -> "x-MacCyrillic";
            case 0x97 -> "x-MacCentralEurope";
            case 0x98 -> "x-MacGreek";
            default -> "";
        };
    }
}
