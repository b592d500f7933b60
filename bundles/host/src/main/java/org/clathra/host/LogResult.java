package org.clathra.host;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.NoSuchElementException;
import org.clathra.api.Messages;
import org.clathra.formats.Curve;
import org.clathra.formats.LogFile;
import org.clathra.formats.LogHeader;
import org.clathra.host.well.CurveNames;

/** What a run on a well gave: its record, and its curves beside the well's own, over the same depths. */
public record LogResult(RunRecord record, LogHeader header, Curve index, List<Curve> outputs, List<Curve> inputs) {
    /** The values of an output; the name's case does not matter. */
    public double[] output(String name) {
        return CurveNames.find(outputs, name)
                .orElseThrow(() -> new NoSuchElementException(name))
                .values();
    }

    /** The log to write, with the well's header and a record of how it was made. */
    public LogFile toLogFile(boolean keepInputs, Messages messages) {
        List<Curve> curves = new ArrayList<>(List.of(index));
        curves.addAll(outputs);
        if (keepInputs) {
            for (Curve input : withoutText(inputs, messages)) {
                String name = input.name();
                while (CurveNames.names(curves).contains(name.toUpperCase(Locale.ROOT))) {
                    name += "_IN";
                }
                if (!name.equals(input.name())) {
                    messages.note(
                            "The input " + input.name() + " is written as " + name + ", as an output has its name.");
                }
                curves.add(input.withName(name));
            }
        }
        return new LogFile(record.title(), header.withRemarks(record.provenance()), curves, true);
    }

    static List<Curve> withoutText(List<Curve> curves, Messages messages) {
        List<Curve> text = curves.stream().filter(Curve::isText).toList();
        if (!text.isEmpty()) {
            messages.warn("Columns of text are not written: " + CurveNames.list(text) + ".");
        }
        return curves.stream().filter(curve -> !curve.isText()).toList();
    }
}
