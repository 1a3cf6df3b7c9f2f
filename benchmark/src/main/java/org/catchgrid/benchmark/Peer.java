package org.catchgrid.benchmark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Another program, run by the script of its name in {@code benchmark/peers}.
 *
 * @param name that of its R package
 * @param tolerance the largest share by which its relative index may differ from ours
 */
record Peer(String name, double tolerance, List<String> settings) implements Rival {
    static Peer of(String name, double tolerance, String... settings) {
        return new Peer(name, tolerance, List.of(settings));
    }

    @Override
    public Optional<String> version(Inputs inputs) throws InterruptedException {
        return ask(new ProcessBuilder("Rscript", "-e", "cat(format(packageVersion('" + name + "')))"));
    }

    /** Returns what a command prints, if it can be run and succeeds. */
    static Optional<String> ask(ProcessBuilder command) throws InterruptedException {
        try {
            Process process =
                    command.redirectError(ProcessBuilder.Redirect.DISCARD).start();
            String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return process.waitFor() == 0 ? Optional.of(printed.strip()) : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    @Override
    public Finish run(Task task, Inputs inputs, Path folder) throws IOException, InterruptedException {
        PeerInputs.write(task.analysis(), folder);
        Path scripts = inputs.root().resolve("benchmark/peers");
        Path script = folder.resolve("script.R");
        Files.writeString(
                script, Files.readString(scripts.resolve("common.R")) + Files.readString(scripts.resolve(name + ".R")));
        List<String> command = new ArrayList<>(List.of("Rscript", script.toString(), folder.toString()));
        command.addAll(settings);
        Run run = Run.of(new ProcessBuilder(command), folder.resolve("log.txt"), task.limit());
        Answer answer = Answer.peers(folder);
        Answer.Gap gap = Answer.ours(task.fit()).gapTo(answer);
        return new Finish(run, answer, gap.within(tolerance), gap.describe());
    }
}
