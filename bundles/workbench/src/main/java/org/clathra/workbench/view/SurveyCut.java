package org.clathra.workbench.view;

import java.awt.Color;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clathra.api.Domain;
import org.clathra.api.InputException;
import org.clathra.api.Numbers;
import org.clathra.api.Unit;
import org.clathra.api.report.Panel;
import org.clathra.api.report.Raster;
import org.clathra.charts.VerticalAxis;
import org.clathra.charts.colour.Palette;
import org.clathra.formats.InputFiles;
import org.clathra.formats.Lines;
import org.clathra.host.VolumeView;
import org.clathra.workbench.paint.Mark;
import org.clathra.workbench.paint.SectionPicture;
import org.clathra.workbench.paint.Shading;
import org.clathra.workbench.project.BsrChain;
import org.clathra.workbench.project.OpenWell;
import org.clathra.workbench.project.Options;
import org.clathra.workbench.project.ViewState;
import org.clathra.workbench.swing.ControlWords;

/**
 * One cut through the survey, read and ready to draw.
 *
 * @param positions those at which it can be cut, of which this is at the index
 * @param numbers what the user calls the first two of them: line numbers, or times or depths
 */
public record SurveyCut(SectionPicture picture, Lines positions, int index, double[] numbers, VerticalAxis axis) {
    static final String USUAL_COLOURS = "Usual colours";

    private static final int POINTS_IN_A_SURFACE = 160;
    private static final List<Color> HORIZONS =
            Stream.of(0xE69F00, 0xCC79A7, 0x56B4E9, 0x8C5A2B).map(Color::new).toList();
    private static final Map<String, Color> SURFACES = Map.of(
            "seafloor",
            new Color(0x0090FF),
            "top",
            new Color(0x00A060),
            "base",
            new Color(0x00A060),
            "bsr",
            new Color(0xC020C0));

    /** Not for the event thread. A surface that cannot be read is reported, and left out. */
    public static SurveyCut read(Scene scene, OpenVolumes volumes, Consumer<RuntimeException> badSurface) {
        synchronized (volumes) {
            Path file = scene.base().orElseThrow(() -> new InputException("Open a SEG-Y volume to see it."));
            VolumeView base = volumes.get(file, scene.survey()).view;
            VolumeView.Cut cut = scene.cut();
            boolean slice = cut == VolumeView.Cut.SLICE;
            Lines positions = base.positions(cut);
            int index = scene.index(positions);
            int at = positions.at(index);
            Lines across = Zoom.of(scene.view(), acrossKey(cut))
                    .of(base.positions(
                            cut == VolumeView.Cut.CROSSLINE ? VolumeView.Cut.INLINE : VolumeView.Cut.CROSSLINE));
            Lines down = Zoom.of(scene.view(), downKey(cut))
                    .of(base.positions(slice ? VolumeView.Cut.INLINE : VolumeView.Cut.SLICE));
            double unit = slice ? 1 : base.domain().scale(base.depthUnit());
            List<SectionPicture.Layer> layers = new ArrayList<>();
            String label = "";
            for (Path shown :
                    Stream.concat(Stream.of(file), scene.overlay().stream()).toList()) {
                OpenVolumes.Opened source = volumes.get(shown, scene.survey());
                Panel panel = base.part(cut, at, source.view, across, down);
                Raster raster = panel.background().orElseThrow();
                label = panel.x().label();
                layers.add(styled(
                        new Raster(
                                raster.x(),
                                Arrays.stream(raster.y()).map(y -> y / unit).toArray(),
                                raster.values(),
                                raster.colours()),
                        source.shading(raster.colours().unit().label(scene.nameOf(shown))),
                        scene,
                        layers.isEmpty()));
            }
            VolumeView guiding = volumes.get(scene.stack().orElse(file), scene.survey()).view;
            List<Mark> marks = new ArrayList<>();
            if (guiding.domain() == base.domain()) {
                marks.addAll(slice ? List.of() : surfaces(scene, guiding, at, across, unit, badSurface));
                if (!slice && base.domain() == Domain.TIME) {
                    List<Mark> picks = BsrMarks.on(
                            scene.survey(),
                            cut == VolumeView.Cut.INLINE,
                            at,
                            across.thinned(10 * POINTS_IN_A_SURFACE).values());
                    picks.stream()
                            .filter(pick -> pick.label().isEmpty()
                                    || marks.stream()
                                            .noneMatch(mark -> mark.label().equalsIgnoreCase(pick.label())))
                            .toList()
                            .forEach(marks::add);
                }
                marks.addAll(wells(
                        scene, volumes.get(scene.stack().orElse(file), scene.survey()), at, positions.step(), unit));
            }
            String vertical = base.domain() == Domain.TIME
                    ? Unit.MILLISECOND.label("Two-way time")
                    : base.depthUnit().unit().label("Depth");
            double[] numbers = IntStream.of(0, 1)
                    .mapToDouble(i ->
                            slice ? Double.parseDouble(base.describe(cut, i).split(" ", 2)[0]) : positions.at(i))
                    .toArray();
            return new SurveyCut(
                    new SectionPicture(
                            label,
                            slice ? "Inline" : vertical,
                            !slice,
                            layers,
                            !scene.view().get("smooth").equals("false"),
                            marks),
                    positions,
                    index,
                    numbers,
                    new VerticalAxis(base.domain(), base.depthUnit()));
        }
    }

    static String acrossKey(VolumeView.Cut cut) {
        return cut == VolumeView.Cut.CROSSLINE ? "inlines" : "crosslines";
    }

