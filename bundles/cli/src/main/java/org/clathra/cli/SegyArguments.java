package org.clathra.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.clathra.api.Bounds;
import org.clathra.api.DepthUnit;
import org.clathra.api.Domain;
import org.clathra.api.InputException;
import org.clathra.api.Parameter;
import org.clathra.formats.SegyOptions;
import org.clathra.formats.ZOptions;
import org.clathra.host.Guides;
import org.clathra.host.Job;
import org.clathra.host.Setting;
import org.clathra.host.VolumeOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that settle what a SEG-Y file leaves open. */
final class SegyArguments {
    private static final Pattern OF_FILE = Pattern.compile("(.+)=(line-bytes|ieee|interval|null):(.+)");
    private static final Bounds HEADER_BYTE = Bounds.inclusive(1, 237);

    @Option(
            names = "--line-bytes",
            paramLabel = "IL,XL",
            order = 60,
            description = "The trace-header bytes of inline and crossline; default: detected.")
    private @Nullable String lineBytes;

    @Option(
            names = "--domain",
            paramLabel = "KIND",
            order = 61,
            description = "time or depth; default: what the text header says, else time.")
    private @Nullable Domain domain;

    @Option(
            names = "--interval",
            paramLabel = "STEP",
            order = 62,
            description = "The sample interval in ms or m, where the headers lack it.")
    private @Nullable String interval;

    @Option(
            names = "--z-unit",
            paramLabel = "m|ft",
            order = 61,
            description = "The unit of a depth volume's axis, over what its headers say.")
    private @Nullable String zUnit;

    @Option(names = "--ieee", order = 63, description = "Read floats that are declared IBM as IEEE.")
    private boolean ieee;

    @Option(
            names = "--segy",
            paramLabel = "FILE=NAME:VALUE",
            order = 64,
            description = "For one volume alone: line-bytes:9,21, ieee:true, interval:4 or null:0.")
    private List<String> ofFiles = new ArrayList<>();

    ZOptions z() {
        return new ZOptions(
                Optional.ofNullable(domain),
                Optional.ofNullable(zUnit).map(text -> switch (text.toLowerCase(Locale.ROOT)) {
                    case "m" -> DepthUnit.METRE;
                    case "ft" -> DepthUnit.FOOT;
                    default -> throw new InputException("--z-unit takes m or ft, not '" + text + "'.");
                }));
    }

    /** The missing value is NaN for the usual one. */
    VolumeOptions options(double missing, Guides guides) {
        return new VolumeOptions(reading(Map.of(), missing), Optional.ofNullable(domain), guides);
    }

    /** Tells a job of the volumes that are read in ways of their own. */
    void addTo(Job job, double missing) {
        Map<Path, Map<String, String>> own = new LinkedHashMap<>();
        for (String text : ofFiles) {
            Matcher parts = OF_FILE.matcher(text);
            if (!parts.matches()) {
                throw new InputException(
                        "--segy takes FILE=NAME:VALUE, where NAME is line-bytes, ieee, interval or null, not '" + text
                                + "'.");
            }
            Path file = Setting.of(parts.group(1)).path().toAbsolutePath().normalize();
            if (job.volumes().stream()
                    .noneMatch(volume -> volume.toAbsolutePath().normalize().equals(file))) {
                throw new InputException(
                        "--segy names " + parts.group(1) + ", which this run does not read. Name it as --in does.");
            }
            own.computeIfAbsent(file, key -> new HashMap<>()).put(parts.group(2), parts.group(3));
        }
        own.forEach((file, choices) -> job.reading(file, reading(choices, missing)));
    }

    /** One file's own choices come before those for all. */
    private SegyOptions reading(Map<String, String> own, double missing) {
        String pair = own.getOrDefault("line-bytes", lineBytes);
        String step = own.getOrDefault("interval", interval);
        List<Integer> bytes = pair == null
                ? List.of()
                : Stream.of(pair.split("[,:]", -1))
                        .map(text -> (int) Arguments.number("--line-bytes", text, HEADER_BYTE))
                        .toList();
        if (pair != null && bytes.size() != 2) {
            throw new InputException("--line-bytes takes two bytes, as in 9,21, not '" + pair + "'.");
        }
        return new SegyOptions(
                bytes,
                Optional.ofNullable(own.get("ieee"))
                        .map(Parameter.toggle("ieee", "")::parse)
                        .orElse(ieee),
                step == null ? Double.NaN : Arguments.number("--interval", step, Bounds.inclusive(1e-6, 1e6)),
                Optional.ofNullable(own.get("null"))
                        .map(text -> Arguments.number("--null", text, Bounds.ANY))
                        .orElse(Double.isNaN(missing) ? SegyOptions.DETECT.missing() : missing));
    }
}
