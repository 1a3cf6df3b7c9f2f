package org.catchgrid.desktop.process;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.tools.Toolbox;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.base.input.UserMessage;
import org.catchgrid.tools.present.events.RunEvent;
import org.catchgrid.tools.study.declare.Arguments;
import org.catchgrid.tools.study.declare.Outcome;
import org.catchgrid.tools.study.declare.Provisional;
import org.catchgrid.tools.study.declare.Tool;

/**
 * Runs tools in a child process, which has the Vector API, the launcher's flags and a heap of its own. The child is
 * kept between runs, with its compiled code and what it has read. If none can be started, the tool runs in the GIS.
 */
public final class ChildRunner implements ToolRunner {
    private static final Duration IDLE = Duration.ofMinutes(15);

    private final Launch launch;
    private final Duration idle;
    private final Consumer<String> warn;

    private Optional<ToolProcess> child = Optional.empty();
    private int users;
    private long uses;
    private boolean warned;

    /** Starts a child. */
    interface Launch {
        ToolProcess start() throws IOException;
    }

    /** Takes what tells the user, once and on any thread, that tools have to run in the GIS. */
    public ChildRunner(Consumer<String> warn) {
        this(() -> new ToolProcess(ChildCommand.of(ToolServer.class, System.getenv()), ToolServer.TO_STOP), IDLE, warn);
    }

    /** Takes how long a child is kept with nothing to do. */
    ChildRunner(Launch launch, Duration idle, Consumer<String> warn) {
        this.launch = launch;
        this.idle = idle;
        this.warn = warn;
    }

    @Override
    public void prepare() {
        after(Duration.ZERO, () -> {
            try {
                take();
            } catch (IOException again) {
                // The run will try once more, and say why it cannot.
            } finally {
                release();
            }
        });
    }

    @Override
    public Outcome run(Tool tool, Arguments arguments, Progress progress, Consumer<Provisional> viewer) {
        try {
            ToolProcess process = take();
            process.awaitReady(progress);
            return runIn(process, RunRequest.Run.of(tool, arguments), progress, viewer);
        } catch (IOException e) {
            warnOnce(e);
            return Toolbox.run(tool, arguments, progress, viewer);
        } finally {
            release();
        }
    }

    /** A child that has met a fault, or run out of memory, may have classes that failed to load, and is not kept. */
    private static Outcome runIn(
            ToolProcess process, RunRequest.Run request, Progress progress, Consumer<Provisional> viewer) {
        try {
            return process.run(request, progress, viewer);
        } catch (InputException e) {
            if (!e.detail().toString().contains("-Xmx")) {
                throw e;
            }
            process.close();
            UserMessage where = e.detail()
                    .text(" Runs have a Java of their own, so put that option in the environment variable "
                            + ChildCommand.OPTIONS + ", and start the GIS again.");
            throw new RunEvent.Refused(where, e.blamed(), e.place()).fault();
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException e) {
            process.close();
            throw e;
        }
    }

    private synchronized ToolProcess take() throws IOException {
        users++;
        if (child.filter(ToolProcess::usable).isEmpty()) {
            child = Optional.of(launch.start());
        }
        return child.orElseThrow();
    }

    private synchronized void release() {
        users--;
        long use = ++uses;
        after(idle, () -> endIfUnusedSince(use));
    }

    private synchronized void endIfUnusedSince(long use) {
        if (users == 0 && uses == use) {
            child.ifPresent(ToolProcess::close);
        }
    }

    private static void after(Duration delay, Runnable work) {
        CompletableFuture.delayedExecutor(delay.toMillis(), TimeUnit.MILLISECONDS)
                .execute(work);
    }

    private synchronized void warnOnce(IOException cause) {
        if (!warned) {
            warned = true;
            warn.accept("CatchGrid could not start a process of its own, so it runs inside the GIS. The results are the"
                    + " same, but large fits are slower, and share the GIS's memory. If " + ChildCommand.OPTIONS
                    + " is set, check it.\n\n" + cause.getMessage());
        }
    }
}
