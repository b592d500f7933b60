package org.clathra.formats;

import java.util.Collection;
import org.clathra.formats.print.Suggestions;

/**
 * Finds what a user may have meant by an unknown name.
 *
 * @deprecated It was exported by accident, and is no part of what Clathra offers. It keeps working.
 */
@Deprecated
public final class Spelling {
    private Spelling() {}

    public static String suggest(String typed, Collection<String> known) {
        return Suggestions.suggest(typed, known);
    }
}
