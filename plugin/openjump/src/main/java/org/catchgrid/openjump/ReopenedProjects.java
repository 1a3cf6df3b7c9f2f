package org.catchgrid.openjump;

import com.vividsolutions.jump.workbench.ui.TaskFrame;
import com.vividsolutions.jump.workbench.ui.WorkbenchFrame;
import javax.swing.JInternalFrame;
import javax.swing.SwingUtilities;
import org.catchgrid.host.Application;
import org.openjump.core.model.TaskEvent;
import org.openjump.core.model.TaskListener;

/** Tells CatchGrid of each project that OpenJUMP has read from a file. */
final class ReopenedProjects implements TaskListener {
    private final WorkbenchFrame frame;
    private final Application application;

    ReopenedProjects(WorkbenchFrame frame, Application application) {
        this.frame = frame;
        this.application = application;
    }

    @Override
    public void taskAdded(TaskEvent event) {}

    @Override
    public void taskLoaded(TaskEvent event) {
        SwingUtilities.invokeLater(() -> {
            for (JInternalFrame window : frame.getInternalFrames()) {
                if (window instanceof TaskFrame && ((TaskFrame) window).getTask() == event.getTask()) {
                    application.reopened(new OpenJumpProject(frame, (TaskFrame) window));
                }
            }
        });
    }
}
