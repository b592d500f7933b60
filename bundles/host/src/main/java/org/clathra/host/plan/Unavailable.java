package org.clathra.host.plan;

import org.clathra.api.InputException;

/** A step lacks an input or a parameter. Fatal for a step that the user asked for; a dead end for a derived one. */
final class Unavailable extends InputException {
    private static final long serialVersionUID = 1L;

    private final String lack;

    /** The lack is what is missing, in a word or two. */
    Unavailable(String message, String lack) {
        super(message);
        this.lack = lack;
    }

    String lack() {
        return lack;
    }
}
