package org.catchgrid.openjump;

import com.vividsolutions.jump.workbench.Logger;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dialog;
import java.awt.Dimension;
import java.awt.Window;
import java.awt.event.KeyEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import javax.swing.WindowConstants;
import org.catchgrid.host.TaskProgress;

/**
 * Runs one task behind a modal progress bar. OpenJUMP's own dialog kills its thread when closed, which can leave files
 * half written and which Java 20 forbids. Cancelling this one returns control to OpenJUMP at once, while the task stops
 * in the background.
 */
final class ProgressDialog implements TaskProgress {
    private static final int STEPS = 1000;
    private static final int REFRESH_MILLIS = 100;

    private final JDialog dialog;
    private final JLabel label = new JLabel(" ");
    private final JProgressBar bar = new JProgressBar(0, STEPS);
    private final JButton cancel = new JButton("Cancel");
    private final JPanel controls = new JPanel(new BorderLayout(0, 8));
    private volatile String stage = "Waiting for the last run to stop";
    private volatile double fraction;
    private volatile boolean cancelled;
    private volatile long cancelledAt;

    ProgressDialog(Window owner, String title) {
        dialog = new JDialog(owner, title, Dialog.ModalityType.APPLICATION_MODAL);
        bar.setPreferredSize(new Dimension(420, 20));
        // A space or Enter that was meant for Run must not cancel.
        cancel.setFocusable(false);
        JPanel buttons = new JPanel();
        buttons.add(cancel);

        controls.setBorder(BorderFactory.createEmptyBorder(12, 12, 6, 12));
        controls.add(label, BorderLayout.NORTH);
        controls.add(bar, BorderLayout.CENTER);
        controls.add(buttons, BorderLayout.SOUTH);
        dialog.setContentPane(controls);
        dialog.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
        dialog.pack();
        dialog.setLocationRelativeTo(owner);
    }

    /** Starts the task, and returns when the dialog has closed. Swing events are handled meanwhile. */
    void run(Executor worker, Consumer<TaskProgress> task) {
        cancel.addActionListener(event -> askToStop());
        dialog.addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosing(WindowEvent event) {
                askToStop();
            }
        });
        dialog.getRootPane()
                .registerKeyboardAction(
                        event -> askToStop(),
                        KeyStroke.getKeyStroke(KeyEvent.VK_ESCAPE, 0),
                        JComponent.WHEN_IN_FOCUSED_WINDOW);
        // Polled, so that a task may report as often as it likes without flooding the event queue.
        Timer refresh = new Timer(REFRESH_MILLIS, event -> refresh());
        refresh.start();
        // Queued, so that even an instant task ends after the dialog has opened.
        SwingUtilities.invokeLater(() -> worker.execute(() -> work(task)));
        dialog.setVisible(true);
        refresh.stop();
    }

    @Override
    public void report(String stage, double fraction) {
        this.stage = stage;
        this.fraction = fraction;
    }

    @Override
    public boolean cancelled() {
        return cancelled;
    }

    @Override
    public void show(Component look) {
        // Packing would bring a dialog that has been cancelled back to life.
        if (dialog.isDisplayable()) {
            JPanel both = new JPanel(new BorderLayout());
            both.add(controls, BorderLayout.SOUTH);
            both.add(look, BorderLayout.CENTER);
            dialog.setContentPane(both);
            dialog.pack();
            dialog.setLocationRelativeTo(dialog.getOwner());
        }
    }

    private void work(Consumer<TaskProgress> task) {
        try {
            stage = "Starting";
            task.accept(this);
            if (cancelled) {
                Logger.info(dialog.getTitle() + " stopped " + (System.nanoTime() - cancelledAt) / 1_000_000
                        + " ms after Cancel, at: " + stage);
            }
        } catch (RuntimeException | Error e) {
            // A task reports its own failures, but running out of memory can defeat that.
            Logger.error(dialog.getTitle() + " failed", e);
            SwingUtilities.invokeLater(() -> {
                dialog.dispose();
                JOptionPane.showMessageDialog(
                        dialog.getOwner(),
                        Messages.wrapped("The task failed: " + e),
                        dialog.getTitle(),
                        JOptionPane.ERROR_MESSAGE);
            });
        } finally {
            SwingUtilities.invokeLater(dialog::dispose);
        }
    }

    private void askToStop() {
        cancelledAt = System.nanoTime();
        cancelled = true;
        dialog.dispose();
    }

    private void refresh() {
        label.setText(stage);
        bar.setValue((int) (fraction * STEPS));
    }
}
