package org.clathra.workbench.view;

import java.awt.Color;
import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.swing.JPopupMenu;
import javax.swing.SwingUtilities;
import org.clathra.api.Domain;
import org.clathra.api.Numbers;
import org.clathra.api.Unit;
import org.clathra.charts.VerticalAxis;
import org.clathra.charts.draw.Area;
import org.clathra.formats.data.Zones;
import org.clathra.workbench.project.LogCurve;
import org.clathra.workbench.project.OpenWell;
import org.clathra.workbench.project.Session;
import org.clathra.workbench.project.ViewState;
import org.clathra.workbench.swing.Widgets;
import org.jspecify.annotations.Nullable;

/** One well's tracks, and what the mouse does on them. */
final class LogPaper extends FigureView {
    private static final long serialVersionUID = 1L;
    private static final Color PICKED = new Color(0x300072B2, true);
    private static final int LEAST_DRAG = 6;
    /** Below this a heading cannot be read, so the view scrolls. */
    private static final int NARROWEST_TRACK = 88;

    private final transient Session session;
    private final transient Consumer<String> readout;
    private final transient LogView.Editing editing;
    private transient @Nullable Tracks shown;
    private int cursor = -1;
    private int dragStart = -1;

    /** The top that is being dragged. */
    private transient Optional<Zones.Zone> heldTop = Optional.empty();

    /** The read-out gets an empty text when the mouse leaves. */
    LogPaper(Session session, LogView.Editing editing, Consumer<String> readout) {
        this.session = session;
        this.editing = editing;
        this.readout = readout;
        Pointer pointer = new Pointer();
        addMouseListener(pointer);
        addMouseMotionListener(pointer);
        addMouseWheelListener(pointer);
    }

    /** Only while something is drawn. */
    private Tracks tracks() {
        return Objects.requireNonNull(shown);
    }

    private ViewState view() {
        return tracks().well().study().view();
    }

    private TopsTool tops() {
        return new TopsTool(session, tracks().well());
    }

    void show(OpenWell well) {
        shown = Tracks.shown(well);
        setPreferredSize(new Dimension(NARROWEST_TRACK * (1 + shown.groups().size()), 1));
        revalidate();
        Tracks.asOnScreen(well)
                .ifPresentOrElse(
                        picture -> show(picture),
                        () -> say("Tick a curve of " + well.name() + " in the tree to show it."));
    }

    private void look(double top, double base) {
        view().put("top", top);
        view().put("base", base);
        session.refresh();
    }

    /** The place that stays still is a share of the way down. Several turns of the wheel may come before one drawing. */
    void zoom(double factor, double still) {
        if (!areas().isEmpty()) {
            double top = view().number("top", areas().get(0).top());
            double span = view().number("base", areas().get(0).bottom()) - top;
            double next = Math.max(0.5, Math.min(1e5, span * factor));
            look(top + still * (span - next), top + still * (span - next) + next);
        }
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        super.paintComponent(graphics);
        if (areas().isEmpty()) {
            return;
        }
        Area first = areas().get(0);
        Rectangle all = first.bounds()
                .createUnion(areas().get(areas().size() - 1).bounds())
                .getBounds();
        Graphics clipped = graphics.create();
        clipped.clipRect(all.x, all.y, all.width, all.height);
        clipped.setColor(PICKED);
        if (heldTop.isPresent()) {
            clipped.fillRect(all.x, cursor - 2, all.width, 5);
        } else if (dragStart >= 0) {
            clipped.fillRect(all.x, Math.min(dragStart, cursor), all.width, Math.abs(cursor - dragStart));
        } else {
            tracks().well().study().selection().ifPresent(picked -> {
                int top = (int) first.pixelOfY(picked.top());
                clipped.fillRect(all.x, top, all.width, (int) first.pixelOfY(picked.base()) - top);
            });
        }
        clipped.setColor(Widgets.QUIET);
        clipped.drawLine(all.x, cursor, all.x + all.width, cursor);
        clipped.dispose();
    }

    private final class Pointer extends MouseAdapter {
        private @Nullable Area held;
        private int heldAt;

        @Override
        public void mouseMoved(MouseEvent event) {
            cursor = event.getY();
            repaint();
            if (areas().isEmpty()) {
                return;
            }
            setCursor(Cursor.getPredefinedCursor(
                    heldTop.or(() -> tops().near(areas().get(0), event.getY())).isPresent()
                            ? Cursor.N_RESIZE_CURSOR
                            : Cursor.DEFAULT_CURSOR));
            VerticalAxis axis = tracks().well().axis();
            double depth = areas().get(0).y(event.getY());
            boolean time = axis.domain() == Domain.TIME;
            StringJoiner text = new StringJoiner("     ")
                    .add(Numbers.fixed(depth, 1) + " "
                            + (time ? Unit.MILLISECOND : axis.depthUnit().unit()));
            for (LogCurve curve : tracks().curves()) {
                double value = curve.at(time ? depth : axis.depthUnit().toMetres(depth), curve.values());
                text.add(curve.name() + " " + (Double.isNaN(value) ? "-" : Numbers.rounded(value, 3)));
            }
            readout.accept(text.toString());
        }

        @Override
        public void mouseExited(MouseEvent event) {
            cursor = dragStart < 0 ? -1 : cursor;
            repaint();
            readout.accept("");
        }

        @Override
        public void mouseWheelMoved(MouseWheelEvent event) {
            areas().stream()
                    .findFirst()
                    .map(Area::bounds)
                    .ifPresent(bounds -> zoom(
                            Math.pow(1.25, event.getPreciseWheelRotation()),
                            (event.getY() - bounds.getY()) / bounds.getHeight()));
        }

        @Override
        public void mousePressed(MouseEvent event) {
            if (areas().isEmpty()) {
                return;
            }
            List<List<LogCurve>> groups = tracks().groups();
            if (SwingUtilities.isRightMouseButton(event)
                    || event.isPopupTrigger()
                    || event.getY() < areas().get(0).bounds().getY()) {
                JPopupMenu menu = IntStream.range(0, Math.min(groups.size(), areas().size()))
                        .filter(i -> event.getX() < areas().get(i).bounds().getMaxX())
                        .mapToObj(i -> new CurveMenu(session, tracks(), editing).of(groups.get(i)))
                        .findFirst()
                        .orElseGet(JPopupMenu::new);
                if (event.getY() >= areas().get(0).bounds().getY()) {
                    menu.addSeparator();
                    tops().addTo(menu, areas().get(0), event.getY());
                }
                menu.show(LogPaper.this, event.getX(), event.getY());
            } else if (event.isShiftDown() || SwingUtilities.isMiddleMouseButton(event)) {
                held = areas().get(0);
                heldAt = event.getY();
            } else {
                heldTop = tops().near(areas().get(0), event.getY());
                dragStart = event.getY();
                cursor = event.getY();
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
            int start = dragStart;
            dragStart = -1;
            held = null;
            Optional<Zones.Zone> top = heldTop;
            heldTop = Optional.empty();
            if (start >= 0 && !areas().isEmpty()) {
                Area area = areas().get(0);
                if (top.isPresent() && start != event.getY()) {
                    tops().move(top.get(), area.y(event.getY()));
                } else if (Math.abs(start - event.getY()) >= LEAST_DRAG) {
                    view().put(
                                    "selection",
                                    Numbers.fixed(area.y(Math.min(start, event.getY())), 1) + ":"
                                            + Numbers.fixed(area.y(Math.max(start, event.getY())), 1));
                }

                session.refresh();
            }
        }
    }
}
