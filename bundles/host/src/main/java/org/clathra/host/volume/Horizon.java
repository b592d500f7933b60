package org.clathra.host.volume;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.clathra.api.Domain;
import org.clathra.api.InputException;
import org.clathra.api.Messages;
import org.clathra.api.Numbers;
import org.clathra.api.Parameter;
import org.clathra.formats.Lines;
import org.clathra.formats.NumberTable;
import org.clathra.formats.Volume;
import org.clathra.physics.Statistics;

/** A picked surface, read from a table with line numbers or with coordinates. NaN where it has no pick. */
public final class Horizon implements ToDoubleFunction<TraceLocation> {
    /** No two-way time in ms is this small all over a horizon, so such numbers are seconds. */
    private static final double MOST_SECONDS = 20;

    private static final double UNDEFINED = 1e29;

    private final Volume lead;
    private final float[] picks;

    /** The scale turns the file's depths into m. */
    public Horizon(Path file, Volume lead, Domain domain, double scale, Messages messages) {
        this.lead = lead;
        picks = new float[Math.toIntExact(lead.traces())];
        Arrays.fill(picks, Float.NaN);
        NumberTable table = NumberTable.read(file, lead.hasInlines() ? 3 : 2, messages);
        List<double[]> rows = table.rows();
        int width = rows.get(0).length;
        // OpendTect writes X and Y, or inline and crossline, or both; then Z; then any attributes.
        int lines = IntStream.of(2, 0)
                .filter(at -> at + 2 < width && areLines(rows, at))
                .findFirst()
                .orElse(-1);
        int z = lead.hasInlines() ? Math.max(0, lines) + 2 : width - 1;
        Optional<SurveyGrid> grid = lines < 0 && lead.hasInlines() ? SurveyGrid.of(lead) : Optional.empty();
        DoublePredicate picked =
                value -> Math.abs(value) < UNDEFINED && value != -999.25 && value != -999 && value != -9999;
        Statistics all = Statistics.of(
                rows.stream().mapToDouble(row -> row[z]).filter(picked).toArray());
        double factor = (all.max() <= 0 ? -1 : 1)
                * (domain == Domain.DEPTH ? scale : Math.max(all.max(), -all.min()) < MOST_SECONDS ? 1000 : 1);
        for (double[] row : rows) {
            double[] at = !lead.hasInlines()
                    ? new double[] {0, row[width - 2]}
                    : lines >= 0
                            ? new double[] {row[lines], row[lines + 1]}
                            : grid.map(map -> map.linesAt(row[0], row[1])).orElse(new double[] {row[0], row[1]});
            long trace = lead.find(nearest(lead.inlines(), at[0]), nearest(lead.crosslines(), at[1]));
            if (trace >= 0 && picked.test(row[z])) {
                picks[(int) trace] = (float) (factor * row[z]);
            }
        }
        report(file, scale, domain, messages);
    }

    /** Whether two columns are whole numbers, of which some pair is a trace of the survey. */
    private boolean areLines(List<double[]> rows, int at) {
        return rows.stream().allMatch(row -> row[at] == Math.rint(row[at]) && row[at + 1] == Math.rint(row[at + 1]))
                && rows.stream().anyMatch(row -> lead.find((int) row[at], (int) row[at + 1]) >= 0);
    }

    private static int nearest(Lines lines, double number) {
        return lines.at((int) Math.round((number - lines.first()) / lines.step()));
    }

    private void report(Path file, double scale, Domain domain, Messages messages) {
        Statistics found = Statistics.of(
                IntStream.range(0, picks.length).mapToDouble(i -> picks[i]).toArray());
        if (found.count() == 0) {
            throw new InputException(
                    file + " lies outside the survey, which has inlines " + lead.inlines() + " and crosslines "
                            + lead.crosslines() + ". Its columns must be inline, crossline and Z, or X, Y and Z.");
        }
        double toAxis = domain.scale(lead.lengthUnit());
        if (found.max() < lead.axis().start() * toAxis
                || found.min() > lead.axis().end() * toAxis) {
            messages.warn(file + " runs from " + Numbers.rounded(found.min() / scale, 5) + " to "
                    + Numbers.rounded(found.max() / scale, 5)
                    + ", all outside the traces. Check its unit, and that it is in " + Parameter.spell(domain) + ".");
        }
        if (found.count() < picks.length) {
            messages.warn(file + " has no pick on " + (picks.length - found.count()) + " of " + picks.length
                    + " traces, which get no result.");
        }
    }

    @Override
    public double applyAsDouble(TraceLocation place) {
        return at(place.inline, place.crossline);
    }

    public double at(int inline, int crossline) {
        long trace = lead.find(inline, crossline);
        return trace < 0 ? Double.NaN : picks[(int) trace];
    }
}
