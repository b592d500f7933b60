package org.clathra.host;

import org.clathra.formats.print.ShellWords;

/**
 * Text for a Unix shell.
 *
 * @deprecated It was exported by accident, and is no part of what Clathra offers. It keeps working.
 */
@Deprecated
public final class Shell {
    private Shell() {}

    public static String quote(String word) {
        return ShellWords.quote(word);
    }
}
