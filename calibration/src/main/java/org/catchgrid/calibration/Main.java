package org.catchgrid.calibration;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.catchgrid.engine.method.Laplace;
import org.catchgrid.engine.method.Mcmc;
import org.catchgrid.engine.method.Method;
import org.catchgrid.engine.run.Seed;
import org.catchgrid.engine.run.Workers;

/** Calibrates both Bayesian methods, at their default settings, on every pairing or on some. */
public final class Main {
    static final Method LAPLACE = new Laplace(1000);
    static final Method MCMC = new Mcmc(3, 1500, 32_000);

    private static final List<String> METHODS = List.of("laplace", "mcmc");
    private static final double LEAST_COVERAGE = 0.90;
    private static final double GREATEST_COVERAGE = 0.99;

    private Main() {}

    /**
     * Prints a Markdown table, and writes every rank as CSV.
     *
     * @param arguments the number of fisheries for each pairing, the CSV file, the pairings and the methods; each of
     *     the last two is {@code all}, or names with commas between them
     * @throws IllegalStateException if the index's 95% intervals cover less than 90% or more than 99% of the time in
     *     any row
     */
    public static void main(String[] arguments) throws IOException {
        int fisheries = Integer.parseInt(arguments[0]);
        List<Pairing> pairings = chosen(arguments[2], List.of(Pairing.values()));
        List<String> methods = chosen(arguments[3], METHODS);
        List<String> rows = new ArrayList<>(List.of("pairing,method,quantity,fishery,share_below"));
        List<String> failures = new ArrayList<>();
        System.out.println(
                "| Pairing | Method | Index 50% | Index 95% | Parameters 50% | Parameters 95% | p, index | p,"
                        + " parameters"
                        + " | p, log likelihood | Warned | Not converged |\n" + "|---".repeat(11) + "|");
        try (Workers workers = new Workers(Runtime.getRuntime().availableProcessors())) {
            for (Pairing pairing : pairings) {
                for (String name : methods) {
                    Ranks ranks =
                            Ranks.of(pairing, name.equals("mcmc") ? MCMC : LAPLACE, fisheries, new Seed(1), workers);
                    System.out.println(row(pairing, name, ranks));
                    ranks.shares()
                            .forEach((quantity, shares) -> IntStream.range(0, shares.length)
                                    .forEach(i -> rows.add(String.format(
                                            Locale.ROOT,
                                            "\"%s\",%s,%s,%d,%.5f",
                                            pairing.label(),
                                            name,
                                            quantity,
                                            i + 1,
                                            shares[i]))));
                    double coverage = ranks.coverage(Ranks::isIndex, 0.95);
                    if (coverage < LEAST_COVERAGE || coverage > GREATEST_COVERAGE) {
                        failures.add(pairing.label() + " by " + name);
                    }
                }
            }
        }
        Files.write(Path.of(arguments[1]), rows);
        if (!failures.isEmpty()) {
            throw new IllegalStateException(
                    "The index's intervals are not calibrated for " + String.join("; ", failures));
        }
    }

    /** Returns the choices that a list names, in any case. */
    static <T> List<T> chosen(String list, List<T> choices) {
        if (list.equals("all")) {
            return choices;
        }
        return Arrays.stream(list.split(",", -1))
                .map(name -> choices.stream()
                        .filter(choice -> choice.toString().equalsIgnoreCase(name.strip()))
                        .findFirst()
                        .orElseThrow(() -> new IllegalArgumentException(
                                "'" + name + "' is not known. Choose from " + choices + ".")))
                .toList();
    }

    private static String row(Pairing pairing, String method, Ranks ranks) {
        Map.Entry<String, Double> parameter = ranks.worst(Ranks::isParameter);
        return String.format(
                Locale.ROOT,
                "| %s | %s | %.1f | %.1f | %.1f | %.1f | %.3f | %.3f%s | %.3f | %d | %d |",
                pairing.label(),
                method,
                100 * ranks.coverage(Ranks::isIndex, 0.5),
                100 * ranks.coverage(Ranks::isIndex, 0.95),
                100 * ranks.coverage(Ranks::isParameter, 0.5),
                100 * ranks.coverage(Ranks::isParameter, 0.95),
                ranks.worst(Ranks::isIndex).getValue(),
                parameter.getValue(),
                parameter.getValue() < 0.01 ? " (" + parameter.getKey() + ")" : "",
                ranks.worst(Ranks::isLikelihood).getValue(),
                ranks.doubted(),
                ranks.unconverged());
    }
}
