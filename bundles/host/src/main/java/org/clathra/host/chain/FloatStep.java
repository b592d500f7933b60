package org.clathra.host.chain;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clathra.api.Computation;
import org.clathra.api.Flag;
import org.clathra.api.FloatKernel;
import org.clathra.api.Output;
import org.clathra.formats.missing.FloatRange;
import org.clathra.host.plan.PluginCall;
import org.clathra.host.plan.Step;
import org.jspecify.annotations.Nullable;

/** Runs one step's {@link FloatKernel} on a trace. The rules around it are those of {@link StepBlock}, to which a test holds it. */
final class FloatStep {
    private final Step step;
    private final KernelBlock block;
    private final Wiring wiring;
    private final int size;

    /** By port, where an input that has unphysical samples is copied with those blanked. */
    private final float[][] checked;

    private final boolean[] incomplete;
    private final float[][] portLimits;
    private final float[][] outputLimits;
    private final FloatRange range = new FloatRange();

    /** For several traces at once, if this is the first of them. */
    private @Nullable KernelBlock together;

    /**
     * What the step's block shares with it.
     *
     * @param feeds by port; null for a constant, or for no source
     * @param results by output, with the flags last
     */
    record Wiring(
            @Nullable Feed[] feeds,
            boolean[] required,
            Feed[] results,
            boolean[] wanted,
            byte[] flags,
            FlagCounts counts,
            Supplier<double[]> axis) {}

    private FloatStep(Step step, FloatKernel kernel, Wiring wiring) {
        this.step = step;
        this.wiring = wiring;
        size = wiring.flags().length;
        block = new KernelBlock(step, kernel, wiring.flags(), wiring.axis());
        checked = block.inputs.clone();
        incomplete = new boolean[checked.length];
        portLimits = step.description().ports().stream()
                .map(port -> port.quantity().physical())
                .map(bounds -> limits(bounds.lowest(), bounds.highest()))
                .toArray(float[][]::new);
        // A result may lie on a bound that an input may not.
        outputLimits = step.description().outputs().stream()
                .map(output -> output.quantity().physical())
                .map(bounds -> limits(bounds.min(), bounds.max()))
                .toArray(float[][]::new);
    }

    /** Empty unless the computation has a kernel that gives every output that is wanted. */
    static Optional<FloatStep> of(Step step, Computation computation, Wiring wiring) {
        List<Output> outputs = step.description().outputs();
        return PluginCall.of(step.id(), () -> computation.floatKernel(wiring.flags().length))
                .filter(kernel -> IntStream.range(1, outputs.size() - 1)
                        .allMatch(o -> !wiring.wanted()[o] || kernel.gives(outputs.get(o))))
                .map(kernel -> new FloatStep(step, kernel, wiring));
    }

    /** The finite floats that lie just inside two limits. */
    private static float[] limits(double lowest, double highest) {
        float low = Math.max(-Float.MAX_VALUE, (float) lowest);
        float high = Math.min(Float.MAX_VALUE, (float) highest);
        return new float[] {low < lowest ? Math.nextUp(low) : low, high > highest ? Math.nextDown(high) : high};
    }

    boolean worksAcrossTraces() {
        return block.kernel().worksAcrossTraces();
    }

    void run() {
        load();
        block.compute();
        finish();
    }

