package org.clathra.cli;

import java.util.ArrayList;
import java.util.List;
import org.clathra.api.Domain;
import org.clathra.api.Numbers;
import org.clathra.api.Parameter;
import org.clathra.formats.Lines;
import org.clathra.formats.SampleAxis;
import org.clathra.formats.Volume;
import org.clathra.formats.print.JsonText;
import org.clathra.formats.print.TerminalText;
import org.clathra.physics.Statistics;
import org.jspecify.annotations.Nullable;

/** What a SEG-Y file holds. */
record VolumeInfo(Volume volume, Statistics samples) {
    String text() {
        SampleAxis axis = volume.axis();
        String unit = volume.domain()
                .map(domain ->
                        domain == Domain.DEPTH ? volume.depthUnit().unit().symbol() : "ms")
                .orElse("ms (or m, if in depth)");
        List<List<String>> rows = new ArrayList<>();
        rows.add(
                volume.hasInlines()
                        ? List.of("Lines", "inlines " + volume.inlines() + ", crosslines " + volume.crosslines())
                        : List.of(
                                "Lines", volume.isNumbered() ? "2D, CDP " + volume.crosslines() : "no trace numbers"));
        rows.add(List.of(
                "Samples",
                axis.count() + ", from " + Numbers.rounded(axis.start(), 6) + " every "
                        + Numbers.rounded(axis.interval(), 6) + " " + unit));
        rows.add(List.of(
                "Values",
                Numbers.rounded(samples.min(), 6) + " to " + Numbers.rounded(samples.max(), 6) + ", mean "
                        + Numbers.rounded(samples.mean(), 6) + " "
                        + volume.facts().getOrDefault("unit", "")));
        rows.add(List.of("Missing", String.valueOf(volume.traces() * axis.count() - samples.count())));
        rows.add(List.of("Format", volume.encoding()));
        return TerminalText.printable(volume.path() + ": a volume of " + volume.traces() + " traces\n")
                + TerminalText.format("  ", rows);
    }

    Object json() {
        return JsonText.object(
                "file",
                volume.path().toString(),
                "kind",
                "volume",
                "traces",
                volume.traces(),
                "samples",
                volume.axis().count(),
                "interval",
                volume.axis().interval(),
                "start",
                volume.axis().start(),
                "domain",
                volume.domain().map(Parameter::spell).orElse(null),
                "z_unit",
                volume.domain()
                        .map(domain -> domain == Domain.DEPTH
                                ? volume.depthUnit().unit().symbol()
                                : "ms")
                        .orElse(null),
                "inlines",
                range(volume.inlines()),
                "crosslines",
                range(volume.crosslines()),
                "count",
                samples.count(),
                "min",
                samples.min(),
                "max",
                samples.max(),
                "mean",
                samples.mean(),
                "format",
                volume.encoding());
    }

    private @Nullable List<Integer> range(Lines lines) {
        return volume.hasInlines() ? List.of(lines.first(), lines.last()) : null;
    }
}
