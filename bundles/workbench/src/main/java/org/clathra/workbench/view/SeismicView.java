package org.clathra.workbench.view;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import org.clathra.api.DepthUnit;
import org.clathra.api.Domain;
import org.clathra.api.Numbers;
import org.clathra.api.survey.HandPicks;
import org.clathra.charts.VerticalAxis;
import org.clathra.charts.colour.Palette;
import org.clathra.charts.draw.Area;
import org.clathra.host.Journal;
import org.clathra.host.VolumeView;
import org.clathra.workbench.project.BsrChain;
import org.clathra.workbench.project.Session;
import org.clathra.workbench.project.ViewState;
import org.clathra.workbench.swing.Latest;
import org.clathra.workbench.swing.Toolbar;
import org.clathra.workbench.swing.Widgets;
import org.jspecify.annotations.Nullable;

/** An inline, a crossline or a slice, with an attribute over it if one is chosen. */
public final class SeismicView extends JPanel {
    private static final long serialVersionUID = 1L;
    private static final String HINT =
            "Wheel: zoom.   Drag: pan.   Shift-wheel, or Page Up and Page Down: the next line.";

    private final transient Session session;
    private final transient OpenVolumes volumes;
    private final transient Journal journal;
    private final transient Latest reading = new Latest();
    private final FigureView paper = new FigureView();
    private final JComboBox<String> volume = Widgets.choice("volume");
    private final JComboBox<String> overlay = Widgets.choice("overlay");
    private final JComboBox<String> mouse = Widgets.choice("mouse");
    private final JComboBox<String> cut = Widgets.choice("cut");
    private final List<JComboBox<String>> colours =
            List.of(Widgets.choice("colours"), Widgets.choice("overlay colours"));
    private final JSlider opacity = slider("opacity", 0, 100, 80);
    private final JSlider gain = slider("gain", -12, 24, 80);
    private final JSlider position = slider("position", 0, 0, 130);
    private final JCheckBox smooth = new JCheckBox("Interpolate");
    private final JTextField line = Widgets.field("line", "", 4);
    private final JLabel readout = Widgets.plain(new JLabel(HINT));
    private transient @Nullable SurveyCut shown;
    private boolean settingControls;
    /** What the picture is of, but for the line and the look. One that was asked for before this changed must not appear. */
    private transient List<Object> subject = List.of();

    public SeismicView(Session session, OpenVolumes volumes) {
        super(new BorderLayout());
        this.session = session;
        this.volumes = volumes;
        journal = session.journal();
        JPanel controls = new JPanel(new BorderLayout());
        controls.add(new Toolbar(
                Widgets.group(cut, step("‹", "Previous line", -1), line, step("›", "Next line", 1), position),
                Widgets.button("Whole line", this::unzoom),
                smooth,
                FigureView.exportButton(session, "seismic", paper),
                Widgets.group(Widgets.label("Mouse", 50), mouse),
                Widgets.group(Widgets.label("Volume", 50), volume, colours.get(0), " Gain", gain),
                Widgets.group(Widgets.label("Overlay", 50), overlay, colours.get(1), " Opacity", opacity)));
        add(controls, BorderLayout.NORTH);
        add(paper);
        readout.setName("sample");
        paper.setName("section");
        smooth.setName("smooth");
        readout.setBorder(BorderFactory.createEmptyBorder(4, 10, 4, 10));
        add(readout, BorderLayout.SOUTH);
        List.of(volume, overlay).forEach(box -> box.setPrototypeDisplayValue("hydrate-velocity.sh_low"));
        Stream.concat(Stream.of(volume, overlay, cut), colours.stream())
                .forEach(box -> box.addActionListener(event -> remember(box.getName(), Widgets.chosen(box))));
        List.of(opacity, gain)
                .forEach(slider -> slider.addChangeListener(event -> remember(slider.getName(), slider.getValue())));
        position.addChangeListener(event -> remember(Widgets.chosen(cut), position.getValue()));
        smooth.addActionListener(event -> remember("smooth", smooth.isSelected()));
        line.addActionListener(event -> {
            if (shown != null) {
                position.setValue(
                        shown.indexNearest(Numbers.parse(line.getText().strip()).orElse(shown.number(shown.index()))));
                line.setText(Numbers.rounded(shown.number(position.getValue()), 7));
            }
        });
        Widgets.fill(mouse, PickTool.MODES, PickTool.PAN);
        mouse.addActionListener(event -> readout.setText(hint()));
        Pointer pointer = new Pointer();
        paper.addMouseListener(pointer);
        paper.addMouseMotionListener(pointer);
        paper.addMouseWheelListener(pointer);
        session.listen(this::refresh);
    }

