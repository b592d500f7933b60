package org.clathra.workbench.view;

import java.util.List;
import java.util.Optional;
import org.clathra.api.Quantity;
import org.clathra.api.report.Figure;
import org.clathra.api.report.Panel;
import org.clathra.api.report.Scale;
import org.clathra.api.report.Series;
import org.clathra.charts.FigurePainter;
import org.clathra.workbench.project.LogCurve;
import org.clathra.workbench.project.OpenWell;

/** A well's curves as log tracks. */
public final class Tracks {
    private Tracks() {}

    /** A flipped curve has a logarithmic scale if its usual one is linear, and the reverse. */
    public static FigurePainter of(OpenWell well, List<LogCurve> curves, List<String> flipped) {
        return new FigurePainter(
                Figure.tracks(
                        "",
                        "",
                        curves.stream()
                                .map(curve -> track(well, curve, flipped.contains(curve.name())))
                                .toList()),
                well.axis());
    }

    static boolean isLogarithmic(LogCurve curve, boolean flipped) {
        return curve.quantity().filter(Quantity::logarithmic).isPresent() != flipped;
    }

    private static Panel track(OpenWell well, LogCurve curve, boolean flipped) {
        Scale scale = isLogarithmic(curve, flipped)
                ? Scale.logarithmic(curve.name(), curve.unit())
                : curve.computed() && !flipped
                        ? Scale.of(curve.name(), curve.quantity().orElseThrow())
                        : Scale.linear(curve.name(), curve.unit());
        boolean hydrate = curve.quantity().equals(Optional.of(Quantity.HYDRATE_SATURATION));
        Series.Tone tone =
                hydrate ? Series.Tone.HYDRATE : curve.computed() ? Series.Tone.MODELLED : Series.Tone.OBSERVED;
        Series line = Series.line("", tone, curve.values(), curve.depths());
        Optional<LogCurve> low = well.curve(curve.name() + "_low");
        Optional<LogCurve> high = well.curve(curve.name() + "_high");
        if (low.isPresent() && high.isPresent()) {
            return Panel.track(
                    scale,
                    Series.band(
                            "P10 to P90", tone, low.get().values(), high.get().values(), curve.depths()),
                    line);
        }
        return Panel.track(scale, hydrate && !flipped ? Series.fill("", tone, curve.values(), curve.depths()) : line);
    }
}
