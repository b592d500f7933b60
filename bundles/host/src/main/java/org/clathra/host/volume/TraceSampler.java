package org.clathra.host.volume;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.clathra.api.InputException;
import org.clathra.api.Message;
import org.clathra.api.Remedy;
import org.clathra.api.survey.Window;
import org.clathra.formats.SampleAxis;
import org.clathra.formats.TraceBatch;
import org.clathra.formats.Volume;
import org.clathra.host.chain.Feed;
import org.clathra.host.chain.TraceInputs;
import org.clathra.host.plan.Step;
import org.clathra.host.well.Resampler;
import org.jspecify.annotations.Nullable;

/** Puts the sources of a route onto one axis, a trace at a time and in port units. */
final class TraceSampler {
    private final Survey survey;
    private final List<TraceSource> sources;
    private final int[] used;

    /** The values that a top and a base cut. */
    private final List<Feed> curves;

    private final TraceBatch[] batches;
    private final PairedTraces paired;
    private final double[] positions;
    private final double[] axis;
    private final Feed[] feeds;
    private final @Nullable Input[] inputs;

    /** How much later than the lead's first trace the present one starts. */
    private double shift;

    /** Moves one volume's samples onto the axis. */
    private final class Input {
        private final TraceSource.Samples source;
        private final TraceBatch batch;
        private final Optional<TraceBlend> blend;
        private final double[] whole;
        private final int offset;
        private final @Nullable Resampler resampler;

        /** For a trace that is only cut, and so can stay in floats. It is empty for any other, and for one that is not even cut. */
        private final float[] uncut;

        private final boolean inFloats;

        Input(TraceSource.Samples source, double[] target) {
            this.source = source;
            int volume = survey.volumes().indexOf(source.volume());
            batch = batches[volume];
            blend = paired.width(volume) == 1
                    ? Optional.empty()
                    : Optional.of(new TraceBlend(
                            batch,
                            paired.weights(volume),
                            paired.width(volume),
                            source.volume().axis().count()));
            SampleAxis own = source.volume().axis();
            double scale = survey.scale(source.volume());
            double first = (positions[0] / scale - own.start()) / own.interval();
            offset = (int) Math.rint(first);
            boolean aligned = Math.abs(first - offset) < Survey.SAME_SAMPLE
                    && Math.abs(own.at(offset + target.length - 1) - positions[target.length - 1] / scale)
                            < Survey.SAME_SAMPLE * own.interval();
            resampler = aligned
                    ? null
                    : new Resampler(
                            Arrays.stream(own.values())
                                    .map(position -> position * scale)
                                    .toArray(),
                            positions);
            whole = aligned && own.count() == target.length ? target : new double[own.count()];
            inFloats = aligned && blend.isEmpty() && source.unit().isIdentity();
            uncut = new float[inFloats && own.count() > target.length ? own.count() : 0];
        }

        @SuppressWarnings("ReferenceEquality") // whether the trace is decoded in place
        void fill(int trace, TraceLocation place, Feed feed) {
            double[] target = feed.refill();
            if (blend.isEmpty() && batch.isDead(trace)) {
                Arrays.fill(target, Double.NaN);
                return;
            }
            if ((blend.isEmpty() ? batch.shift(trace) != shift : !blend.get().allStartAt(trace, shift))
                    || (shift != 0 && whole != target)) {
                throw new InputException(Message.of(
                        source.volume().name() + ": the trace at " + place
                                + " starts at another time than the first. That works only without ",
                        Remedy.of(Remedy.Kind.RANGE),
                        ", and if all inputs agree; export the volumes with one start time."));
            }
            if (inFloats) {
                fillFloats(trace, feed.refillFloats());
                return;
            }
            if (blend.isEmpty()) {
                batch.decode(trace, source.zeroIsMissing(), whole);
            } else {
                blend.get().decode(trace, source.zeroIsMissing(), whole);
            }
            if (!source.unit().isIdentity()) {
                for (int i = 0; i < whole.length; i++) {
                    whole[i] = source.unit().apply(whole[i]);
                }
            }
            if (resampler != null) {
                resampler.apply(whole, target);
            } else if (whole != target) {
                System.arraycopy(whole, offset, target, 0, target.length);
            }
        }

        private void fillFloats(int trace, float[] target) {
            float[] samples = uncut.length > 0 ? uncut : target;
            boolean zeroIsMissing = source.zeroIsMissing();
            if (!batch.decode(trace, zeroIsMissing ? Float.MIN_NORMAL : -Float.MAX_VALUE, Float.MAX_VALUE, samples, 0)
                    && zeroIsMissing) {
                for (int i = 0; i < samples.length; i++) {
                    samples[i] = samples[i] == 0 ? Float.NaN : samples[i];
                }
            }
            if (uncut.length > 0) {
                System.arraycopy(uncut, offset, target, 0, target.length);
            }
        }
    }

    /** The positions are in ms or m. There is a batch for each of the survey's volumes. */
    TraceSampler(Route route, double[] positions, TraceBatch[] batches, PairedTraces paired) {
        this.paired = paired;
        this.positions = positions;
        this.batches = batches;
        survey = route.survey();
        sources = route.sources().slots().stream()
                .map(TraceSource.Labelled::source)
                .toList();
        used = route.slots().stream().mapToInt(Integer::intValue).toArray();
        axis = positions.clone();
        feeds = sources.stream()
                .map(source -> new Feed(new double[axis.length], null))
                .toArray(Feed[]::new);
        inputs = new Input[sources.size()];
        for (int slot : used) {
            inputs[slot] = sources.get(slot) instanceof TraceSource.Samples samples
                    ? new Input(samples, feeds[slot].refill())
                    : null;
        }
        curves = Arrays.stream(used)
                .filter(slot -> !(sources.get(slot) instanceof TraceSource.OfSurface))
                .mapToObj(slot -> feeds[slot])
                .toList();
    }

    TraceInputs inputs(Function<Step, Optional<Window>> windows) {
        return new TraceInputs(axis, true, () -> axis, slot -> feeds[slot], windows);
    }

    boolean reads(Volume volume) {
        for (Input input : inputs) {
            if (input != null && input.source.volume().equals(volume)) {
                return true;
            }
        }
        return false;
    }

    double[] lastingAxis() {
        return shift == 0 ? positions : axis.clone();
    }

    double[] axis() {
        return axis;
    }

    double[] values(int slot) {
        return feeds[slot].values();
    }

    /** Takes one of the traces that the batches hold. */
    void fill(int trace, TraceLocation place) {
        double own = batches[0].shift(trace);
        if (own != shift) {
            shift = own;
            Arrays.setAll(axis, i -> positions[i] + own * survey.scale(survey.lead()));
        }
        for (int s : used) {
            Input input = inputs[s];
            if (input != null) {
                input.fill(trace, place, feeds[s]);
            } else {
                ((TraceSource.Function) sources.get(s)).fill(place, axis, feeds[s].refill());
            }
        }
    }

    void blankOutside(Limits limits, TraceLocation place) {
        limits.blankOutside(place, axis, curves);
    }
}
