package org.clathra.host.volume;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clathra.api.Findings;
import org.clathra.api.Numbers;
import org.clathra.api.Output;
import org.clathra.api.Quantity;
import org.clathra.api.Unit;
import org.clathra.api.report.Figure;
import org.clathra.api.report.Panel;
import org.clathra.api.report.Raster;
import org.clathra.api.report.Scale;
import org.clathra.formats.Lines;
import org.clathra.formats.Volume;
import org.clathra.host.plan.Step;

/** The sums down each trace of one step's summed outputs: four bytes a trace for each. */
final class Maps {
    private static final int LINES_IN_A_PICTURE = 500;
    private static final int MAPS_IN_A_REPORT = 2;

    /** OpendTect's missing value. */
    private static final String UNDEFINED = "1e30";

    private final Step step;
    private final Volume lead;
    private final List<Output> outputs;
    private final float[][] sums;

    Maps(Step step, Survey survey) {
        this.step = step;
        lead = survey.lead();
        outputs = step.description().summed();
        sums = new float[outputs.size()][outputs.isEmpty() ? 0 : Math.toIntExact(lead.traces())];
        Stream.of(sums).forEach(map -> Arrays.fill(map, Float.NaN));
    }

    /** Threads may add different traces at once. */
    void add(double[] ofTrace, TraceLocation place) {
        long trace = sums.length == 0 ? -1 : lead.find(place.inline, place.crossline);
        for (int o = 0; o < sums.length && trace >= 0; o++) {
            sums[o][(int) trace] = (float) ofTrace[o];
        }
    }

    /** The sums of the lead's traces in a range. */
    void writeRange(int from, int to, DoubleConsumer out) {
        Stream.of(sums).forEach(map -> IntStream.range(from, to).forEach(trace -> out.accept(map[trace])));
    }

    void readRange(int from, int to, DoubleSupplier written) {
        Stream.of(sums)
                .forEach(map -> IntStream.range(from, to).forEach(trace -> map[trace] = (float) written.getAsDouble()));
    }

    void illustrate(Findings findings) {
        if (!outputs.isEmpty()) {
            findings.add(Figure.grid(
                    "Maps",
                    "Summed down each trace. Grey is missing.",
                    IntStream.range(0, Math.min(MAPS_IN_A_REPORT, sums.length))
                            .mapToObj(this::picture)
                            .toList()));
        }
    }

    private boolean hasResult(int trace) {
        return Stream.of(sums).anyMatch(map -> !Float.isNaN(map[trace]));
    }

    private Panel picture(int output) {
        Lines inlines = lead.inlines().thinned(LINES_IN_A_PICTURE);
        Lines crosslines = lead.crosslines().thinned(LINES_IN_A_PICTURE);
        double[][] values = new double[crosslines.count()][];
        Arrays.setAll(
                values,
                x -> IntStream.range(0, inlines.count())
                        .mapToLong(i -> lead.find(inlines.at(i), crosslines.at(x)))
                        .mapToDouble(trace -> trace < 0 ? Double.NaN : sums[output][(int) trace])
                        .toArray());
        Quantity quantity = outputs.get(output).quantity();
        return Panel.image(
                Scale.linear("Crossline", Unit.NONE),
                Scale.linear("Inline", Unit.NONE),
                new Raster(
                        crosslines.values(),
                        inlines.values(),
                        values,
                        Scale.linear(quantity.title(), quantity.unit()).from(0, Double.NaN)));
    }

    /** As OpendTect exports a horizon with attributes: one line of quoted names, then tabs. The last step comes first, and a trace with no result has no row. */
    static void write(List<Maps> steps, Survey survey, Writer out) throws IOException {
        List<Maps> all = new ArrayList<>(
                steps.stream().filter(maps -> !maps.outputs.isEmpty()).toList());
        Collections.reverse(all);
        out.write("# \"X\"\t\"Y\"\t\"Inline\"\t\"Crossline\"");
        for (Maps maps : all) {
            for (Output output : maps.outputs) {
                out.write("\t\""
                        + output.quantity().unit().label((all.size() > 1 ? maps.step.id() + "." : "") + output.name())
                        + "\"");
            }
        }
        out.write("\n");
        Volume lead = survey.lead();
        for (int trace = 0; trace < lead.traces(); trace++) {
            int at = trace;
            if (all.stream().anyMatch(maps -> maps.hasResult(at))) {
                StringJoiner row = new StringJoiner("\t", "", "\n");
                Arrays.stream(lead.coordinates(trace))
                        .forEach(coordinate ->
                                row.add(Double.isNaN(coordinate) ? UNDEFINED : Numbers.fixed(coordinate, 2)));
                row.add(String.valueOf(lead.inline(trace))).add(String.valueOf(lead.crossline(trace)));
                for (Maps maps : all) {
                    for (float[] map : maps.sums) {
                        row.add(Float.isNaN(map[trace]) ? UNDEFINED : Numbers.rounded(map[trace], 6));
                    }
                }
                out.write(row.toString());
            }
        }
    }
}
