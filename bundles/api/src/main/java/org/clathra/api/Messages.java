package org.clathra.api;

import org.osgi.annotation.versioning.ProviderType;

/** Where remarks to the user go. Each is a sentence or two of plain text. */
@ProviderType
public interface Messages {
    /** A choice that was made for the user. */
    void note(String text);

    /** A reason to doubt the result. */
    void warn(String text);
}
