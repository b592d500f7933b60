package org.clathra.workbench.view;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JMenu;
import javax.swing.JOptionPane;
import javax.swing.JPopupMenu;
import javax.swing.JTextField;
import org.clathra.api.Numbers;
import org.clathra.api.Quantity;
import org.clathra.charts.draw.LogScale;
import org.clathra.workbench.project.LogCurve;
import org.clathra.workbench.project.Session;
import org.clathra.workbench.project.Study;
import org.clathra.workbench.project.ViewState;
import org.clathra.workbench.swing.Widgets;

/** The menu of a track: each curve's scale and track, its edits, and hiding it. */
record CurveMenu(Session session, Tracks tracks, LogView.Editing editing) {
    private static final String OWN = "One of its own";

    JPopupMenu of(List<LogCurve> group) {
        JPopupMenu menu = new JPopupMenu();
        group.forEach(curve -> menu.add(Widgets.item("Scale and track of " + curve.name() + "…", () -> edit(curve))));
        for (LogCurve curve : group.stream().filter(one -> !one.computed()).toList()) {
            JMenu edits = Widgets.plain(new JMenu());
            edits.setText("Edit " + curve.name());
            session.host.calculators().stream()
                    .filter(edit ->
                            Study.isEdit(edit.id()) && edit.parameter("curve").isPresent())
                    .filter(edit -> !edit.id().equals("edit-density")
                            || curve.quantity().equals(Optional.of(Quantity.DENSITY)))
                    .forEach(edit -> edits.add(Widgets.item(
                                    edit.title() + "…", () -> editing.begin(edit.id(), Map.of("curve", curve.name()))))
                            .setName(edit.id() + " " + curve.name()));
            menu.add(edits);
        }
        menu.addSeparator();
        List<String> order = tracks.groups().stream()
                .map(curves -> tracks.trackOf(curves.get(0)))
                .toList();
        int place = order.indexOf(tracks.trackOf(group.get(0)));
        menu.add(Widgets.item("Move this track left", () -> swap(order, place, place - 1)))
                .setEnabled(place > 0);
        menu.add(Widgets.item("Move this track right", () -> swap(order, place, place + 1)))
                .setEnabled(place < order.size() - 1);
        menu.add(Widgets.item("Title and letters…", this::editTitle));
        menu.addSeparator();
        group.forEach(curve -> menu.add(Widgets.item("Hide " + curve.name(), () -> {
            tracks.well().show(curve.name(), false);
            session.refresh();
        })));
        return menu;
    }

    private void swap(List<String> order, int one, int other) {
        List<String> moved = new ArrayList<>(order);
        Collections.swap(moved, one, other);
        tracks.well().study().view().put(Tracks.ORDER, moved);
        session.refresh();
    }

    private void editTitle() {
        ViewState view = tracks.well().study().view();
        JTextField title = Widgets.field("title", tracks.title(), 28);
        JCheckBox letters = new JCheckBox(
                "Letter the tracks (a), (b) and so on",
                view.get(Tracks.LETTERED).equals("true"));
        letters.setName("letters");
        String[] answers = {"Apply", "Cancel"};
        Object[] form = {Widgets.row("Title, or empty for none", title), letters};
        if (JOptionPane.showOptionDialog(
                        session.tasks.getTopLevelAncestor(),
                        form,
                        "Title and letters",
                        JOptionPane.DEFAULT_OPTION,
                        JOptionPane.PLAIN_MESSAGE,
                        null,
                        answers,
                        answers[0])
                == 0) {
            view.put(
                    Tracks.TITLE,
                    title.getText().isBlank()
                            ? List.of()
                            : List.of(title.getText().strip()));
            view.put(Tracks.LETTERED, letters.isSelected());
            session.refresh();
        }
    }

    private void edit(LogCurve curve) {
        LogScale now = tracks.scaleOf(curve);
        JTextField left = Widgets.field("left", Numbers.rounded(now.left(), 6), 8);
        JTextField right = Widgets.field("right", Numbers.rounded(now.right(), 6), 8);
        JTextField label = Widgets.field("heading", tracks.labelOf(curve), 24);
        JCheckBox decades = new JCheckBox("Logarithmic", now.logarithmic());
        JComboBox<String> track = Widgets.choice("track");
        Widgets.fill(
                track,
                Stream.concat(tracks.curves().stream().map(tracks::trackOf), Stream.of(OWN))
                        .distinct()
                        .toList(),
                tracks.trackOf(curve));
        JLabel problem = new JLabel(" ");
        problem.setForeground(Widgets.ERROR);
        Object[] form = {
            Widgets.row("Left", left, "Right", right, decades),
            Widgets.row("Track", track),
            Widgets.row("Heading", label),
            problem
        };
        String[] answers = {"Apply", "As is customary", "Cancel"};
        ViewState view = tracks.well().study().view();
        while (true) {
            int answer = JOptionPane.showOptionDialog(
                    session.tasks.getTopLevelAncestor(),
                    form,
                    curve.unit().label(curve.name()),
                    JOptionPane.DEFAULT_OPTION,
                    JOptionPane.PLAIN_MESSAGE,
                    null,
                    answers,
                    answers[0]);
            LogScale typed = new LogScale(
                    Numbers.parse(left.getText().strip()).orElse(Double.NaN),
                    Numbers.parse(right.getText().strip()).orElse(Double.NaN),
                    decades.isSelected());
            if (answer == 0 && !typed.isPossible()) {
                problem.setText("Give two different numbers, both above 0 if the scale is logarithmic.");
                continue;
            }
            if (answer == 0) {
                view.put(
                        Tracks.LABEL + curve.name(),
                        label.getText().strip().equals(tracks.usualLabelOf(curve))
                                ? ""
                                : label.getText().strip());
                view.put(
                        Tracks.TRACK + curve.name(),
                        Widgets.chosen(track).equals(OWN) ? curve.name() : Widgets.chosen(track));
                // A curve that is only moved takes the scale of its like in the new track.
                if (!(Numbers.rounded(now.left(), 6).equals(left.getText())
                        && Numbers.rounded(now.right(), 6).equals(right.getText())
                        && now.logarithmic() == typed.logarithmic())) {
                    Tracks.fixScale(view, curve, typed);
                }
            } else if (answer == 1) {
                view.put(Tracks.TRACK + curve.name(), List.of());
                view.put(Tracks.SCALE + curve.name(), List.of());
                view.put(Tracks.LABEL + curve.name(), "");
            }
            session.refresh();
            return;
        }
    }
}
