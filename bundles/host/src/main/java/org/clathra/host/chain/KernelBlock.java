package org.clathra.host.chain;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.clathra.api.Flag;
import org.clathra.api.FloatBlock;
import org.clathra.api.FloatKernel;
import org.clathra.api.Output;
import org.clathra.api.Port;
import org.clathra.host.plan.PluginCall;
import org.clathra.host.plan.Source;
import org.clathra.host.plan.Step;

/** The arrays that a step's {@link FloatKernel} sees: one trace, or several end to end. */
final class KernelBlock implements FloatBlock {
    /** By port, and by output. An output that is not wanted has none. */
    final float[][] inputs;

    final float[][] outputs;
    final byte[] flags;
    int size;
    boolean anyFlag;

    private final Step step;
    private final FloatKernel kernel;
    private final Supplier<double[]> axis;

    /** A port that has no feed holds its constant, or NaN. The flags' length is the block's capacity. */
    KernelBlock(Step step, FloatKernel kernel, byte[] flags, Supplier<double[]> axis) {
        this.step = step;
        this.kernel = kernel;
        this.flags = flags;
        this.axis = axis;
        size = flags.length;
        List<Port> ports = step.description().ports();
        inputs = new float[ports.size()][size];
        outputs = new float[step.description().outputs().size()][0];
        for (int p = 0; p < inputs.length; p++) {
            Arrays.fill(
                    inputs[p],
                    step.sources().get(ports.get(p).name()) instanceof Source.Constant constant
                            ? (float) constant.value()
                            : Float.NaN);
        }
    }

    FloatKernel kernel() {
        return kernel;
    }

    void compute() {
        Arrays.fill(flags, 0, size, (byte) 0);
        anyFlag = false;
        try {
            kernel.compute(this);
        } catch (Exception e) {
            throw PluginCall.failure(step.id(), e);
        }
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public double[] axis() {
        return axis.get();
    }

    @Override
    public float[] input(Port port) {
        return inputs[StepBlock.indexOf(step, port)];
    }

    @Override
    public float[] result() {
        return outputs[0];
    }

    @Override
    public boolean wants(Output other) {
        return output(other).length > 0;
    }

    @Override
    public float[] output(Output other) {
        return outputs[StepBlock.indexOf(step, other)];
    }

    @Override
    public void flag(int sample, Flag reason) {
        if (flags[Objects.checkIndex(sample, size)] == 0) {
            flags[sample] = (byte) reason.code();
            anyFlag = true;
        }
    }
}
