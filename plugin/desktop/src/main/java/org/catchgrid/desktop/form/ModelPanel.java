package org.catchgrid.desktop.form;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.catchgrid.tools.base.formula.Formula;
import org.catchgrid.tools.guide.Advice;
import org.catchgrid.tools.guide.DialogKeys;
import org.catchgrid.tools.guide.Preset;
import org.catchgrid.tools.guide.Remark;
import org.catchgrid.tools.study.analysis.ModelKeys;

/** The model: a preset, the covariates to tick, and the formula that they make. */
final class ModelPanel {
    private static final String OWN = "Your own formula";
    private static final int LIST_LINES = 4;

    private final Form form;
    private final JComboBox<String> presets = EditorParts.list(String.class, title -> title);
    private final JLabel label = EditorParts.plain(new JLabel(DialogKeys.PRESET.label()));
    private final Message description = new Message();
    private final CovariateList covariates;
    private final JPanel panel = new JPanel(new BorderLayout(0, EditorParts.GAP / 2));
    private boolean showing;

    ModelPanel(Form form) {
        this.form = form;
        covariates = new CovariateList(form);
        Arrays.stream(Preset.values()).map(Preset::title).forEach(presets::addItem);
        presets.setName(DialogKeys.PRESET.name());
        presets.getAccessibleContext().setAccessibleName(DialogKeys.PRESET.label());
        presets.putClientProperty(FocusHelp.HELP, DialogKeys.PRESET.help());
        presets.addActionListener(event -> pick());
        label.setLabelFor(presets);
        description.say(Remark.Level.NOTE, Preset.AUTOMATIC.description());
        JPanel choice = new JPanel(new BorderLayout(EditorParts.GAP, 0));
        choice.add(label, BorderLayout.WEST);
        choice.add(presets, BorderLayout.CENTER);
        JPanel top = new VerticalPanel(2);
        top.add(EditorParts.heading("Model"));
        top.add(choice);
        top.add(description);
        top.add(EditorParts.plain(new JLabel("Covariates: tick what changes the catch")));
        JComponent list = covariates.component();
        list.setPreferredSize(new Dimension(1, LIST_LINES * (presets.getPreferredSize().height + 2) + EditorParts.GAP));
        Row formula = form.row(ModelKeys.FORMULA);
        Row.align(List.of(formula));
        panel.add(top, BorderLayout.NORTH);
        panel.add(list, BorderLayout.CENTER);
        panel.add(formula, BorderLayout.SOUTH);
    }

    JComponent component() {
        return panel;
    }

    List<JLabel> labels() {
        return List.of(label, form.row(ModelKeys.FORMULA).label());
    }

    private void pick() {
        Arrays.stream(Preset.values())
                .filter(preset -> !showing && preset.title().equals(presets.getSelectedItem()))
                .findFirst()
                .ifPresent(preset -> form.choose(preset::pick));
    }

    void show(Advice advice, Set<String> varying) {
        Optional<Preset> preset = Preset.of(form.chosen());
        showing = true;
        if (preset.isPresent()) {
            presets.setSelectedItem(preset.get().title());
            presets.removeItem(OWN);
        } else {
            if (presets.getItemCount() == Preset.values().length) {
                presets.addItem(OWN);
            }
            presets.setSelectedItem(OWN);
        }
        showing = false;
        description.say(
                Remark.Level.NOTE,
                preset.map(Preset::description)
                        .orElse("The ticks follow the formula, and change it. Choose a kind of model to start again."));
        if (form.row(ModelKeys.FORMULA).editor() instanceof LineEditor line) {
            line.setUnset(
                    preset.equals(Optional.of(Preset.AUTOMATIC))
                            ? "chosen when you press Run"
                            : advice.formula().map(Formula::text).orElse(""));
        }
        covariates.show(advice, varying);
    }
}
