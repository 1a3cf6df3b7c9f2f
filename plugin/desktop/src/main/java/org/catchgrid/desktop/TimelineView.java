package org.catchgrid.desktop;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Insets;
import java.awt.Toolkit;
import java.awt.datatransfer.StringSelection;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import org.catchgrid.tools.gis.draw.PngPainter;
import org.catchgrid.tools.present.explore.Timeline;
import org.jspecify.annotations.Nullable;

/** A chart of a quantity through time, with its value at the time that is mapped. A message can be shown instead. */
final class TimelineView {
    private static final int SMALLEST = 60;

    private final JPanel panel = new JPanel(new BorderLayout());
    private final JTextArea caption = new JTextArea();
    private final JButton copy =
            Widgets.button("Copy", "Copy the table of every time, to paste into a spreadsheet", this::copy);
    private @Nullable Timeline timeline;
    private String title = "";
    private String time = "";

    TimelineView(String name) {
        caption.setName(name);
        caption.setEditable(false);
        caption.setFocusable(false);
        caption.setLineWrap(true);
        caption.setWrapStyleWord(true);
        caption.setMargin(new Insets(Widgets.GAP, Widgets.GAP, Widgets.GAP, 0));
        JPanel head = new JPanel(new BorderLayout());
        head.add(caption, BorderLayout.CENTER);
        head.add(copy, BorderLayout.EAST);
        panel.setBackground(Color.WHITE);
        panel.add(head, BorderLayout.NORTH);
        panel.add(new Chart(), BorderLayout.CENTER);
    }

    JComponent component() {
        return panel;
    }

    void say(String words) {
        timeline = null;
        caption.setText(words);
        copy.setVisible(false);
        panel.repaint();
    }

    void show(String heading, Timeline shown) {
        timeline = shown;
        title = heading;
        copy.setVisible(true);
        mark(time);
    }

    void mark(String mapped) {
        time = mapped;
        if (timeline != null) {
            caption.setText(timeline.describe(time));
            panel.repaint();
        }
    }

    private void copy() {
        if (timeline != null) {
            Toolkit.getDefaultToolkit().getSystemClipboard().setContents(new StringSelection(timeline.table()), null);
        }
    }

    private final class Chart extends JComponent {
        private static final long serialVersionUID = 1L;

        @Override
        protected void paintComponent(Graphics graphics) {
            if (timeline != null && Math.min(getWidth(), getHeight()) >= SMALLEST && PngPainter.available()) {
                double scale =
                        Math.max(1, ((Graphics2D) graphics).getTransform().getScaleX());
                graphics.drawImage(
                        PngPainter.picture(timeline.draw(title, time, getWidth(), getHeight()), scale),
                        0,
                        0,
                        getWidth(),
                        getHeight(),
                        null);
            }
        }
    }
}
