package org.clathra.workbench.project;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.clathra.api.Quantity;
import org.clathra.api.Unit;
import org.clathra.formats.Curve;
import org.clathra.formats.LogFile;
import org.clathra.formats.data.T2Bins;
import org.clathra.host.Journal;
import org.clathra.host.Well;
import org.clathra.host.Workflow;
import org.clathra.physics.Statistics;

/**
 * The measured curves of a well, ready to draw.
 *
 * @param edits those that have been made
 * @param depths in m or ms
 * @param usual the curves to show first
 */
public record WellCurves(
        Well well,
        List<Workflow.Step> edits,
        double[] depths,
        List<LogCurve> curves,
        List<String> usual,
        Optional<T2Bins> t2) {
    /** Among the names of the curves that are shown, it stands for NMR's bins as one image. */
    public static final String T2_IMAGE = "T2 distribution";

    private static final List<Quantity> USUAL = List.of(
            Quantity.GAMMA_RAY,
            Quantity.DENSITY,
            Quantity.POROSITY,
            Quantity.RESISTIVITY,
            Quantity.P_VELOCITY,
            Quantity.S_VELOCITY,
            Quantity.NMR_POROSITY,
            Quantity.CHLORIDE,
            Quantity.HYDRATE_SATURATION,
            LogCurve.CORE_SATURATION,
            LogCurve.CALIPER);

    public static WellCurves of(Well well, List<Workflow.Step> edits) {
        LogFile log = well.toLogFile(well.depthUnit(), Journal.silent());
        List<Well.Recognised> known = USUAL.stream()
                .flatMap(quantity -> well.recognise(quantity).stream())
                .toList();
        double[] depths = depths(log.curves().get(0), well);
        List<LogCurve> curves = log.curves().stream()
                .skip(1)
                .map(curve -> {
                    Optional<Well.Recognised> match = known.stream()
                            .filter(other -> other.name().equals(curve.name()))
                            .findFirst();
                    return new LogCurve(
                            curve.name(),
                            new Unit(curve.unit()),
                            depths,
                            curve.values(),
                            match.map(Well.Recognised::quantity)
                                    .or(() -> Optional.of(Quantity.HYDRATE_SATURATION)
                                            .filter(quantity -> isReference(curve))),
                            match.map(Well.Recognised::values).orElse(curve.values()),
                            false);
                })
                .toList();
        List<String> usual = known.stream()
                .filter(Well.Recognised::preferred)
                .map(Well.Recognised::name)
                .collect(Collectors.toCollection(ArrayList::new));
        log.curves().stream()
                .filter(curve -> isReference(curve) && !usual.contains(curve.name()))
                .forEach(curve -> usual.add(curve.name()));
        Optional<T2Bins> t2 = T2Bins.of(log.curves());
        t2.ifPresent(bins -> usual.add(T2_IMAGE));
        return new WellCurves(
                well,
                edits,
                depths,
                curves,
                usual.isEmpty() ? curves.stream().limit(4).map(LogCurve::name).toList() : usual,
                t2);
    }

    /** A saturation such as SH_NMR. No step takes it unasked, but it is drawn beside the results. */
    private static boolean isReference(Curve curve) {
        return curve.name().matches("(?i)S(G?H|HYD)_\\w+")
                && !curve.name().matches("(?i).*_(SD|LOW|HIGH|SPREAD)")
                && !curve.unit().contains("%")
                && Statistics.of(curve.values()).max() <= 1;
    }

    static double[] depths(Curve index, Well well) {
        double scale = well.domain().scale(well.depthUnit());
        return Arrays.stream(index.values()).map(depth -> depth * scale).toArray();
    }

    public Optional<LogCurve> curve(String name) {
        return curves.stream().filter(curve -> curve.name().equals(name)).findFirst();
    }
}
