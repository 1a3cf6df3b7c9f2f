package org.catchgrid.tools.results.saved;

import com.google.gson.JsonParseException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.catchgrid.engine.predict.Fit;
import org.catchgrid.tools.base.binary.BinaryInput;
import org.catchgrid.tools.base.binary.BinaryOutput;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.Notes;
import org.catchgrid.tools.results.model.CatchModel;
import org.catchgrid.tools.results.model.FormatOneDefaults;
import org.catchgrid.tools.results.output.Json;
import org.catchgrid.tools.results.output.Version;
import org.catchgrid.tools.study.analysis.AnalysisFile;
import org.catchgrid.tools.study.analysis.Toml;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.domain.Coast;
import org.catchgrid.tools.study.domain.Study;
import org.jspecify.annotations.Nullable;

/**
 * A study with its posterior, as a zip file of {@code manifest.json}, {@code analysis.toml}, {@code study.bin},
 * {@code posterior.bin} and, if there is land, {@code coast.bin}. The model is built again from the study, whose
 * analysis states every choice, and is checked against the stored layout. In format 1 the analysis has only what the
 * user wrote, and {@link FormatOneDefaults} gives the rest.
 */
public record SavedFit(CatchModel model, Fit fit, long seed, Coast coast) {
    /** The file's name in a folder of results. */
    public static final String FILE = "fit.catchgrid";

    /** Raise this with any change to what the entries hold or mean, and keep reading every earlier version. */
    private static final int FORMAT = 2;

    private static final String MANIFEST = "manifest.json";
    private static final String ANALYSIS = "analysis.toml";
    private static final String STUDY = "study.bin";
    private static final String COAST = "coast.bin";
    private static final String POSTERIOR = "posterior.bin";

    /**
     * What a reader needs first.
     *
     * @param layout for each model, the size of each effect and then the name of each hyperparameter
     * @param partialSteps the labels of the time steps that have only part of their months; absent in format 1
     * @param statedSteps the labels of the time steps that were asked for; absent in older files
     */
    record Manifest(
            int format,
            String version,
            long seed,
            List<List<String>> layout,
            @Nullable List<String> partialSteps,
            @Nullable List<String> statedSteps) {}

    private static List<List<String>> layout(CatchModel model) {
        return model.models().stream()
                .map(m -> Stream.concat(
                                m.effects().stream()
                                        .map(effect -> effect.part().label() + " "
                                                + effect.term().size()),
                                m.parameters().stream()
                                        .map(p -> p.part().label() + " "
                                                + p.hyperparameter().name()))
                        .toList())
                .toList();
    }

    /**
     * Writes the file into a folder.
     *
     * @param analysis the text of the analysis, with its {@link RecordedChoices}
     */
    public void write(Path folder, String analysis) throws IOException {
        try (ZipOutputStream zip =
                new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(folder.resolve(FILE))))) {
            zip.putNextEntry(new ZipEntry(MANIFEST));
            List<String> partial =
                    model.study().records().partial().stream().sorted().toList();
            zip.write(Json.text(new Manifest(
                            FORMAT,
                            Version.number(),
                            seed,
                            layout(model),
                            partial,
                            model.study().records().stated()))
                    .getBytes(StandardCharsets.UTF_8));
            zip.putNextEntry(new ZipEntry(ANALYSIS));
            zip.write(analysis.getBytes(StandardCharsets.UTF_8));
            BinaryOutput out = new BinaryOutput(zip);
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry(STUDY));
            StudyCodec.write(model.study(), out);
            out.flush();
            if (!coast.land().isEmpty()) {
                zip.putNextEntry(new ZipEntry(COAST));
                coast.write(out);
                out.flush();
            }
            // Draws are noise, which does not compress.
            zip.setLevel(Deflater.NO_COMPRESSION);
            zip.putNextEntry(new ZipEntry(POSTERIOR));
            out.list(fit.posteriors(), posterior -> PosteriorCodec.write(posterior, out));
            out.flush();
        }
    }

    /**
     * Reads the saved fit in a folder of results.
     *
     * @throws InputException if there is none, it is damaged, or a newer CatchGrid wrote it
     */
    public static SavedFit read(Path folder) {
        Path file = folder.resolve(FILE);
        List<CategoryFolders.Entry> categories = CategoryFolders.read(folder);
        if (!categories.isEmpty()) {
            throw new InputException(
                    folder + " is a fit of several categories, and this takes one. Choose its own folder, such as "
                            + categories.get(0).folder() + ".");
        }
        if (!Files.isRegularFile(file)) {
            throw new InputException(folder + " holds no " + FILE + ". Choose a folder that a fit wrote.");
        }
        try (ZipFile zip = new ZipFile(file.toFile())) {
            Manifest manifest = Json.parse(text(zip, MANIFEST), Manifest.class);
            if (manifest.format() > FORMAT) {
                throw new InputException(file + " was written by CatchGrid " + manifest.version() + ", in format "
                        + manifest.format() + ". This version reads formats up to " + FORMAT + ". Upgrade CatchGrid.");
            }
            Arguments analysis = AnalysisFile.of(Toml.parse(text(zip, ANALYSIS)), FILE, folder);
            Study stored = StudyCodec.read(analysis, binary(zip, STUDY));
            Set<String> partial = Set.copyOf(Objects.requireNonNullElse(manifest.partialSteps(), List.of()));
            Study study = new Study(analysis, stored.records().withPartial(partial), stored.domain())
                    .withSteps(Objects.requireNonNullElse(manifest.statedSteps(), List.of()));
            CatchModel model =
                    manifest.format() == 1 ? FormatOneDefaults.model(study) : CatchModel.of(study, new Notes());
            if (!layout(model).equals(manifest.layout())) {
                throw new IOException("its draws do not match its model");
            }
            BinaryInput in = binary(zip, POSTERIOR);
            return new SavedFit(
                    model,
                    model.fitted(in.list(() -> PosteriorCodec.read(in))),
                    manifest.seed(),
                    zip.getEntry(COAST) == null ? Coast.NONE : Coast.read(binary(zip, COAST)));
        } catch (IOException | UncheckedIOException | JsonParseException e) {
            throw new InputException(
                    file + " is damaged (" + e.getMessage() + "). Restore it from a copy, or fit again.", e);
        }
    }

    /** Opens an entry after a first pass over it, so that its checksum holds before anything in it is believed. */
    private static InputStream checked(ZipFile zip, String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new IOException("it has no " + name);
        }
        try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            if (in.transferTo(OutputStream.nullOutputStream()) != entry.getSize()
                    || in.getChecksum().getValue() != entry.getCrc()) {
                throw new IOException(name + " fails its checksum");
            }
        }
        // Closing the zip closes this.
        return zip.getInputStream(entry);
    }

    private static String text(ZipFile zip, String name) throws IOException {
        return new String(checked(zip, name).readAllBytes(), StandardCharsets.UTF_8);
    }

    private static BinaryInput binary(ZipFile zip, String name) throws IOException {
        return new BinaryInput(checked(zip, name), zip.getEntry(name).getSize());
    }
}
