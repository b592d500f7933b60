package org.clathra.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A fault in what the user gave. The message names the place, the cause and the fix, and is shown without a trace. */
public class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final @Nullable Message message;

    public InputException(String message) {
        super(message);
        this.message = null;
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
        this.message = null;
    }

    public InputException(Message message) {
        super(message.toString());
        this.message = message;
    }

    public InputException(Message message, Throwable cause) {
        super(message.toString(), cause);
        this.message = message;
    }

    /** The message for a face to word. {@link #getMessage} words it for Java. */
    public Message message() {
        return message == null ? Message.of(String.valueOf(getMessage())) : message;
    }

    /** The same error, with one more remedy that its text already makes plain. */
    public InputException remediedBy(Remedy remedy) {
        return new InputException(message().implying(remedy), this);
    }

    /** What the user can change to cure it. */
    public List<Remedy> remedies() {
        return message().remedies();
    }
}
