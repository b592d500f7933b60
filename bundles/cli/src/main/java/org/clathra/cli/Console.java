package org.clathra.cli;

import java.io.PrintWriter;
import org.clathra.api.InputException;
import org.clathra.formats.print.OptionWords;
import org.clathra.formats.print.TerminalText;
import org.clathra.host.Journal;

/** Results go to {@code out}; notes, warnings and errors to {@code err}. */
record Console(PrintWriter out, PrintWriter err) {
    /** A journal that prints each entry as it comes. */
    Journal journal() {
        return new Journal(entry -> say((entry.warning() ? "warning: " : "note: ") + entry.text()), OptionWords::of);
    }

    /** An error's text, with its remedies as options. */
    static String word(InputException error) {
        return error.message().text(OptionWords::of);
    }

    void error(String text) {
        say("error: " + text);
    }

    void say(String line) {
        err.println(TerminalText.printable(line));
        err.flush();
    }
}
