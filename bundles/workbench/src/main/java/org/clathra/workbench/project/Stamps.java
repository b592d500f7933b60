package org.clathra.workbench.project;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.clathra.api.InputException;
import org.clathra.api.Numbers;
import org.clathra.api.Parameter;
import org.clathra.host.Host;
import org.clathra.host.Setting;
import org.clathra.host.Workflow;

/** Tells whether a stored result is still what its step would make. */
public final class Stamps {
    private static final int TEXT_HEADER = 3200;
    private static final int BYTES_CHECKED = 1 << 16;
    /** Enough to cover all of a file of 16 MB, such as any usual log. */
    private static final int PARTS = 256;

    private Stamps() {}

    /** Checksums of what a step was told, of each file that it read, and of each volume that it wrote. That of a missing file is empty. */
    static Map<String, String> of(Jobs survey, Workflow.Step step, Map<String, Path> results) {
        Jobs jobs = survey.upTo(List.of(step));
        List<Study> studies = Stream.concat(
                        Stream.of(jobs.study()
                                .withReadingsInUse()
                                .withFiles(List.of())
                                .withResults(Map.of())),
                        jobs.tied().stream().map(OpenWell::study).map(well -> well.asSeenBy(jobs.study())))
                .toList();
        Project read =
                new Project(studies.subList(1, studies.size()), studies.get(0), List.of(), List.of(), new ViewState());
        Map<String, String> stamps = new LinkedHashMap<>();
        // The files' names are left out, as a project may be moved.
        Project nameless = read.moved(file -> Path.of("file.sgy"));
        stamps.put(
                "settings",
                Integer.toHexString(Stream.concat(Stream.of(nameless.survey()), nameless.wells().stream())
                        .map(Stamps::settings)
                        .toList()
                        .toString()
                        .hashCode()));
        List<String> inputs = read.files().stream().map(Stamps::stamp).sorted().toList();
        stamps.put("inputs", inputs.contains("") ? "" : String.join(" ", inputs));
        results.forEach((name, file) -> {
            if (Study.isVolume(name) && name.startsWith(step.id() + ".")) {
                stamps.put(name, stamp(file));
            }
        });
        return stamps;
    }

    private static String settings(Study study) {
        Function<Map<String, Setting>, String> text = settings -> settings.entrySet().stream()
                .map(setting -> setting.getKey() + "=" + setting.getValue().value())
                .sorted()
                .toList()
                .toString();
        return study.steps().stream()
                        .map(step -> step.use().value()
                                + text.apply(step.inputs())
                                + text.apply(step.units())
                                + text.apply(step.settings()))
                        .toList()
                        .toString()
                + new TreeMap<>(study.options())
                + study.readings().values().stream()
                        .map(reading -> new TreeMap<>(reading.choices()).toString())
                        .sorted()
                        .toList();
    }

    /** The steps whose stored results are not theirs any more. A file that is missing proves nothing. */
    public static List<String> stale(Jobs survey) {
        return survey.study().steps().stream()
                .filter(step -> survey.study().hasResultsOf(step) && isStale(survey, step))
                .map(Workflow.Step::id)
                .toList();
    }

    private static boolean isStale(Jobs survey, Workflow.Step step) {
        Map<String, Path> results = survey.study().results();
        Path findings = results.get(step.id() + Study.FINDINGS);
        if (findings == null
                || !Files.exists(findings)) { // A project of version 1 has only the volume's text header to go by.
            return results.entrySet().stream()
                    .anyMatch(result -> result.getKey().startsWith(step.id() + ".")
                            && Study.isVolume(result.getKey())
                            && contradicts(header(result.getValue()), step, survey.host()));
        }
        try {
            Map<String, String> then = StepResult.read(findings).stamps();
            return of(survey, step, results).entrySet().stream()
                    .anyMatch(
                            now -> !now.getValue().isEmpty() && !now.getValue().equals(then.get(now.getKey())));
        } catch (InputException | UncheckedIOException e) {
            return true;
        }
    }

    /** The size of a file, and a checksum of parts spread through it; empty if it cannot be read. */
    private static String stamp(Path file) {
        try (FileChannel channel = FileChannel.open(file)) {
            CRC32 sum = new CRC32();
            for (int part = 0; part < PARTS; part++) {
                ByteBuffer bytes = ByteBuffer.allocate(BYTES_CHECKED);
                channel.read(bytes, channel.size() * part / PARTS);
                sum.update(bytes.flip());
            }
            return channel.size() + "-" + Long.toHexString(sum.getValue());
        } catch (IOException e) {
            return "";
        }
    }

    /** The facts that Clathra writes into a volume's text header, 75 characters to a line. */
    private static List<String> header(Path volume) {
        try (InputStream in = Files.newInputStream(volume)) {
            byte[] bytes = in.readNBytes(TEXT_HEADER);
            String text = new String(
                    bytes, bytes.length > 0 && bytes[0] < 0 ? Charset.forName("IBM037") : StandardCharsets.ISO_8859_1);
            return List.of(IntStream.range(0, text.length() / 80)
                    .mapToObj(line -> text.substring(80 * line + 5, 80 * line + 80))
                    .collect(Collectors.joining())
                    .split("; ", -1));
        } catch (IOException e) {
            return List.of();
        }
    }

    /** Only plain numbers and choices are compared, as other values are rewritten on their way. */
    private static boolean contradicts(List<String> header, Workflow.Step step, Host host) {
        return header.stream()
                .dropWhile(fact -> !fact.startsWith("Step " + step.id() + " uses "))
                .skip(1)
                .takeWhile(fact -> !fact.startsWith("Step "))
                .filter(fact -> fact.matches("set [\\w-]+=[\\w.-]+"))
                .anyMatch(fact -> {
                    String[] made = fact.substring("set ".length()).split("=", 2);
                    Optional<Parameter<?>> parameter =
                            host.find(step.use().value()).flatMap(calculator -> calculator.parameter(made[0]));
                    Optional<String> wanted = Optional.ofNullable(
                                    step.settings().get(made[0]))
                            .map(Setting::value)
                            .or(() -> parameter.flatMap(Parameter::defaultValue));
                    return wanted.filter(value -> Numbers.parse(value).isPresent()
                                    ? Numbers.parse(made[1]).isPresent()
                                            && !Numbers.parse(made[1]).equals(Numbers.parse(value))
                                    : parameter
                                                    .filter(one -> one.options().contains(value)
                                                            && one.options().contains(made[1]))
                                                    .isPresent()
                                            && !value.equals(made[1]))
                            .isPresent();
                });
    }
}
