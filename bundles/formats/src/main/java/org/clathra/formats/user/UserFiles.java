package org.clathra.formats.user;

import java.nio.file.Path;
import java.util.Objects;

/** Where a user keeps what should apply to every run. */
public final class UserFiles {
    private UserFiles() {}

    /** CLATHRA_USER_DIR if it is set, else .clathra in the home folder. */
    public static Path folder() {
        String chosen = System.getenv("CLATHRA_USER_DIR");
        String home = Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home"));
        return chosen == null || chosen.isEmpty() ? Path.of(home, ".clathra") : Path.of(chosen);
    }
}