    private static JSlider slider(String name, int least, int most, int width) {
        JSlider slider = new JSlider(least, most, 0);
        slider.setName(name);
        slider.setPreferredSize(new Dimension(width, slider.getPreferredSize().height));
        return slider;
    }

    private JButton step(String sign, String name, int lines) {
        JButton button = Widgets.sign(sign, name, () -> position.setValue(position.getValue() + lines));
        button.registerKeyboardAction(
                event -> button.doClick(0),
                KeyStroke.getKeyStroke(lines > 0 ? "PAGE_DOWN" : "PAGE_UP"),
                WHEN_IN_FOCUSED_WINDOW);
        return button;
    }

    private void remember(String key, Object value) {
        if (!settingControls) {
            session.view.put(key, value);
            // The tree marks the volume that is shown, and the map the line.
            if (key.equals("volume")) {
                session.refresh();
            } else {
                refresh();
            }
        }
    }

    private void unzoom() {
        Stream.of("inlines", "crosslines", "samples").forEach(key -> new Zoom(0, 1).store(session.view, key));
        refresh();
    }

    private void refresh() {
        Scene scene = Scene.of(session);
        ViewState view = scene.view();
        List<String> names = List.copyOf(scene.survey().volumes().keySet());
        settingControls = true;
        Widgets.fill(volume, names, view.get("volume"));
        Widgets.fill(
                overlay, Stream.concat(Stream.of(Scene.NONE), names.stream()).toList(), view.get("overlay"));
        Widgets.fill(cut, Scene.CUTS, view.get("cut"));
        colours.forEach(box -> Widgets.fill(
                box,
                Stream.concat(
                                Stream.of(SurveyCut.USUAL_COLOURS),
                                Stream.of(Palette.values()).map(Palette::title))
                        .toList(),
                view.get(box.getName())));
        opacity.setValue((int) view.number("opacity", 80));
        gain.setValue((int) view.number("gain", 0));
        gain.setToolTipText(gain.getValue() + " dB");
        smooth.setSelected(!view.get("smooth").equals("false"));
        settingControls = false;
        Stream.of(opacity, colours.get(1))
                .forEach(control -> control.setEnabled(scene.overlay().isPresent()));
        mouse.setEnabled(scene.cut() != VolumeView.Cut.SLICE);
        readout.setText(hint());
        List<Object> next = List.of(scene.base(), scene.overlay(), scene.cut());
        if (!next.equals(subject)) {
            subject = next;
            showNothing("Reading…");
        }
        reading.submit(
                () -> SurveyCut.read(scene, volumes, problem -> journal.warn(Latest.describe(problem))),
                section -> {
                    if (next.equals(subject)) {
                        show(section);
                    }
                },
                problem -> {
                    if (next.equals(subject)) {
                        showNothing(Latest.describe(problem));
                    }
                });
    }

    /** Picks are made on the vertical sections of a volume in time. */
    private boolean isPicking() {
        return !Widgets.chosen(mouse).equals(PickTool.PAN)
                && cut.getSelectedIndex() < 2
                && axis().domain() == Domain.TIME;
    }

    private String hint() {
        return isPicking() ? PickTool.hint(Widgets.chosen(mouse)) : HINT;
    }

