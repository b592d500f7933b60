package org.clathra.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.clathra.api.InputException;
import org.clathra.formats.OutputFiles;
import org.clathra.formats.Volume;
import org.clathra.host.Guides;
import org.clathra.host.Host;
import org.clathra.host.Job;
import org.clathra.host.Journal;
import org.clathra.host.LogReader;
import org.clathra.host.LogResult;
import org.clathra.host.RunRecord;
import org.clathra.host.Setting;
import org.clathra.host.VolumeJob;
import org.clathra.host.Well;
import org.clathra.host.WorkflowFile;
import org.clathra.svg.ReportFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs a calculator, and writes all of its files or none. */
@Command(
        description = "Run a calculator or a workflow on the logs of a well, or on SEG-Y volumes.",
        abbreviateSynopsis = true,
        sortOptions = false,
        footer = {
            "",
            "Examples:",
            "  clathra run hydrate-joint well.las --range 900:1100 -o sh.las --report sh.html",
            "  clathra run hydrate-velocity --in vp=vp.sgy --in phi=phi.sgy -o sh.sgy"
        })
final class RunCommand implements Runnable {
    private final Host host;
    private final Services services;
    private final Console console;

    @Parameters(
            index = "0",
            paramLabel = "ID|WORKFLOW",
            description = "A calculator or workflow as 'clathra list' names it, or a .yaml file.")
    private String id = "";

    @Parameters(
            index = "1..*",
            paramLabel = "LOG",
            description = "The files of one well. Beside volumes, the well that is tied to them.")
    private List<Path> logs = new ArrayList<>();

    @Mixin
    private JobOptions jobOptions = new JobOptions();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "PATH",
            order = 20,
            description =
                    "For logs .las, .csv, or - for CSV on stdout. For volumes .sgy, or a folder that gets NAME.sgy for each output. Default: only the summary.")
    private @Nullable Path output;

    @Option(names = "--keep-inputs", order = 21, description = "Add the input curves to the output log.")
    private boolean keepInputs;

    @Option(
            names = "--report",
            paramLabel = "FILE.html",
            order = 22,
            description = "One page of plots, tables and settings.")
    private @Nullable Path report;

    @Option(
            names = "--figures",
            paramLabel = "DIR",
            order = 22,
            description = "Gets each figure of the report as SVG, and each table as CSV.")
    private @Nullable Path figures;

    @Option(names = "--summary", paramLabel = "FILE.json", order = 23, description = "Statistics and fitted values.")
    private @Nullable Path summary;

    @Option(names = "--force", order = 24, description = "Replace existing output files.")
    private boolean force;

    @Option(
            names = "--deviation",
            paramLabel = "FILE",
            order = 39,
            description =
                    "The well's survey of measured depth, inclination and azimuth; default: its TVD or inclination curve.")
    private @Nullable String deviation;

    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    @Mixin
    private SegyArguments segy = new SegyArguments();

    @Mixin
    private GuideArguments guideArguments = new GuideArguments();

    @Option(
            names = "--map",
            paramLabel = "FILE",
            order = 25,
            description = "A table of the run's surfaces and its sums down each trace, which OpendTect imports.")
    private @Nullable Path map;

    @Option(
            names = "--spark",
            paramLabel = "MASTER",
            order = 31,
            description = "Share the traces among the executors of this Spark master.")
    private @Nullable String master;

    RunCommand(Host host, Services services, Console console) {
        this.host = host;
        this.services = services;
        this.console = console;
    }

    @Override
    public void run() {
        try (FoldedNotes notes = new FoldedNotes(console)) {
            run(notes);
        }
    }

    private void run(FoldedNotes notes) {
        Journal journal = notes.journal();
        Job job =
                jobOptions.job(WorkflowFile.find(id, journal), journal).illustrated(report != null || figures != null);
        guideArguments.addTo(job);
        host.check(job);

        List<Path> inputs = Stream.of(
                        logs,
                        jobOptions.files(),
                        reading.files(),
                        guideArguments.files(),
                        job.namedFiles(),
                        Stream.of(id, deviation)
                                .filter(Objects::nonNull)
                                .flatMap(text -> Setting.of(text).existingFile().stream())
                                .toList())
                .flatMap(List::stream)
                .toList();
        try (OutputFiles files = new OutputFiles(inputs, force)) {
            Optional.ofNullable(figures).ifPresent(files::createFolder);
            Stream.of(report, summary).filter(Objects::nonNull).forEach(files::reserve);
            RunRecord record = job.readsVolumes() ? runOnVolumes(job, files, notes) : runOnLogs(job, files, journal);
            if (report != null) {
                files.write(report, record::writeReport);
            }
            if (figures != null) {
                ReportFiles.write(record.report(), figures, files);
            }
            if (summary != null) {
                files.write(summary, out -> out.write(record.summaryJson()));
            }
            files.commit();
            notes.flush();
            boolean dataOnStdout = output != null && output.toString().equals("-");
            (dataOnStdout ? console.err() : console.out()).print(record.summaryText());
        }
    }

    private RunRecord runOnLogs(Job job, OutputFiles files, Journal journal) {
        if (logs.isEmpty() || logs.stream().anyMatch(log -> Volume.isNamedAsOne(log.toString()))) {
            throw new InputException("name a log to run on, as in 'clathra run " + id
                    + " well.las', or bind each volume to a port, as in --in vp=vp.sgy.");
        }
        if (map != null
                || master != null
                || !guideArguments.guides(Optional.empty()).equals(Guides.NONE)) {
            throw new InputException(
                    "horizons, well ties, --map and --spark apply to volumes. To limit a log, give --range TOP:BASE.");
        }
        Optional<LogTarget> target = Optional.ofNullable(output).map(path -> LogTarget.of(path, host));
        target.ifPresent(chosen -> chosen.reserve(files));
        Well well = well(reading.reader(host, journal).depthAsIn(job), journal);
        LogResult result = host.run(job, well, journal);
        target.ifPresent(chosen -> chosen.write(result.toLogFile(keepInputs, journal), files, console));
        return result.record();
    }

    private Well well(LogReader reader, Journal journal) {
        Well well = reader.read(logs, journal);
        return deviation == null ? well : well.withDeviation(deviation, journal);
    }

    private VolumeJob open(Job job, Journal journal) {
        if (deviation != null && logs.isEmpty()) {
            throw new InputException("--deviation gives the path of a well. Name the well's log too.");
        }
        segy.z().unit().ifPresent(job::zUnit);
        segy.addTo(job, reading.missingValue());
        LogReader reader = reading.reader(host, journal);
        Guides guides = guideArguments.guides(logs.isEmpty() ? Optional.empty() : Optional.of(well(reader, journal)));
        return host.open(job, segy.options(reading.missingValue(), guides), reader, journal);
    }

    private RunRecord runOnVolumes(Job job, OutputFiles files, FoldedNotes notes) {
        if (master != null) {
            services.requireLauncher("Spark");
        }
        Optional.ofNullable(map).ifPresent(files::reserve);
        try (VolumeJob volumes = open(job, notes.journal());
                ProgressBar progress = new ProgressBar(console)) {
            notes.flush();
            if (map != null && !volumes.makesMaps()) {
                throw new InputException(
                        "--map needs a surface, or a calculator that sums down each trace, such as gas-in-place.");
            }
            List<VolumeJob.Target> targets = VolumeTargets.reserve(output, volumes.outputNames(), files);
            RunRecord record = master != null
                    ? ClusterRun.run(volumes, targets, master, services)
                    : volumes.run(targets, progress);
            if (map != null) {
                files.write(map, volumes::writeMaps);
            }
            return record;
        }
    }
}
