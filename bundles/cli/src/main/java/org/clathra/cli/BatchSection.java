package org.clathra.cli;

import java.awt.Color;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.clathra.api.Domain;
import org.clathra.api.Messages;
import org.clathra.api.report.Figure;
import org.clathra.charts.HtmlReport;
import org.clathra.charts.draw.Datums;
import org.clathra.charts.draw.Ink;
import org.clathra.charts.draw.Level;
import org.clathra.charts.draw.LogPen;
import org.clathra.charts.draw.LogPicture;
import org.clathra.charts.draw.LogScale;
import org.clathra.charts.draw.Ticks;
import org.clathra.charts.draw.WellSection;
import org.clathra.charts.html.HtmlPage;
import org.clathra.physics.Statistics;

/**
 * The picture of a batch's wells side by side.
 *
 * @param hangOn "seafloor", "bsr" or a zone's name: what is laid level
 */
record BatchSection(String hangOn, Messages messages) {
    private static final int WELLS_IN_A_FIGURE = 6;
    private static final int TRACK = 110;
    private static final int HEIGHT = 760;
    private static final int PIXELS_PER_POINT = 2;
    private static final Color HYDRATE = new Color(0x009E73);

    /** Wells share a figure only if they share its axis and its quantity. */
    void write(HtmlPage page, List<BatchRow> done) throws IOException {
        List<String> lacking = done.stream()
                .filter(row -> Double.isNaN(datum(row)))
                .map(row -> row.well().name())
                .toList();
        if (!lacking.isEmpty()) {
            String warning = "These wells have no '" + hangOn + "' to hang on, and are left out of the picture: "
                    + String.join(", ", lacking) + ".";
            messages.warn(warning);
            page.element("p", "warning", warning);
        }
        for (List<BatchRow> alike : done.stream()
                .filter(row -> !Double.isNaN(datum(row)))
                .collect(Collectors.groupingBy(
                        row -> List.of(
                                sketch(row).vertical().domain(), sketch(row).quantity()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()) {
            BatchRow.Sketch first = sketch(alike.get(0));
            LogScale scale = scale(alike);
            WellSection all = WellSection.whole(
                    first.vertical().domain() == Domain.TIME
                            ? "Two-way time (ms)"
                            : "Depth below " + Datums.words(hangOn) + " (m)",
                    alike.stream().map(row -> column(row, scale)).toList());
            for (int from = 0; from < alike.size(); from += WELLS_IN_A_FIGURE) {
                WellSection some = new WellSection(
                        all.axis(),
                        all.top(),
                        all.base(),
                        all.wells().subList(from, Math.min(alike.size(), from + WELLS_IN_A_FIGURE)));
                int width = some.width(some.wells().size() > 3 ? TRACK : 200);
                page.figure(
                        first.quantity(),
                        Figure.tracks(
                                first.quantity(),
                                "Each log is averaged over a few samples, so thin beds read lower than in its report. Beside each are its own depths.",
                                List.of()),
                        HtmlReport.canDraw()
                                ? Optional.of(some.image(width, HEIGHT, PIXELS_PER_POINT))
                                : Optional.empty(),
                        PIXELS_PER_POINT);
            }
        }
    }

    private static BatchRow.Sketch sketch(BatchRow row) {
        return row.sketch().orElseThrow();
    }

    /** With no site, a log is taken to count from the sea floor. */
    private static double seafloor(BatchRow row) {
        return row.numbers().getOrDefault(BatchRow.SEAFLOOR, 0.0);
    }

    private static List<Level> levels(BatchRow row) {
        List<Level> levels = new ArrayList<>();
        row.zones()
                .forEach((zone, numbers) -> levels.add(new Level(
                        zone, numbers.getOrDefault("top (m)", numbers.getOrDefault("top (ms)", Double.NaN)), true)));
        levels.add(new Level(Datums.BASE_OF_STABILITY, row.numbers().getOrDefault("base (m)", Double.NaN), false));
        return levels.stream().filter(level -> !Double.isNaN(level.depth())).toList();
    }

    private double datum(BatchRow row) {
        return Datums.depth(hangOn, seafloor(row), levels(row));
    }

    private static LogScale scale(List<BatchRow> rows) {
        BatchRow.Spread spread = sketch(rows.get(0)).spread();
        Statistics all = Statistics.of(rows.stream()
                .flatMapToDouble(row -> Arrays.stream(sketch(row).values()))
                .filter(value -> value > 0 || spread != BatchRow.Spread.LOGARITHMIC)
                .toArray());
        double[] ends = Ticks.around(
                spread == BatchRow.Spread.FRACTION ? 0 : all.min(),
                spread == BatchRow.Spread.FRACTION ? Math.max(0.2, all.max()) : all.max());
        return spread == BatchRow.Spread.LOGARITHMIC
                ? new LogScale(1 / Ticks.step(1 / all.min()), Ticks.step(1.001 * all.max()), true)
                : new LogScale(ends[0], ends[1], false);
    }

    private WellSection.Column column(BatchRow row, LogScale scale) {
        BatchRow.Sketch sketch = sketch(row);
        boolean isShare = sketch.spread() == BatchRow.Spread.FRACTION;
        LogPen pen = new LogPen(
                sketch.quantity().replaceFirst(" \\(.*", ""),
                sketch.quantity().replaceFirst("^[^(]*\\(?", "").replaceFirst("\\)$", ""),
                sketch.axis(),
                sketch.values(),
                List.of(),
                scale,
                isShare ? HYDRATE : Ink.TEXT,
                isShare ? LogPen.Style.FILLED : LogPen.Style.LINE);
        double top = sketch.axis()[0];
        return new WellSection.Column(
                new LogPicture(
                        row.well().name(),
                        "",
                        top,
                        Math.max(top + 1, sketch.axis()[sketch.axis().length - 1]),
                        List.of(new LogPicture.Track(List.of(pen), List.of())),
                        1,
                        levels(row)),
                datum(row));
    }
}
