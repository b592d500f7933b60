package org.clathra.workbench.view;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.GridLayout;
import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;
import org.clathra.api.DepthUnit;
import org.clathra.api.Domain;
import org.clathra.api.Numbers;
import org.clathra.api.report.Figure;
import org.clathra.api.report.Panel;
import org.clathra.api.report.Raster;
import org.clathra.charts.FigurePainter;
import org.clathra.charts.VerticalAxis;
import org.clathra.formats.Lines;
import org.clathra.host.VolumeView;
import org.clathra.workbench.project.Session;
import org.clathra.workbench.project.ViewState;
import org.clathra.workbench.swing.Latest;
import org.clathra.workbench.swing.Widgets;
import org.jspecify.annotations.Nullable;

/** An inline, a crossline or a slice, with an attribute over it if one is chosen. */
public final class SeismicView extends JPanel {
    private static final long serialVersionUID = 1L;
    private static final String NONE = "none";
    private static final List<String> CUTS = List.of("Inline", "Crossline", "Slice");

    private final transient Session session;
    private final transient Latest reading = new Latest();
    /** For the reading thread only. A result that is computed again has a new time, and so is opened again. */
    private final transient Map<Path, Map.Entry<Long, VolumeView>> open = new HashMap<>();

    private final FigureView paper = new FigureView();
    private final JComboBox<String> volume = Widgets.choice("volume");
    private final JComboBox<String> overlay = Widgets.choice("overlay");
    private final JComboBox<String> cut = Widgets.choice("cut");
    private final JSlider opacity = new JSlider(0, 100, 60);
    private final JSlider position = new JSlider(0, 0, 0);
    private final JLabel place = new JLabel();
    private final JLabel readout = new JLabel(" ");
    private transient @Nullable Shown shown;
    private boolean settingControls;

    private record Shown(
            Panel panel, Optional<Raster> under, VerticalAxis axis, Lines positions, int index, String place) {}

    public SeismicView(Session session) {
        super(new BorderLayout());
        this.session = session;
        position.setName("position");
        opacity.setPreferredSize(new Dimension(100, opacity.getPreferredSize().height));
        position.setPreferredSize(new Dimension(300, position.getPreferredSize().height));
        JPanel controls = new JPanel(new GridLayout(2, 1));
        controls.add(Widgets.row("Volume", volume, " Overlay", overlay, opacity));
        controls.add(Widgets.row(cut, position, paper.exportButton(session, "seismic"), place));
        add(controls, BorderLayout.NORTH);
        add(paper);
        readout.setBorder(BorderFactory.createEmptyBorder(4, 10, 4, 10));
        add(readout, BorderLayout.SOUTH);
        List.of(volume, overlay).forEach(box -> box.setPrototypeDisplayValue("hydrate-velocity-2.sh_low"));
        List.of(volume, overlay, cut)
                .forEach(box -> box.addActionListener(event -> remember(box.getName(), Widgets.chosen(box))));
        opacity.addChangeListener(event -> remember("opacity", opacity.getValue()));
        position.addChangeListener(event -> remember(Widgets.chosen(cut), position.getValue()));
        paper.addMouseWheelListener(event -> position.setValue(position.getValue() + event.getWheelRotation()));
        paper.addMouseMotionListener(new MouseAdapter() {
            @Override
            public void mouseMoved(MouseEvent event) {
                readout.setText(describe(event.getPoint()));
            }
        });
        session.listen(this::refresh);
    }

    private void remember(String key, Object value) {
        if (!settingControls) {
            session.view.put(key, value);
            refresh();
        }
    }

