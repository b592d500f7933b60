package org.clathra.api;

import org.osgi.annotation.versioning.ProviderType;

/** Where remarks to the user go. Each is a sentence or two of plain text. */
@ProviderType
public interface Messages {
    /** A choice that was made for the user. */
    void note(String text);

    /** A reason to doubt the result. */
    void warn(String text);

    /** A note that names a {@link Remedy}. */
    default void note(Message message) {
        note(message.toString());
    }

    /** A warning that names a {@link Remedy}. */
    default void warn(Message message) {
        warn(message.toString());
    }
}
