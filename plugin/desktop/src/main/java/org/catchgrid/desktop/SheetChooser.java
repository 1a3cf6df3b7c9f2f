package org.catchgrid.desktop;

import java.awt.BorderLayout;
import java.awt.CardLayout;
import java.awt.GridLayout;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;
import org.catchgrid.host.ProjectLayer;
import org.catchgrid.tools.present.explore.MapCatalogue;

/** Chooses one of a fit's rasters by its kind and time, and shows its legend. */
final class SheetChooser {
    private static final String LEGEND = "legend";
    private static final String COVERED = "covered";

    private final JComboBox<String> kinds = new JComboBox<>();
    private final JSlider times = new JSlider(0, 0, 0);
    private final JLabel label = new JLabel();
    private final JButton earlier = step("Earlier", "<", -1);
    private final JButton later = step("Later", ">", 1);
    private final LegendView legend = new LegendView();
    private final JLabel cover = new JLabel();
    private final JPanel key = new JPanel(new CardLayout());
    private final JPanel panel = new JPanel(new BorderLayout(0, Widgets.GAP));
    private final Consumer<MapCatalogue.Sheet> chosen;
    private List<MapCatalogue.Series> series = List.of();

    /** The chosen time. It is kept while the user looks at a kind of raster that has no times. */
    private String time = "";

    private boolean updating;

    /** Takes what to do when the user chooses. */
    SheetChooser(Consumer<MapCatalogue.Sheet> chosen) {
        this.chosen = chosen;
        kinds.setName("kind");
        kinds.setToolTipText("What to map");
        kinds.addActionListener(event -> choose(this::atTheSameTime));
        times.setName("time");
        times.setToolTipText("The time to map. The arrow keys step it.");
        times.addChangeListener(event -> choose(() -> {}));
        JPanel end = new JPanel(new BorderLayout(Widgets.GAP, 0));
        end.add(later, BorderLayout.WEST);
        end.add(label, BorderLayout.EAST);
        JPanel slider = new JPanel(new BorderLayout());
        slider.add(earlier, BorderLayout.WEST);
        slider.add(times, BorderLayout.CENTER);
        slider.add(end, BorderLayout.EAST);
        panel.add(kinds, BorderLayout.NORTH);
        panel.add(slider, BorderLayout.CENTER);
        JPanel covered = new JPanel(new GridLayout(0, 1));
        cover.setName("cover");
        covered.add(cover);
        covered.add(new JLabel("Its legend is in the layer list."));
        covered.add(Widgets.button("Show this fit", "Hides the results that cover it", () -> choose(() -> {})));
        key.add(legend, LEGEND);
        key.add(covered, COVERED);
        panel.add(key, BorderLayout.SOUTH);
    }

    /** Hides the legend while another run's layer covers the map, since it would not describe that layer's colours. */
    void coveredBy(Optional<ProjectLayer> layer) {
        cover.setText(layer.map(own -> "On top: " + own.name()).orElse(""));
        ((CardLayout) key.getLayout()).show(key, layer.isPresent() ? COVERED : LEGEND);
    }

    private JButton step(String name, String sign, int by) {
        JButton button = Widgets.button(sign, name, () -> times.setValue(times.getValue() + by));
        button.setName(name);
        return button;
    }

    JComponent component() {
        return panel;
    }

    /** Offers a fit's rasters, and selects the one that is on the map. */
    void offer(FitLayers fit) {
        MapCatalogue.Sheet shown = fit.shown();
        time = shown.time();
        offer(fit.catalogue(), fit.seriesOf(shown).name());
    }

    /** Offers another category's rasters, and selects that of the same kind and time as far as it has them. */
    void turnTo(MapCatalogue catalogue) {
        offer(catalogue, kind().name());
    }

    private void offer(MapCatalogue catalogue, String kind) {
        update(() -> {
            series = catalogue.series();
            kinds.setModel(new DefaultComboBoxModel<>(
                    series.stream().map(MapCatalogue.Series::name).toArray(String[]::new)));
            kinds.setSelectedItem(kind);
            atTheSameTime();
        });
    }

    MapCatalogue.Sheet sheet() {
        return kind().sheets().get(times.getValue());
    }

    private MapCatalogue.Series kind() {
        return series.get(kinds.getSelectedIndex());
    }

    private void atTheSameTime() {
        List<MapCatalogue.Sheet> sheets = kind().sheets();
        times.setMaximum(sheets.size() - 1);
        times.setValue(IntStream.range(0, sheets.size())
                .filter(t -> sheets.get(t).time().equals(time))
                .findFirst()
                .orElse(sheets.size() - 1));
        legend.show(kind().scale());
    }

    private void choose(Runnable change) {
        if (!updating && !series.isEmpty()) {
            update(change);
            chosen.accept(sheet());
        }
    }

    private void update(Runnable change) {
        updating = true;
        change.run();
        updating = false;
        time = sheet().time().isEmpty() ? time : sheet().time();
        label.setText(sheet().markedTime());
        List.<JComponent>of(earlier, times, later).forEach(part -> part.setEnabled(times.getMaximum() > 0));
    }
}