    private void refresh() {
        Map<String, Path> volumes = session.survey.volumes();
        ViewState view = session.view;
        Path base = volumes.get(Widgets.fill(volume, List.copyOf(volumes.keySet()), view.get("volume")));
        Optional<Path> over = Optional.ofNullable(volumes.get(Widgets.fill(
                overlay,
                Stream.concat(Stream.of(NONE), volumes.keySet().stream()).toList(),
                view.get("overlay"))));
        String way = Widgets.fill(cut, CUTS, view.get("cut"));
        opacity.setEnabled(over.isPresent());
        if (base == null) {
            shown = null;
            paper.say("Open a SEG-Y volume to see it.");
            return;
        }
        double index = view.number(way, -1);
        List<Path> horizons = List.copyOf(session.horizons);
        reading.submit(
                () -> read(base, over, VolumeView.Cut.valueOf(way.toUpperCase(Locale.ROOT)), (int) index, horizons),
                this::show,
                problem -> paper.say(Latest.describe(problem)));
    }

    private Shown read(Path file, Optional<Path> over, VolumeView.Cut way, int wanted, List<Path> horizons) {
        VolumeView base = view(file);
        Lines positions = base.positions(way);
        int index = wanted < 0 ? positions.count() / 2 : Math.min(wanted, positions.count() - 1);
        int at = positions.at(index);
        Panel own = base.panel(way, at, base, horizons);
        return new Shown(
                over.map(other -> base.panel(way, at, view(other), horizons)).orElse(own),
                over.flatMap(other -> own.background()),
                new VerticalAxis(base.domain(), base.depthUnit()),
                positions,
                index,
                base.describe(way, at));
    }

    private VolumeView view(Path file) {
        long time = file.toFile().lastModified();
        Map.Entry<Long, VolumeView> known = open.get(file);
        if (known == null || known.getKey() != time) {
            Optional.ofNullable(open.remove(file))
                    .ifPresent(stale -> stale.getValue().close());
            known = Map.entry(time, new VolumeView(file, session.journal()));
            open.put(file, known);
        }
        return known.getValue();
    }

    private void show(Shown next) {
        shown = next;
        settingControls = true;
        position.setMaximum(next.positions().count() - 1);
        position.setValue((int) session.view.number(Widgets.chosen(cut), next.index()));
        opacity.setValue((int) session.view.number("opacity", opacity.getValue()));
        settingControls = false;
        place.setText(next.place());
        double strength = opacity.getValue() / 100.0;
        paper.show(() -> {
            FigurePainter painter = new FigurePainter(Figure.grid("", "", List.of(next.panel())), next.axis());
            return next.under()
                    .map(amplitudes -> painter.over(amplitudes, strength))
                    .orElse(painter);
        });
    }

    /** The section that is shown, for a preview: whether it is an inline, and its number. A slice gives none. */
    public Optional<Map.Entry<Boolean, Integer>> section() {
        return Optional.ofNullable(shown)
                .filter(section -> cut.getSelectedIndex() < 2)
                .map(section -> Map.entry(
                        cut.getSelectedIndex() == 0, section.positions().at(section.index())));
    }

    public VerticalAxis axis() {
        return shown == null ? new VerticalAxis(Domain.TIME, DepthUnit.METRE) : shown.axis();
    }

    private String describe(Point point) {
        if (shown == null
                || paper.areas().isEmpty()
                || !paper.areas().get(0).bounds().contains(point)) {
            return " ";
        }
        FigurePainter.Area area = paper.areas().get(0);
        Raster raster = shown.panel().background().orElseThrow();
        int column = (int) (raster.x().length
                * (point.x - area.bounds().getX())
                / area.bounds().getWidth());
        int down = (int) (raster.y().length
                * (point.y - area.bounds().getY())
                / area.bounds().getHeight());
        double value = raster.values()[column][area.top() < area.bottom() ? down : raster.y().length - 1 - down];
        return "At " + Numbers.exact(raster.x()[column]) + ", " + Numbers.fixed(area.y(point.y), 0) + ":  "
                + (Double.isNaN(value)
                        ? "missing"
                        : Numbers.rounded(value, 4) + " " + raster.colours().unit());
    }
}
