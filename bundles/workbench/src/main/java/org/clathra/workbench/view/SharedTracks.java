package org.clathra.workbench.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clathra.api.DepthUnit;
import org.clathra.api.Quantity;
import org.clathra.charts.draw.Datums;
import org.clathra.charts.draw.LogScale;
import org.clathra.charts.draw.WellSection;
import org.clathra.workbench.project.LogCurve;
import org.clathra.workbench.project.OpenWell;
import org.clathra.workbench.project.ViewState;

/**
 * Lays several wells out in the tracks of one, with one scale for each curve.
 *
 * @param model the curves that say which tracks there are, and the view that may fix their scales
 * @param hangOn see {@link Datums}
 */
record SharedTracks(Tracks model, List<OpenWell> wells, String hangOn) {

    /** In the unit of the model's well, as are all depths here. NaN if it lacks that level. */
    double datumOf(OpenWell well) {
        double seafloor = well.seafloor().orElse(0);
        return Datums.depth(
                hangOn,
                unit().fromMetres(seafloor),
                new Tracks(well, List.of(), model.view(), model.axis(), false).levels());
    }

    private DepthUnit unit() {
        return model.axis().depthUnit();
    }

    /** Its curve of that name, or else its usual one of that quantity, in the quantity's unit. */
    private static Optional<LogCurve> like(LogCurve wanted, OpenWell well) {
        return well.curve(wanted.name())
                .filter(curve -> curve.quantity().equals(wanted.quantity())
                        && (curve.quantity().isPresent() || curve.unit().equals(wanted.unit())))
                .or(() -> well.curves().stream()
                        .filter(curve -> wanted.quantity().isPresent()
                                && curve.quantity().equals(wanted.quantity())
                                && curve.computed() == wanted.computed()
                                && (well.tracks().contains(curve.name())
                                        || well.usual().contains(curve.name())))
                        .findFirst())
                .map(curve -> new LogCurve(
                        curve.name(),
                        curve.quantity().map(Quantity::unit).orElse(curve.unit()),
                        curve.depths(),
                        curve.converted(),
                        curve.quantity(),
                        curve.converted(),
                        curve.computed()));
    }

    /** On the event thread. The wells must have the datum, and one of the curves. */
    Supplier<WellSection> picture(double top, double base) {
        List<List<Optional<LogCurve>>> byWell = wells.stream()
                .map(well ->
                        model.curves().stream().map(curve -> like(curve, well)).toList())
                .toList();
        return () -> {
            List<WellSection.Column> columns = new ArrayList<>();
            List<LogScale> scales =
                    model.curves().stream().map(curve -> scale(curve, byWell)).toList();
            for (int w = 0; w < wells.size(); w++) {
                ViewState view = new ViewState();
                view.put(Tracks.HIDES_ORIGINALS, true);
                view.put(Tracks.HIDES_ERRORS, true);
                for (int k = 0; k < scales.size(); k++) {
                    LogScale scale = scales.get(k);
                    String track = model.trackOf(model.curves().get(k));
                    byWell.get(w).get(k).ifPresent(curve -> Tracks.place(view, curve, track, scale));
                }
                List<LogCurve> curves = byWell.get(w).stream()
                        .flatMap(Optional::stream)
                        .collect(Collectors.toMap(
                                LogCurve::name, curve -> curve, (one, same) -> one, LinkedHashMap::new))
                        .values()
                        .stream()
                        .toList();
                columns.add(new WellSection.Column(
                        new Tracks(wells.get(w), curves, view, model.axis(), false).picture(Double.NaN, Double.NaN, 1),
                        datumOf(wells.get(w))));
            }
            WellSection whole = WellSection.whole(unit().unit().label("Depth below " + Datums.words(hangOn)), columns);
            return top < base ? new WellSection(whole.axis(), top, base, columns) : whole;
        };
    }

    boolean hasCurves(OpenWell well) {
        return model.curves().stream().anyMatch(curve -> like(curve, well).isPresent());
    }

    /** One that the user has typed stands, if it is in the quantity's unit. Any other holds the curves of all the wells. */
    private LogScale scale(LogCurve curve, List<List<Optional<LogCurve>>> byWell) {
        List<LogCurve> alike = IntStream.range(0, model.curves().size())
                .filter(k -> model.trackOf(model.curves().get(k)).equals(model.trackOf(curve))
                        && (model.curves().get(k).equals(curve)
                                || Tracks.areAlike(curve, model.curves().get(k))))
                .boxed()
                .flatMap(k -> byWell.stream().flatMap(curves -> curves.get(k).stream()))
                .toList();
        return model.typedScale(curve)
                .filter(typed -> Arrays.equals(curve.values(), curve.converted()))
                .orElseGet(() -> alike.isEmpty()
                        ? model.scaleOf(curve)
                        : Custom.of(curve).scaleFor(alike, Tracks.isLogarithmic(curve)));
    }
}