    private void showNothing(String why) {
        shown = null;
        line.setText("");
        paper.say(why);
    }

    private void show(SurveyCut next) {
        shown = next;
        settingControls = true;
        position.setMaximum(next.positions().count() - 1);
        position.setValue((int) session.view.number(Widgets.chosen(cut), next.index()));
        settingControls = false;
        boolean several = next.positions().count() > 1;
        List.of(line, position).forEach(control -> control.setEnabled(several));
        line.setText(several || next.number(0) != 0 ? Numbers.rounded(next.number(next.index()), 7) : "2D");
        paper.show(next::picture);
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

    public OpenVolumes volumes() {
        return volumes;
    }

    private final class Pointer extends MouseAdapter {
        private Point2D held = new Point2D.Double();
        private Point2D pressed = new Point2D.Double();

        /** As shares of the picture, from its left and its top. */
        private Optional<Point2D> place(MouseEvent event) {
            return paper.areas().stream()
                    .findFirst()
                    .map(Area::bounds)
                    .map(box -> new Point2D.Double(
                            (event.getX() - box.getX()) / box.getWidth(),
                            (event.getY() - box.getY()) / box.getHeight()));
        }

        @Override
        public void mouseMoved(MouseEvent event) {
            SurveyCut section = shown;
            readout.setText(
                    section == null
                            ? HINT
                            : place(event)
                                    .filter(new Rectangle(1, 1)::contains)
                                    .map(at -> section.describe(at.getX(), at.getY()))
                                    .orElse(hint()));
        }

        @Override
        public void mousePressed(MouseEvent event) {
            place(event).ifPresent(at -> held = at);
            pressed = event.getPoint();
        }

        @Override
        public void mouseReleased(MouseEvent event) {
            SurveyCut section = shown;
            Optional<Area> area = paper.areas().stream()
                    .findFirst()
                    .filter(box -> box.bounds().contains(pressed));
            if (section == null
                    || area.isEmpty()
                    || !isPicking()
                    || !SwingUtilities.isLeftMouseButton(event)
                    || !session.tasks.isFree()) {
                return;
            }
            HandPicks before = BsrChain.handPicks(session.survey);
            HandPicks after = new PickTool(Widgets.chosen(mouse), section, cut.getSelectedIndex() == 0, area.get())
                    .applied(before, pressed, event.getPoint());
            if (!after.equals(before)) {
                session.survey =
                        BsrChain.withHandPicks(session.survey, session.stack().orElseThrow(), after);
                session.changed();
            }
        }

        @Override
        public void mouseDragged(MouseEvent event) {
            if (isPicking() && SwingUtilities.isLeftMouseButton(event)) {
                return;
            }
            place(event).ifPresent(at -> {
                double up = cut.getSelectedIndex() == 2 ? -1 : 1;
                change(
                        across -> across.panned(held.getX() - at.getX()),
                        down -> down.panned(up * (held.getY() - at.getY())));
                held = at;
            });
        }

        @Override
        public void mouseWheelMoved(MouseWheelEvent event) {
            if (event.isShiftDown()) {
                position.setValue(position.getValue() + event.getWheelRotation());
                return;
            }
            double factor = Math.pow(1.25, event.getPreciseWheelRotation());
            // Over an axis, the wheel stretches that one alone.
            place(event)
                    .ifPresent(at -> change(
                            across -> at.getX() < 0 ? across : across.scaled(factor, at.getX()),
                            down -> at.getY() > 1
                                    ? down
                                    : down.scaled(factor, cut.getSelectedIndex() == 2 ? 1 - at.getY() : at.getY())));
        }

        private void change(UnaryOperator<Zoom> across, UnaryOperator<Zoom> down) {
            VolumeView.Cut way = Scene.of(session).cut();
            Map.of(SurveyCut.acrossKey(way), across, SurveyCut.downKey(way), down)
                    .forEach((key, change) ->
                            change.apply(Zoom.of(session.view, key)).store(session.view, key));
            refresh();
        }
    }
}
