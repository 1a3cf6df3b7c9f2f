package org.catchgrid.desktop.form;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JSeparator;
import org.catchgrid.tools.guide.Advice;
import org.catchgrid.tools.guide.DialogKeys;
import org.catchgrid.tools.guide.Guide;
import org.catchgrid.tools.guide.Remark;
import org.catchgrid.tools.study.analysis.DomainKeys;
import org.catchgrid.tools.study.analysis.ModelKeys;
import org.catchgrid.tools.study.analysis.RecordKeys;
import org.catchgrid.tools.study.declare.CommonParameters;
import org.catchgrid.tools.study.declare.Control;
import org.catchgrid.tools.study.declare.Parameter;
import org.catchgrid.tools.study.declare.Tool;

/** Lays a tool's form out: its pages, any model and preview, the results folder, a line of help, and the buttons. */
public final class FormView {
    /** The pages' width, and the room that is left for remarks, in lines of text. */
    private static final int WIDE = 52;

    private static final int NARROW = 42;
    private static final int SPARE = 4;

    private final Form form;
    private final Pages pages;
    private final Optional<ModelPanel> model;
    private final Message help = new Message();
    private final Message fault = new Message();
    private final JPanel panel = new JPanel(new BorderLayout(0, EditorParts.GAP / 2));
    private List<Remark> remarks = List.of();

    /**
     * Builds the widgets.
     *
     * @param preview shown if the tool takes an analysis
     * @param left buttons that act on the settings
     * @param right buttons that end the dialog
     */
    public FormView(Tool tool, Guide guide, Form form, PreviewPanel preview, List<JButton> left, List<JButton> right) {
        this.form = form;
        boolean analysis = !guide.analysisPages().isEmpty();
        List<Control.Page> declared = new ArrayList<>(analysis ? guide.analysisPages() : tool.pages());
        List<Parameter<?>> rest = new ArrayList<>(guide.options());
        rest.remove(CommonParameters.OUT);
        declared.forEach(page -> rest.removeAll(page.parameters()));
        if (!rest.isEmpty()) {
            declared.add(new Control.Page("Options", rest));
        }
        Control.Page first = declared.remove(0);
        model = Optional.of(first)
                .filter(page -> page.parameters().contains(ModelKeys.FORMULA))
                .map(page -> new ModelPanel(form));
        pages = new Pages(form, analysis ? columns(first.parameters()) : List.of(first), declared, model);

        Message summary = new Message();
        summary.say(Remark.Level.NOTE, tool.summary());
        summary.setBorder(BorderFactory.createEmptyBorder(0, 0, analysis ? 0 : EditorParts.GAP, 0));
        int line = summary.getFontMetrics(summary.getFont()).getHeight();
        JComponent body = pages.component();
        body.setPreferredSize(
                new Dimension((analysis ? WIDE : NARROW) * line, body.getPreferredSize().height + SPARE * line));
        panel.add(summary, BorderLayout.NORTH);
        panel.add(body, BorderLayout.CENTER);
        if (analysis) {
            panel.add(preview.component(), BorderLayout.EAST);
        }
        panel.add(foot(left, right), BorderLayout.SOUTH);
        panel.setBorder(BorderFactory.createEmptyBorder(
                EditorParts.GAP, 2 * EditorParts.GAP, EditorParts.GAP, 2 * EditorParts.GAP));
        FocusHelp.follow(panel, text -> help.say(Remark.Level.NOTE, text));
    }

    /**
     * Splits the main settings into two columns: those of the records on the left, and those of the ground on the
     * right.
     */
    private static List<Control.Page> columns(List<Parameter<?>> main) {
        List<Parameter<?>> ground = new ArrayList<>(List.of(DialogKeys.DEPTH_RASTER, DialogKeys.DEPTH_COLUMN));
        Stream.<Parameter<?>>of(DomainKeys.LAND, DomainKeys.CELL_KM, RecordKeys.WHERE)
                .filter(main::contains)
                .forEach(ground::add);
        List<Parameter<?>> records = new ArrayList<>(main);
        records.removeAll(ground);
        records.remove(ModelKeys.FORMULA);
        return List.of(new Control.Page("Catch and effort", records), new Control.Page("Ground", ground));
    }

    private JComponent foot(List<JButton> left, List<JButton> right) {
        Row results = form.row(CommonParameters.OUT);
        Row.align(List.of(results));
        help.setName("help");
        help.setRows(2);
        help.say(Remark.Level.NOTE, " ");
        fault.setName("fault");
        List<JButton> settings =
                Stream.concat(Stream.of(pages.toggle()), left.stream()).toList();
        JPanel buttons = new JPanel(new BorderLayout());
        buttons.add(inLine(settings), BorderLayout.WEST);
        buttons.add(inLine(right), BorderLayout.EAST);
        Mnemonics mnemonics = new Mnemonics();
        // Escape closes, so the Close button needs no Alt key, which leaves one more letter for the fields.
        Stream.concat(Stream.of(right.get(0)), settings.stream()).forEach(mnemonics::give);
        mnemonics.give(results.label());
        pages.give(mnemonics);
        JPanel foot = new VerticalPanel(EditorParts.GAP / 2);
        Stream.of(new JSeparator(), results, fault, help, buttons).forEach(foot::add);
        return foot;
    }

    private static JPanel inLine(List<JButton> buttons) {
        JPanel line = new JPanel(new FlowLayout(FlowLayout.LEADING, EditorParts.GAP / 2, 0));
        buttons.forEach(line::add);
        return line;
    }

    public JComponent component() {
        return panel;
    }

    /**
     * Shows advice that has already been given to the form.
     *
     * @param varying the folded names of the columns that are known to vary over the map
     */
    public void show(Advice advice, Set<String> varying) {
        pages.bringForward(advice.wanted());
        model.ifPresent(own -> own.show(advice, varying));
        pages.count();
    }

    /** Shows each remark beside its setting. An error whose setting is not in sight is shown above the buttons. */
    public void remark(List<Remark> all) {
        remarks = all;
        List<Remark> errors = all.stream().filter(Remark::isError).toList();
        errors.forEach(error -> pages.bringForward(
                Stream.concat(error.key().stream(), error.related().stream()).toList()));
        form.remark(all);
        pages.count();
        fault.say(
                Remark.Level.ERROR,
                errors.stream()
                        .filter(error -> error.key().map(pages::hides).orElse(true))
                        .findFirst()
                        .map(error -> error.key().map(key -> key.label() + ": ").orElse("") + error.text())
                        .orElse(""));
    }

    /** Says that something has been done. */
    public void tell(String news) {
        help.say(Remark.Level.NOTE, news);
    }

    /** Turns to the first setting that is at fault. */
    public void turnToError() {
        remarks.stream()
                .filter(Remark::isError)
                .flatMap(error -> error.key().stream())
                .findFirst()
                .ifPresent(pages::turnTo);
        remark(remarks);
    }
}
