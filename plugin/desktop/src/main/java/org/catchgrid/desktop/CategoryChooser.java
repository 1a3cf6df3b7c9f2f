package org.catchgrid.desktop;

import java.awt.BorderLayout;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.catchgrid.tools.present.explore.CategoryMaps;

/** Steps through the species or classes of a fit. It is hidden if there is only one. */
final class CategoryChooser {
    private final List<CategoryMaps> all;
    private final JComboBox<String> list;
    private final JPanel panel = new JPanel(new BorderLayout(Widgets.GAP, 0));
    private boolean showing;

    /** Takes what to do when the user chooses. */
    CategoryChooser(List<CategoryMaps> all, Consumer<CategoryMaps> chosen) {
        this.all = all;
        list = new JComboBox<>(all.stream().map(CategoryMaps::name).toArray(String[]::new));
        list.setName("category");
        list.setToolTipText("The species or class to map and chart");
        list.addActionListener(event -> {
            if (!showing) {
                chosen.accept(all.get(list.getSelectedIndex()));
            }
        });
        panel.add(step("Previous category", "<", -1), BorderLayout.WEST);
        panel.add(list, BorderLayout.CENTER);
        panel.add(step("Next category", ">", 1), BorderLayout.EAST);
        panel.setVisible(all.size() > 1);
    }

    private JButton step(String name, String sign, int by) {
        JButton button = Widgets.button(
                sign, name, () -> list.setSelectedIndex(Math.floorMod(list.getSelectedIndex() + by, all.size())));
        button.setName(name);
        return button;
    }

    JComponent component() {
        return panel;
    }

    /** Selects one, as if the user had not. */
    void show(CategoryMaps maps) {
        showing = true;
        list.setSelectedIndex(all.indexOf(maps));
        showing = false;
    }
}
