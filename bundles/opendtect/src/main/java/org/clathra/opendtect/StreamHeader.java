package org.clathra.opendtect;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.clathra.api.Domain;
import org.clathra.api.InputException;

/**
 * What OpendTect says once, before its first request.
 *
 * @param inlines the traces of each request, across the inlines and across the crosslines
 * @param step the survey's, in seconds or in its unit of depth
 * @param wholeTrace the samples that a trace can have; 0 if the host does not say
 */
record StreamHeader(
        int inputs,
        int outputs,
        int inlines,
        int crosslines,
        double step,
        double inlineSpacing,
        double crosslineSpacing,
        Domain domain,
        int wholeTrace) {
    /** The sizes in bytes, up to ExternalAttrib 7.0.6 and after it; and that of the header of each request. */
    static final int SHORT = 40;

    static final int LONG = 44;
    static final int OF_REQUEST = 16;

    /** No request holds more. */
    static final int MOST_VALUES = 1 << 26;

    private static final float DIP_FACTOR_IN_DEPTH = 1e3f;

    /** A line number is smaller than this, and a float that is not zero or denormal has a larger pattern of bits. */
    private static final int LARGEST_LINE = 1 << 23;

    /** In ms: the host writes a request without a pause, so after this much silence it is waiting for the reply. */
    private static final int SILENCE = 1000;

    private static final int GLANCE = 10;

    int traces() {
        return inlines * crosslines;
    }

    /**
     * Reads it; empty if the input ends first.
     *
     * @param size in bytes, or empty to find it out
     */
    static Optional<StreamHeader> read(BufferedInputStream in, OptionalInt size) throws IOException {
        int length = size.isPresent() ? size.getAsInt() : sizeOf(in);
        ByteBuffer bytes = ByteBuffer.wrap(in.readNBytes(length)).order(ByteOrder.nativeOrder());
        if (bytes.capacity() < length) {
            return Optional.empty();
        }
        StreamHeader header = new StreamHeader(
                bytes.getInt(4),
                bytes.getInt(8),
                bytes.getInt(12),
                bytes.getInt(16),
                Double.parseDouble(Float.toString(bytes.getFloat(20))),
                bytes.getFloat(24),
                bytes.getFloat(28),
                bytes.getFloat(36) == DIP_FACTOR_IN_DEPTH ? Domain.DEPTH : Domain.TIME,
                length == LONG ? bytes.getInt(SHORT) : 0);
        if (Math.min(Math.min(header.inputs, header.outputs), header.traces()) < 1
                || header.traces() != bytes.getInt(0)) {
            throw new InputException("what OpendTect sent is not the header of ExternalAttrib's stream.");
        }
        return Optional.of(header);
    }

    /** Nothing announces the size, so the first request is looked at both ways, and left unread. */
    private static int sizeOf(BufferedInputStream in) throws IOException {
        in.mark(Integer.MAX_VALUE);
        ByteBuffer start = ByteBuffer.wrap(in.readNBytes(LONG + OF_REQUEST)).order(ByteOrder.nativeOrder());
        int size = start.capacity() < LONG + OF_REQUEST ? LONG : sizeFrom(start, in);
        in.reset();
        in.mark(0);
        return size;
    }

    private static int sizeFrom(ByteBuffer start, BufferedInputStream in) throws IOException {
        long perSample = (long) start.getInt(0) * start.getInt(4);
        long ifShort = perSample * start.getInt(SHORT);
        long ifLong = perSample * start.getInt(LONG);
        boolean mayBeShort = ifShort > 0 && ifShort <= MOST_VALUES;
        boolean mayBeLong = ifLong > 0 && ifLong <= MOST_VALUES;
        // After a long header this is the crossline, and after a short one the first sample.
        int telling = start.getInt(SHORT + OF_REQUEST);
        if (mayBeShort != mayBeLong || !mayBeShort) {
            return mayBeShort ? SHORT : LONG;
        }
        if (telling != 0) {
            return telling > -LARGEST_LINE && telling < LARGEST_LINE ? LONG : SHORT;
        }
        // With a short header, one value has been read already.
        long leftIfShort = ifShort - 1;
        in.readNBytes((int) (Float.BYTES * Math.min(leftIfShort, ifLong)));
        return leftIfShort != ifLong && goesOn(in) == (ifLong > leftIfShort) ? LONG : SHORT;
    }

    private static boolean goesOn(BufferedInputStream in) throws IOException {
        for (int waited = 0; waited < SILENCE && in.available() == 0; waited += GLANCE) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(GLANCE));
        }
        return in.available() > 0;
    }
}
