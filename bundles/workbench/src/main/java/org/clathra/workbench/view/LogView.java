package org.clathra.workbench.view;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextField;
import javax.swing.ScrollPaneConstants;
import org.clathra.api.Numbers;
import org.clathra.workbench.project.OpenWell;
import org.clathra.workbench.project.Session;
import org.clathra.workbench.swing.Toolbar;
import org.clathra.workbench.swing.Widgets;

/** The logs of the current well. */
public final class LogView extends JPanel {
    private static final long serialVersionUID = 1L;
    private static final String HINT =
            "Wheel: zoom.   Shift-drag: pan.   Drag: select depths, or move a top.   Right-click: scales, edits and tops.";

    private final transient Session session;
    private final LogPaper paper;
    private final JLabel readout = Widgets.plain(new JLabel(HINT));
    private final JLabel range = new JLabel();
    private final JTextField top = Widgets.field("depth from", "", 4);
    private final JTextField base = Widgets.field("depth to", "", 4);
    private final JButton clear = Widgets.button("Clear selection", this::clearSelection);
    private final JButton limit = Widgets.button("Run the steps on it", () -> limitSteps(true));
    private final JButton unlimit = Widgets.button("Run them on the whole well", () -> limitSteps(false));
    private final JButton blank;
    private final JButton zone = Widgets.button("Make it a zone…", this::addZone);
    private final JCheckBox originals = new JCheckBox("Curves before edits");

    /** Opens the dialog of an edit, with some settings filled in. */
    @FunctionalInterface
    public interface Editing {
        void begin(String calculator, Map<String, String> settings);
    }

    public LogView(Session session, Editing editing) {
        super(new BorderLayout());
        this.session = session;
        paper = new LogPaper(session, editing, text -> readout.setText(text.isEmpty() ? HINT : text));
        paper.setName("tracks");
        blank = Widgets.button("Blank it…", () -> editing.begin("edit-blank", Map.of("curve", "all")));
        originals.setName("originals");
        originals.addActionListener(event -> {
            session.well().ifPresent(well -> well.study().view().put(Tracks.HIDES_ORIGINALS, !originals.isSelected()));
            session.refresh();
        });
        readout.setName("readout");
        readout.setBorder(BorderFactory.createEmptyBorder(4, 10, 4, 10));
        List.of(top, base).forEach(field -> field.addActionListener(event -> lookAtTyped()));
        add(
                new Toolbar(
                        Widgets.group("From", top, "to", base),
                        Widgets.sign("+", "Zoom in", () -> paper.zoom(0.5, 0.5)),
                        Widgets.sign("−", "Zoom out", () -> paper.zoom(2, 0.5)),
                        Widgets.button("Whole well", () -> look(Double.NaN, Double.NaN)),
                        FigureView.exportButton(session, "logs", paper),
                        originals,
                        range,
                        unlimit),
                BorderLayout.NORTH);

        JScrollPane across = new JScrollPane(
                paper,
                ScrollPaneConstants.VERTICAL_SCROLLBAR_NEVER,
                ScrollPaneConstants.HORIZONTAL_SCROLLBAR_AS_NEEDED);
        across.setBorder(null);
        add(across);
        // This row is always as high as its buttons, so that the logs do not move when a selection brings them up.
        JPanel foot = new JPanel(new BorderLayout());
        foot.add(readout);
        foot.add(Widgets.row(blank, zone, limit, clear), BorderLayout.EAST);
        foot.setPreferredSize(new Dimension(1, foot.getPreferredSize().height));
        add(foot, BorderLayout.SOUTH);
        session.listen(this::refresh);
    }

    private void refresh() {
        Optional<OpenWell> current = session.well();
        Optional<String> picked = current.map(well -> well.study().options().get("range"));
        range.setText(picked.map(text -> "The steps run on " + text.replace(":", " to "))
                .orElse(""));
        readout.setText(HINT);
        range.setVisible(picked.isPresent());
        unlimit.setVisible(picked.isPresent());
        clear.setVisible(current.flatMap(well -> well.study().selection()).isPresent());
        List.of(blank, zone, limit).forEach(button -> button.setVisible(clear.isVisible()));
        originals.setVisible(
                current.filter(well -> !well.study().edits().isEmpty()).isPresent());
        originals.setSelected(current.filter(
                        well -> well.study().view().get(Tracks.HIDES_ORIGINALS).equals("true"))
                .isEmpty());
        Map.of("top", top, "base", base)
                .forEach((key, field) ->
                        field.setText(current.map(well -> well.study().view().number(key, Double.NaN))
                                .filter(Double::isFinite)
                                .map(depth -> Numbers.fixed(depth, 1))
                                .orElse("")));
        current.ifPresentOrElse(paper::show, () -> paper.say("Open a well to see its logs."));
    }

    private void addZone() {
        session.well()
                .ifPresent(well -> well.study()
                        .selection()
                        .ifPresent(picked -> new TopsTool(session, well).add(picked.top(), picked.base())));
    }

    private void lookAtTyped() {
        double from = Numbers.parse(top.getText().strip()).orElse(Double.NaN);
        double to = Numbers.parse(base.getText().strip()).orElse(Double.NaN);
        if (from < to) {
            look(from, to);
        } else {
            readout.setText("Give a top, and a base below it.");
        }
    }

    private void look(double from, double to) {
        session.well().ifPresent(well -> {
            well.study().view().put("top", from);
            well.study().view().put("base", to);
        });
        session.refresh();
    }

    private void clearSelection() {
        session.well().ifPresent(well -> well.study().view().put("selection", ""));
        session.refresh();
    }

    /** A fit on part of a well gives other numbers, so this is done only when asked for, and can be undone. */
    private void limitSteps(boolean toSelection) {
        session.well()
                .ifPresent(well -> session.rerun(
                        well,
                        well.study()
                                .withOptions(Map.of(
                                        "range",
                                        toSelection ? well.study().view().get("selection") : "")),
                        done -> {}));
    }
}
