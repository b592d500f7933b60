package org.clathra.workbench.swing;

import java.util.function.Consumer;
import org.clathra.api.Remedy;
import org.clathra.formats.print.OptionWords;
import org.clathra.host.Journal;

/** Words a remedy as a control of the desktop. */
public final class ControlWords {
    private ControlWords() {}

    public static String of(Remedy remedy) {
        String values = remedy.values().isEmpty() ? "" : " (" + String.join(" or ", remedy.values()) + ")";
        return switch (remedy.kind()) {
            case PORT ->
                remedy.name().isEmpty() ? "the step's inputs" : "the input field '" + remedy.name() + "'" + values;
            case UNIT -> "the unit box beside '" + remedy.name() + "'" + values;
            case PARAMETER -> "the field '" + remedy.name() + "'" + values;
            case OUTPUTS -> "the list Output";
            case RANGE -> "the depths selected on the logs";
            case TOP -> "the list Below";
            case BASE -> "the list Above";
            case NAMES -> "names.csv in your Clathra folder";
            case LIST -> "the Attributes menu";
            case DESCRIBE -> "its dialog";
            default -> "the command line's " + OptionWords.of(remedy);
        };
    }

    public static Journal journal(Consumer<Journal.Entry> listener) {
        return new Journal(listener, ControlWords::of);
    }
}
