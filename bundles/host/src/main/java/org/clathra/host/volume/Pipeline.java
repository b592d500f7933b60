package org.clathra.host.volume;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.clathra.api.Computation;
import org.clathra.api.InputException;
import org.clathra.formats.SampleAxis;
import org.clathra.formats.TraceBatch;
import org.clathra.host.plan.Plan;
import org.clathra.host.plan.Source;
import org.clathra.host.run.Feed;
import org.clathra.host.run.StepBlock;
import org.clathra.host.well.Resampler;
import org.jspecify.annotations.Nullable;

/** One thread's buffers for the whole plan. A trace passes from the files through every step without leaving them. */
final class Pipeline {
    private final Survey survey;
    private final Plan plan;
    private final List<Computation> computations;
    private final List<Slot> slots;
    private final TraceBatch[] batches;
    private final long[][] numbers;
    private final long[] found;
    private final double[] positions;
    private final double[] axis;
    private final double[][] values;
    private final @Nullable Input[] inputs;
    private final List<StepBlock> blocks = new ArrayList<>();
    private final Slot.Place place = new Slot.Place();
    private final Surfaces surfaces;
    private final double[] leadSamples;
    private double shift;

    /** Moves one volume's samples onto the run's axis, in the port's unit. */
    private final class Input {
        private final Slot.Samples slot;
        private final int volume;
        private final double[] whole;
        private final int offset;
        private final @Nullable Resampler resampler;

        Input(Slot.Samples slot, double[] target) {
            this.slot = slot;
            volume = survey.volumes().indexOf(slot.volume());
            SampleAxis own = slot.volume().axis();
            double scale = survey.scale(slot.volume());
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
        }

        @SuppressWarnings("ReferenceEquality") // whether the trace is decoded in place
        void fill(int trace, double[] target) {
            TraceBatch batch = batches[volume];
            if (batch.isDead(trace)) {
                Arrays.fill(target, Double.NaN);
                return;
            }
            if (batch.shift(trace) != shift || (shift != 0 && whole != target)) {
                throw new InputException(slot.volume().name() + ": the trace at inline " + place.inline + ", crossline "
                        + place.crossline
                        + " starts at another time than the first. That works only without --range, and if all inputs agree; "
                        + "export the volumes with one start time.");
            }
            batch.decode(trace, slot.zeroIsMissing(), whole);
            if (!slot.unit().isIdentity()) {
                for (int i = 0; i < whole.length; i++) {
                    whole[i] = slot.unit().apply(whole[i]);
                }
            }
            if (resampler != null) {
                resampler.apply(whole, target);
            } else if (whole != target) {
                System.arraycopy(whole, offset, target, 0, target.length);
            }
        }
    }

    /** The computations are those of the plan's first steps; a later step can be loaded but not run. */
    Pipeline(
            Survey survey,
            Plan plan,
            List<Computation> computations,
            List<Slot> slots,
            Surfaces surfaces,
            int capacity) {
        this.survey = survey;
        this.plan = plan;
        this.computations = computations;
        this.slots = slots;
        this.surfaces = surfaces;
        leadSamples = new double[surfaces.picks() ? survey.lead().axis().count() : 0];
        batches = survey.volumes().stream()
                .map(volume -> new TraceBatch(volume, capacity))
                .toArray(TraceBatch[]::new);
        numbers = new long[batches.length][capacity];
        found = new long[batches.length];
        positions = survey.positions();
        axis = positions.clone();
        values = new double[slots.size()][axis.length];
        inputs = new Input[slots.size()];
        for (int s = 0; s < inputs.length; s++) {
            inputs[s] = slots.get(s) instanceof Slot.Samples samples ? new Input(samples, values[s]) : null;
        }
        for (int index = 0; index < plan.steps().size(); index++) {
            int step = index;
            blocks.add(new StepBlock(plan.steps().get(step), axis, this::feed, output -> plan.needs(step, output)));
        }
    }

    private Feed feed(Source source) {
        return source instanceof Source.Computed computed
                ? blocks.get(computed.step()).feed(computed.output())
                : new Feed(values[((Source.Data) source).slot()], null);
    }

    /** Reads a stretch of the lead's traces, less those that another volume lacks, and returns their count. */
    int read(long firstTrace, int traces) {
        int count = 0;
        for (long trace = firstTrace; trace < firstTrace + traces; trace++) {
            if (survey.locate(trace, found)) {
                for (int v = 0; v < found.length; v++) {
                    numbers[v][count] = found[v];
                }
                count++;
            }
        }
        for (int v = 0; v < batches.length; v++) {
            batches[v].read(numbers[v], count);
        }
        return count;
    }

    /** Runs the steps that have a computation on one of the traces that were read, and loads the next. */
    void compute(int trace) {
        place.inline = survey.lead().inline(numbers[0][trace]);
        place.crossline = survey.lead().crossline(numbers[0][trace]);
        double own = batches[0].shift(trace);
        if (own != shift) {
            shift = own;
            Arrays.setAll(axis, i -> positions[i] + own * survey.scale(survey.lead()));
        }
        if (surfaces.picks()) {
            batches[0].decode(trace, false, leadSamples);
            place.seafloor = surfaces.pick(leadSamples) + own * survey.scale(survey.lead());
        }
        for (int s = 0; s < values.length; s++) {
            Input input = inputs[s];
            if (input != null) {
                input.fill(trace, values[s]);
            } else {
                ((Slot.Function) slots.get(s)).fill(place, axis, values[s]);
            }
            surfaces.blankOutside(place, axis, values[s]);
        }
        for (int step = 0; step < blocks.size() && step <= computations.size(); step++) {
            blocks.get(step).load();
            if (step < computations.size()) {
                blocks.get(step).run(computations.get(step));
            }
        }
    }

    /** Reads and computes the trace at a place. False if there is none. */
    boolean computeAt(int inline, int crossline) {
        long trace = survey.lead().find(inline, crossline);
        if (trace < 0 || read(trace, 1) == 0) {
            return false;
        }
        compute(0);
        return true;
    }

    StepBlock block(int step) {
        return blocks.get(step);
    }

    double[] product(int index) {
        Plan.Product product = plan.products().get(index);
        return blocks.get(product.step()).output(product.output());
    }

    double[] slot(int slot) {
        return values[slot];
    }

    Slot.Place place() {
        return place;
    }

    TraceBatch leadBatch() {
        return batches[0];
    }
}
