package org.clathra.host;

import java.util.List;
import org.clathra.formats.print.TerminalText;

/**
 * Lays out rows as aligned columns for a terminal.
 *
 * @deprecated It was exported by accident, and is no part of what Clathra offers. It keeps working.
 */
@Deprecated
public final class TextTable {
    private TextTable() {}

    public static String format(String indent, List<List<String>> rows) {
        return TerminalText.format(indent, rows);
    }

    public static String printable(String text) {
        return TerminalText.printable(text);
    }
}
