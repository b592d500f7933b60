package org.clathra.api;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * A quicker form of a {@link Computation}, in single precision. On volumes, supplied traces and long arrays the host uses it in place of
 * {@link Computation#compute}, if it gives all the outputs that are read. Each thread has its own, so it may keep arrays to work in.
 */
@ConsumerType
@FunctionalInterface
public interface FloatKernel {
    /** Writes every sample of the result, with NaN where there is none. Where a required input is NaN, the host discards what it finds there. */
    void compute(FloatBlock block);

    /** Whether it also fills this output, other than the main one, when the block {@linkplain FloatBlock#wants wants} it. */
    default boolean gives(Output other) {
        return false;
    }

    /**
     * Whether it is much quicker on many traces at once, as is one that works down each trace and makes its vector loops across them. Such a kernel
     * gives only the main output, and must not read the axis.
     */
    default boolean worksAcrossTraces() {
        return false;
    }
}
