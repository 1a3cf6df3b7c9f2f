package org.catchgrid.desktop.form;

import java.awt.AlphaComposite;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Insets;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextPane;
import javax.swing.ScrollPaneConstants;
import javax.swing.text.BadLocationException;
import javax.swing.text.SimpleAttributeSet;
import javax.swing.text.StyleConstants;
import javax.swing.text.StyledDocument;
import org.catchgrid.tools.guide.Preview;
import org.catchgrid.tools.guide.Remark;
import org.jspecify.annotations.Nullable;

/** A small map of the cells, the land and the sets, with the figures and notes that go with it. */
public final class PreviewPanel {
    private static final int SIDE = 280;
    private static final String STOP = "Stop";
    private static final String AGAIN = "Update";

    private final JPanel panel = new JPanel(new BorderLayout(0, EditorParts.GAP / 2));
    private final JLabel state = EditorParts.plain(new JLabel());
    private final JButton button;
    private final JTextPane text = new JTextPane();
    private final MapView map = new MapView();

    /** Takes what to do when the user stops the work, and when they ask for it again. */
    public PreviewPanel(Runnable stop, Runnable again) {
        button = EditorParts.button(STOP, () -> (isWorking() ? stop : again).run());
        button.setName("preview.button");
        button.setMargin(new Insets(0, EditorParts.GAP, 0, EditorParts.GAP));
        button.putClientProperty(FocusHelp.HELP, "Stops the preview, or works it out again. The run does not need it.");
        state.setName("preview.state");
        text.setName("preview");
        text.setEditable(false);
        text.setFont(state.getFont());
        text.getAccessibleContext().setAccessibleName("The preview's figures and notes");
        EditorParts.letTabOut(text);
        EditorParts.letEnterOut(text);
        JPanel head = new JPanel(new BorderLayout(EditorParts.GAP, 0));
        JLabel heading = EditorParts.heading("Preview");
        heading.setBorder(BorderFactory.createEmptyBorder());
        head.add(heading, BorderLayout.WEST);
        head.add(state, BorderLayout.CENTER);
        head.add(button, BorderLayout.EAST);
        JPanel top = new VerticalPanel(EditorParts.GAP / 2);
        top.add(head);
        top.add(map);
        JScrollPane notes = new JScrollPane(text);
        notes.setHorizontalScrollBarPolicy(ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
        notes.setPreferredSize(new Dimension(SIDE, SIDE / 3));
        panel.add(top, BorderLayout.NORTH);
        panel.add(notes, BorderLayout.CENTER);
        panel.setBorder(BorderFactory.createEmptyBorder(EditorParts.GAP / 2, 2 * EditorParts.GAP, 0, 0));
    }

    JComponent component() {
        return panel;
    }

    /** Tells whether it is waiting for a preview. */
    public boolean isWorking() {
        return button.getText().equals(STOP);
    }

    /** Fades what is shown, since the settings have changed. */
    public void working() {
        setState("working…", STOP, true);
    }

    /** Says why there is no preview of the settings as they are. */
    public void none(String reason) {
        setState("", AGAIN, true);
        text.setText("");
        append(reason, Message.colour(Remark.Level.NOTE), false);
    }

    /** Shows a preview, and the remarks that are about no particular setting. */
    public void show(Preview preview, BufferedImage picture, List<Remark> remarks) {
        map.picture = picture;
        setState("", AGAIN, false);
        text.setText("");
        for (int i = 0; i < preview.facts().size(); i++) {
            append(preview.facts().get(i), text.getForeground(), i == 0);
        }
        remarks.stream()
                .filter(remark -> remark.key().isEmpty() && !remark.isError())
                .forEach(remark -> append(
                        (remark.level() == Remark.Level.WARNING ? "Warning: " : "") + remark.text(),
                        Message.colour(remark.level()),
                        false));
        text.setCaretPosition(0);
    }

    private void setState(String words, String action, boolean stale) {
        state.setText(words);
        button.setText(action);
        map.stale = stale;
        map.repaint();
    }

    private void append(String line, Color colour, boolean bold) {
        SimpleAttributeSet look = new SimpleAttributeSet();
        StyleConstants.setForeground(look, colour);
        StyleConstants.setFontFamily(look, text.getFont().getFamily());
        StyleConstants.setBold(look, bold);
        StyleConstants.setSpaceBelow(look, 3);
        StyledDocument document = text.getStyledDocument();
        int end = document.getLength();
        try {
            document.insertString(end, line + "\n", look);
            document.setParagraphAttributes(end, line.length(), look, true);
        } catch (BadLocationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static final class MapView extends JPanel {
        private static final long serialVersionUID = 1L;

        private transient @Nullable BufferedImage picture;
        private boolean stale;

        MapView() {
            setName("preview.map");
            setPreferredSize(new Dimension(SIDE, SIDE));
            setBackground(Color.WHITE);
            setBorder(BorderFactory.createLineBorder(Color.GRAY));
            setToolTipText("The cells in blue, the land in brown and the usable records as dots");
            getAccessibleContext().setAccessibleName("Map of the cells, the land and the usable records");
        }

        @Override
        protected void paintComponent(Graphics graphics) {
            super.paintComponent(graphics);
            if (picture != null) {
                Graphics2D pen = (Graphics2D) graphics.create();
                pen.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
                pen.setComposite(AlphaComposite.SrcOver.derive(stale ? 0.3f : 1));
                pen.drawImage(picture, 0, 0, getHeight(), getHeight(), null);
                pen.dispose();
            }
        }
    }
}
