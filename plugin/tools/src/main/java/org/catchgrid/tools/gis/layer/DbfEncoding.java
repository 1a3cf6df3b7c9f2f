package org.catchgrid.tools.gis.layer;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import org.catchgrid.tools.base.input.InputFiles;
import org.catchgrid.tools.base.input.TextFile;
import org.jspecify.annotations.Nullable;

/** Decodes the text of a .dbf file. */
final class DbfEncoding {
    private static final Charset WESTERN = Charset.forName("windows-1252");

    private final @Nullable Charset declared;
    private final Runnable guessed;

    /** Takes the encoding from the user, the .cpg file, or failing that from the language byte of the header. */
    DbfEncoding(Path dbf, int language, ReadRequest reading) throws IOException {
        Optional<Path> cpg = InputFiles.sidecar(dbf, "cpg");
        String name = cpg.isPresent() ? InputFiles.text(cpg.get()) : "";
        declared = reading.hints()
                .encoding()
                .or(() -> TextFile.charset(name))
                .or(() -> TextFile.charset(codePage(language)))
                .orElse(null);
        guessed = () -> reading.notes()
                .remark(InputFiles.name(dbf)
                        + " names no encoding, and was read as Windows-1252."
                        + " If its letters look wrong, give encoding.");
    }

    /** Decodes some bytes. With no declared encoding they are UTF-8 if they can be, and otherwise Windows-1252. */
    String decode(byte[] bytes, int offset, int length) {
        int end = offset;
        while (end < offset + length && bytes[end] != 0) {
            end++;
        }
        String text = new String(bytes, offset, end - offset, declared == null ? StandardCharsets.UTF_8 : declared);
        boolean misread = declared == null && text.indexOf('\ufffd') >= 0;
        if (misread) {
            guessed.run();
        }
        return (misread ? new String(bytes, offset, end - offset, WESTERN) : text).strip();
    }

    /** The Western codes are left out: programs write them whatever the text is, so guessing does better. */
    private static String codePage(int language) {
        return switch (language) {
            case 0x01 -> "437";
            case 0x02 -> "850";
            case 0x13, 0x7b -> "932";
            case 0x4d, 0x7a -> "936";
            case 0x4e, 0x79 -> "949";
            case 0x4f, 0x78 -> "950";
            case 0x50, 0x7c -> "874";
            case 0x1f, 0x64 -> "852";
            case 0x26, 0x65 -> "866";
            case 0xc8 -> "1250";
            case 0xc9 -> "1251";
            case 0xca -> "1254";
            case 0xcb -> "1253";
            case 0xcc -> "1257";
            default -> "";
        };
    }
}
