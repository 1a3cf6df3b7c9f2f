package org.catchgrid.openjump;

import com.vividsolutions.jump.workbench.Logger;
import com.vividsolutions.jump.workbench.model.Layerable;
import com.vividsolutions.jump.workbench.ui.TaskFrame;
import com.vividsolutions.jump.workbench.ui.WorkbenchFrame;
import java.awt.KeyboardFocusManager;
import java.awt.Window;
import java.beans.PropertyVetoException;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.catchgrid.host.Host;
import org.catchgrid.host.Project;
import org.catchgrid.host.TaskProgress;

/** OpenJUMP as CatchGrid's host. Each call works on the project that is active at the time. */
final class OpenJumpHost implements Host {
    /** Room for the names of result layers. */
    private static final int LAYER_LIST_PIXELS = 250;

    private final WorkbenchFrame frame;

    /**
     * Runs tasks one at a time. A cancelled task may still be stopping, and the next must not write at the same time.
     */
    private final Executor tasks;

    OpenJumpHost(WorkbenchFrame frame, ClassLoader taskLoader) {
        this.frame = frame;
        tasks = ContextLoader.queue(taskLoader, "CatchGrid task");
    }

    @Override
    public Window window() {
        return frame;
    }

    private Optional<TaskFrame> active() {
        return Optional.ofNullable(frame.getActiveTaskFrame()).filter(window -> !window.isClosed());
    }

    @Override
    public Optional<Project> activeProject() {
        return active().map(window -> new OpenJumpProject(frame, window));
    }

    @Override
    public Project project() {
        return new OpenJumpProject(frame, active().orElseGet(this::open));
    }

    private TaskFrame open() {
        return ContextLoader.get(ContextLoader.OPENJUMP, frame::addTaskFrame);
    }

    @Override
    public Project emptyProject(String name) {
        TaskFrame window = active().filter(open -> open.getTask().getProjectFile() == null
                        && open.getLayerManager().getLayerables(Layerable.class).isEmpty())
                .orElseGet(this::open);
        window.getTask().setName(name);

        try {
            window.setMaximum(true);
        } catch (PropertyVetoException e) {
            Logger.error("CatchGrid could not enlarge the project's window", e);
        }
        window.validate();
        window.getSplitPane().setDividerLocation(LAYER_LIST_PIXELS);
        return new OpenJumpProject(frame, window);
    }

    @Override
    public void run(String title, Consumer<TaskProgress> task) {
        Window active = KeyboardFocusManager.getCurrentKeyboardFocusManager().getActiveWindow();
        Window owner = active != null && active.isShowing() ? active : frame;
        ContextLoader.run(ContextLoader.OPENJUMP, () -> new ProgressDialog(owner, title).run(tasks, task));
    }
}
