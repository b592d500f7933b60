package org.clathra.host.volume;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.clathra.api.Domain;
import org.clathra.api.Messages;
import org.clathra.api.Port;
import org.clathra.api.Remedy;
import org.clathra.formats.Curve;
import org.clathra.formats.InputFiles;
import org.clathra.formats.LogFile;
import org.clathra.formats.LogHeader;
import org.clathra.formats.NumberTable;
import org.clathra.host.job.UserValue;
import org.clathra.host.names.Mnemonics;
import org.clathra.host.well.CurveFinder;
import org.clathra.host.well.CurveNames;
import org.clathra.host.well.IndexedLog;
import org.clathra.host.well.LogReading;
import org.jspecify.annotations.Nullable;

/** Reads the table behind a port of a volume run: a log with a header, or two bare columns. */
record TrendTable(LogReading reading, Messages messages) {
    /**
     * A trend in port units.
     *
     * @param domain empty if the table does not say
     */
    record Found(Trend trend, Optional<Domain> domain, String label, Map<String, String> tags) {}

    /** The source is FILE or FILE:CURVE. */
    Found read(Port port, UserValue source, @Nullable String unit) {
        int colon = source.value().lastIndexOf(':');
        boolean namesCurve = colon > 1 && !Files.exists(source.path());
        Path path = namesCurve
                ? source.withValue(source.value().substring(0, colon)).path()
                : source.path();
        boolean bare = !InputFiles.extension(path).matches("las|xlsx") && NumberTable.startsWithNumbers(path, messages);
        LogFile file = bare ? bare(path, port) : reading.read(path, messages);
        Mnemonics mnemonics = reading.mnemonics();
        IndexedLog log = IndexedLog.of(file, null, null, mnemonics, messages);
        CurveFinder finder = new CurveFinder(log.curves(), mnemonics, messages);
        Curve curve = namesCurve
                ? finder.named(source.value().substring(colon + 1), port.name())
                : finder.find(port, false)
                        .map(CurveFinder.Choice::curve)
                        .or(() -> log.curves().stream()
                                .filter(only -> log.curves().size() == 1)
                                .findFirst())
                        .orElseThrow(() -> source.error(
                                "cannot tell which of " + CurveNames.list(log.curves()) + " in " + path + " is "
                                        + port.name() + ". Use ",
                                Remedy.port(port.name(), path + ":CURVE"),
                                "."));
        Trend trend = Trend.of(log.axis(), finder.unit(port, curve, unit).apply(curve.values()));
        if (trend.positions().length < 2) {
            throw source.error(path + " has fewer than two values of " + curve.name()
                    + ", so it is no trend. Give a number instead.");
        }
        return new Found(
                trend,
                bare ? Optional.empty() : Optional.of(log.domain()),
                "the trend " + curve.name() + " of " + InputFiles.fileName(path),
                curve.tags());
    }

    /** The first column is taken to be in the volume's own ms or m. */
    private LogFile bare(Path path, Port port) {
        List<double[]> rows = NumberTable.read(path, 2, messages).rows();
        IntFunction<double[]> column =
                index -> rows.stream().mapToDouble(row -> row[index]).toArray();
        return new LogFile(
                path.toString(),
                LogHeader.EMPTY,
                List.of(Curve.of("DEPT", "m", "", column.apply(0)), Curve.of(port.name(), "", "", column.apply(1))),
                true);
    }
}
