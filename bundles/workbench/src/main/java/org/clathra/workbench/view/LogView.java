package org.clathra.workbench.view;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Graphics;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.SwingUtilities;
import org.clathra.api.Domain;
import org.clathra.api.Numbers;
import org.clathra.api.Unit;
import org.clathra.charts.FigurePainter;
import org.clathra.charts.VerticalAxis;
import org.clathra.workbench.project.LogCurve;
import org.clathra.workbench.project.OpenWell;
import org.clathra.workbench.project.Session;
import org.clathra.workbench.project.ViewState;
import org.clathra.workbench.swing.Widgets;
import org.jspecify.annotations.Nullable;

/** The current well's tracks on one depth axis. */
public final class LogView extends JPanel {
    private static final long serialVersionUID = 1L;
    private static final String HINT =
            "Wheel: zoom.   Shift-drag: pan.   Drag: pick a depth range.   Right-click: the track's scale.";
    private static final Color PICKED = new Color(0x300072B2, true);
    private static final int LEAST_DRAG = 6;

    private final transient Session session;
    private final Paper paper = new Paper();
    private final JLabel readout = Widgets.plain(new JLabel(HINT));
    private final JLabel range = new JLabel();
    private final JButton clear = Widgets.button("Clear range", () -> pick(""));
    private transient List<LogCurve> shown = List.of();

    public LogView(Session session) {
        super(new BorderLayout());
        this.session = session;
        paper.setName("tracks");
        readout.setName("readout");
        readout.setBorder(BorderFactory.createEmptyBorder(4, 10, 4, 10));
        add(
                Widgets.row(
                        Widgets.button("Zoom in", () -> zoom(0.5, 0.5)),
                        Widgets.button("Zoom out", () -> zoom(2, 0.5)),
                        Widgets.button("Whole well", () -> look(Double.NaN, Double.NaN)),
                        paper.exportButton(session, "logs"),
                        clear,
                        range),
                BorderLayout.NORTH);
        add(paper);
        add(readout, BorderLayout.SOUTH);
        Pointer pointer = new Pointer();
        paper.addMouseListener(pointer);
        paper.addMouseMotionListener(pointer);
        paper.addMouseWheelListener(pointer);
        session.listen(this::refresh);
    }

    private void refresh() {
        Optional<OpenWell> current = session.well();
        Optional<String> picked = current.map(well -> well.study().options().get("range"));
        range.setText(picked.map(text -> "Calculators run on " + text.replace(":", " to "))
                .orElse(""));
        clear.setVisible(picked.isPresent());
        shown = current.stream()
                .flatMap(well -> well.tracks().stream().flatMap(name -> well.curve(name).stream()))
                .toList();
        if (shown.isEmpty()) {
            paper.say(current.isEmpty() ? "Open a well to see its logs." : "Tick a curve in the tree to show it.");
            return;
        }
        OpenWell well = current.orElseThrow();
        List<LogCurve> curves = shown;
        List<String> flipped = flipped(well);
        double top = well.study().view().number("top", Double.NaN);
        double base = well.study().view().number("base", Double.NaN);
        paper.show(() ->
                top < base ? Tracks.of(well, curves, flipped).between(top, base) : Tracks.of(well, curves, flipped));
    }

    private static List<String> flipped(OpenWell well) {
        return well.study().view().list("flipped").orElse(List.of());
    }

    private void look(double top, double base) {
        session.well().ifPresent(well -> {
            well.study().view().put("top", top);
            well.study().view().put("base", base);
        });
        refresh();
    }

    /** The place that stays still is a share of the way down. Several turns of the wheel may come before one drawing. */
    private void zoom(double factor, double still) {
        if (!paper.areas().isEmpty()) {
            ViewState view = session.well().orElseThrow().study().view();
            double top = view.number("top", paper.areas().get(0).top());
            double span = view.number("base", paper.areas().get(0).bottom()) - top;
            double next = Math.max(0.5, Math.min(1e5, span * factor));
            look(top + still * (span - next), top + still * (span - next) + next);
        }
    }

    private void pick(String depths) {
        session.well().ifPresent(well -> session.rerun(well, well.study().withOption("range", depths), done -> {}));
    }

    private final class Paper extends FigureView {
        private static final long serialVersionUID = 1L;
        private int cursor = -1;
        private int dragStart = -1;

