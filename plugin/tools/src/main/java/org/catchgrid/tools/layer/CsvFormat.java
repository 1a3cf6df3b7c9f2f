package org.catchgrid.tools.layer;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Path;
import java.util.List;
import org.catchgrid.tools.file.InputFiles;
import org.catchgrid.tools.input.InputException;
import org.jspecify.annotations.Nullable;

/** Delimited text with a header. Rows are numbered by their lines in the file. */
final class CsvFormat implements VectorFormat {
    private interface Pass<T> {
        T over(CsvDialect dialect) throws IOException;
    }

    @Override
    public VectorLayer read(Path file, @Nullable String layer) throws IOException {
        return decoded(file, dialect -> new VectorLayer(table(file, dialect).read(), List.of(), null));
    }

    @Override
    public List<String> fields(Path file, @Nullable String layer) throws IOException {
        return decoded(file, dialect -> table(file, dialect).names());
    }

    private static <T> T decoded(Path file, Pass<T> pass) throws IOException {
        CsvDialect dialect = CsvDialect.detect(file);
        while (true) {
            try {
                return pass.over(dialect);
            } catch (CharacterCodingException e) {
                dialect = dialect.fallback()
                        .orElseThrow(() -> new InputException(
                                InputFiles.name(file)
                                        + " holds bytes that are not text in its encoding. Save it as CSV in UTF-8.",
                                e));
            }
        }
    }

    private static CellTable table(Path file, CsvDialect dialect) {
        return new CellTable(() -> new CsvRows(file, dialect), InputFiles.name(file), "line", false);
    }
}
