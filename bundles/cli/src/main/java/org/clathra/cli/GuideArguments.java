package org.clathra.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.clathra.api.Bounds;
import org.clathra.api.InputException;
import org.clathra.host.Guides;
import org.clathra.host.Job;
import org.clathra.host.Setting;
import org.clathra.host.Well;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that bring horizons and wells into a run on volumes. */
final class GuideArguments {
    @Option(
            names = "--top",
            paramLabel = "SURFACE",
            order = 40,
            description =
                    "Compute only below this: a horizon as FILE or FILE:NAME, a number or seafloor, with any offset, as seafloor+40.")
    private @Nullable String top;

    @Option(names = "--base", paramLabel = "SURFACE", order = 41, description = "Compute only above this.")
    private @Nullable String base;

    @Option(
            names = "--bsr",
            paramLabel = "SURFACE",
            order = 42,
            description =
                    "The base of stability as picked, in place of the site's; or auto to pick the BSR on the stack.")
    private @Nullable String bsr;

    @Option(
            names = "--seafloor",
            paramLabel = "SURFACE",
            order = 42,
            description = "The sea floor, or auto to pick it. Depths then count from it.")
    private @Nullable String seafloor;

    @Option(
            names = "--sediment-velocity",
            paramLabel = "M/S",
            order = 43,
            description = "Turns time below the sea floor into depth where there is no well (default 1700).")
    private @Nullable String velocity;

    @Option(
            names = "--fill",
            paramLabel = "METRES",
            order = 43,
            description = "Fill a horizon between picks up to this far apart (default 1000); 0 for no filling.")
    private @Nullable String fill;

    @Option(
            names = "--well-at",
            paramLabel = "IL,XL",
            order = 44,
            description =
                    "The trace at the head of the well whose log is named, its X,Y, or off for a well outside the survey.")
    private @Nullable String place;

    @Option(
            names = "--wells",
            paramLabel = "FILE",
            order = 44,
            description =
                    "A table of several wells, with the columns well, inline and crossline or x and y, and checkshot.")
    private @Nullable Path wells;

    @Option(
            names = "--datum",
            paramLabel = "DEPTH:TIME",
            order = 45,
            description =
                    "A depth in the well and its two-way time, or its depth in the volumes; default: depth 0 at the sea floor.")
    private @Nullable String datum;

    @Option(
            names = "--checkshot",
            paramLabel = "FILE",
            order = 46,
            description = "A table of depth and time, in place of the sonic and a datum.")
    private @Nullable Path checkshots;

    @Option(names = "--well-shift", paramLabel = "MS", order = 47, description = "Move the well down by this time.")
    private @Nullable String shift;

    @Option(
            names = "--hang-from",
            paramLabel = "SURFACE",
            order = 48,
            description = "Carry the well's logs along this; default: seafloor.")
    private @Nullable String hangFrom;

    @Option(
            names = "--trend-smoothing",
            paramLabel = "MS",
            order = 49,
            description = "The Gaussian that makes trends of the well's logs (default 25).")
    private @Nullable String smoothing;

    Guides guides(Optional<Well> well) {
        Guides.Tie usual = Guides.Tie.USUAL;
        boolean off = "off".equalsIgnoreCase(place);
        Guides.Tie tie = new Guides.Tie(
                numbers("--well-at", off ? null : place).stream()
                        .map(Double::intValue)
                        .toList(),
                numbers("--datum", datum),
                Optional.ofNullable(checkshots),
                shift == null ? usual.shift() : Arguments.number("--well-shift", shift, Bounds.ANY),
                Objects.requireNonNullElse(hangFrom, usual.hangFrom()),
                smoothing == null
                        ? usual.smoothing()
                        : Arguments.number("--trend-smoothing", smoothing, Bounds.inclusive(0, 1000)));
        if (datum != null && tie.datum().size() != 2) {
            throw new InputException("--datum takes DEPTH:TIME, as in 0:2650, not '" + datum + "'.");
        }
        if (well.isEmpty() && (off || (wells == null && !tie.equals(usual)))) {
            throw new InputException(
                    "--well-at and its companions tie a well to volumes. Name both the well's log and a volume.");
        }
        return new Guides(
                Optional.ofNullable(top),
                Optional.ofNullable(base),
                Optional.ofNullable(seafloor),
                velocity == null
                        ? Guides.NONE.sedimentVelocity()
                        : Arguments.number("--sediment-velocity", velocity, Bounds.inclusive(1000, 6000)),
                well.map(given -> off ? given.offSurvey() : given),
                tie);
    }

    /** Puts into the job what its guides have no place for. */
    void addTo(Job job) {
        if ((wells != null || fill != null) && !job.readsVolumes()) {
            throw new InputException(
                    "--wells and --fill apply to volumes. To run on the logs of several wells, use 'clathra batch'.");
        }
        Optional.ofNullable(wells).ifPresent(job::wells);
        Optional.ofNullable(fill)
                .ifPresent(metres -> job.fill(Arguments.number("--fill", metres, Bounds.NOT_NEGATIVE)));
        if (bsr != null && !job.readsVolumes()) {
            throw new InputException(
                    "--bsr takes a surface on volumes. On a log, give its depth with --set bsr=DEPTH.");
        }
        if (bsr != null) {
            job.bind("p_stable", new Setting("above(" + bsr + ")", "--bsr", false));
        }
    }

    private static List<Double> numbers(String option, @Nullable String text) {
        return text == null
                ? List.of()
                : Stream.of(text.split("[,:/]", -1))
                        .map(part -> Arguments.number(option, part, Bounds.ANY))
                        .toList();
    }

    /** What might be a file, and so must not be replaced. */
    List<Path> files() {
        Stream<String> surfaces = Stream.of(top, base, bsr, seafloor, hangFrom)
                .filter(Objects::nonNull)
                .flatMap(text -> Stream.of(text, text.replaceFirst("[-+][\\d.]+ ?(ms|m|ft)?$", "")));
        return Stream.concat(surfaces, Stream.ofNullable(checkshots).map(Path::toString))
                .flatMap(text -> Setting.of(text).existingFile().stream())
                .toList();
    }
}
