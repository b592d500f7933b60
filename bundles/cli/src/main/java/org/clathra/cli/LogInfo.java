package org.clathra.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.clathra.api.Numbers;
import org.clathra.formats.Curve;
import org.clathra.formats.LogFile;
import org.clathra.formats.print.JsonText;
import org.clathra.formats.print.TerminalText;
import org.clathra.physics.Statistics;

/** What a log file holds, in its own units. */
final class LogInfo {
    private LogInfo() {}

    static String text(LogFile log) {
        List<List<String>> rows = new ArrayList<>(
                List.of(List.of("Curve", "Unit", "Count", "Minimum", "Maximum", "Mean", "Description")));
        for (Curve curve : log.curves()) {
            Statistics statistics = Statistics.of(curve.values());
            DoubleFunction<String> number =
                    value -> Double.isNaN(value) ? curve.isText() ? "text" : "-" : Numbers.rounded(value, 6);
            rows.add(List.of(
                    curve.name(),
                    curve.unit(),
                    String.valueOf(statistics.count() + curve.textCells()),
                    number.apply(statistics.min()),
                    number.apply(statistics.max()),
                    number.apply(statistics.mean()),
                    curve.description()));
        }
        String well = log.header().wellName();
        return TerminalText.printable(log.name() + ": " + (well.isEmpty() ? "a log" : "a log of " + well) + ", "
                        + log.rows() + " rows\n")
                + TerminalText.format("  ", rows);
    }

    static Object json(LogFile log) {
        return JsonText.object(
                "file", log.name(),
                "kind", "log",
                "well", log.header().wellName(),
                "rows", log.rows(),
                "curves", log.curves().stream().map(LogInfo::json).toList());
    }

    private static Object json(Curve curve) {
        Statistics statistics = Statistics.of(curve.values());
        return JsonText.object(
                "name", curve.name(),
                "unit", curve.unit(),
                "count", statistics.count() + curve.textCells(),
                "min", statistics.min(),
                "max", statistics.max(),
                "mean", statistics.mean(),
                "text", curve.isText(),
                "description", curve.description());
    }
}
