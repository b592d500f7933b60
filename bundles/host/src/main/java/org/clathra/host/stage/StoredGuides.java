package org.clathra.host.stage;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.clathra.api.InputException;
import org.clathra.api.Messages;
import org.clathra.formats.LogFiles;
import org.clathra.formats.SegyOptions;
import org.clathra.formats.Volume;
import org.clathra.host.job.Request;
import org.clathra.host.job.UserValue;
import org.clathra.host.names.Mnemonics;
import org.clathra.host.plan.Context;
import org.clathra.host.plan.Planner;
import org.clathra.host.plan.Registry;
import org.clathra.host.surface.Guide;
import org.clathra.host.surface.SeafloorPick;
import org.clathra.host.survey.TraceMap;
import org.clathra.host.tie.GuideWell;
import org.clathra.host.tie.PlacedWell;
import org.clathra.host.tie.WellSetup;
import org.clathra.host.tie.WellTraces;
import org.clathra.host.volume.StoredVolume;
import org.clathra.host.volume.VolumeSetup;
import org.clathra.host.volume.VolumeSources;
import org.clathra.host.well.LogReading;
import org.clathra.physics.signal.Curves;
import org.jspecify.annotations.Nullable;

/** Where surfaces, wells and traces lie on a stored volume, as a run would place them. For one thread at a time. */
public final class StoredGuides {
    private static final int MOST_POINTS_IN_A_WELL = 200;

    private final StoredVolume stored;
    private final Volume volume;
    private final Context context;

    /** By the sea floor that the user gave, and the widest gap. */
    private final Map<List<Object>, Placing> placings = new HashMap<>();

    private @Nullable TraceMap map;

    /** A run with no step but the pick of the sea floor, which is planned when something first needs it. */
    private final class Placing {
        private final VolumeSources sources;
        private @Nullable Stages stages;

        Placing(Optional<UserValue> seafloor, double widestGap) {
            sources = VolumeSources.of(
                    stored,
                    context,
                    new VolumeSetup(
                            SegyOptions.DETECT,
                            Map.of(),
                            Optional.empty(),
                            Optional.empty(),
                            Optional.empty(),
                            seafloor,
                            Double.NaN,
                            widestGap,
                            List.of(),
                            List.of()));
        }

        /** Gives values to the surfaces that have been named. */
        void makeReady() {
            sources.surfaces().forgetFiles();
            if (stages == null && !sources.stepsToAdd().isEmpty()) {
                Context picking = context.with(context.job().withSteps(sources.stepsToAdd()));
                stages = new Stages(
                        new StageCutter(picking, sources, Planner.plan(picking, sources, false)).surfaceStages(),
                        Optional.empty(),
                        sources,
                        Learnt.NOTHING);
            }
            if (stages != null) {
                stages.prepareAll();
            }
        }
    }

    public StoredGuides(StoredVolume stored, Messages messages) {
        this.stored = stored;
        volume = stored.volume();
        Request noSteps = new Request(
                "",
                List.of(),
                List.of(),
                Map.of(),
                Map.of(),
                Map.of(),
                List.of(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Double.NaN,
                Double.NaN,
                1,
                false);
        context = new Context(
                noSteps,
                new Registry(List.of(new SeafloorPick())),
                LogReading.detecting(LogFiles.formats(), Mnemonics.of(List.of())),
                messages,
                binding -> {});
    }

    private Placing placing(Optional<UserValue> seafloor, double widestGap) {
        return placings.computeIfAbsent(List.of(seafloor, widestGap), key -> new Placing(seafloor, widestGap));
    }

    /** A surface at these traces, in ms or m. NaN where it has no pick. */
    public double[] surface(
            UserValue surface, Optional<UserValue> seafloor, double widestGap, int[] inlines, int[] crosslines) {
        Placing placing = placing(seafloor, widestGap);
        Guide guide = placing.sources.surfaces().named(surface);
        placing.makeReady();
        return Curves.of(
                inlines.length,
                i -> volume.find(inlines[i], crosslines[i]) < 0 ? Double.NaN : guide.at(inlines[i], crosslines[i]));
    }

    /** The inline, crossline and position of points down a well. One that is placed but cannot be put in time gives its head, with NaN. */
    public List<double[]> track(WellSetup setup, Optional<UserValue> seafloor, double widestGap) {
        if (!setup.inSurvey()) {
            return List.of();
        }
        long head = WellTraces.head(setup.place(), setup.log(), map(), context.messages());
        try {
            Placing placing = placing(seafloor, widestGap);
            GuideWell guide = new GuideWell(setup, placing.sources.surfaces(), context.reading(), context.messages());
            placing.makeReady();
            PlacedWell well = guide.placed();
            double[] positions = well.positions();
            return IntStream.rangeClosed(0, MOST_POINTS_IN_A_WELL)
                    .mapToObj(i -> positions[(int) ((positions.length - 1L) * i / MOST_POINTS_IN_A_WELL)])
                    .map(position -> point(well.traceAt(position), position))
                    .toList();
        } catch (InputException e) {
            return List.of(point(head, Double.NaN));
        }
    }

    private double[] point(long trace, double position) {
        return new double[] {volume.inline(trace), volume.crossline(trace), position};
    }

    private TraceMap map() {
        if (map == null) {
            map = new TraceMap(volume);
        }
        return map;
    }

    /** A trace's X and Y, NaN if the volume has no coordinates; empty where it has no trace. */
    public Optional<double[]> coordinates(int inline, int crossline) {
        long trace = volume.find(inline, crossline);
        return trace < 0 || (map().isLine() && volume.isPadding(trace))
                ? Optional.empty()
                : Optional.of(
                        map().hasCoordinates() ? map().coordinates(trace) : new double[] {Double.NaN, Double.NaN});
    }
}
