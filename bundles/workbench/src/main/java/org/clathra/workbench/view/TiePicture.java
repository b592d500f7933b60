package org.clathra.workbench.view;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.clathra.api.InputException;
import org.clathra.api.Unit;
import org.clathra.api.report.Figure;
import org.clathra.api.report.Panel;
import org.clathra.api.report.Raster;
import org.clathra.api.report.Scale;
import org.clathra.api.report.Series;
import org.clathra.charts.FigurePainter;
import org.clathra.charts.VerticalAxis;
import org.clathra.charts.bridge.Drawings;
import org.clathra.charts.draw.Drawing;
import org.clathra.formats.Lines;
import org.clathra.host.VolumeView;
import org.clathra.physics.Statistics;
import org.clathra.workbench.project.Jobs;

/** A tie as an interpreter looks at it: the synthetic among the traces beside the well, over the wavelet. */
public final class TiePicture {
    private static final int TRACES_EACH_SIDE = 5;

    private TiePicture() {}

    /** Not for the event thread. The figures are those of the inversion's fit. */
    public static Drawing of(List<Figure> figures, Path stack, Jobs jobs, OpenVolumes volumes) {
        Figure tie = titled(figures, "Well tie")
                .orElseThrow(
                        () -> new InputException("The well gave no tie. It needs Vp and density within the traces."));
        synchronized (volumes) {
            OpenVolumes.Opened opened = volumes.get(stack, jobs.study());
            VerticalAxis axis = new VerticalAxis(opened.view.domain(), opened.view.depthUnit());
            List<Panel> panels = new ArrayList<>(tie.panels());
            Series synthetic = panels.get(1).series().get(0);
            opened.track(jobs.tied().orElseThrow(), jobs.study().run()).stream()
                    .findFirst()
                    .ifPresent(head -> panels.add(beside(opened.view, (int) head[0], (int) head[1], synthetic)));
            double[] logged = IntStream.range(0, synthetic.x().length)
                    .filter(i -> !Double.isNaN(synthetic.x()[i]
                            + tie.panels().get(0).series().get(0).x()[i]))
                    .mapToDouble(i -> synthetic.y()[i] / axis.domain().scale(axis.depthUnit()))
                    .toArray();
            FigurePainter tracks = new FigurePainter(Figure.tracks("", "", panels), axis);
            if (logged.length > 1) {
                tracks.between(logged[0], logged[logged.length - 1]);
            }
            return titled(figures, "The wavelet")
                    .map(wavelet ->
                            Drawing.stacked(Drawings.of(tracks), Drawings.of(new FigurePainter(wavelet, axis)), 0.72))
                    .orElse(Drawings.of(tracks));
        }
    }

    private static Optional<Figure> titled(List<Figure> figures, String title) {
        return figures.stream().filter(figure -> figure.title().equals(title)).findFirst();
    }

    private static Panel beside(VolumeView view, int inline, int crossline, Series synthetic) {
        Lines all = view.positions(VolumeView.Cut.CROSSLINE);
        int reach = TRACES_EACH_SIDE * all.step();
        Lines near = new Lines(
                Math.max(all.first(), crossline - reach), Math.min(all.last(), crossline + reach), all.step());
        Raster traces = view.part(VolumeView.Cut.INLINE, inline, view, near, view.positions(VolumeView.Cut.SLICE))
                .background()
                .orElseThrow();
        Statistics swing = Statistics.of(synthetic.x());
        double scale = 1.5 * all.step() / Math.max(-swing.min(), swing.max());
        List<Series> wiggles = new ArrayList<>();
        IntStream.range(0, near.count())
                .forEach(i -> wiggles.add(Series.line(
                        "",
                        Series.Tone.OBSERVED,
                        Arrays.stream(traces.values()[i])
                                .map(value -> near.at(i) + scale * value)
                                .toArray(),
                        traces.y())));
        wiggles.add(Series.line(
                "Synthetic",
                Series.Tone.MODELLED,
                Arrays.stream(synthetic.x())
                        .map(value -> crossline + scale * value)
                        .toArray(),
                synthetic.y()));
        return new Panel(
                Scale.linear(all.count() > 1 ? "Neighbouring traces" : "Trace", Unit.NONE)
                        .from(near.first() - 1.5 * all.step(), near.last() + 1.5 * all.step()),
                Scale.DEPTH,
                wiggles);
    }
}
