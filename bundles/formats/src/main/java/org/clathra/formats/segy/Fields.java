package org.clathra.formats.segy;

import java.nio.ByteBuffer;
import java.util.Set;

/** The header fields that Clathra reads or writes, as offsets from 0. */
public final class Fields {
    public static final int TRACE_HEADER_BYTES = 240;

    static final int TEXT_BYTES = 3200;
    static final int FILE_HEADER_BYTES = 3600;
    static final int INTERVAL = 3216;
    static final int SAMPLES = 3220;
    static final int FORMAT = 3224;
    static final int MEASUREMENT_SYSTEM = 3254;
    static final int LONG_SAMPLES = 3268;
    static final int LONG_INTERVAL = 3272;
    static final int BYTE_ORDER = 3296;
    static final int REVISION = 3500;
    static final int FIXED_LENGTH = 3502;
    static final int TEXT_EXTENSIONS = 3504;
    static final int TRACE_EXTENSIONS = 3506;
    static final int FIRST_TRACE = 3520;
    static final int TRAILERS = 3528;

    static final int CDP = 20;
    static final int TRACE_KIND = 28;
    static final int OFFSET = 36;
    static final int COORDINATE_SCALAR = 70;
    static final int SOURCE_X = 72;
    static final int GROUP_X = 80;
    static final int COORDINATE_UNITS = 88;
    static final int LAG = 104;
    static final int DELAY = 108;
    static final int WEIGHTING = 168;
    static final int TRACE_SAMPLES = 114;
    static final int TRACE_INTERVAL = 116;
    static final int CDP_X = 180;
    static final int INLINE = 188;
    static final int CROSSLINE = 192;
    static final int TIME_SCALAR = 214;

    private static final int DEAD = 2;
    private static final int DUMMY = 3;

    /** Two spaces, in EBCDIC and in ASCII, with which some programs fill unused fields. */
    private static final Set<Short> BLANKS = Set.of((short) 0x4040, (short) 0x2020);

    /** In ms: no trace starts so long before time zero. */
    private static final int EARLIEST = 500;

    /** A weighting factor beyond 2 to this power is some other use of the bytes. */
    private static final int LARGEST_WEIGHTING = 40;

    private Fields() {}

    /** The time or depth of a trace's first sample. */
    public static double start(ByteBuffer header, int at) {
        int scalar = header.getShort(at + TIME_SCALAR);
        // Revision 0 left these bytes free, so only the values that the standard allows count.
        int size = Math.abs(scalar);
        boolean valid = size == 10 || size == 100 || size == 1000 || size == 10_000;
        return scaled(delay(header, at), valid ? scalar : 1);
    }

    /** Some programs give the start only as lag time A, which counts the other way; a few of them forget the sign. */
    static short delay(ByteBuffer header, int at) {
        short lag = header.getShort(at + LAG);
        return startsByLag(header, at) ? (short) (lag > EARLIEST ? lag : -lag) : header.getShort(at + DELAY);
    }

    public static boolean startsByLag(ByteBuffer header, int at) {
        return header.getShort(at + DELAY) == 0
                && header.getShort(at + LAG) != 0
                && !BLANKS.contains(header.getShort(at + LAG));
    }

    /** What a trace's samples are multiplied by: 2 to the minus N, for the N in bytes 169-170. */
    public static double weighting(ByteBuffer header, int at) {
        int power = header.getShort(at + WEIGHTING);
        return power == 0 || Math.abs(power) > LARGEST_WEIGHTING ? 1 : Math.scalb(1.0, -power);
    }

    public static boolean isDead(ByteBuffer header, int at) {
        short kind = header.getShort(at + TRACE_KIND);
        return kind == DEAD || kind == DUMMY;
    }

    static double scaled(double value, int scalar) {
        return scalar < 0 ? value / -scalar : value * Math.max(1, scalar);
    }
}
