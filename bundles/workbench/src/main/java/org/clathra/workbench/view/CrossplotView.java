package org.clathra.workbench.view;

import java.awt.BorderLayout;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSpinner;
import javax.swing.SpinnerNumberModel;
import org.clathra.api.Domain;
import org.clathra.api.Interval;
import org.clathra.api.Quantity;
import org.clathra.api.report.Figure;
import org.clathra.api.report.Panel;
import org.clathra.api.report.Scale;
import org.clathra.api.report.Series;
import org.clathra.charts.FigurePainter;
import org.clathra.charts.VerticalAxis;
import org.clathra.charts.bridge.Drawings;
import org.clathra.formats.data.Zones;
import org.clathra.workbench.project.LogCurve;
import org.clathra.workbench.project.OpenWell;
import org.clathra.workbench.project.Session;
import org.clathra.workbench.project.ViewState;
import org.clathra.workbench.swing.Toolbar;
import org.clathra.workbench.swing.Widgets;

/** Two curves against each other, coloured by a third, under the lines of a rock model. */
public final class CrossplotView extends JPanel {
    private static final long serialVersionUID = 1L;
    private static final String NONE = "none";
    private static final String BY_ZONE = "by zone";

    private final transient Session session;
    private final FigureView paper = new FigureView();
    private final JComboBox<String> x = Widgets.choice("x");
    private final JComboBox<String> y = Widgets.choice("y");
    private final JComboBox<String> colour = Widgets.choice("colour");
    private final JComboBox<String> model = Widgets.choice("model");
    private final JSpinner clay = new JSpinner(new SpinnerNumberModel(0.2, 0, 1, 0.05));
    private final JSpinner pressure = new JSpinner(new SpinnerNumberModel(5, 0.1, 100, 0.5));
    private final JLabel remark = new JLabel();

    public CrossplotView(Session session) {
        super(new BorderLayout());
        this.session = session;
        add(
                new Toolbar(
                        Widgets.group("X", x),
                        Widgets.group("Y", y),
                        Widgets.group("Colour", colour),
                        Widgets.group("Rock model", model),
                        Widgets.group("Clay", clay),
                        Widgets.group("Effective pressure (MPa)", pressure),
                        FigureView.exportButton(session, "crossplot", paper),
                        remark),
                BorderLayout.NORTH);
        add(paper);
        remark.setForeground(Widgets.QUIET);
        for (JComboBox<String> box : List.of(x, y, colour, model)) {
            box.setPrototypeDisplayValue("weighted-equation ");
            box.addActionListener(event -> remember(box.getName(), Widgets.chosen(box)));
        }
        clay.setPreferredSize(pressure.getPreferredSize());
        clay.addChangeListener(event -> remember("clay", clay.getValue()));
        pressure.addChangeListener(event -> remember("pressure", pressure.getValue()));
        session.listen(this::refresh);
    }

    private void remember(String key, Object value) {
        session.well().ifPresent(well -> well.study().view().put(key, value));
        refresh();
    }

