package org.clathra.host;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.clathra.api.Messages;
import org.clathra.api.Numbers;
import org.clathra.formats.Curve;
import org.clathra.formats.LogFile;
import org.clathra.formats.LogFiles;
import org.clathra.formats.LogFormat;
import org.clathra.formats.ReadOptions;
import org.clathra.formats.user.UserFiles;
import org.clathra.host.names.Mnemonics;
import org.clathra.host.well.IndexChoice;
import org.clathra.host.well.LogReading;
import org.jspecify.annotations.Nullable;

/** Reads log files into wells. Set what the user has settled, then read. */
public final class LogReader {
    private LogReading reading;
    private @Nullable String depthCurve;
    private @Nullable String depthUnit;

    /**
     * A reader of the built-in formats; {@link Host#logReader} knows those of plugins too.
     *
     * @param nameFiles the user's additions to it
     */
    public LogReader(List<Path> nameFiles, Messages messages) {
        this(LogFiles.formats(), nameFiles, messages);
    }

    LogReader(List<LogFormat> formats, List<Path> nameFiles, Messages messages) {
        reading = LogReading.detecting(formats, Mnemonics.with(nameFiles, messages));
    }

    /** Each is null, or NaN, to let the reader find out; see {@link ReadOptions}. */
    public LogReader settle(
            @Nullable Charset encoding, @Nullable Character decimalMark, @Nullable String table, double missingValue) {
        reading = new LogReading(
                reading.formats(),
                reading.mnemonics(),
                new ReadOptions(encoding, decimalMark, table, missingValue, reading.mnemonics()::isUnit));
        return this;
    }

    /** Names the depth column and its unit; null to find out. */
    public LogReader depth(@Nullable String curve, @Nullable String unit) {
        depthCurve = curve;
        depthUnit = unit;
        return this;
    }

    /** Takes the depth column and its unit from a job's port "depth". */
    public LogReader depthAsIn(Job job) {
        Function<Map<String, Setting>, Optional<String>> depth =
                settings -> Optional.ofNullable(settings.get("depth")).map(Setting::value);
        return depth(
                depth.apply(job.inputs())
                        .filter(source -> Numbers.parse(source).isEmpty())
                        .orElse(null),
                depth.apply(job.units()).orElse(null));
    }

    /** The given files, then the user's own names.csv if there is one. */
    public static List<Path> withUsersFile(List<Path> nameFiles) {
        Path own = UserFiles.folder().resolve("names.csv");
        return Stream.concat(nameFiles.stream(), Stream.of(own).filter(Files::isRegularFile))
                .toList();
    }

    LogReading reading() {
        return reading;
    }

    /** A file as it stands, but with its index first. */
    public LogFile readFile(Path path, Messages messages) {
        LogFile file = reading.read(path, messages);
        List<Curve> curves = new ArrayList<>(file.curves());
        if (!file.indexed()) {
            IndexChoice.of(file, depthCurve, reading.mnemonics()).ifPresent(index -> {
                curves.remove(index);
                curves.add(0, index);
            });
        }
        return new LogFile(file.name(), file.header(), curves, file.indexed());
    }

    /** The files of one well, on one depth grid. */
    public Well read(List<Path> paths, Messages messages) {
        return assemble(
                paths.stream()
                        .distinct()
                        .map(path -> reading.read(path, messages))
                        .toList(),
                messages);
    }

    /** As {@link #read}, for logs that are already in memory. */
    public Well of(List<LogFile> files, Messages messages) {
        return assemble(
                files.stream()
                        .map(file -> file.withoutNullValues(reading.options(), messages))
                        .toList(),
                messages);
    }

    private Well assemble(List<LogFile> files, Messages messages) {
        return new Well(reading.assemble(files, depthCurve, depthUnit, messages), reading, depthUnit);
    }
}
