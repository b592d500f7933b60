package org.clathra.workbench.swing;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.clathra.api.Parameter;
import org.clathra.api.Remedy;
import org.clathra.host.Journal;

/** Words a remedy as a control of the desktop. */
public final class ControlWords {
    public static final String SURFACES = "Sea floor and BSR";
    public static final String PICK_BSR = "Pick the BSR";
    public static final String TIE = "Tie a well";
    public static final String READING = "How it is read";

    /** By option of the command "run", the label of its field. */
    private static final Map<String, String> LABELS = Map.ofEntries(
            Map.entry("seafloor", "Sea floor"),
            Map.entry("top", "Compute below"),
            Map.entry("base", "Compute above"),
            Map.entry("bsr", "BSR"),
            Map.entry("fill", "Fill gaps up to"),
            Map.entry("sediment-velocity", "Sediment velocity"),
            Map.entry("well-at", "Place"),
            Map.entry("datum", "Datum"),
            Map.entry("checkshot", "Checkshots"),
            Map.entry("deviation", "Deviation survey"),
            Map.entry("well-shift", "Shift"),
            Map.entry("hang-from", "Hang from"),
            Map.entry("trend-smoothing", "Smoothing"),
            Map.entry("decimal", "Decimal mark"),
            Map.entry("encoding", "Encoding"),
            Map.entry("table", "Sheet or section"),
            Map.entry("max-caliper", "Widest hole"),
            Map.entry("max-drho", "Largest density correction"),
            Map.entry("null", "Missing value"),
            Map.entry("line-bytes", "Header bytes"),
            Map.entry("domain", "Vertical axis"),
            Map.entry("z-unit", "Vertical axis"),
            Map.entry("interval", "Sample interval"),
            Map.entry("ieee", "Floats"));

    private ControlWords() {}

    public static String labelOf(String option) {
        return LABELS.getOrDefault(option, "Moved down by");
    }

    public static String label(String option) {
        return "field '" + labelOf(option) + "'";
    }

    public static String of(Remedy remedy) {
        List<String> real = remedy.values().stream()
                .filter(value -> !value.matches("[A-Z,:]{3,}"))
                .toList();
        String values = real.isEmpty() ? "" : " (" + String.join(" or ", real) + ")";
        String field = "the " + label(Parameter.spell(remedy.kind())) + values + " in ";
        String reading = "File > " + READING;
        return switch (remedy.kind()) {
            case PORT -> remedy.name().isEmpty() ? "the step's inputs" : "the input '" + remedy.name() + "'" + values;
            case UNIT -> "the unit" + values + " of '" + remedy.name() + "', beside that input or in " + reading;
            case PARAMETER -> "the field '" + remedy.name() + "'" + values;
            case OUTPUTS -> "the list Output";
            case RANGE -> "the depths that the steps run on";
            case WELLS -> "Seismic > " + TIE;
            case MAP -> "the Map tab";
            case ZONES -> "Logs > Zones";
            case TOP, BASE, SEAFLOOR, FILL, SEDIMENT_VELOCITY -> field + "Seismic > " + SURFACES;
            case WELL_AT, DATUM, CHECKSHOT, WELL_SHIFT, HANG_FROM -> field + "Seismic > " + TIE;
            case DECIMAL, ENCODING, TABLE, INTERVAL, IEEE, LINE_BYTES, DOMAIN, Z_UNIT -> field + reading;
            case DEPTH_COLUMN, NAMES -> "the column 'Is' in " + reading;
            case DEPTH_COLUMN_UNIT, DEPTH_UNIT -> "the depth's unit" + values + " in " + reading;
            case COMPARE -> "a reference curve in the result's track";
            case MAX_CALIPER, MAX_DRHO, DEVIATION -> field + "Edit > The hole";
            case FORCE -> "another name";
            case LIST -> "the Attributes menu";
            case DESCRIBE -> "its dialog";
        };
    }

    public static Journal journal(Consumer<Journal.Entry> listener) {
        return new Journal(listener, ControlWords::of);
    }

    /** For work whose messages are read afterward, or not at all. */
    public static Journal journal() {
        return journal(entry -> {});
    }

    /** A remedy may begin a sentence, and several in one need their dialog named only once. */
    public static String tidy(String message) {
        return message.replace(
                        "with the field 'water-depth', seafloor-temperature, and gradient or bsr", "in Edit > The site")
                .replaceAll("( in (?:File|Edit|Seismic) > [A-Za-z ]+?)(?= (?:or|and) the [^.]*\\1)", "")
                .replaceAll("(^|[.?] |\\n)the (?=field|input|unit|list|column|depth|step)", "$1The ");
    }

    public static List<String> warnings(Journal journal) {
        return journal.entries().stream()
                .filter(Journal.Entry::warning)
                .map(entry -> "Warning: " + tidy(entry.text()))
                .toList();
    }
}
