package org.clathra.launcher.spi;

import java.util.List;
import java.util.Locale;

/** The plugin folders, as a service of the launcher. */
public interface Plugins {
    /** Brings the installed plugins in step with the folders, and lists the plugins, the folders and the built-in bundles. */
    List<Entry> scan();

    /** What an entry is, and whether it works. */
    enum State {
        ACTIVE,
        FAILED,
        FOLDER,
        BUILT_IN;

        public String words() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    /**
     * A jar, a folder or a bundle.
     *
     * @param name its path, or a built-in bundle's symbolic name
     * @param remark what it adds, or why it failed
     */
    record Entry(String name, State state, String remark) {}
}