        @Override
        protected void paintComponent(Graphics graphics) {
            super.paintComponent(graphics);
            if (areas().isEmpty()) {
                return;
            }
            FigurePainter.Area first = areas().get(0);
            Rectangle all = first.bounds()
                    .createUnion(areas().get(areas().size() - 1).bounds())
                    .getBounds();
            Graphics clipped = graphics.create();
            clipped.clipRect(all.x, all.y, all.width, all.height);
            clipped.setColor(PICKED);
            if (dragStart >= 0) {
                clipped.fillRect(all.x, Math.min(dragStart, cursor), all.width, Math.abs(cursor - dragStart));
            } else {
                session.well().flatMap(well -> well.study().range()).ifPresent(picked -> {
                    int top = (int) first.pixelOfY(picked.top());
                    clipped.fillRect(all.x, top, all.width, (int) first.pixelOfY(picked.base()) - top);
                });
            }
            clipped.setColor(Widgets.QUIET);
            clipped.drawLine(all.x, cursor, all.x + all.width, cursor);
            clipped.dispose();
        }
    }

    private final class Pointer extends MouseAdapter {
        private FigurePainter.@Nullable Area held;
        private int heldAt;

        @Override
        public void mouseMoved(MouseEvent event) {
            paper.cursor = event.getY();
            paper.repaint();
            if (paper.areas().isEmpty()) {
                return;
            }
            VerticalAxis axis = session.well().orElseThrow().axis();
            double depth = paper.areas().get(0).y(event.getY());
            boolean time = axis.domain() == Domain.TIME;
            StringJoiner text = new StringJoiner("     ")
                    .add(Numbers.fixed(depth, 1) + " "
                            + (time ? Unit.MILLISECOND : axis.depthUnit().unit()));
            for (LogCurve curve : shown) {
                double value = curve.at(time ? depth : axis.depthUnit().toMetres(depth), curve.values());
                text.add(curve.name() + " " + (Double.isNaN(value) ? "-" : Numbers.rounded(value, 3)));
            }
            readout.setText(text.toString());
        }

        @Override
        public void mouseExited(MouseEvent event) {
            paper.cursor = paper.dragStart < 0 ? -1 : paper.cursor;
            paper.repaint();
            readout.setText(HINT);
        }

        @Override
        public void mouseWheelMoved(MouseWheelEvent event) {
            paper.areas().stream()
                    .findFirst()
                    .map(FigurePainter.Area::bounds)
                    .ifPresent(bounds -> zoom(
                            Math.pow(1.25, event.getPreciseWheelRotation()),
                            (event.getY() - bounds.getY()) / bounds.getHeight()));
        }

        @Override
        public void mousePressed(MouseEvent event) {
            if (paper.areas().isEmpty()) {
                return;
            }
            if (SwingUtilities.isRightMouseButton(event) || event.isPopupTrigger()) {
                IntStream.range(0, Math.min(shown.size(), paper.areas().size()))
                        .filter(i -> paper.areas().get(i).bounds().contains(event.getPoint()))
                        .findFirst()
                        .ifPresent(i -> menu(shown.get(i)).show(paper, event.getX(), event.getY()));
            } else if (event.isShiftDown() || SwingUtilities.isMiddleMouseButton(event)) {
                held = paper.areas().get(0);
                heldAt = event.getY();
            } else {
                paper.dragStart = event.getY();
                paper.cursor = event.getY();
            }
        }

        @Override
        public void mouseDragged(MouseEvent event) {
            mouseMoved(event);
            if (held != null) {
                double moved = held.y(heldAt) - held.y(event.getY());
                look(held.top() + moved, held.bottom() + moved);
            }
        }

        @Override
        public void mouseReleased(MouseEvent event) {
            int start = paper.dragStart;
            paper.dragStart = -1;
            held = null;
            if (start >= 0
                    && Math.abs(start - event.getY()) >= LEAST_DRAG
                    && !paper.areas().isEmpty()) {
                FigurePainter.Area area = paper.areas().get(0);
                pick(Numbers.fixed(area.y(Math.min(start, event.getY())), 1) + ":"
                        + Numbers.fixed(area.y(Math.max(start, event.getY())), 1));
            }
        }

        private JPopupMenu menu(LogCurve curve) {
            OpenWell well = session.well().orElseThrow();
            List<String> flipped = new ArrayList<>(flipped(well));
            JPopupMenu menu = new JPopupMenu();
            menu.add(Widgets.item(
                    Tracks.isLogarithmic(curve, flipped.contains(curve.name())) ? "Linear scale" : "Logarithmic scale",
                    () -> {
                        if (!flipped.remove(curve.name())) {
                            flipped.add(curve.name());
                        }
                        well.study().view().put("flipped", flipped);
                        session.refresh();
                    }));
            menu.add(Widgets.item("Hide " + curve.name(), () -> {
                well.show(curve.name(), false);
                session.refresh();
            }));
            return menu;
        }
    }
}
