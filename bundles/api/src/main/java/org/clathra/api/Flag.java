package org.clathra.api;

import java.util.List;

/**
 * A reason for a missing or doubtful result. Codes below {@link #FIRST_OWN_CODE} mean the same in every calculator; a
 * calculator lists its own in its description.
 *
 * @param code from 1 to 127, as written in the output {@code flag}
 */
public record Flag(int code, String meaning) {
    public static final int FIRST_OWN_CODE = 10;

    public static final Flag MISSING_INPUT = new Flag(1, "an input is missing");
    public static final Flag UNPHYSICAL_INPUT = new Flag(2, "an input is unphysical");
    public static final Flag NO_SOLUTION = new Flag(3, "no physical result fits the inputs");
    public static final Flag PARTIAL_INPUT = new Flag(4, "computed without one of the inputs");
    public static final Flag EXTRAPOLATED =
            new Flag(5, "computed outside the range where the formula is known to hold");

    public static final Flag BAD_HOLE = new Flag(6, "masked as bad hole");

    public static final List<Flag> COMMON =
            List.of(MISSING_INPUT, UNPHYSICAL_INPUT, NO_SOLUTION, PARTIAL_INPUT, EXTRAPOLATED, BAD_HOLE);

    public Flag {
        if (code < 1 || code > Byte.MAX_VALUE) {
            throw new IllegalArgumentException("a flag's code is from 1 to 127, not " + code);
        }
    }
}
