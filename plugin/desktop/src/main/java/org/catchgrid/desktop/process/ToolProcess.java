package org.catchgrid.desktop.process;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.tools.present.events.JsonLines;
import org.catchgrid.tools.present.events.RunEvent;
import org.catchgrid.tools.study.declare.Outcome;
import org.catchgrid.tools.study.declare.Provisional;

/** One child process, as the GIS sees it. It takes one run at a time. */
final class ToolProcess {
    /** A child that is not ready by then has hung. */
    private static final Duration TO_START = Duration.ofMinutes(1);

    /** How often a wait for the child looks whether the user has cancelled. */
    private static final long POLL_MILLIS = 50;

    private static final int LAST_LINES = 12;

    private final Process process;
    private final Duration toStop;
    private final PrintStream requests;
    private final BlockingQueue<RunEvent> events = new LinkedBlockingQueue<>();
    private final Deque<String> printed = new ArrayDeque<>();
    private final List<Thread> readers;
    private boolean ready;
    private volatile boolean closed;

    /** Starts it. If a cancelled run does not stop within {@code toStop}, the process will be killed. */
    ToolProcess(ProcessBuilder command, Duration toStop) throws IOException {
        this.toStop = toStop;
        process = command.start();
        requests = new PrintStream(process.getOutputStream(), true, StandardCharsets.UTF_8);
        readers = List.of(
                read(
                        process.getInputStream(),
                        line -> JsonLines.read(line, RunEvent.class).ifPresentOrElse(events::add, () -> keep(line))),
                read(process.getErrorStream(), this::keep));
    }

    private static Thread read(InputStream pipe, Consumer<String> each) {
        Thread thread = new Thread(
                () -> {
                    try (BufferedReader in = new BufferedReader(new InputStreamReader(pipe, StandardCharsets.UTF_8))) {
                        in.lines().forEach(each);
                    } catch (IOException | UncheckedIOException ended) {
                        // Killing the process closes its pipes.
                    }
                },
                "CatchGrid pipe");
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    /** Keeps the last lines that were no events, which say why a process has failed. */
    private void keep(String line) {
        synchronized (printed) {
            if (!line.isBlank() && !line.contains("Using incubator modules")) {
                printed.add(line);
            }
            if (printed.size() > LAST_LINES) {
                printed.remove();
            }
        }
    }

    private String lastWords() {
        synchronized (printed) {
            return printed.stream().map(line -> "\n" + line).collect(Collectors.joining());
        }
    }

    /** Tells whether it can take another run. */
    boolean usable() {
        return !closed && process.isAlive();
    }

    /**
     * Waits until it can take a run.
     *
     * @throws IOException if it ends or hangs first
     */
    void awaitReady(Progress progress) throws IOException {
        long start = System.nanoTime();
        while (!ready) {
            progress.check();
            if (ended() || System.nanoTime() - start > TO_START.toNanos()) {
                kill();
                throw new IOException("Java did not start." + lastWords());
            }
            ready = next().isPresent();
        }
    }

    /** Runs a tool, as {@link ToolRunner#run} does. */
    Outcome run(RunRequest.Run request, Progress progress, Consumer<Provisional> viewer) {
        send(request);
        OptionalLong cancelledAt = OptionalLong.empty();
        while (!ended() && cancelledAt.stream().allMatch(at -> System.nanoTime() - at < toStop.toNanos())) {
            if (cancelledAt.isEmpty() && progress.cancelled()) {
                cancelledAt = OptionalLong.of(System.nanoTime());
                send(new RunRequest.Cancel());
            }
            Optional<Outcome> outcome = next().flatMap(event -> follow(event, progress, viewer));
            if (outcome.isPresent()) {
                return outcome.get();
            }
        }
        int status = kill();
        request.discardPartial(process.pid());
        progress.check();
        throw new RunFailure("The process that was doing this run ended before its time, with the status " + status
                + ". Nothing was written. The system may have stopped it for want of memory: close other programs, or"
                + " use larger cells or fewer draws, and run it again." + lastWords());
    }

    private Optional<Outcome> follow(RunEvent event, Progress progress, Consumer<Provisional> viewer) {
        if (event instanceof RunEvent.Stage stage) {
            progress.report(stage.name(), stage.fraction());
        } else if (event instanceof RunEvent.Look look) {
            viewer.accept(look.provisional());
        } else if (event instanceof RunEvent.Finished finished) {
            return Optional.of(finished.outcome());
        } else if (event instanceof RunEvent.Refused refused) {
            throw refused.fault();
        } else if (event instanceof RunEvent.Cancelled) {
            throw new CancellationException();
        } else if (event instanceof RunEvent.Failed failed) {
            throw new RunFailure(failed.message());
        }
        return Optional.empty();
    }

    private void send(RunRequest request) {
        requests.println(JsonLines.write(request, RunRequest.class));
    }

    private Optional<RunEvent> next() {
        try {
            return Optional.ofNullable(events.poll(POLL_MILLIS, TimeUnit.MILLISECONDS));
        } catch (InterruptedException e) {
            close();
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    /** Tells whether it has ended, and all that it said has been taken. */
    private boolean ended() {
        return readers.stream().noneMatch(Thread::isAlive) && events.isEmpty();
    }

    /** Returns its exit status. */
    private int kill() {
        closed = true;
        return process.destroyForcibly().onExit().join().exitValue();
    }

    /** Asks it to end, which it does once any run has stopped. */
    void close() {
        closed = true;
        requests.close();
    }
}
