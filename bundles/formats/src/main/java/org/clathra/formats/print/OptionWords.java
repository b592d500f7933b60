package org.clathra.formats.print;

import org.clathra.api.Parameter;
import org.clathra.api.Remedy;

/** Words a remedy as an option of the command line. The desktop does so too, for the options that it has no control for. */
public final class OptionWords {
    private OptionWords() {}

    public static String of(Remedy remedy) {
        String values = String.join(" or ", remedy.values());
        return switch (remedy.kind()) {
            case PORT -> assignment("--in", remedy.name(), values, "SOURCE");
            case UNIT -> assignment("--unit", remedy.name(), values, "UNIT");
            case PARAMETER -> assignment("--set", remedy.name(), values, "VALUE");
            case DEPTH_COLUMN -> assignment("--in", "depth", values, "COLUMN");
            case DEPTH_COLUMN_UNIT -> assignment("--unit", "depth", values, "UNIT");
            case OUTPUTS -> "--out";
            case LIST -> "'clathra list'";
            case DESCRIBE -> "'clathra describe " + remedy.name() + "'";
            // Every other kind is spelled as its option is.
            default -> ("--" + Parameter.spell(remedy.kind()) + " " + values).strip();
        };
    }

    private static String assignment(String option, String name, String values, String placeholder) {
        return name.isEmpty() ? option : option + " " + name + "=" + (values.isEmpty() ? placeholder : values);
    }
}
