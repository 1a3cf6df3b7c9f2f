package org.catchgrid.desktop.form;

import java.awt.Color;
import java.awt.GridLayout;
import java.io.File;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import org.catchgrid.tools.base.formula.Formula;
import org.catchgrid.tools.base.input.Names;
import org.catchgrid.tools.guide.Advice;
import org.catchgrid.tools.guide.AnalysisDraft;
import org.catchgrid.tools.guide.ChoiceLists;
import org.catchgrid.tools.guide.CovariateChoice;
import org.catchgrid.tools.guide.CovariateEffect;
import org.catchgrid.tools.guide.FormulaEditing;
import org.catchgrid.tools.guide.OpenLayer;
import org.catchgrid.tools.guide.Remark;
import org.catchgrid.tools.study.analysis.ModelKeys;
import org.catchgrid.tools.study.declare.Control;
import org.catchgrid.tools.study.declare.Value;

/**
 * A line for each column that the model could use: a tick box, whether it is habitat or catchability, and the kind of
 * effect that it has.
 */
final class CovariateList {
    private static final String CATCHABILITY = "catchability";
    private static final String HABITAT = "habitat";
    private static final String HELP = "Catchability changes how well the gear fishes, and"
            + " is taken out of the index. Habitat changes how many fish there are, and needs a raster to map it by.";

    private final Form form;
    private final VerticalPanel lines = new VerticalPanel(2);
    private final Map<String, Line> byName = new LinkedHashMap<>();
    private Optional<Formula> formula = Optional.empty();
    private List<OpenLayer> rasters = List.of();
    private boolean showing;

    CovariateList(Form form) {
        this.form = form;
        lines.setBorder(BorderFactory.createEmptyBorder(2, 2, 2, 2));
    }

    JComponent component() {
        JScrollPane pane = lines.scrolling();
        pane.setBorder(BorderFactory.createLineBorder(Color.GRAY));
        pane.putClientProperty(FocusHelp.HELP, HELP);
        return pane;
    }

    /** Takes the folded names of the columns that the preview found to vary over the map. */
    void show(Advice advice, Set<String> varying) {
        formula = advice.formula();
        rasters = advice.catalogue().layers().stream()
                .filter(layer -> layer.shape() == Control.Shape.RASTER)
                .toList();
        // Lines keep their places while the columns are the same, so that none moves from under the pointer.
        Set<String> names =
                advice.covariates().stream().map(CovariateChoice::name).collect(Collectors.toSet());
        if (!names.equals(byName.keySet())) {
            byName.clear();
            lines.removeAll();
            advice.covariates().stream()
                    .sorted(Comparator.comparing(covariate -> effect(covariate) == CovariateEffect.NONE))
                    .forEach(covariate -> byName.put(covariate.name(), new Line(covariate)));
            lines.revalidate();
            lines.repaint();
        }
        showing = true;
        advice.covariates()
                .forEach(covariate -> Objects.requireNonNull(byName.get(covariate.name()))
                        .show(covariate, varying.contains(Names.fold(covariate.name()))));
        showing = false;
    }

    private CovariateEffect effect(CovariateChoice covariate) {
        return formula.map(own -> FormulaEditing.effect(own, covariate)).orElse(CovariateEffect.NONE);
    }

    private final class Line {
        private final JCheckBox tick;
        private final JLabel holds = EditorParts.plain(new JLabel());
        private final JComboBox<String> role = EditorParts.list(String.class, words -> words);
        private final JComboBox<CovariateEffect> effect =
                EditorParts.list(CovariateEffect.class, CovariateEffect::words);
        private CovariateChoice covariate;

        Line(CovariateChoice first) {
            covariate = first;
            String name = first.name();
            tick = EditorParts.plain(new JCheckBox(name));
            tick.setName("tick." + name);
            role.setName("role." + name);
            effect.setName("effect." + name);
            role.getAccessibleContext().setAccessibleName("Habitat or catchability: " + name);
            effect.getAccessibleContext().setAccessibleName("Kind of effect: " + name);
            holds.setForeground(Message.colour(Remark.Level.NOTE));
            tick.addActionListener(
                    event -> enter(tick.isSelected() ? covariate.effects().get(0) : CovariateEffect.NONE));
            effect.addActionListener(event -> enter(effect.getItemAt(effect.getSelectedIndex())));
            role.addActionListener(event -> map());
            JPanel line = new JPanel(new GridLayout(1, 4, EditorParts.GAP, 0));
            Stream.of(tick, holds, role, effect).forEach(line::add);
            lines.add(line);
        }

        private void enter(CovariateEffect how) {
            if (!showing && formula.isPresent()) {
                // Another tick may come before the advice for this one.
                Formula latest = form.chosen().read(ModelKeys.FORMULA).orElse(formula.get());
                form.choose(chosen -> FormulaEditing.tick(chosen, latest, covariate, how));
            }
        }

        private void map() {
            Optional<Value> raster = rasters.stream()
                    .filter(layer -> habitat(layer.name()).equals(role.getSelectedItem()))
                    .findFirst()
                    .map(OpenLayer::reference);
            if (!showing && (raster.isPresent() || CATCHABILITY.equals(role.getSelectedItem()))) {
                form.choose(chosen -> AnalysisDraft.withHabitat(chosen, covariate.name(), raster));
            }
        }

        void show(CovariateChoice latest, boolean varies) {
            covariate = latest;
            CovariateEffect now = effect(covariate);
            boolean used = now != CovariateEffect.NONE;
            tick.setSelected(used);
            tick.setEnabled(formula.isPresent());
            holds.setText(covariate.holds());
            fill(
                    effect,
                    Stream.concat(covariate.effects().stream(), Stream.of(now).filter(CovariateEffect.OTHER::equals))
                            .toList(),
                    used ? now : covariate.effects().get(0));
            effect.setEnabled(used);
            boolean free = covariate.role() == CovariateChoice.Role.HABITAT
                    || (covariate.role() == CovariateChoice.Role.CATCHABILITY && !varies);
            String own = covariate
                    .raster()
                    .map(raster -> habitat(new File(ChoiceLists.source(raster)).getName()))
                    .orElse(varies || covariate.role() == CovariateChoice.Role.ONLY_HABITAT ? HABITAT : CATCHABILITY);
            Stream<String> choices = free
                    ? Stream.concat(Stream.of(CATCHABILITY), rasters.stream().map(layer -> habitat(layer.name())))
                    : Stream.empty();
            fill(role, Stream.concat(choices, Stream.of(own)).distinct().toList(), own);
            role.setEnabled(used);
        }
    }

    private static String habitat(String raster) {
        return HABITAT + ": " + raster;
    }

    private static <T> void fill(JComboBox<T> list, List<T> items, T selected) {
        if (!items.equals(IntStream.range(0, list.getItemCount())
                .mapToObj(list::getItemAt)
                .toList())) {
            list.removeAllItems();
            items.forEach(list::addItem);
        }
        list.setSelectedItem(selected);
    }
}
