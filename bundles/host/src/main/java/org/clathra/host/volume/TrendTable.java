package org.clathra.host.volume;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.clathra.api.Domain;
import org.clathra.api.InputException;
import org.clathra.api.Messages;
import org.clathra.api.Parameter;
import org.clathra.api.Port;
import org.clathra.api.Quantity;
import org.clathra.api.Remedy;
import org.clathra.formats.Curve;
import org.clathra.formats.InputFiles;
import org.clathra.formats.LogFile;
import org.clathra.formats.LogHeader;
import org.clathra.formats.tabular.DataTable;
import org.clathra.host.job.UserValue;
import org.clathra.host.names.BareTimes;
import org.clathra.host.names.Mnemonics;
import org.clathra.host.well.CurveFinder;
import org.clathra.host.well.CurveNames;
import org.clathra.host.well.Datum;
import org.clathra.host.well.IndexChoice;
import org.clathra.host.well.IndexedLog;
import org.clathra.host.well.LogReading;
import org.clathra.host.well.Trend;
import org.clathra.host.well.ZAxis;
import org.clathra.physics.Statistics;
import org.jspecify.annotations.Nullable;

/** Reads the table behind a port of a volume run: a log with a header, or two bare columns. */
record TrendTable(LogReading reading, Messages messages) {
    private static final Pattern NOT_INTERVAL = Pattern.compile("(?i)rms|stack|stk|nmo|avg|average|^v_?av$");

    /**
     * A trend in port units.
     *
     * @param domain empty if the table does not say
     */
    record Found(Trend trend, Optional<Domain> domain, String label, Map<String, String> tags) {}

    /** The source is FILE or FILE:CURVE. */
    Found read(Port port, UserValue source, @Nullable String unit, Domain domain) {
        UserValue.InFile named = source.inFile();
        Path path = named.file();
        DataTable table = reading.table(path, messages);
        boolean bare = !table.headed();
        Mnemonics mnemonics = reading.mnemonics();
        LogFile file = bare
                ? bare(table, port, domain)
                : IndexChoice.of(table.toLogFile(), null, mnemonics).isPresent()
                        ? table.toLogFile()
                        : reading.read(path, messages);
        // A table against both depth and time is read against the one that the volumes have.
        String time = file.curves().stream()
                .filter(curve -> domain == Domain.TIME
                        && mnemonics.match("time", curve).isPresent()
                        && !mnemonics.hasForeignUnit("time", curve))
                .map(Curve::name)
                .findFirst()
                .orElse(null);
        IndexedLog log = IndexedLog.of(downward(file, time), time, null, mnemonics, messages);
        CurveFinder finder = new CurveFinder(log.curves(), mnemonics, messages);
        Curve curve = !named.names().isEmpty()
                ? finder.named(String.join(":", named.names()), port.name())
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
        if (port.quantity().equals(Quantity.P_VELOCITY)
                && !port.name().contains("rms")
                && NOT_INTERVAL.matcher(curve.name()).find()) {
            messages.warn(curve.name() + " in " + InputFiles.fileName(path)
                    + " is named as an RMS, stacking or average velocity, but " + port.name()
                    + " must be an interval velocity. Convert it first, with the calculator interval-velocity.");
        }
        double[] values = finder.unit(port, curve, unit).apply(curve.values());
        Trend trend = log.layers()
                .map(layers -> layers.steps(log.axis(), values))
                .orElseGet(() -> Trend.of(log.axis(), values));
        if (log.z() instanceof ZAxis.MeasuredDepth
                && log.z().datum() != Datum.UNKNOWN
                && log.z().datum() != Datum.SEA_LEVEL) {
            messages.warn(
                    path + " counts depth from " + log.z().datum().words()
                            + ", but a trend is laid on the volumes' own depths. To hang it from the sea floor, give it as the well's log.");
        }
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

    /** Petrel writes times and depths below its datum as negative numbers. */
    private LogFile downward(LogFile file, @Nullable String index) {
        Optional<Curve> negative = IndexChoice.of(file, index, reading.mnemonics())
                .filter(curve -> Statistics.of(curve.values()).max() <= 0);
        return new LogFile(
                file.name(),
                file.header(),
                file.curves().stream()
                        .map(curve -> negative.equals(Optional.of(curve))
                                ? curve.withValues(Arrays.stream(curve.values())
                                        .map(value -> -value)
                                        .toArray())
                                : curve)
                        .toList(),
                file.indexed());
    }

    /** The first column is in m or ms, as the volumes are; or in seconds, if it is too small for ms. */
    private LogFile bare(DataTable table, Port port, Domain domain) {
        List<DataTable.Column> columns = table.numeric();
        if (columns.size() < 2) {
            throw new InputException(table.name() + " has fewer than two columns of numbers. Give the "
                    + Parameter.spell(domain) + ", and then " + port.name() + ".");
        }
        Statistics first = Statistics.of(columns.get(0).values());
        String unit = domain == Domain.DEPTH ? "m" : BareTimes.areSeconds(first) ? "s" : "ms";
        messages.note(table.name() + " has no headings: column 1 is taken as " + Parameter.spell(domain) + " in " + unit
                + ", and column 2 as " + port.name() + ".");
        return new LogFile(
                table.name(),
                LogHeader.EMPTY,
                List.of(
                        Curve.of(
                                domain == Domain.DEPTH ? "DEPT" : "TWT",
                                unit,
                                "",
                                columns.get(0).values()),
                        Curve.of(port.name(), "", "", columns.get(1).values())),
                true);
    }
}
