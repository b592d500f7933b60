package org.clathra.host;

import static java.util.Objects.requireNonNull;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.clathra.api.Messages;
import org.clathra.api.Numbers;
import org.clathra.formats.Curve;
import org.clathra.formats.LogFile;
import org.clathra.formats.LogFiles;
import org.clathra.formats.ReadOptions;
import org.clathra.host.names.Vocabulary;
import org.clathra.host.well.CurveFinder;
import org.clathra.host.well.CurveNames;
import org.clathra.host.well.Datum;
import org.clathra.host.well.IndexedLog;
import org.clathra.host.well.Merger;
import org.clathra.host.well.SideBySide;
import org.jspecify.annotations.Nullable;

/** Reads log files into wells. Set what the user has settled, then read. */
public final class LogReader {
    private final Vocabulary vocabulary;
    private ReadOptions options;
    private @Nullable String depthCurve;
    private @Nullable String depthUnit;

    /**
     * Loads the table of names.
     *
     * @param nameFiles the user's additions to it
     */
    public LogReader(List<Path> nameFiles, Messages messages) {
        vocabulary = Vocabulary.with(nameFiles, messages);
        options = ReadOptions.detecting(vocabulary::isUnit);
    }

    /** Each is null, or NaN, to let the reader find out; see {@link ReadOptions}. */
    public LogReader settle(
            @Nullable Charset encoding, @Nullable Character decimalMark, @Nullable String table, double missingValue) {
        options = new ReadOptions(encoding, decimalMark, table, missingValue, vocabulary::isUnit);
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
        Path own = UserFolder.path().resolve("names.csv");
        return Stream.concat(nameFiles.stream(), Stream.of(own).filter(Files::isRegularFile))
                .toList();
    }

    Vocabulary vocabulary() {
        return vocabulary;
    }

    ReadOptions options() {
        return options;
    }

    /** A file as it stands, but with its index first. */
    public LogFile readFile(Path path, Messages messages) {
        LogFile file = LogFiles.read(path, options, messages);
        List<Curve> curves = new ArrayList<>(file.curves());
        if (!file.indexed()) {
            IndexedLog.findIndex(file, depthCurve, vocabulary).ifPresent(index -> {
                curves.remove(index);
                curves.add(0, index);
            });
        }
        return new LogFile(file.name(), file.header(), curves, file.indexed());
    }

    /** The files of one well, on one depth grid. */
    public Well read(List<Path> paths, Messages messages) {
        return of(
                paths.stream()
                        .distinct()
                        .map(path -> LogFiles.read(path, options, messages))
                        .toList(),
                messages);
    }

    /** As {@link #read}, for logs that are already in memory. */
    public Well of(List<LogFile> files, Messages messages) {
        if (depthCurve != null
                && files.stream()
                        .allMatch(file -> CurveNames.find(file.curves(), requireNonNull(depthCurve))
                                .isEmpty())) {
            new CurveFinder(files.get(0).curves(), vocabulary, messages).named(depthCurve, "depth");
        }
        List<LogFile> parts = files.stream()
                .flatMap(file -> depthCurve == null ? SideBySide.split(file, vocabulary).stream() : Stream.of(file))
                .toList();
        Function<LogFile, Optional<Curve>> index = file -> IndexedLog.findIndex(file, depthCurve, vocabulary);
        Datum.checkShared(
                parts.stream().flatMap(file -> index.apply(file).stream()).toList(), messages);
        // If some files lack a depth unit, the user's word is meant for those.
        Predicate<LogFile> labelled = file -> index.apply(file)
                .filter(depth -> vocabulary.isUnit(depth.unit()))
                .isPresent();
        boolean allLabelled = parts.stream().allMatch(labelled);
        List<IndexedLog> logs = parts.stream()
                .map(file -> IndexedLog.of(
                        file, depthCurve, allLabelled || !labelled.test(file) ? depthUnit : null, vocabulary, messages))
                .toList();
        return new Well(Merger.merge(logs, vocabulary, messages), vocabulary);
    }
}