    private void refresh() {
        OpenWell well = session.well().orElse(null);
        if (well == null || well.curves().isEmpty()) {
            paper.say("Open a well to crossplot its logs.");
            return;
        }
        ViewState view = well.study().view();
        LogCurve across =
                choose(x, well, List.of(), Quantity.POROSITY, Quantity.DENSITY).orElseThrow();
        LogCurve up = choose(y, well, List.of(), Quantity.P_VELOCITY, Quantity.RESISTIVITY)
                .orElseThrow();
        boolean zoned = !well.study().zones().all().isEmpty();
        Optional<LogCurve> third = choose(
                colour,
                well,
                zoned ? List.of(BY_ZONE, NONE) : List.of(NONE),
                zoned ? new Quantity[0] : new Quantity[] {Quantity.HYDRATE_SATURATION, Quantity.GAMMA_RAY});
        Zones zones = Widgets.chosen(colour).equals(BY_ZONE) ? well.study().zones() : Zones.NONE;
        List<String> models = Stream.concat(ModelLines.models(session.host).stream(), Stream.of(NONE))
                .toList();
        String chosen = Widgets.fill(model, models, view.get("model"));
        clay.setValue(view.number("clay", 0.2));
        pressure.setValue(view.number("pressure", 5));
        boolean grains = models.indexOf(chosen) > 0 && !chosen.equals(NONE);
        clay.setEnabled(grains);
        pressure.setEnabled(grains);
        ModelLines lines = new ModelLines(session.host, chosen, view.number("clay", 0.2), view.number("pressure", 5));
        boolean modelled = !chosen.equals(NONE) && lines.covers(across) && lines.covers(up);
        remark.setText(
                modelled || chosen.equals(NONE) || across.quantity().equals(up.quantity())
                        ? ""
                        : "No lines for these curves");
        Optional<Interval> depths = well.study().selection().or(well.study()::range);
        boolean alike = across.quantity().isPresent() && across.quantity().equals(up.quantity());
        paper.show(() -> Drawings.of(plot(
                well,
                across,
                up,
                third,
                zones,
                alike ? List.of(Series.diagonal()) : modelled ? lines.between(across, up) : List.of(),
                depths)));
    }

    private static Optional<LogCurve> choose(
            JComboBox<String> box, OpenWell well, List<String> more, Quantity... usual) {
        String wanted = well.study().view().get(box.getName());
        if (wanted.isEmpty()) {
            wanted = Stream.of(usual)
                    .flatMap(quantity -> well.curves().stream()
                            .filter(curve -> curve.quantity().equals(Optional.of(quantity))
                                    && (curve.computed() || well.usual().contains(curve.name()))))
                    .map(LogCurve::name)
                    .findFirst()
                    .orElse("");
        }
        return well.curve(Widgets.fill(
                box,
                Stream.concat(more.stream(), well.curves().stream().map(LogCurve::name))
                        .toList(),
                wanted));
    }

    private static FigurePainter plot(
            OpenWell well,
            LogCurve across,
            LogCurve up,
            Optional<LogCurve> third,
            Zones zones,
            List<Series> lines,
            Optional<Interval> range) {
        VerticalAxis axis = well.axis();
        double[] depths = Arrays.stream(across.depths())
                .filter(depth -> range.isEmpty()
                        || range.get()
                                .contains(
                                        axis.domain() == Domain.DEPTH
                                                ? axis.depthUnit().fromMetres(depth)
                                                : depth))
                .toArray();
        Function<LogCurve, double[]> samples = curve -> Arrays.stream(depths)
                .map(depth -> curve.at(depth, curve.converted()))
                .map(value -> Tracks.isLogarithmic(curve) && value <= 0 ? Double.NaN : value)
                .toArray();
        List<Series> points = zones.all().isEmpty()
                ? List.of(Series.points("", Series.Tone.OBSERVED, samples.apply(across), samples.apply(up)))
                : zones.times(axis.domain().scale(axis.depthUnit()))
                        .crossplot(depths, samples.apply(across), samples.apply(up));
        Panel panel = new Panel(
                scale(across),
                scale(up),
                Stream.concat(points.stream(), lines.stream()).toList());
        FigurePainter painter = new FigurePainter(Figure.grid("", "", List.of(panel)), axis);
        third.ifPresent(curve -> {
            boolean decades = Tracks.isLogarithmic(curve);
            painter.colourPoints(
                    Arrays.stream(samples.apply(curve))
                            .map(value -> decades ? Math.log10(value) : value)
                            .toArray(),
                    Scale.linear(
                            (decades ? "log10 " : "") + curve.name(),
                            scale(curve).unit()));
        });
        return painter;
    }

    private static Scale scale(LogCurve curve) {
        return curve.quantity()
                .map(quantity -> Scale.of(quantity.title() + ", " + curve.name(), quantity))
                .orElse(Scale.linear(curve.name(), curve.unit()));
    }
}
