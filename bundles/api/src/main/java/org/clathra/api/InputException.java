package org.clathra.api;

/** A fault in what the user gave. The message names the place, the cause and the fix, and is shown without a trace. */
public class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }
}
