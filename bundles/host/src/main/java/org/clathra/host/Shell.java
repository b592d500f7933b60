package org.clathra.host;

/** Text for a Unix shell. */
public final class Shell {
    private Shell() {}

    /** One word that the shell takes as it stands. */
    public static String quote(String word) {
        return word.matches("[\\w./:=,+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
