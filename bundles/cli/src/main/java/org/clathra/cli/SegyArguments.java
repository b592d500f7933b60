package org.clathra.cli;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.clathra.api.Bounds;
import org.clathra.api.DepthUnit;
import org.clathra.api.Domain;
import org.clathra.api.InputException;
import org.clathra.formats.SegyOptions;
import org.clathra.formats.ZOptions;
import org.clathra.host.Guides;
import org.clathra.host.VolumeOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that settle what a SEG-Y file leaves open. */
final class SegyArguments {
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
        List<Integer> bytes = lineBytes == null
                ? List.of()
                : Stream.of(lineBytes.split("[,:]", -1))
                        .map(text -> (int) Arguments.number("--line-bytes", text, HEADER_BYTE))
                        .toList();
        if (lineBytes != null && bytes.size() != 2) {
            throw new InputException("--line-bytes takes two bytes, as in 9,21, not '" + lineBytes + "'.");
        }
        return new VolumeOptions(
                new SegyOptions(
                        bytes,
                        ieee,
                        interval == null
                                ? Double.NaN
                                : Arguments.number("--interval", interval, Bounds.inclusive(1e-6, 1e6)),
                        Double.isNaN(missing) ? SegyOptions.DETECT.missing() : missing),
                Optional.ofNullable(domain),
                guides);
    }
}
