package org.catchgrid.openjump;

import com.vividsolutions.jump.workbench.Logger;
import com.vividsolutions.jump.workbench.plugin.Extension;
import com.vividsolutions.jump.workbench.plugin.PlugInContext;
import com.vividsolutions.jump.workbench.ui.WorkbenchFrame;
import java.util.Objects;
import javax.swing.JOptionPane;
import org.catchgrid.host.Host;

/** Adds the CatchGrid menu to OpenJUMP. If CatchGrid cannot start, the menu has one item, which says why. */
public final class CatchGridExtension extends Extension {
    private static final String NAME = "CatchGrid";

    @Override
    public String getName() {
        return NAME;
    }

    @Override
    public String getVersion() {
        return Objects.requireNonNullElse(getClass().getPackage().getImplementationVersion(), "");
    }

    @Override
    public void configure(PlugInContext context) {
        WorkbenchFrame frame = context.getWorkbenchFrame();
        try {
            IsolatedApplication application = Startup.load();
            Host host = new OpenJumpHost(frame, application.loader());
            install(context, "Open sample project", () -> application.openSample(host));
            for (String title : application.titles()) {
                install(context, title + "...", () -> application.open(title, host));
            }
            install(context, "Results panel", () -> application.showResults(host));
            frame.getToolBar().addCursorTool(new PlaceTool(place -> {
                application.showResults(host);
                host.project().panel().ifPresent(panel -> panel.picked(place));
            }));
            frame.addTaskListener(new HiddenRasters());
            frame.addTaskListener(new ReopenedProjects(frame, application));
        } catch (Startup.Failure failure) {
            Logger.error(failure.getMessage(), failure);
            install(context, "Why CatchGrid cannot start...", () -> explain(frame, failure));
        }
    }

    private static void install(PlugInContext context, String title, Runnable action) {
        context.getFeatureInstaller().addMainMenuPlugin(new MenuCommand(title, action), new String[] {NAME});
    }

    private static void explain(WorkbenchFrame frame, Startup.Failure failure) {
        JOptionPane.showMessageDialog(
                frame, Messages.wrapped(String.valueOf(failure.getMessage())), NAME, JOptionPane.ERROR_MESSAGE);
    }
}