    /** Runs the same step of several traces in one call of its kernel. There are never more than the capacity. */
    static void runTogether(List<FloatStep> traces, int capacity, Computation computation) {
        FloatStep first = traces.get(0);
        int size = first.size;
        if (first.together == null) {
            first.together = new KernelBlock(
                    first.step,
                    PluginCall.of(
                            first.step.id(),
                            () -> computation.floatKernel(capacity * size).orElseThrow()),
                    new byte[capacity * size],
                    first.wiring.axis());
            first.together.outputs[0] = new float[capacity * size];
        }
        KernelBlock all = first.together;
        all.size = traces.size() * size;
        for (int k = 0; k < traces.size(); k++) {
            FloatStep trace = traces.get(k);
            trace.load();
            for (int p = 0; p < all.inputs.length; p++) {
                if (trace.wiring.feeds()[p] != null) {
                    System.arraycopy(trace.block.inputs[p], 0, all.inputs[p], k * size, size);
                }
            }
        }
        all.compute();
        for (int k = 0; k < traces.size(); k++) {
            FloatStep trace = traces.get(k);
            System.arraycopy(all.outputs[0], k * size, trace.block.outputs[0], 0, size);
            System.arraycopy(all.flags, k * size, trace.block.flags, 0, size);
            trace.block.anyFlag = all.anyFlag;
            trace.finish();
        }
    }

    /** An input that is sound throughout, as most are, is not even copied. */
    private void load() {
        for (int p = 0; p < checked.length; p++) {
            Feed feed = wiring.feeds()[p];
            if (feed != null) {
                float[] given = feed.floats();
                incomplete[p] = !range.holds(given, 0, size, portLimits[p][0], portLimits[p][1]);
                block.inputs[p] = incomplete[p] ? blanked(given, portLimits[p], checked[p]) : given;
            }
        }
        for (int o = 0; o < block.outputs.length - 1; o++) {
            if (wiring.wanted()[o]) {
                block.outputs[o] = wiring.results()[o].refillFloats();
            }
        }
    }

    private static float[] blanked(float[] values, float[] limits, float[] into) {
        float lowest = limits[0];
        float highest = limits[1];
        for (int i = 0; i < values.length; i++) {
            into[i] = values[i] >= lowest && values[i] <= highest ? values[i] : Float.NaN;
        }
        return into;
    }

    private void finish() {
        boolean doubtful = block.anyFlag;
        for (int o = 0; o < block.outputs.length - 1; o++) {
            if (wiring.wanted()[o] && !range.holds(block.outputs[o], 0, size, outputLimits[o][0], outputLimits[o][1])) {
                blanked(block.outputs[o], outputLimits[o], block.outputs[o]);
                doubtful |= o == 0;
            }
        }
        for (int p = 0; p < incomplete.length; p++) {
            doubtful |= incomplete[p] && wiring.required()[p];
        }
        if (doubtful) {
            settle();
        }
        int flagOutput = block.outputs.length - 1;
        if (wiring.wanted()[flagOutput]) {
            float[] codes = wiring.results()[flagOutput].refillFloats();
            Arrays.fill(codes, 0);
            for (int i = 0; doubtful && i < size; i++) {
                codes[i] = block.flags[i];
            }
        }
    }

    private void settle() {
        int[] lacking = IntStream.range(0, incomplete.length)
                .filter(p -> incomplete[p] && wiring.required()[p])
                .toArray();
        int[] anyLacking =
                IntStream.range(0, incomplete.length).filter(p -> incomplete[p]).toArray();
        float[][] wanted =
                Stream.of(block.outputs).filter(output -> output.length > 0).toArray(float[][]::new);
        byte[] flags = block.flags;
        for (int i = 0; i < size; i++) {
            int port = firstWithout(lacking, i);
            if (port != FlagCounts.NO_PORT) {
                for (float[] output : wanted) {
                    output[i] = Float.NaN;
                }
            } else if (flags[i] == 0 && Float.isNaN(wanted[0][i])) {
                port = firstWithout(anyLacking, i);
                flags[i] = (byte) Flag.NO_SOLUTION.code();
            }
            if (port != FlagCounts.NO_PORT) {
                flags[i] = (byte) Objects.requireNonNull(wiring.feeds()[port]).reasonAt(i);
            }
            if (flags[i] != 0) {
                wiring.counts().count(flags[i], port);
            }
        }
    }

    private int firstWithout(int[] candidates, int sample) {
        for (int port : candidates) {
            if (Float.isNaN(block.inputs[port][sample])) {
                return port;
            }
        }
        return FlagCounts.NO_PORT;
    }
}
