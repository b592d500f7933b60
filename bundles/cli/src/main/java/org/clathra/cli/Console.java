package org.clathra.cli;

import java.io.PrintWriter;
import org.clathra.host.Journal;
import org.clathra.host.TextTable;

/** Results go to {@code out}; notes, warnings and errors to {@code err}. */
record Console(PrintWriter out, PrintWriter err) {
    /** A journal that prints each entry as it comes. */
    Journal journal() {
        return new Journal(entry -> say((entry.warning() ? "warning: " : "note: ") + entry.text()));
    }

    void error(String text) {
        say("error: " + text);
    }

    void say(String line) {
        err.println(TextTable.printable(line));
        err.flush();
    }
}
