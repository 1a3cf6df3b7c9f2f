package org.catchgrid.desktop.form;

import java.awt.BorderLayout;
import java.awt.CardLayout;
import java.awt.Dimension;
import java.awt.GridLayout;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTabbedPane;
import javax.swing.Scrollable;
import javax.swing.SwingConstants;
import javax.swing.SwingUtilities;
import org.catchgrid.tools.guide.Draft;
import org.catchgrid.tools.study.declare.Control;
import org.catchgrid.tools.study.declare.Parameter;

/**
 * A dialog's main page, and the pages that are folded away behind it. A folded setting that needs the user is brought
 * onto the main page.
 */
final class Pages {
    private static final String MAIN = "main";
    private static final String MORE = "more";
    private static final String UNFOLD = "More settings";
    private static final String FOLD = "Main settings";

    private final Form form;
    private final JPanel cards = new JPanel(new CardLayout());
    private final JTabbedPane tabs = new JTabbedPane(SwingConstants.LEFT);
    private final List<Page> columns = new ArrayList<>();
    private final List<Page> folded = new ArrayList<>();
    private final JButton toggle = EditorParts.button(UNFOLD, this::flip);
    private final Optional<ModelPanel> model;
    private Mnemonics mnemonics = new Mnemonics();

    private record Page(String title, VerticalPanel panel) {
        List<Row> rows() {
            return Arrays.stream(panel.getComponents())
                    .filter(Row.class::isInstance)
                    .map(Row.class::cast)
                    .toList();
        }
    }

    /** Takes the main page's columns, and the folded pages. */
    Pages(Form form, List<Control.Page> main, List<Control.Page> more, Optional<ModelPanel> model) {
        this.form = form;
        this.model = model;
        JPanel beside = new JPanel(new GridLayout(1, 0, 2 * EditorParts.GAP, 0));
        for (Control.Page declared : main) {
            Page column = page(declared, main.size() > 1);
            columns.add(column);
            beside.add(column.panel());
        }
        JPanel first = new Filling();
        first.add(beside, BorderLayout.NORTH);
        model.ifPresent(panel -> first.add(panel.component(), BorderLayout.CENTER));
        JScrollPane scrolling = new JScrollPane(first);
        scrolling.setBorder(BorderFactory.createEmptyBorder());
        for (Control.Page declared : more) {
            Page page = page(declared, false);
            page.panel()
                    .setBorder(BorderFactory.createEmptyBorder(EditorParts.GAP, EditorParts.GAP, EditorParts.GAP, 0));
            folded.add(page);
            tabs.add(page.title(), page.panel().scrolling());
        }
        tabs.setName("pages");
        tabs.getAccessibleContext().setAccessibleName(UNFOLD);
        // The main page sets the dialog's size, and the others scroll.
        tabs.setPreferredSize(new Dimension(1, 1));
        cards.add(scrolling, MAIN);
        cards.add(tabs, MORE);
        toggle.setVisible(!more.isEmpty());
    }

    private Page page(Control.Page declared, boolean headed) {
        Page page = new Page(declared.title(), new VerticalPanel(EditorParts.GAP / 2));
        if (headed) {
            page.panel().add(EditorParts.heading(declared.title()));
        }
        declared.parameters().forEach(key -> page.panel().add(form.row(key)));
        Row.align(page.rows());
        return page;
    }

    JComponent component() {
        return cards;
    }

    JButton toggle() {
        return toggle;
    }

    /** Gives the labels whatever keys the dialog's buttons have left. */
    void give(Mnemonics left) {
        mnemonics = left;
        Mnemonics main = left.forPage();
        model.ifPresent(panel -> panel.labels().forEach(main::give));
        columns.forEach(column -> column.rows().forEach(row -> main.give(row.label())));
        for (Page page : folded) {
            Mnemonics own = left.forPage();
            page.rows().forEach(row -> own.give(row.label()));
        }
    }

    private void unfold(boolean open) {
        ((CardLayout) cards.getLayout()).show(cards, open ? MORE : MAIN);
        count();
    }

    private void flip() {
        unfold(!tabs.isVisible());
        (tabs.isVisible() ? tabs : columns.get(0).rows().get(0).editor().input()).requestFocusInWindow();
    }

    /** Says how many folded settings are in force, so that the user does not overlook them. */
    void count() {
        Draft filled = form.filled();
        long total = 0;
        for (int i = 0; i < folded.size(); i++) {
            long set = folded.get(i).rows().stream()
                    .filter(row -> filled.find(row.key()).isPresent())
                    .count();
            tabs.setTitleAt(i, folded.get(i).title() + (set > 0 ? " (" + set + ")" : ""));
            total += set;
        }
        toggle.setText(tabs.isVisible() ? FOLD : UNFOLD + (total > 0 ? " (" + total + " set)" : ""));
    }

    /** Moves settings to the main page, unless the user is at work on the folded ones. */
    void bringForward(List<Parameter<?>> keys) {
        for (Parameter<?> key : keys) {
            Row row = form.row(key);
            if (row.getParent() == null || (tabs.isAncestorOf(row) && !tabs.isVisible() && !isWide(key))) {
                Page last = columns.get(columns.size() - 1);
                last.panel().add(row);
                Row.align(last.rows());
                give(mnemonics);
            }
        }
    }

    private static boolean isWide(Parameter<?> key) {
        return key.kind().control() instanceof Control.Rows;
    }

    /** Tells whether a setting is on a page other than the one that shows. */
    boolean hides(Parameter<?> key) {
        Row row = form.row(key);
        return cards.isAncestorOf(row)
                && !SwingUtilities.isDescendingFrom(
                        row, tabs.isVisible() ? tabs.getSelectedComponent() : cards.getComponent(0));
    }

    /** Turns to a setting, and gives it the focus. */
    void turnTo(Parameter<?> key) {
        Row row = form.row(key);
        if (cards.isAncestorOf(row)) {
            unfold(tabs.isAncestorOf(row));
        }
        IntStream.range(0, folded.size())
                .filter(i -> folded.get(i).panel().isAncestorOf(row))
                .forEach(tabs::setSelectedIndex);
        cards.validate();
        row.scrollRectToVisible(new Rectangle(row.getSize()));
        row.editor().input().requestFocusInWindow();
    }

    /** Fills its pane while there is room, and scrolls when there is not. */
    private static final class Filling extends JPanel implements Scrollable {
        private static final long serialVersionUID = 1L;

        Filling() {
            super(new BorderLayout());
        }

        @Override
        public Dimension getPreferredScrollableViewportSize() {
            return getPreferredSize();
        }

        @Override
        public int getScrollableUnitIncrement(Rectangle visible, int orientation, int direction) {
            return 3 * EditorParts.GAP;
        }

        @Override
        public int getScrollableBlockIncrement(Rectangle visible, int orientation, int direction) {
            return visible.height;
        }

        @Override
        public boolean getScrollableTracksViewportWidth() {
            return true;
        }

        @Override
        public boolean getScrollableTracksViewportHeight() {
            return getParent().getHeight() >= getPreferredSize().height;
        }
    }
}
