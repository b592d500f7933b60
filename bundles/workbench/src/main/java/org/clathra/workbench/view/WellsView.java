package org.clathra.workbench.view;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JTextField;
import org.clathra.api.Domain;
import org.clathra.api.Numbers;
import org.clathra.charts.draw.Area;
import org.clathra.charts.draw.Datums;
import org.clathra.formats.data.Zones;
import org.clathra.workbench.project.OpenWell;
import org.clathra.workbench.project.Session;
import org.clathra.workbench.swing.Toolbar;
import org.clathra.workbench.swing.Widgets;

/** Wells side by side, hung on one level, in the tracks and scales of the current one. */
public final class WellsView extends JPanel {
    private static final long serialVersionUID = 1L;

    /** In a well's view: "false" if it is left out. */
    private static final String BESIDE = "beside";

    private static final String HANG_ON = "hang on";
    private static final String TRACKS = "beside tracks";
    private static final String TOP = "beside top";
    private static final String BASE = "beside base";
    private static final String SEAFLOOR = "The sea floor";
    private static final String BSR = "The BSR";
    private static final String HINT =
            "Wheel: zoom.   Drag: pan.   The tracks and scales are those of the current well's Logs tab.";

    private final transient Session session;
    private final FigureView paper = new FigureView();
    private final JComboBox<String> hangOn = Widgets.choice(HANG_ON);
    private final JTextField top = Widgets.field(TOP, "", 4);
    private final JTextField base = Widgets.field(BASE, "", 4);
    private final JButton wells = Widgets.button("Wells…", this::chooseWells);
    private final JButton tracks = Widgets.button("Tracks…", this::chooseTracks);
    private final JLabel remark = Widgets.plain(new JLabel(HINT));

    public WellsView(Session session) {
        super(new BorderLayout());
        this.session = session;
        paper.setName("wells picture");
        remark.setName("wells remark");
        remark.setBorder(BorderFactory.createEmptyBorder(4, 10, 4, 10));
        hangOn.addActionListener(event -> {
            session.view.put(HANG_ON, Widgets.chosen(hangOn));
            look(Double.NaN, Double.NaN);
        });
        List.of(top, base)
                .forEach(field -> field.addActionListener(event -> look(
                        Numbers.parse(top.getText().strip()).orElse(Double.NaN),
                        Numbers.parse(base.getText().strip()).orElse(Double.NaN))));
        add(
                new Toolbar(
                        wells,
                        tracks,
                        Widgets.group("Hang on", hangOn),
                        Widgets.group("From", top, "to", base),
                        Widgets.button("Whole wells", () -> look(Double.NaN, Double.NaN)),
                        FigureView.exportButton(session, "wells", paper)),
                BorderLayout.NORTH);
        add(paper);
        add(remark, BorderLayout.SOUTH);
        Pointer pointer = new Pointer();
        paper.addMouseListener(pointer);
        paper.addMouseMotionListener(pointer);
        paper.addMouseWheelListener(pointer);
        session.listen(this::refresh);
    }

    private void look(double from, double to) {
        session.view.put(TOP, from);
        session.view.put(BASE, to);
        refresh();
    }

    private static boolean isChosen(OpenWell well) {
        return !well.study().view().get(BESIDE).equals("false");
    }

    private static boolean isInDepth(OpenWell well) {
        return well.data().isPresent() && well.axis().domain() == Domain.DEPTH;
    }

    private static List<String> names(Tracks all) {
        return all.curves().stream().map(all::trackOf).distinct().toList();
    }

    /** Unless the user has chosen, those that tell most about hydrate, as several wells leave little room. */
    private List<String> chosenTracks(Tracks all) {
        List<String> telling = names(all).stream()
                .filter(name -> name.matches("Resistivity|Saturation")
                        || (session.wells.size() < 3 && name.equals("Gamma ray")))
                .toList();
        return session.view.list(TRACKS).orElse(telling.isEmpty() ? names(all) : telling);
    }

