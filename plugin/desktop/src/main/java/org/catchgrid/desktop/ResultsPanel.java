package org.catchgrid.desktop;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.geom.Point2D;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import org.catchgrid.host.Project;
import org.catchgrid.host.SidePanel;
import org.catchgrid.tools.base.input.InputException;
import org.catchgrid.tools.gis.crs.Crs;
import org.catchgrid.tools.present.explore.CategoryMaps;
import org.catchgrid.tools.results.saved.CategoryFolders;
import org.jspecify.annotations.Nullable;

/** The panel beside a project's map. It lists the project's fits, and shows one of them. */
final class ResultsPanel implements SidePanel {
    /** The width, in multiples of a line's height, so that it grows with the font. */
    private static final int WIDTH = 21;

    private final Project project;
    private final JPanel panel = new JPanel(new BorderLayout(0, Widgets.GAP));
    private final JPanel body = new JPanel(new BorderLayout());
    private final JComboBox<String> list = new JComboBox<>();
    private List<Path> folders = List.of();
    private @Nullable Path folder;
    private @Nullable FitView view;
    private @Nullable Point2D place;
    private boolean listing;

    private ResultsPanel(Project project) {
        this.project = project;
        list.setName("fit");
        list.addActionListener(event -> {
            if (!listing && list.getSelectedIndex() >= 0) {
                select(folders.get(list.getSelectedIndex()));
                Optional.ofNullable(view).ifPresent(FitView::bringForward);
            }
        });
        JPanel buttons = new JPanel(new BorderLayout(Widgets.GAP, 0));
        buttons.add(
                Widgets.button("Add a fit...", "Show a fit from its results folder", this::browse), BorderLayout.WEST);
        buttons.add(Widgets.button("Hide", "CatchGrid > Results panel brings it back", this::close), BorderLayout.EAST);
        JPanel head = new JPanel(new BorderLayout(Widgets.GAP, 0));
        head.add(list, BorderLayout.CENTER);
        head.add(buttons, BorderLayout.EAST);
        panel.setName("results panel");
        panel.setBorder(BorderFactory.createEmptyBorder(Widgets.GAP, Widgets.GAP, Widgets.GAP, Widgets.GAP));
        panel.add(head, BorderLayout.NORTH);
        panel.add(body, BorderLayout.CENTER);
        panel.setPreferredSize(
                new Dimension(WIDTH * list.getFontMetrics(list.getFont()).getHeight(), 0));
    }

    private static Optional<ResultsPanel> in(Project project) {
        return project.panel().filter(ResultsPanel.class::isInstance).map(ResultsPanel.class::cast);
    }

    /** Returns a project's panel, having opened it if it was not there. */
    static ResultsPanel of(Project project) {
        return in(project).orElseGet(() -> {
            ResultsPanel opened = new ResultsPanel(project);
            opened.layersChanged();
            project.setPanel(opened);
            return opened;
        });
    }

    /** Returns the folder of the fit that the user is looking at: the panel's, or else the project's topmost. */
    static Optional<Path> fitOf(Project project) {
        return in(project).map(own -> own.folder).or(() -> FitLayers.onTop(project));
    }

    /** Switches to a fit whose layers have just been added. */
    void present(Path added) {
        layersChanged();
        select(added);
        Optional.ofNullable(view).ifPresent(FitView::uncover);
        project.pickPlaces();
    }

    @Override
    public Component component() {
        return panel;
    }

    @Override
    public void layersChanged() {
        List<Path> now = FitLayers.folders(project);
        if (!now.equals(folders)) {
            folders = now;
            listing = true;
            list.setModel(
                    new DefaultComboBoxModel<>(now.stream().map(this::name).toArray(String[]::new)));
            listing = false;
        }
        if (now.isEmpty()) {
            forget();
            say("This project has no fit. Choose CatchGrid > Fit, or add one from its results folder.");
        } else {
            select(
                    folder != null && now.contains(folder)
                            ? folder
                            : FitLayers.onTop(project).orElseThrow());
        }
        Optional.ofNullable(view).ifPresent(FitView::layersChanged);
    }

    private String name(Path fit) {
        long namesakes = folders.stream()
                .filter(other -> other.endsWith(fit.getFileName()))
                .count();
        return String.valueOf(namesakes > 1 ? fit : fit.getFileName());
    }

    private void select(Path chosen) {
        listing = true;
        list.setSelectedIndex(folders.indexOf(chosen));
        listing = false;
        if (chosen.equals(folder)) {
            return;
        }
        forget();
        folder = chosen;
        list.setToolTipText(chosen.toString());
        try {
            view = new FitView(project, chosen, CategoryMaps.read(chosen));
            fill(view.component());
            Optional.ofNullable(place).ifPresent(this::picked);
        } catch (InputException e) {
            say(Failures.describe(e));
        }
    }

    private void forget() {
        Optional.ofNullable(view).ifPresent(FitView::close);
        view = null;
        folder = null;
    }

    private void say(String words) {
        JTextArea text = new JTextArea(words);
        text.setName("no fit");
        text.setEditable(false);
        text.setLineWrap(true);
        text.setWrapStyleWord(true);
        text.setOpaque(false);
        fill(text);
    }

    private void fill(JComponent content) {
        body.removeAll();
        body.add(content);
        body.revalidate();
        body.repaint();
    }

    @Override
    public void picked(Point2D clicked) {
        if (view != null) {
            place = clicked;
            project.mark(clicked);
            view.chart(clicked);
        }
    }

    private void browse() {
        JFileChooser chooser =
                new JFileChooser(folder == null ? null : folder.toFile().getParentFile());
        chooser.setFileSelectionMode(JFileChooser.DIRECTORIES_ONLY);
        if (chooser.showOpenDialog(panel.getTopLevelAncestor()) == JFileChooser.APPROVE_OPTION) {
            add(chooser.getSelectedFile().toPath().toAbsolutePath().normalize());
        }
    }

    /**
     * Adds a fit from its folder, unless its rasters would not lie on the project's layers. A category's folder brings
     * the whole run.
     */
    void add(Path chosen) {
        Path top = CategoryFolders.top(chosen);
        Optional<String> crs = project.crs();
        Background.run(
                () -> {
                    List<CategoryMaps> all = CategoryMaps.read(top);
                    CategoryMaps maps = all.stream()
                            .filter(each -> each.folder().equals(chosen))
                            .findFirst()
                            .orElse(all.get(0));
                    Crs own = Crs.parse(maps.catalogue().crs());
                    crs.flatMap(ProjectRun::usable)
                            .filter(drawn -> !drawn.sameAs(own))
                            .ifPresent(drawn -> {
                                throw new InputException("The rasters of this fit are in " + own.name()
                                        + ", but this project is in " + drawn.name() + ". Add the fit to a new project,"
                                        + " or load its analysis.toml in the Fit dialog and run it here.");
                            });
                    return new FitLayers(project, top, maps);
                },
                fit -> Failures.after(fit.show(fit.shown()), panel, added -> {
                    if (added) {
                        // A view that is already open would still show its own category and time.
                        forget();
                        present(top);
                    }
                }),
                failure -> Failures.show(panel, "CatchGrid", failure));
    }

    private void close() {
        forget();
        project.setPanel(null);
    }
}