    static String downKey(VolumeView.Cut cut) {
        return cut == VolumeView.Cut.SLICE ? "inlines" : "samples";
    }

    private static SectionPicture.Layer styled(Raster raster, Shading shading, Scene scene, boolean isBase) {
        ViewState view = scene.view();
        Palette usual = scene.overlay().isEmpty()
                ? shading.palette()
                : isBase ? Palette.GREY : shading.low() == 0 ? Palette.HEAT : shading.palette();
        Palette palette = Stream.of(Palette.values())
                .filter(one -> one.title().equals(view.get(isBase ? "colours" : "overlay colours")))
                .findFirst()
                .orElse(usual);
        return new SectionPicture.Layer(
                raster,
                shading.with(palette).gained(isBase ? Math.pow(10, view.number("gain", 0) / 20) : 1),
                view.number("opacity", 80) / 100);
    }

    /** The survey's own surfaces, and the other horizons.  */
    private static List<Mark> surfaces(
            Scene scene, VolumeView guiding, int at, Lines across, double unit, Consumer<RuntimeException> badSurface) {
        Options options = scene.survey().run();
        Map<String, String> wanted = new LinkedHashMap<>();
        Stream.of(Options.SEAFLOOR, "top", "base", "bsr")
                .forEach(name -> options.surface(name).ifPresent(surface -> wanted.put(name, surface)));
        if (options.get(Options.WELL).isPresent()
                || options.values().containsValue(Options.SEAFLOOR)
                || scene.view().get("pick").equals("true")) {
            wanted.putIfAbsent(Options.SEAFLOOR, Options.SEAFLOOR);
        }
        options.get("bsr").filter(BsrChain.AUTO::equals).ifPresent(picked -> wanted.remove("bsr"));
        scene.horizons().stream()
                .map(Path::toString)
                .filter(file -> !wanted.containsValue(file))
                .forEach(file -> wanted.put(file, file));
        List<Mark> marks = new ArrayList<>();
        wanted.forEach((name, surface) -> {
            double[] x = across.thinned(
                            surface.startsWith(Options.SEAFLOOR) ? POINTS_IN_A_SURFACE : 10 * POINTS_IN_A_SURFACE)
                    .values();
            int[] along = Arrays.stream(x).mapToInt(line -> (int) line).toArray();
            int[] fixed = IntStream.generate(() -> at).limit(x.length).toArray();
            boolean inline = scene.cut() == VolumeView.Cut.INLINE;
            try {
                double[] heights = guiding.surface(
                        surface, options.surface(Options.SEAFLOOR), inline ? fixed : along, inline ? along : fixed);
                marks.add(new Mark(
                        SURFACES.containsKey(name) ? ControlWords.labelOf(name) : InputFiles.fileName(Path.of(name)),
                        SURFACES.getOrDefault(name, HORIZONS.get(marks.size() % HORIZONS.size())),
                        name.matches("top|base"),
                        x,
                        Arrays.stream(heights).map(height -> height / unit).toArray()));
            } catch (InputException | UncheckedIOException e) {
                badSurface.accept(e);
            }
        });
        return marks;
    }

    /** A well that is not on the line is projected onto it, and dashed. */
    private static List<Mark> wells(Scene scene, OpenVolumes.Opened guiding, int at, int step, double unit) {
        List<Mark> marks = new ArrayList<>();
        for (OpenWell well : scene.wells()) {
            List<double[]> track = guiding.track(well, scene.survey().run());
            int fixed = scene.cut() == VolumeView.Cut.INLINE ? 0 : 1;
            if (!track.isEmpty() && scene.cut() == VolumeView.Cut.SLICE) {
                marks.add(new Mark(
                        well.name(), Color.BLACK, false, new double[] {track.get(0)[1]}, new double[] {track.get(0)[0]
                        }));
            } else if (!track.isEmpty()) {
                long away = Math.round(track.stream()
                        .mapToDouble(point -> Math.abs(point[fixed] - at) / step)
                        .min()
                        .orElseThrow());
                marks.add(new Mark(
                        well.name() + (away == 0 ? "" : ", " + away + (away == 1 ? " line" : " lines") + " away"),
                        Color.BLACK,
                        away > 0,
                        track.stream().mapToDouble(point -> point[1 - fixed]).toArray(),
                        track.stream().mapToDouble(point -> point[2] / unit).toArray()));
            }
        }
        return marks;
    }

    /** The line number, time or depth of the position with this index. */
    double number(int other) {
        return numbers[0] + other * (numbers[1] - numbers[0]);
    }

    int indexNearest(double number) {
        return (int) Math.max(
                0, Math.min(positions.count() - 1, Math.round((number - numbers[0]) / (numbers[1] - numbers[0]))));
    }

    /** The place and each volume's value there, where the two shares run from the picture's left and top. */
    String describe(double across, double down) {
        Raster grid = picture.layers().get(0).raster();
        int column = Math.min(grid.x().length - 1, (int) (across * grid.x().length));
        int row = Math.min(grid.y().length - 1, (int) ((picture.downward() ? down : 1 - down) * grid.y().length));
        return "At " + Numbers.exact(grid.x()[column]) + ", " + Numbers.rounded(grid.y()[row], 6)
                + picture.layers().stream()
                        .map(layer -> {
                            double value = layer.raster().values()[column][row];
                            return "     " + layer.shading().label() + " "
                                    + (Double.isNaN(value) ? "missing" : Numbers.rounded(value, 4));
                        })
                        .collect(Collectors.joining());
    }
}
