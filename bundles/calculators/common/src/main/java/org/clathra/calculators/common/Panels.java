package org.clathra.calculators.common;

import java.util.List;
import java.util.stream.Stream;
import org.clathra.api.Block;
import org.clathra.api.DepthUnit;
import org.clathra.api.Numbers;
import org.clathra.api.Output;
import org.clathra.api.Port;
import org.clathra.api.Quantity;
import org.clathra.api.Unit;
import org.clathra.api.report.Figure;
import org.clathra.api.report.Panel;
import org.clathra.api.report.Scale;
import org.clathra.api.report.Series;
import org.clathra.physics.Line;
import org.clathra.physics.Statistics;
import org.clathra.physics.signal.Curves;

/** The tracks and crossplots that many reports share. */
public final class Panels {
    public static final Scale SATURATION = Scale.of("Hydrate saturation", Quantity.HYDRATE_SATURATION);

    private Panels() {}

    /** An input by itself. */
    public static Panel input(Block log, Port port) {
        return Panel.track(
                Scale.of(port.quantity().title(), port.quantity()),
                Series.line("", Series.Tone.OBSERVED, log.input(port), log.axis()));
    }

    /** An input over the model of it. */
    public static Panel observedOverModelled(Block log, Port port, String modelLabel, double[] modelled) {
        return Panel.track(
                Scale.of(port.quantity().title(), port.quantity()),
                Series.line(modelLabel, Series.Tone.MODELLED, modelled, log.axis()),
                Series.line("Observed", Series.Tone.OBSERVED, log.input(port), log.axis()));
    }

    public static Panel output(Block log, Output output) {
        return Panel.track(
                Scale.of(output.quantity().title(), output.quantity()),
                Series.line("", Series.Tone.MODELLED, log.output(output), log.axis()));
    }

    public static Panel saturation(Block log, double[] saturation) {
        return Panel.track(SATURATION, Series.fill("", Series.Tone.HYDRATE, saturation, log.axis()));
    }

    /** Modelled against observed, about the line on which they agree. */
    public static Panel crossplot(String name, Quantity quantity, double[] observed, double[] modelled) {
        return Panel.of(
                Scale.of("Observed " + name, quantity),
                Scale.of("Modelled " + name, quantity),
                Series.points("", Series.Tone.WATER, observed, modelled),
                Series.diagonal());
    }

    /** The paper's figures 2 and 5: Rw against depth with its trend, and the resistivity for comparison. */
    public static Figure waterResistivity(Block log, double[] rw, double[] rt, DepthUnit depthUnit) {
        Line trend = Line.fit(log.axis(), rw);
        double slope = trend.slope() * depthUnit.toMetres(1);
        String equation = "Rw = " + Numbers.fixed(trend.intercept(), trend.intercept() < 0.5 ? 3 : 2)
                + (slope < 0 ? " - " : " + ") + Numbers.rounded(Math.abs(slope), 2) + " D";
        return Figure.grid(
                "Water resistivity against depth",
                "The least-squares trend is " + equation + ", with D in " + depthUnit.unit()
                        + ". Velocities do not depend on Rw, so check it against salinity or a water-bearing interval.",
                List.of(Panel.of(
                        Scale.DEPTH,
                        Scale.logarithmic("Resistivity", Unit.OHM_METRE),
                        Series.line("Observed Rt", Series.Tone.MUTED, log.axis(), rt),
                        Series.points("Estimated Rw", Series.Tone.WATER, log.axis(), rw),
                        Series.line(equation, Series.Tone.MODELLED, log.axis(), Curves.map(log.axis(), trend::at)))));
    }

    /** A panel with marks on top, if there are any to show. */
    public static Panel marking(Panel panel, Series marks) {
        return Statistics.of(marks.x()).count() == 0
                ? panel
                : new Panel(
                        panel.x(),
                        panel.y(),
                        Stream.concat(panel.series().stream(), Stream.of(marks)).toList());
    }

    /** A panel with one more series under its others. */
    public static Panel beneath(Series first, Panel panel) {
        return new Panel(
                panel.x(),
                panel.y(),
                Stream.concat(Stream.of(first), panel.series().stream()).toList());
    }

    /** Rules the base of stability across the tracks, unless it is NaN. */
    public static void markBase(List<Panel> tracks, double depth) {
        Panel first = tracks.get(0);
        if (!Double.isNaN(depth)) {
            tracks.set(
                    0,
                    new Panel(
                            first.x(),
                            first.y(),
                            Stream.concat(
                                            first.series().stream(),
                                            Stream.of(Series.level("Base of stability", Series.Tone.WATER, depth)))
                                    .toList()));
        }
    }
}
