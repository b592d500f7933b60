package org.clathra.host.stage;

import java.util.ArrayDeque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.clathra.api.Output;
import org.clathra.api.survey.SurfaceComputation;
import org.clathra.host.chain.Workers;
import org.clathra.host.plan.Step;
import org.clathra.host.surface.Guide;
import org.clathra.host.surface.TraceSurface;
import org.clathra.host.volume.Route;
import org.clathra.host.volume.TraceWindows;
import org.clathra.physics.signal.Stretch;

/**
 * Makes the surfaces of one step. If that step needs them whole, no later stage starts until every tile is done. If not, each trace
 * is computed when it is first asked for, so that a run which only reads such a surface stays one pass.
 */
final class SurfaceStage implements Stage {
    private final Route route;
    private final int index;
    private final Step step;
    private final int threads;
    private final Tiles tiles;
    private final Map<Output, TraceSurface> surfaces = new LinkedHashMap<>();

    /** A bit for each trace that has been computed by itself. */
    private final AtomicLongArray computed;

    /** For whichever thread asks for a trace next. */
    private final Queue<TraceWindows> idle = new ConcurrentLinkedQueue<>();

    /** By tile, until the surfaces are finished. */
    private final Map<Long, float[]> digests = new ConcurrentSkipListMap<>();

    private volatile boolean complete;

    /** The index is that of the step in the plan. */
    SurfaceStage(Route route, int index, int threads) {
        this.route = route;
        this.index = index;
        this.threads = threads;
        step = route.plan().steps().get(index);
        tiles = Tiles.of(route.survey().grid());
        step.survey()
                .surfaces()
                .forEach(output ->
                        surfaces.put(output, new TraceSurface(output.name(), output.quantity(), tiles.grid())));
        computed = new AtomicLongArray(Math.toIntExact(route.survey().lead().traces() / Long.SIZE + 1));
    }

    @Override
    public String name() {
        return step.id();
    }

    @Override
    public Route route() {
        return route;
    }

    int index() {
        return index;
    }

    Step step() {
        return step;
    }

    boolean isWhole() {
        return step.survey().whole();
    }

    /** Whether it has a pass of its own: its surfaces are needed whole, or are what the user asked for. */
    boolean isPass() {
        return isWhole() || !step.derived();
    }

    boolean isComplete() {
        return complete;
    }

    /** The most traces, each way, that the step computes at once. */
    int side() {
        return isWhole() ? tiles.side() : 1;
    }

    @Override
    public void prepare(Map<String, byte[]> fits) {
        route.chain()
                .fit(
                        fits,
                        new FitTraces(
                                route,
                                route.readsWell() ? route.sources().wells().all() : List.of())::inputsOf);
    }

    /** Empty if the step does not make that output in this run. */
    Optional<TraceSurface> surface(String output) {
        return surfaces.values().stream()
                .filter(surface -> surface.name().equals(output))
                .findFirst();
    }

    /** They hold only what has been computed so far. */
    List<TraceSurface> surfaces() {
        return List.copyOf(surfaces.values());
    }

    /** One of its surfaces, for later stages. */
    Guide.Values values(TraceSurface surface) {
        return (inline, crossline) -> {
            long trace = tiles.grid().volume().find(inline, crossline);
            if (!complete && trace >= 0) {
                computeAlone(trace);
            }
            return surface.at(trace);
        };
    }

    /** Two threads may both compute a trace, which does no harm. */
    private void computeAlone(long trace) {
        int word = (int) (trace / Long.SIZE);
        long bit = 1L << (trace % Long.SIZE);
        if ((computed.get(word) & bit) != 0) {
            return;
        }
        TraceWindows windows = Objects.requireNonNullElseGet(idle.poll(), this::newWindows);
        int row = tiles.grid().row(trace);
        int column = tiles.grid().column(trace);
        compute(windows, new Stretch(row, row + 1), new Stretch(column, column + 1));
        idle.add(windows);
        computed.accumulateAndGet(word, bit, (bits, own) -> bits | own);
    }

    private TraceWindows newWindows() {
        return new TraceWindows(route, index, side(), true);
    }

    private float[] compute(TraceWindows windows, Stretch rows, Stretch columns) {
        return route.chain()
                .computeTile(
                        index,
                        windows.of(rows, columns),
                        output -> declared(output).part(rows, columns));
    }

    private TraceSurface declared(Output output) {
        TraceSurface surface = surfaces.get(output);
        if (surface == null) {
            throw new IllegalArgumentException(step.id() + " did not say that it makes the surface " + output.name());
        }
        return surface;
    }

    @Override
    public long tasks() {
        return tiles.count();
    }

    @Override
    public void run(List<OutputVolume> targets, DoubleConsumer progress) {
        if (!complete) {
            compute(0, tasks(), progress);
            finish();
        }
    }

    private void compute(long from, long to, DoubleConsumer progress) {
        AtomicLong done = new AtomicLong();
        Workers.run(threads, to - from, () -> {
            TraceWindows windows = newWindows();
            return task -> {
                if (isWhole()) {
                    digests.put(from + task, compute(windows, tiles.rows(from + task), tiles.columns(from + task)));
                } else {
                    tiles.traces(from + task).forEach(this::computeAlone);
                }
                progress.accept((double) done.incrementAndGet() / (to - from));
            };
        });
    }

    private void finish() {
        if (isWhole()) {
            Queue<SurfaceComputation.Digest> inOrder = new ArrayDeque<>();
            digests.forEach((tile, values) -> inOrder.add(new SurfaceComputation.Digest(
                    tiles.rows(tile).from(), tiles.columns(tile).from(), values)));
            digests.clear();
            route.chain()
                    .finishSurfaces(index, inOrder, output -> declared(output).whole());
        }
        complete = true;
        idle.clear();
    }

    @Override
    public String runPart(List<OutputVolume> targets, int part, int parts) {
        compute(tasks() * part / parts, tasks() * (part + 1) / parts, share -> {});
        return NumberLine.of(out -> tilesOf(part, parts).forEach(tile -> {
            tiles.traces(tile).forEach(trace -> surfaces.values().forEach(surface -> surface.write(trace, out)));
            float[] digest = Objects.requireNonNullElse(digests.remove(tile), new float[0]);
            out.accept(digest.length);
            IntStream.range(0, digest.length).forEach(i -> out.accept(digest[i]));
        }));
    }

    private LongStream tilesOf(int part, int parts) {
        return LongStream.range(tasks() * part / parts, tasks() * (part + 1) / parts);
    }

    @Override
    public void gather(List<OutputVolume> targets, List<String> lines) {
        for (int part = 0; part < lines.size(); part++) {
            DoubleSupplier numbers = NumberLine.read(lines.get(part));
            tilesOf(part, lines.size()).forEach(tile -> {
                tiles.traces(tile).forEach(trace -> surfaces.values().forEach(surface -> surface.read(trace, numbers)));
                float[] digest = new float[(int) numbers.getAsDouble()];
                IntStream.range(0, digest.length).forEach(i -> digest[i] = (float) numbers.getAsDouble());
                digests.put(tile, digest);
            });
        }
        finish();
    }

    /** Takes the surfaces that another process has finished. */
    void restore(List<TraceSurface.Stored> stored) {
        IntStream.range(0, stored.size()).forEach(i -> surfaces().get(i).restore(stored.get(i)));
        complete = true;
    }
}
