package org.clathra.host;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.clathra.api.DepthUnit;
import org.clathra.api.Domain;
import org.clathra.api.InputException;
import org.clathra.api.Messages;
import org.clathra.api.Port;
import org.clathra.api.Quantity;
import org.clathra.formats.Curve;
import org.clathra.formats.InputFiles;
import org.clathra.formats.LogFile;
import org.clathra.formats.LogFiles;
import org.clathra.formats.ReadOptions;
import org.clathra.host.names.Vocabulary;
import org.clathra.host.run.ReferenceCurve;
import org.clathra.host.well.CurveFinder;
import org.clathra.host.well.CurveNames;
import org.clathra.host.well.IndexedLog;
import org.clathra.host.well.Tidy;

/** The curves of one well on one increasing axis, in their files' own units. Immutable. */
public final class Well {
    private final IndexedLog log;
    private final Vocabulary vocabulary;

    Well(IndexedLog log, Vocabulary vocabulary) {
        this.log = log;
        this.vocabulary = vocabulary;
    }

    IndexedLog log() {
        return log;
    }

    Vocabulary vocabulary() {
        return vocabulary;
    }

    /** The first file's, if that is feet; else metres. */
    public DepthUnit depthUnit() {
        return log.depthUnit();
    }

    /** All its curves of numbers as one log, with the names of the files that they came from. */
    public LogFile toLogFile(DepthUnit unit, Messages messages) {
        List<Curve> curves = new ArrayList<>(List.of(Tidy.index(log.axis(), log.domain(), unit)));
        curves.addAll(LogResult.withoutText(log.curves(), messages));
        List<String> origin =
                List.of("Written by Clathra " + Host.version(), "Inputs: " + RunRecord.fileNames(log.files()));
        return new LogFile(log.name(), log.header().withRemarks(origin), Curve.withDistinctNames(curves), true);
    }

    ReferenceCurve reference(String curveOrFile, Messages messages) {
        boolean curve = CurveNames.find(log.curves(), curveOrFile).isPresent() || !curveOrFile.matches(".*[./\\\\].*");
        if (curve) {
            return new ReferenceCurve(curveOrFile, Optional.empty());
        }
        Path path = Setting.of(curveOrFile).path();
        LogFile file = LogFiles.read(path, ReadOptions.detecting(vocabulary::isUnit), messages);
        return new ReferenceCurve(
                InputFiles.fileName(path), Optional.of(IndexedLog.of(file, null, null, vocabulary, messages)));
    }

    /** A curve whose quantity is known, in that quantity's unit. */
    public record Recognised(String name, Quantity quantity, double[] values, boolean preferred) {}

    /** The curves that could serve as this quantity, less those whose unit is in doubt. */
    public List<Recognised> recognise(Quantity quantity) {
        Port port = Port.required(quantity.id(), quantity, "");
        CurveFinder finder = new CurveFinder(log.curves(), vocabulary, Journal.silent());
        Optional<Curve> best = finder.find(port, false).map(CurveFinder.Choice::curve);
        List<Recognised> found = new ArrayList<>();
        for (Curve curve : finder.others(port, null)) {
            try {
                found.add(new Recognised(
                        curve.name(),
                        quantity,
                        finder.unit(port, curve, null).apply(curve.values()),
                        best.equals(Optional.of(curve))));
            } catch (InputException e) {
                // A run that reads the curve explains the doubt.
            }
        }
        return found;
    }

    /** Whether its axis is depth or two-way time. */
    public Domain domain() {
        return log.domain();
    }
}
