package org.clathra.host.volume;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clathra.api.DepthUnit;
import org.clathra.api.Domain;
import org.clathra.api.InputException;
import org.clathra.api.Interval;
import org.clathra.api.Message;
import org.clathra.api.Messages;
import org.clathra.api.Numbers;
import org.clathra.api.Remedy;
import org.clathra.api.Unit;
import org.clathra.formats.Lines;
import org.clathra.formats.SampleAxis;
import org.clathra.formats.TraceBatch;
import org.clathra.formats.Volume;
import org.clathra.host.survey.TraceGrid;
import org.jspecify.annotations.Nullable;

/** The traces and samples that all of a run's volumes have, in the order and on the axis of the first. */
public final class Survey {
    /** Within this share of an interval two samples are at the same place. */
    static final double SAME_SAMPLE = 1e-3;

    private final List<Volume> volumes;
    private final Volume lead;
    private final TraceGrid grid;
    private final List<Pairing> pairings;
    private final SampleAxis axis;
    private final SampleAxis wholeAxis;
    private final Domain domain;
    private final int capacity;
    /** For each batch of the lead's traces, how many shared traces come before it; null if all are shared. */
    private final long @Nullable [] before;

    public Survey(
            List<Volume> volumes, Optional<Interval> range, Domain domain, DepthUnit depthUnit, Messages messages) {
        this.volumes = volumes;
        this.domain = domain;
        lead = volumes.get(0);
        grid = new TraceGrid(lead);
        capacity = volumes.stream().mapToInt(TraceBatch::usualCapacity).min().orElseThrow();
        pairings = volumes.stream()
                .map(volume -> PairingChoice.of(lead, volume, messages))
                .toList();
        before = pairings.stream().allMatch(Pairing.OneToOne.IN_STEP::equals) ? null : countShared();
        if (traces() == 0) {
            throw new InputException(Message.of(
                    "the volumes share no trace: " + describeAll(Survey::lines) + ". Check the files, or use ",
                    Remedy.of(Remedy.Kind.LINE_BYTES),
                    "."));
        }
        if (IntStream.range(0, volumes.size())
                .anyMatch(v -> pairings.get(v).width() == 1 && volumes.get(v).traces() != traces())) {
            messages.note("The volumes differ in extent (" + describeAll(Survey::lines) + "). The output has the "
                    + traces() + " traces that all share.");
        }
        axis = sharedAxis(range, depthUnit, messages);
        wholeAxis = sharedAxis(Optional.empty(), depthUnit, messages);
    }

    private long[] countShared() {
        long[] counts = new long[(int) batches() + 1];
        PairedTraces found = new PairedTraces(this, 1);
        for (long trace = 0; trace < lead.traces(); trace++) {
            counts[(int) (trace / capacity) + 1] += found.locate(trace, 0) ? 1 : 0;
        }
        Arrays.parallelPrefix(counts, Long::sum);
        return counts;
    }

    /** One for each volume. */
    List<Pairing> pairings() {
        return pairings;
    }

    private SampleAxis sharedAxis(Optional<Interval> range, DepthUnit depthUnit, Messages messages) {
        SampleAxis own = lead.axis();
        double scale = scale(lead);
        double top = volumes.stream()
                .mapToDouble(volume -> volume.axis().start() * scale(volume))
                .max()
                .orElseThrow();
        double base = volumes.stream()
                .mapToDouble(volume -> volume.axis().end() * scale(volume))
                .min()
                .orElseThrow();
        if (range.isPresent()) {
            double rangeScale = domain.scale(depthUnit);
            top = Math.max(top, range.get().top() * rangeScale);
            base = Math.min(base, range.get().base() * rangeScale);
        }
        double first = Math.ceil((top / scale - own.start()) / own.interval() - SAME_SAMPLE);
        double last = Math.floor((base / scale - own.start()) / own.interval() + SAME_SAMPLE);
        if (!(first <= last)) {
            throw new InputException(Message.of(
                    range.isPresent()
                            ? Message.of(Remedy.of(Remedy.Kind.RANGE), " holds no sample that all volumes have: ")
                            : "the volumes share no sample: ",
                    describeAll(this::samples) + "."));
        }
        if (volumes.stream().anyMatch(volume -> !volume.axis().equals(own) || scale(volume) != scale)) {
            messages.note("The sample axes differ (" + describeAll(this::samples) + "). The output has the samples of "
                    + lead.name()
                    + " where all overlap; finer inputs are averaged onto them, and others interpolated.");
        }
        return new SampleAxis(own.at((int) first), own.interval(), (int) (last - first) + 1);
    }

