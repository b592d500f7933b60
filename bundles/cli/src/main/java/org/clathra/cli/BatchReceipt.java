package org.clathra.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.clathra.api.DepthUnit;
import org.clathra.api.Domain;
import org.clathra.api.InputException;
import org.clathra.charts.VerticalAxis;
import org.clathra.formats.InputFiles;
import org.clathra.formats.Node;
import org.clathra.formats.print.JsonText;
import org.clathra.host.Host;
import org.clathra.host.Job;
import org.clathra.host.Setting;

/**
 * What lets a batch keep a well that it finished earlier: a checksum of all that went into it, and its row of the index. It is the last line
 * of the well's report, and so is there exactly if the report is.
 *
 * @param inputs the checksum of the settings and of the files that were read
 */
record BatchReceipt(String inputs, Path log, Path report) {
    private static final int VERSION = 1;
    private static final String START = "<!-- clathra-batch ";
    private static final String END = " -->";

    /** The facts are whatever else decides the result, as text. */
    static BatchReceipt of(Job job, List<Path> files, List<Object> facts, Path log, Path report) {
        Function<Map<String, Setting>, String> values = settings -> settings.entrySet().stream()
                .map(setting -> setting.getKey() + "=" + setting.getValue().value())
                .sorted()
                .toList()
                .toString();
        List<Object> all = List.of(
                Host.version(),
                facts,
                job.workflow().steps().stream()
                        .map(step -> List.of(
                                step.id(),
                                step.use().value(),
                                step.use().optional(),
                                values.apply(step.inputs()),
                                values.apply(step.units()),
                                values.apply(step.settings())))
                        .toList(),
                job.workflow().outputs().stream().map(Setting::value).toList(),
                values.apply(job.inputs()),
                values.apply(job.units()),
                values.apply(job.settings()),
                job.outputs(),
                job.range(),
                job.depthUnit(),
                job.reference(),
                job.zones(),
                job.badHole(),
                Stream.concat(files.stream(), job.namedFiles().stream())
                        .map(file -> InputFiles.fileName(file) + " " + checksum(InputFiles.readAll(file)))
                        .toList());
        return new BatchReceipt(checksum(all.toString().getBytes(StandardCharsets.UTF_8)), log, report);
    }

    private static String checksum(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }

    /** The line for a well whose log has been written to this draft. It is in base 64, so that no text of the user's can end the comment. */
    String line(BatchRow row, Path draftOfLog) {
        BatchRow.Sketch sketch = row.sketch().orElseThrow();
        Function<double[], List<String>> exact =
                values -> Arrays.stream(values).mapToObj(Double::toString).toList();
        String json = JsonText.oneLine(JsonText.object(
                "version",
                VERSION,
                "inputs",
                inputs,
                "log",
                checksum(InputFiles.readAll(draftOfLog)),
                "warnings",
                row.warnings(),
                "headings",
                List.copyOf(row.numbers().keySet()),
                "numbers",
                row.numbers().values().stream().map(String::valueOf).toList(),
                "quantity",
                sketch.quantity(),
                "spread",
                sketch.spread().name(),
                "domain",
                sketch.vertical().domain().name(),
                "unit",
                sketch.vertical().depthUnit().name(),
                "axis",
                exact.apply(sketch.axis()),
                "values",
                exact.apply(sketch.values())));
        return START + Base64.getEncoder().encodeToString(json.getBytes(StandardCharsets.UTF_8)) + END + "\n";
    }

    /** The well's row, if its files are whole and were made from the same inputs. */
    Optional<BatchRow> kept(BatchWell well) {
        try (Stream<String> lines = Files.lines(report)) {
            return lines.reduce((earlier, last) -> last)
                    .filter(last -> last.startsWith(START) && last.endsWith(END))
                    .map(last -> new String(
                            Base64.getDecoder().decode(last.substring(START.length(), last.length() - END.length())),
                            StandardCharsets.UTF_8))
                    .flatMap(json -> row(well, Node.parse("", json).members("")));
        } catch (IOException | UncheckedIOException | InputException | IllegalArgumentException e) {
            // Whatever is wrong with the old files, the well is run again.
            return Optional.empty();
        }
    }

    private Optional<BatchRow> row(BatchWell well, Map<String, Node> receipt) {
        Function<String, Node> part =
                name -> Optional.ofNullable(receipt.get(name)).orElseThrow(IllegalArgumentException::new);
        Function<String, String> text = name -> part.apply(name).text(name);
        Function<String, List<String>> texts = name -> part.apply(name).items(name).stream()
                .map(item -> item.text(name))
                .toList();
        Function<String, double[]> numbers = name ->
                texts.apply(name).stream().mapToDouble(Double::parseDouble).toArray();
        part.apply("version").checkVersion(VERSION);
        if (!text.apply("inputs").equals(inputs) || !text.apply("log").equals(checksum(InputFiles.readAll(log)))) {
            return Optional.empty();
        }
        Map<String, Double> byHeading = new LinkedHashMap<>();
        double[] values = numbers.apply("numbers");
        texts.apply("headings").forEach(heading -> byHeading.put(heading, values[byHeading.size()]));
        return Optional.of(new BatchRow(
                well,
                "",
                texts.apply("warnings"),
                byHeading,
                Optional.of(new BatchRow.Sketch(
                        text.apply("quantity"),
                        BatchRow.Spread.valueOf(text.apply("spread")),
                        new VerticalAxis(Domain.valueOf(text.apply("domain")), DepthUnit.valueOf(text.apply("unit"))),
                        numbers.apply("axis"),
                        numbers.apply("values")))));
    }
}
