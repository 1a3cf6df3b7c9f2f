package org.catchgrid.tools.layer;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.catchgrid.tools.file.InputFiles;
import org.jspecify.annotations.Nullable;

/** Decodes the text of a .dbf file. */
final class DbfEncoding {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final Pattern ISO = Pattern.compile("(?i)(?:ISO.?)?8859.?(\\d+)");
    private static final Pattern CODE_PAGE = Pattern.compile("(?i)(?:ANSI|OEM|CP)?\\s*(\\d+)");

    private final @Nullable Charset declared;

    /** Takes the encoding from the .cpg file, or failing that from the language byte of the header. */
    DbfEncoding(Path dbf, int language) throws IOException {
        Optional<Path> cpg = InputFiles.sidecar(dbf, "cpg");
        String name = cpg.isPresent() ? InputFiles.text(cpg.get()) : "";
        Charset named = named(name);
        declared = named != null ? named : named(codePage(language));
    }

    /** Decodes some bytes. With no declared encoding they are UTF-8 if they can be, and otherwise Windows-1252. */
    String decode(byte[] bytes, int offset, int length) {
        int end = offset;
        while (end < offset + length && bytes[end] != 0) {
            end++;
        }
        String text = new String(bytes, offset, end - offset, declared == null ? StandardCharsets.UTF_8 : declared);
        boolean misread = declared == null && text.indexOf('\ufffd') >= 0;
        return (misread ? new String(bytes, offset, end - offset, WESTERN) : text).strip();
    }

    private static @Nullable Charset named(String name) {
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
                .map(Charset::forName)
                .orElse(null);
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
