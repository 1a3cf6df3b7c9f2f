package org.catchgrid.desktop;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import org.catchgrid.desktop.form.Form;
import org.catchgrid.desktop.form.FormView;
import org.catchgrid.desktop.form.PreviewMap;
import org.catchgrid.desktop.form.PreviewPanel;
import org.catchgrid.engine.run.Progress;
import org.catchgrid.host.Host;
import org.catchgrid.tools.guide.Advice;
import org.catchgrid.tools.guide.Draft;
import org.catchgrid.tools.guide.DryRunResult;
import org.catchgrid.tools.guide.Guide;
import org.catchgrid.tools.guide.OpenLayer;
import org.catchgrid.tools.guide.OpenLayers;
import org.catchgrid.tools.guide.Remark;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.declare.Tool;
import org.catchgrid.tools.study.declare.Value;

/**
 * Keeps one dialog's guesses, remarks and preview up to date with the user's edits. The work is done in the background,
 * in rounds: an edit starts a new round, and whatever an older one still sends is dropped. Call it on the Swing thread.
 */
final class Adviser {
    /** A pause in typing this long starts a round. */
    private static final int PAUSE_MILLIS = 200;

    private final Tool tool;
    private final Guide guide;
    private final DialogState state;
    private final Host host;
    private final Form form = new Form(this::edited);
    private final PreviewPanel preview = new PreviewPanel(this::stop, this::reread);
    private final Timer pause = new Timer(PAUSE_MILLIS, event -> start());
    private final ScratchFolder scratch = new ScratchFolder();

    /**
     * A preview cannot be stopped while it reads a file, so it has its own thread, and the guesses need not wait for
     * it.
     */
    private final ExecutorService checker = Background.queue("CatchGrid preview");

    private final FormView view;
    private LayerStore store;
    private Round round = new Round();
    private boolean recalled;
    private Set<String> varying = Set.of();
    private List<Remark> fromRun = List.of();
    private Optional<Runnable> waiting = Optional.empty();

    /** One pass of advice and checks. Only {@code stopped} is used off the Swing thread. */
    private static final class Round implements Progress {
        private volatile boolean stopped;
        private boolean advised;
        private List<Remark> remarks = List.of();

        @Override
        public void report(String stage, double fraction) {}

        @Override
        public boolean cancelled() {
            return stopped;
        }
    }

    /** The {@code left} buttons act on the settings, and the {@code right} ones end the dialog. */
    Adviser(Tool tool, DialogState state, Host host, List<JButton> left, List<JButton> right) {
        this.tool = tool;
        this.state = state;
        this.host = host;
        guide = new Guide(tool);
        view = new FormView(tool, guide, form, preview, left, right);
        store = new LayerStore(host, scratch);
        pause.setRepeats(false);
        preview.working();
    }

    Guide guide() {
        return guide;
    }

    Form form() {
        return form;
    }

    FormView view() {
        return view;
    }

    private void edited() {
        fromRun = List.of();
        waiting = Optional.empty();
        newRound();
        pause.restart();
    }

    private void newRound() {
        round.stopped = true;
        round = new Round();
        preview.working();
    }

    /** Stops the preview. The guesses go on, since the run needs them. */
    void stop() {
        round.stopped = true;
        if (preview.isWorking()) {
            preview.none("The preview was stopped.");
        }
    }

    /**
     * Called when the dialog gets the focus back. It reads the project again if the user may have changed it, or
     * corrected a file, meanwhile.
     */
    void returned() {
        if (hasErrors() || !new LayerStore(host, scratch).sameAs(store)) {
            reread();
        }
    }

    private void reread() {
        LayerStore earlier = store;
        store = new LayerStore(host, scratch);
        form.readEditors();
        if (isAnotherProject(earlier.openLayers().layers(), store.openLayers().layers())) {
            remember(earlier);
            form.choose(chosen -> Draft.EMPTY);
            recalled = false;
        }
        discard(earlier::discard);
        newRound();
        start();
    }

    private boolean isAnotherProject(List<OpenLayer> before, List<OpenLayer> now) {
        Predicate<Value> gone = layer -> OpenLayer.find(layer, now).isEmpty();
        return form.filled()
                        .find(RecordKeys.SOURCE)
                        .filter(OpenLayer::isWhole)
                        .filter(gone)
                        .isPresent()
                || (!before.isEmpty()
                        && before.stream().map(OpenLayer::reference).allMatch(gone));
    }