    private void refresh() {
        List<OpenWell> chosen = session.wells.stream()
                .filter(well -> isInDepth(well) && isChosen(well))
                .toList();
        Optional<OpenWell> current = session.well()
                .filter(WellsView::isInDepth)
                .or(() -> chosen.stream().findFirst());
        String level = Widgets.fill(
                hangOn,
                Stream.concat(
                                Stream.of(SEAFLOOR, BSR),
                                chosen.stream()
                                        .flatMap(well -> well.study().zones().all().stream())
                                        .map(Zones.Zone::name))
                        .distinct()
                        .toList(),
                session.view.get(HANG_ON));
        Map.of(TOP, top, BASE, base)
                .forEach((key, field) -> field.setText(
                        Double.isNaN(session.view.number(key, Double.NaN))
                                ? ""
                                : Numbers.fixed(session.view.number(key, 0), 1)));
        if (current.isEmpty()) {
            paper.say("Open two or more wells to see them side by side.");
            return;
        }
        Tracks all = Tracks.shown(current.get());
        Tracks model = new Tracks(
                all.well(),
                all.curves().stream()
                        .filter(curve -> chosenTracks(all).contains(all.trackOf(curve)))
                        .toList(),
                all.view());
        String datum = level.equals(SEAFLOOR) ? Datums.SEAFLOOR : level.equals(BSR) ? Datums.BSR : level;
        SharedTracks wanted = new SharedTracks(model, chosen, datum);
        List<OpenWell> shown = chosen.stream()
                .filter(well -> !Double.isNaN(wanted.datumOf(well)) && wanted.hasCurves(well))
                .toList();
        String lacking = chosen.stream()
                .filter(well -> !shown.contains(well))
                .map(OpenWell::name)
                .collect(Collectors.joining(", "));
        remark.setText(
                lacking.isEmpty()
                        ? HINT
                        : "Left out, for lack of these curves or of " + Datums.words(datum)
                                + (level.equals(BSR) ? ", which Edit > The site gives: " : ": ") + lacking);
        remark.setForeground(lacking.isEmpty() ? Color.BLACK : Widgets.ERROR);
        if (shown.isEmpty()) {
            paper.say("No well that is chosen has this level and these curves.");
        } else {
            paper.show(new SharedTracks(model, shown, datum)
                    .picture(session.view.number(TOP, Double.NaN), session.view.number(BASE, Double.NaN)));
        }
    }

    private void tick(JPopupMenu menu, String text, boolean ticked, Consumer<Boolean> action) {
        JMenuItem item = menu.add(Widgets.plain(new JCheckBoxMenuItem("", ticked)));
        item.setText(text);
        item.setName("beside " + text);
        item.addActionListener(event -> {
            action.accept(item.isSelected());
            refresh();
        });
    }

    private void chooseWells() {
        JPopupMenu menu = new JPopupMenu();
        session.wells.stream()
                .filter(WellsView::isInDepth)
                .forEach(well -> tick(
                        menu,
                        well.name(),
                        isChosen(well),
                        ticked -> well.study().view().put(BESIDE, ticked)));
        menu.show(wells, 0, wells.getHeight());
    }

    private void chooseTracks() {
        JPopupMenu menu = new JPopupMenu();
        session.well()
                .map(Tracks::shown)
                .ifPresent(all -> names(all)
                        .forEach(name -> tick(
                                menu,
                                name,
                                chosenTracks(all).contains(name),
                                ticked -> session.view.put(
                                        TRACKS,
                                        names(all).stream()
                                                .filter(other -> other.equals(name)
                                                        ? ticked
                                                        : chosenTracks(all).contains(other))
                                                .toList()))));
        menu.show(tracks, 0, tracks.getHeight());
    }

    private final class Pointer extends MouseAdapter {
        private Optional<Area> held = Optional.empty();
        private int heldAt;

        @Override
        public void mousePressed(MouseEvent event) {
            held = paper.areas().stream().findFirst();
            heldAt = event.getY();
        }

        @Override
        public void mouseDragged(MouseEvent event) {
            held.ifPresent(area -> {
                double moved = area.y(heldAt) - area.y(event.getY());
                look(area.top() + moved, area.bottom() + moved);
            });
        }

        @Override
        public void mouseWheelMoved(MouseWheelEvent event) {
            paper.areas().stream().findFirst().ifPresent(area -> {
                double from = session.view.number(TOP, area.top());
                double span = session.view.number(BASE, area.bottom()) - from;
                double next = Math.max(0.5, Math.min(1e5, span * Math.pow(1.25, event.getPreciseWheelRotation())));
                double still =
                        (event.getY() - area.bounds().getY()) / area.bounds().getHeight();
                look(from + still * (span - next), from + still * (span - next) + next);
            });
        }
    }
}