    /** Whether a volume's samples are just those of the output, and each of its traces is one of the output's. */
    boolean isOnAxis(Volume volume) {
        return volume.axis().equals(axis)
                && scale(volume) == scale(lead)
                && pairings.get(volumes.indexOf(volume)).width() == 1;
    }

    /** What turns a volume's own axis into ms or m. */
    double scale(Volume volume) {
        return domain.scale(volume.depthUnit());
    }

    private String describeAll(Function<Volume, String> property) {
        return volumes.stream()
                .map(volume -> volume.name() + " has " + property.apply(volume))
                .collect(Collectors.joining("; "));
    }

    private static String lines(Volume volume) {
        return volume.hasInlines()
                ? numbered("inline", volume.inlines()) + ", " + numbered("crossline", volume.crosslines())
                : numbered("trace", volume.crosslines());
    }

    private static String numbered(String word, Lines lines) {
        return lines.count() == 1 ? word + " " + lines.first() : word + "s " + lines;
    }

    private String samples(Volume volume) {
        return span(volume.axis(), volume) + " every "
                + Numbers.rounded(volume.axis().interval(), 6);
    }

    private String span(SampleAxis samples, Volume volume) {
        return Numbers.rounded(samples.start(), 6) + " to " + Numbers.rounded(samples.end(), 6) + " "
                + (domain == Domain.DEPTH ? volume.depthUnit().unit() : Unit.MILLISECOND);
    }

    /** "1200 ms". */
    String describe(int sample, DepthUnit depthUnit) {
        double position = axis.at(sample) * scale(lead);
        return domain == Domain.DEPTH
                ? Numbers.rounded(depthUnit.fromMetres(position), 5) + " " + depthUnit.unit()
                : Numbers.rounded(position, 5) + " ms";
    }

    /** In words. */
    public String extent() {
        double length = grid.isLine() ? grid.distance(grid.columns() - 1) : Double.NaN;
        String where = lead.hasInlines() ? " on " + lines(lead) : ", numbered " + lead.crosslines();
        return traces() + " traces"
                + (before == null
                        ? where + (length > 0 ? ", along " + Numbers.rounded(length / 1000, 3) + " km" : "")
                        : "")
                + ", " + span(axis, lead);
    }

    /** The rows and columns of the lead. */
    public TraceGrid grid() {
        return grid;
    }

    public List<Volume> volumes() {
        return volumes;
    }

    public Volume lead() {
        return lead;
    }

    /** In the lead's own unit. */
    public SampleAxis axis() {
        return axis;
    }

    /** In ms or m. */
    double[] positions() {
        return positions(axis);
    }

    /** Likewise, without the user's range. */
    double[] wholePositions() {
        return positions(wholeAxis);
    }

    private double[] positions(SampleAxis samples) {
        return Arrays.stream(samples.values())
                .map(position -> position * scale(lead))
                .toArray();
    }

    public long traces() {
        return tracesBefore(batches());
    }

    public int capacity() {
        return capacity;
    }

    public long batches() {
        return (lead.traces() + capacity - 1) / capacity;
    }

    public long tracesBefore(long batch) {
        return before == null ? Math.min(lead.traces(), batch * capacity) : before[(int) batch];
    }
}
