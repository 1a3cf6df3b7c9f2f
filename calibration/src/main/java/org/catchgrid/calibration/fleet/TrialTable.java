package org.catchgrid.calibration.fleet;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.catchgrid.tools.results.output.CsvOutput;
import org.jspecify.annotations.Nullable;

/** The scores of a trial, and their means for each history and over all of them. */
final class TrialTable {
    private static final String HEADER = "| History | Method | Fisheries | Error | Fall, bias | Fall, error | Level"
            + " | Level, error | Coverage | Not converged | Failed |\n" + "|---".repeat(11) + "|\n";

    /** One method on one fishery. It has no score if it stopped with an error. */
    private record Attempt(
            History history,
            int seed,
            IndexMethod method,
            @Nullable IndexScore score) {}

    private final List<Attempt> attempts = new ArrayList<>();

    void add(History history, int seed, IndexMethod method, @Nullable IndexScore score) {
        attempts.add(new Attempt(history, seed, method, score));
    }

    /** Returns the means. If sdmTMB had only some of the fisheries, the last rows give every method on just those. */
    String markdown() {
        StringBuilder table = new StringBuilder(HEADER);
        for (History history : History.values()) {
            appendRows(
                    table,
                    history.toString(),
                    attempts.stream().filter(a -> a.history() == history).toList());
        }
        appendRows(table, "all", attempts);
        List<Attempt> shared = attempts.stream().filter(this::hasSdmTmbScore).toList();
        if (shared.size() < attempts.size()) {
            appendRows(table, "all that sdmTMB fitted", shared);
        }
        return table.toString();
    }

    /** Writes a row for each fishery and method that has a score. */
    void write(Path csv) throws IOException {
        List<List<String>> rows = new ArrayList<>();
        for (Attempt attempt : attempts) {
            IndexScore score = attempt.score();
            if (score != null) {
                rows.add(CsvOutput.row(
                        List.of(attempt.history().toString(), attempt.method().toString()),
                        attempt.seed(),
                        score.error(),
                        score.fallError(),
                        Math.exp(score.logLevel()),
                        score.coverage(),
                        score.converged() ? 1 : 0));
            }
        }
        CsvOutput.write(
                csv,
                List.of("history", "method", "seed", "error", "fall_error", "level", "coverage", "converged"),
                rows.stream());
    }

    private boolean hasSdmTmbScore(Attempt attempt) {
        return attempts.stream()
                .anyMatch(other -> other.method() == IndexMethod.SDMTMB
                        && other.score() != null
                        && other.history() == attempt.history()
                        && other.seed() == attempt.seed());
    }

    private static void appendRows(StringBuilder table, String label, List<Attempt> attempts) {
        for (IndexMethod method : IndexMethod.values()) {
            List<Attempt> own =
                    attempts.stream().filter(a -> a.method() == method).toList();
            List<IndexScore> scores =
                    own.stream().map(Attempt::score).filter(Objects::nonNull).toList();
            if (!own.isEmpty()) {
                table.append(String.format(
                        Locale.ROOT,
                        "| %s | %s | %d | %.3f | %+.1f | %.1f | %.2f | %.0f%% | %.0f%% | %d | %d |\n",
                        label,
                        method,
                        own.size(),
                        mean(scores, IndexScore::error),
                        100 * mean(scores, IndexScore::fallError),
                        100 * mean(scores, score -> Math.abs(score.fallError())),
                        Math.exp(mean(scores, IndexScore::logLevel)),
                        100 * mean(scores, score -> Math.abs(Math.expm1(score.logLevel()))),
                        100 * mean(scores, IndexScore::coverage),
                        scores.stream().filter(score -> !score.converged()).count(),
                        own.size() - scores.size()));
            }
        }
    }

    private static double mean(List<IndexScore> scores, ToDoubleFunction<IndexScore> figure) {
        return scores.stream().mapToDouble(figure).average().orElse(Double.NaN);
    }
}
