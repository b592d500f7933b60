package org.clathra.host.well;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.clathra.api.InputException;
import org.clathra.api.Messages;
import org.clathra.api.Remedy;
import org.clathra.formats.Curve;
import org.clathra.formats.InputFiles;
import org.clathra.formats.LogFile;
import org.clathra.formats.LogFiles;
import org.clathra.formats.LogFormat;
import org.clathra.formats.ReadOptions;
import org.clathra.formats.data.DataTables;
import org.clathra.formats.data.HorizonFile;
import org.clathra.formats.tabular.DataTable;
import org.clathra.host.names.Mnemonics;
import org.jspecify.annotations.Nullable;

/** How logs and tables are read: the formats, the names, and what the user has settled. */
public record LogReading(List<LogFormat> formats, Mnemonics mnemonics, ReadOptions options) {
    public static LogReading detecting(List<LogFormat> formats, Mnemonics mnemonics) {
        return new LogReading(formats, mnemonics, ReadOptions.detecting(mnemonics::isUnit));
    }

    public LogFile read(Path file, Messages messages) {
        return LogFiles.read(file, formats, options, messages);
    }

    /** A table that need not be a log, such as checkshots. */
    public DataTable table(Path file, Messages messages) {
        return DataTables.read(file, formats, optionsFor(file), messages);
    }

    public HorizonFile horizon(Path file, Messages messages) {
        return HorizonFile.read(file, formats, optionsFor(file), messages);
    }

    /** The user's choice of a sheet or a section says nothing about a file that has neither. */
    public ReadOptions optionsFor(Path file) {
        return InputFiles.extension(file).matches("xlsx|las")
                ? options
                : new ReadOptions(
                        options.encoding(), options.decimalMark(), null, options.missingValue(), options.isUnit());
    }

    /**
     * The files of one well, on one depth grid.
     *
     * @param depthCurve the user's choice of column
     * @param depthUnit the user's word on its unit
     */
    public IndexedLog assemble(
            List<LogFile> files, @Nullable String depthCurve, @Nullable String depthUnit, Messages messages) {
        if (files.isEmpty()) {
            throw new InputException("a well needs at least one log. Name its file.");
        }
        if (depthCurve != null
                && files.stream()
                        .allMatch(file ->
                                CurveNames.find(file.curves(), depthCurve).isEmpty())) {
            // This throws, with the names of the curves that there are.
            new CurveFinder(files.get(0).curves(), mnemonics, messages)
                    .named(depthCurve, "depth", Remedy.of(Remedy.Kind.DEPTH_COLUMN));
        }
        List<LogFile> parts = files.stream()
                .flatMap(file -> depthCurve == null
                        ? SideBySide.split(
                                Points.areOfWater(file.curves(), mnemonics) ? file : Layers.byTopAndBase(file),
                                mnemonics)
                                .stream()
                        : Stream.of(file))
                .toList();
        Function<LogFile, Optional<Curve>> index = file -> IndexChoice.of(file, depthCurve, mnemonics);
        Datum.checkShared(
                parts.stream().flatMap(file -> index.apply(file).stream()).toList(), messages);
        // If some files lack a depth unit, the user's word is meant for those.
        Predicate<LogFile> labelled = file -> index.apply(file)
                .filter(depth -> mnemonics.isUnit(depth.unit()))
                .isPresent();
        boolean allLabelled = parts.stream().allMatch(labelled);
        List<IndexedLog> logs = parts.stream()
                .map(file -> IndexedLog.of(
                        file, depthCurve, allLabelled || !labelled.test(file) ? depthUnit : null, mnemonics, messages))
                .map(log -> Splicer.withinFile(log, mnemonics, messages))
                .toList();
        return Merger.merge(logs, mnemonics, messages);
    }
}
