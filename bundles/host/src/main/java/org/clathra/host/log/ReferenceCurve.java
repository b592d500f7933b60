package org.clathra.host.log;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.clathra.api.InputException;
import org.clathra.api.Message;
import org.clathra.api.Messages;
import org.clathra.api.Output;
import org.clathra.api.Port;
import org.clathra.api.Remedy;
import org.clathra.formats.Curve;
import org.clathra.formats.InputFiles;
import org.clathra.formats.LogFile;
import org.clathra.host.job.UserValue;
import org.clathra.host.names.Mnemonics;
import org.clathra.host.well.CurveFinder;
import org.clathra.host.well.CurveNames;
import org.clathra.host.well.IndexedLog;
import org.clathra.host.well.LogReading;
import org.clathra.host.well.Resampler;

/**
 * The curve against which a result is scored.
 *
 * @param name a curve of the well, or the file that holds it
 * @param file that file, if it is one
 */
public record ReferenceCurve(String name, Optional<IndexedLog> file) {
    /** The user's word is a curve if the well has it, or if it cannot be a file's name. */
    static ReferenceCurve of(UserValue curveOrFile, IndexedLog well, LogReading reading, Messages messages) {
        String name = curveOrFile.value();
        if (CurveNames.find(well.curves(), name).isPresent() || !name.matches(".*[./\\\\].*")) {
            return new ReferenceCurve(name, Optional.empty());
        }
        LogFile file =
                LogReading.detecting(reading.formats(), reading.mnemonics()).read(curveOrFile.path(), messages);
        return new ReferenceCurve(
                InputFiles.fileName(curveOrFile.path()),
                Optional.of(IndexedLog.of(file, null, null, reading.mnemonics(), messages)));
    }

    /** Its values at the well's depths, in the output's unit. */
    double[] on(IndexedLog well, Output output, Mnemonics mnemonics, Messages messages) {
        Port port = Port.required(output.name(), output.quantity(), "");
        IndexedLog source = file.orElse(well);
        CurveFinder finder = new CurveFinder(source.curves(), mnemonics, messages);
        Curve curve = file.isEmpty()
                ? finder.named(name, "the comparison", Remedy.of(Remedy.Kind.COMPARE))
                : pick(finder, port, source);
        double[] values = finder.unit(port, curve, null).apply(curve.values());
        return file.isEmpty() ? values : new Resampler(source.axis(), well.axis()).apply(values);
    }

    private Curve pick(CurveFinder finder, Port port, IndexedLog source) {
        List<Curve> numeric = source.curves().stream().filter(Curve::hasNumbers).toList();
        List<Curve> alike = numeric.stream()
                .filter(curve -> Mnemonics.nameKey(curve.name()).startsWith(Mnemonics.nameKey(port.name())))
                .toList();
        return finder.find(port, false)
                .map(CurveFinder.Choice::curve)
                .or(() -> Stream.of(numeric, alike)
                        .filter(curves -> curves.size() == 1)
                        .map(curves -> curves.get(0))
                        .findFirst())
                .orElseThrow(() -> new InputException(Message.of(
                        name + ": cannot tell which of " + CurveNames.list(numeric) + " to compare with " + port.name()
                                + ". Give the file as a log, and the curve to ",
                        Remedy.of(Remedy.Kind.COMPARE),
                        ".")));
    }
}
