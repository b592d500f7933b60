package org.clathra.formats.print;

/** Text for a Unix shell. */
public final class ShellWords {
    private ShellWords() {}

    /** One word that the shell takes as it stands. */
    public static String quote(String word) {
        return word.matches("[\\w./:=,+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
