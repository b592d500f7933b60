package org.clathra.api;

import org.osgi.annotation.versioning.ProviderType;

/**
 * One or more whole traces of a volume, end to end. The rules of {@link Block} hold, save that an array may be longer
 * than {@link #size}.
 */
@ProviderType
public interface FloatBlock {
    int size();

    /** The samples of a port. A value outside its quantity's bounds is NaN, as is all of a port with no source. The array must not be changed. */
    float[] input(Port port);

    /** The array to fill for the main output. It holds the previous block's values. */
    float[] result();

    /** Whether anything reads an output that the kernel {@linkplain FloatKernel#gives gives} beside the main one. */
    default boolean wants(Output other) {
        return false;
    }

    /** The array to fill for such an output. It is empty unless the output is wanted. */
    default float[] output(Output other) {
        return new float[0];
    }

    /** The depth or time of each sample of the one trace that the block holds, unless its kernel {@linkplain FloatKernel#worksAcrossTraces takes many}. */
    default double[] axis() {
        throw new IllegalStateException("this block has no axis");
    }

    /** Says why a sample has no result, or a doubtful one. The first reason given for a sample stands. */
    void flag(int sample, Flag reason);
}
