package org.catchgrid.desktop;

import java.awt.BorderLayout;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.catchgrid.tools.declare.Parameter;

/** Lays settings out as labelled rows, each with its help as a tip. */
final class FormPanel {
    private FormPanel() {}

    static JPanel of(List<Parameter<?>> parameters, Editors editors) {
        JPanel rows = new JPanel(new GridBagLayout());
        GridBagConstraints place = new GridBagConstraints();
        place.insets = new Insets(2, Widgets.GAP, 2, Widgets.GAP);
        place.fill = GridBagConstraints.HORIZONTAL;
        place.gridy = 0;
        for (Parameter<?> parameter : parameters) {
            JComponent field = editors.of(parameter).component();
            JLabel label = new JLabel(parameter.label() + (parameter.required() ? " *" : ""));
            label.setLabelFor(field);
            label.setToolTipText(parameter.help());
            field.setToolTipText(parameter.help());
            place.weightx = 0;
            rows.add(label, place);
            place.weightx = 1;
            rows.add(field, place);
            place.gridy++;
        }
        JPanel panel = new JPanel(new BorderLayout());
        panel.setBorder(BorderFactory.createEmptyBorder(Widgets.GAP, 0, Widgets.GAP, 0));
        panel.add(rows, BorderLayout.NORTH);
        return panel;
    }
}
