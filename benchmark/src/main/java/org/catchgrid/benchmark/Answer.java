package org.catchgrid.benchmark;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.catchgrid.engine.check.Convergence;
import org.catchgrid.engine.sparse.Vectors;
import org.catchgrid.tools.results.index.Indices;

/**
 * What a run found.
 *
 * @param index the mean index at each time
 * @param logLikelihood NaN if the program gives none
 * @param draws the file that holds a sampler's draws, if the method is one
 */
record Answer(double[] index, double logLikelihood, Path draws) {
    private static final double LIKELIHOOD_TOLERANCE = 0.1;

    /** The level is looser than the trend, since sdmTMB's bias correction leaves it up to 9% low. */
    private static final double LEVEL_TOLERANCE = 0.15;

    static Answer ours(Path folder) throws IOException {
        return new Answer(
                estimates(rows(folder.resolve("index.csv")).stream()
                        .filter(row -> row.getField("index").equals(Indices.MEAN))),
                summarised(folder, "log_likelihood"),
                folder.resolve("draws.csv"));
    }

    /** Returns a number in the summary of one of our runs; NaN if it has none of that name. */
    static double summarised(Path folder, String name) throws IOException {
        Matcher found = Pattern.compile('"' + name + "\":\\s*(-?\\d[^,\\s]*)")
                .matcher(Files.readString(folder.resolve("summary.json")));
        return found.find() ? Double.parseDouble(found.group(1)) : Double.NaN;
    }

    /** Returns the greatest difference between two of our runs' parameters, in the first's standard deviations. */
    static double parameterGap(Path folder, Path other) {
        List<NamedCsvRecord> own = rows(folder.resolve("parameters.csv"));
        double[] ours = estimates(own.stream());
        double[] theirs = estimates(rows(other.resolve("parameters.csv")).stream());
        return ours.length != theirs.length
                ? Double.NaN
                : IntStream.range(0, ours.length)
                        .mapToDouble(k -> Math.abs(ours[k] - theirs[k])
                                / Double.parseDouble(own.get(k).getField("sd")))
                        .max()
                        .orElse(Double.NaN);
    }

    static Answer peers(Path folder) throws IOException {
        Path likelihood = folder.resolve("log_likelihood.txt");
        return new Answer(
                estimates(rows(folder.resolve("index.csv")).stream()),
                Files.exists(likelihood) ? Double.parseDouble(Files.readString(likelihood)) : Double.NaN,
                folder.resolve("draws.csv"));
    }

    private static double[] estimates(Stream<NamedCsvRecord> rows) {
        return rows.mapToDouble(row -> Double.parseDouble(row.getField("estimate")))
                .toArray();
    }

    private static List<NamedCsvRecord> rows(Path file) {
        try (CsvReader<NamedCsvRecord> reader = CsvReader.builder().ofNamedCsvRecord(file)) {
            return reader.stream().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns this answer with no log likelihood, for a rival whose own is not comparable. */
    Answer indexOnly() {
        return new Answer(index, Double.NaN, draws);
    }

    /** How far a peer's answer is from ours. The first two are relative differences. */
    record Gap(double trend, double level, double logLikelihood) {
        boolean within(double trendTolerance) {
            return trend <= trendTolerance
                    && level <= LEVEL_TOLERANCE
                    && (Double.isNaN(logLikelihood) || logLikelihood <= LIKELIHOOD_TOLERANCE);
        }

        String describe() {
            return String.format(Locale.ROOT, "trend within %.2f%%, level %.2f%%", 100 * trend, 100 * level)
                    + (Double.isNaN(logLikelihood)
                            ? ""
                            : String.format(Locale.ROOT, ", log likelihood %.4f", logLikelihood));
        }
    }

    Gap gapTo(Answer peer) {
        double level = peer.index.length == index.length ? Vectors.sum(index) / Vectors.sum(peer.index) : Double.NaN;
        double trend = IntStream.range(0, Math.min(index.length, peer.index.length))
                .mapToDouble(time -> Math.abs(index[time] / peer.index[time] / level - 1))
                .max()
                .orElse(Double.NaN);
        return new Gap(trend, Math.abs(level - 1), Math.abs(logLikelihood - peer.logLikelihood));
    }

    /** Returns the least bulk effective size among the index's times, or among the parameters. */
    double effectiveDraws(boolean ofIndex) {
        List<NamedCsvRecord> rows = rows(draws);
        List<String> names = rows.get(0).getHeader();
        Collection<List<NamedCsvRecord>> chains = rows.stream()
                .collect(Collectors.groupingBy(row -> row.getField(".chain")))
                .values();
        return IntStream.range(0, names.size())
                .filter(column -> !names.get(column).matches("\\..*|log_likelihood")
                        && names.get(column).startsWith("index[") == ofIndex)
                .mapToDouble(column -> Convergence.of(chains.stream()
                                .map(chain -> chain.stream()
                                        .mapToDouble(row -> Double.parseDouble(row.getField(column)))
                                        .toArray())
                                .toArray(double[][]::new))
                        .bulkSize())
                .min()
                .orElseThrow();
    }
}
