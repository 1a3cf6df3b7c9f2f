package org.catchgrid.desktop.process;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.catchgrid.tools.Toolbox;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.gis.draw.PngPainter;
import org.catchgrid.tools.present.events.EventProgress;
import org.catchgrid.tools.present.events.JsonLines;
import org.catchgrid.tools.present.events.RunEvent;
import org.catchgrid.tools.study.declare.Tool;

/**
 * The child process. It reads {@link RunRequest}s from its standard input and writes {@link RunEvent}s to its standard
 * output. It ends when its input does, which the system sees to however the GIS ends.
 */
public final class ToolServer {
    /** How long a run is given to notice that it is cancelled, and delete what it has begun to write. */
    static final Duration TO_STOP = Duration.ofSeconds(10);

    private static final long SHRINK_AFTER_SECONDS = 10;

    private final PrintStream events = stream(FileDescriptor.out);
    private final ScheduledExecutorService worker = Executors.newSingleThreadScheduledExecutor();
    private volatile Optional<Started> latest = Optional.empty();
    private Future<?> shrinking = CompletableFuture.completedFuture(true);

    private record Started(RunRequest.Run request, EventProgress progress) {}

    private ToolServer() {}

    /** Serves until the input ends. */
    public static void main(String[] none) throws IOException {
        // What a library prints must not get among the events.
        System.setOut(stream(FileDescriptor.err));
        ToolServer server = new ToolServer();
        Runtime.getRuntime().addShutdownHook(new Thread(server::stop));
        try (BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))) {
            // These take a second that the user would otherwise wait for after pressing Run.
            Toolbox.tools().forEach(Tool::parameters);
            PngPainter.available();
            server.tell(new RunEvent.Ready());
            in.lines()
                    .forEach(line ->
                            server.obey(JsonLines.read(line, RunRequest.class).orElseThrow()));
        } catch (RuntimeException | Error e) {
            stream(FileDescriptor.err).println(Toolbox.describeDefect(e));
            System.exit(1);
        }
        System.exit(0);
    }

    private static PrintStream stream(FileDescriptor standard) {
        return new PrintStream(new FileOutputStream(standard), true, StandardCharsets.UTF_8);
    }

    private void tell(RunEvent event) {
        events.println(JsonLines.write(event, RunEvent.class));
    }

    private void obey(RunRequest request) {
        if (request instanceof RunRequest.Run run) {
            Started started = new Started(run, new EventProgress(this::tell));
            latest = Optional.of(started);
            worker.execute(() -> serve(started));
        } else {
            latest.ifPresent(started -> started.progress().cancel());
        }
    }

    /** The GIS waits for the event that ends the run, so a process that cannot even send that must end. */
    private void serve(Started run) {
        shrinking.cancel(false);
        try {
            tell(end(run));
        } catch (RuntimeException | Error e) {
            stream(FileDescriptor.err).println(e);
            Runtime.getRuntime().halt(1);
        }
        // A full collection makes G1 give the empty part of the heap back to the system.
        shrinking = worker.schedule(System::gc, SHRINK_AFTER_SECONDS, TimeUnit.SECONDS);
    }

    private RunEvent end(Started run) {
        try {
            Tool tool = run.request().find();
            return new RunEvent.Finished(Toolbox.run(
                    tool, run.request().arguments(tool), run.progress(), look -> tell(new RunEvent.Look(look))));
        } catch (InputException e) {
            return new RunEvent.Refused(e.detail(), e.blamed(), e.place());
        } catch (CancellationException e) {
            return new RunEvent.Cancelled();
        } catch (RuntimeException | Error e) {
            return new RunEvent.Failed(Toolbox.describeDefect(e));
        }
    }

    private void stop() {
        latest.ifPresent(run -> {
            run.progress().cancel();
            CompletableFuture.supplyAsync(() -> true, worker)
                    .completeOnTimeout(false, TO_STOP.toMillis(), TimeUnit.MILLISECONDS)
                    .join();
            run.request().discardPartial(ProcessHandle.current().pid());
        });
    }
}
