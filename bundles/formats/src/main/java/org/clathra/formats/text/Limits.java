package org.clathra.formats.text;

/** Sizes beyond any real log. They turn a wrong or damaged file into a quick refusal. */
public final class Limits {
    public static final int FILE_BYTES = 1024 << 20;
    public static final int LINE_CHARACTERS = 1_000_000;
    public static final int LINES = 50_000_000;
    public static final int CURVES = 20_000;
    /** Rows times curves. Empty cells take memory, though they take no room in a file. */
    public static final long CELLS = 250_000_000;

    /** Of a workflow, a file of parameters, a summary or a project. */
    public static final int SETTINGS_BYTES = 3 << 20;

    private Limits() {}
}