    /** Starts the current round. */
    void start() {
        pause.stop();
        Round own = round;
        LayerStore layers = store;
        Draft typed = form.chosen();
        boolean recall = !recalled;
        Optional<Path> viewed = host.activeProject().flatMap(ResultsPanel::fitOf);
        state.later(recent -> guarded(own, () -> {
            OpenLayers project = layers.openLayers();
            Draft chosen = recall ? typed.over(recent.recall(tool, project)) : typed;
            Advice advice = guide.advise(
                    chosen,
                    project,
                    Stream.concat(viewed.stream(), recent.fits(project).stream())
                            .toList(),
                    recent.results(project).orElseGet(state::defaultResults));
            recent.remember(tool, project, chosen, advice.filled().find(RecordKeys.SOURCE));
            onSwing(own, () -> advised(chosen, advice));
        }));
    }

    private void advised(Draft chosen, Advice advice) {
        recalled = true;
        round.advised = true;
        form.show(chosen, advice);
        view.show(advice, varying);
        remark(Stream.concat(form.unreadable().stream(), advice.remarks().stream())
                .toList());
        Optional<Runnable> action = waiting;
        waiting = Optional.empty();
        action.ifPresent(Runnable::run);
        Round own = round;
        LayerStore layers = store;
        if (hasErrors()) {
            preview.none("There is no preview until the settings in red are mended.");
        } else if (!own.stopped) {
            checker.execute(() -> guarded(own, () -> {
                own.check();
                DryRunResult result = guide.check(advice.filled(), layers.openLayers(), own);
                Optional<BufferedImage> picture = result.preview().map(shown -> PreviewMap.of(shown.sketch(), own));
                onSwing(own, () -> checked(advice, result, picture));
            }));
        }
    }

    private void checked(Advice advice, DryRunResult result, Optional<BufferedImage> picture) {
        if (round.stopped) {
            return;
        }
        remark(Stream.concat(round.remarks.stream(), result.remarks().stream()).toList());
        result.preview()
                .ifPresentOrElse(
                        shown -> {
                            varying = shown.varying();
                            view.show(advice, varying);
                            preview.show(shown, picture.orElseThrow(), round.remarks);
                        },
                        () -> preview.none("There is no preview until the settings in red are mended."));
    }

    private void remark(List<Remark> remarks) {
        round.remarks = remarks.stream().map(store::inLayerNames).toList();
        view.remark(Stream.concat(round.remarks.stream(), fromRun.stream()).toList());
    }

    private boolean hasErrors() {
        return round.remarks.stream().anyMatch(Remark::isError);
    }

    /** Shows a fault that a run found, until the next edit. It does not prevent another run. */
    void failed(Remark fault) {
        fromRun = List.of(fault);
        remark(round.remarks);
        view.turnToError();
    }

    /**
     * Runs an action on the settings once the guesses are ready. If an error passes the test {@code bars}, it shows
     * that error instead. It does not wait for the preview.
     */
    void whenReady(Predicate<Remark> bars, Consumer<Draft> action) {
        form.readEditors();
        Runnable step = () -> {
            if (round.remarks.stream().anyMatch(remark -> remark.isError() && bars.test(remark))) {
                view.turnToError();
            } else {
                fromRun = List.of();
                action.accept(form.filled());
            }
        };
        if (round.advised) {
            step.run();
            return;
        }
        waiting = Optional.of(step);
        if (pause.isRunning()) {
            start();
        }
    }

    /** Stops the work, and keeps the user's choices. */
    void close() {
        form.readEditors();
        newRound();
        pause.stop();
        remember(store);
        discard(scratch::delete);
    }

    private void remember(LayerStore layers) {
        Draft chosen = form.chosen();
        Optional<Value> records = form.filled().find(RecordKeys.SOURCE);
        boolean recall = !recalled;
        OpenLayers project = layers.openLayers();
        state.later(recent ->
                recent.remember(tool, project, recall ? chosen.over(recent.recall(tool, project)) : chosen, records));
    }

    /** Deletes copies of layers, once both background threads have finished with them. */
    private void discard(Runnable deletion) {
        state.later(recent -> checker.execute(deletion));
    }

    private void onSwing(Round own, Runnable action) {
        SwingUtilities.invokeLater(() -> {
            form.readEditors();
            if (own.equals(round)) {
                action.run();
            }
        });
    }

    /** Runs background work. If the advice itself fails, the failure is shown and the user can still press Run. */
    private void guarded(Round own, Runnable work) {
        try {
            work.run();
        } catch (RuntimeException | StackOverflowError e) {
            if (!(e instanceof CancellationException)) {
                String text = Failures.describe(e);
                onSwing(own, () -> {
                    round.advised = true;
                    waiting = Optional.empty();
                    preview.none("There is no preview.");
                    fromRun = List.of(new Remark(Remark.Level.ERROR, Optional.empty(), text, List.of()));
                    remark(round.remarks);
                });
            }
        }
    }
}
