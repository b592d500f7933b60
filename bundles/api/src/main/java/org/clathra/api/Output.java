package org.clathra.api;

/**
 * A curve that a calculator computes.
 *
 * @param usual whether this is the usual way to get its quantity; a host then runs it for a port that has no source
 */
public record Output(String name, Quantity quantity, boolean usual, String help) {
    /** The host adds this to every calculator: 0, or the code of a {@link Flag}. */
    public static final Output FLAG = of(
            "flag",
            Quantity.of("flag", "Flag", Unit.NONE, Bounds.NOT_NEGATIVE),
            "0, or the reason for a missing or doubtful result");

    public Output {
        Names.check(name);
    }

    public static Output of(String name, Quantity quantity, String help) {
        return new Output(name, quantity, false, help);
    }

    public static Output usual(String name, Quantity quantity, String help) {
        return new Output(name, quantity, true, help);
    }
}
