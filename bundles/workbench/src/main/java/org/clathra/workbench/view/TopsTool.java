package org.clathra.workbench.view;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JOptionPane;
import javax.swing.JPopupMenu;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.clathra.api.InputException;
import org.clathra.charts.draw.Area;
import org.clathra.formats.data.Zones;
import org.clathra.workbench.project.OpenWell;
import org.clathra.workbench.project.Session;
import org.clathra.workbench.swing.Latest;
import org.clathra.workbench.swing.Widgets;

/** Adds, moves, renames and removes the tops of a well from its logs. Each change runs the steps again, and can be undone. */
record TopsTool(Session session, OpenWell well) {
    /** In pixels: how near the mouse must be to take hold of a top. */
    private static final int REACH = 5;

    Optional<Zones.Zone> near(Area area, int y) {
        return well.study().zones().all().stream()
                .filter(zone -> Math.abs(area.pixelOfY(zone.top()) - y) <= REACH)
                .min(Comparator.comparingDouble(zone -> Math.abs(area.pixelOfY(zone.top()) - y)));
    }

    void addTo(JPopupMenu menu, Area area, int y) {
        near(area, y)
                .ifPresentOrElse(
                        zone -> {
                            menu.add(Widgets.item(
                                    "Rename " + zone.name() + "…",
                                    () -> askName(zone.name())
                                            .ifPresent(name -> replace(
                                                    zone, List.of(new Zones.Zone(name, zone.top(), zone.base()))))));
                            menu.add(Widgets.item("Remove the top of " + zone.name(), () -> replace(zone, List.of())));
                        },
                        () -> menu.add(Widgets.item("Add a top here…", () -> add(area.y(y), Double.NaN))));
    }

    /** A zone that has a base of its own, and holds the new top, ends there. */
    void add(double top, double base) {
        askName("Zone " + (well.study().zones().all().size() + 1)).ifPresent(name -> {
            List<Zones.Zone> all = new ArrayList<>(well.study().zones().all());
            double at = rounded(top);
            double end = !Double.isNaN(base)
                    ? rounded(base)
                    : all.stream()
                            .filter(zone -> zone.top() < at && zone.base() > at)
                            .mapToDouble(Zones.Zone::base)
                            .findFirst()
                            .orElse(base);
            all.replaceAll(
                    zone -> zone.top() < at && zone.base() > at ? new Zones.Zone(zone.name(), zone.top(), at) : zone);
            all.add(new Zones.Zone(name, at, end));
            apply(all);
        });
    }

    /** A base that lay on the top moves with it. */
    void move(Zones.Zone moved, double to) {
        apply(well.study().zones().all().stream()
                .map(zone -> zone.equals(moved)
                        ? new Zones.Zone(zone.name(), rounded(to), zone.base())
                        : zone.base() == moved.top() ? new Zones.Zone(zone.name(), zone.top(), rounded(to)) : zone)
                .toList());
    }

    private void replace(Zones.Zone old, List<Zones.Zone> others) {
        apply(Stream.concat(well.study().zones().all().stream().filter(zone -> !zone.equals(old)), others.stream())
                .toList());
    }

    private static double rounded(double depth) {
        return Math.rint(10 * depth) / 10;
    }

    private Optional<String> askName(String usual) {
        JTextField name = Widgets.field("zone name", usual, 20);
        name.selectAll();
        name.addHierarchyListener(event -> SwingUtilities.invokeLater(name::requestFocusInWindow));
        String[] answers = {"OK", "Cancel"};
        int answer = JOptionPane.showOptionDialog(
                session.tasks.getTopLevelAncestor(),
                Widgets.row("Name", name),
                "Zone",
                JOptionPane.DEFAULT_OPTION,
                JOptionPane.PLAIN_MESSAGE,
                null,
                answers,
                answers[0]);
        return answer == 0 ? Optional.of(name.getText().strip()) : Optional.empty();
    }

    private void apply(List<Zones.Zone> zones) {
        try {
            session.rerun(
                    well,
                    well.study().withZones(Zones.of(zones, "Zones: ", session.journal())),
                    done -> done.study().view().put("selection", ""));
        } catch (InputException e) {
            Widgets.tell(session.tasks, Latest.describe(e));
        }
    }
}
