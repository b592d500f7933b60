package org.clathra.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.clathra.api.InputException;
import org.clathra.charts.draw.Datums;
import org.clathra.formats.OutputFiles;
import org.clathra.formats.print.OptionWords;
import org.clathra.formats.print.TerminalText;
import org.clathra.host.Host;
import org.clathra.host.Job;
import org.clathra.host.Journal;
import org.clathra.host.LogReader;
import org.clathra.host.LogResult;
import org.clathra.host.Well;
import org.clathra.host.Workflow;
import org.clathra.host.WorkflowFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs one job on many wells. Each well's files are written whole or not at all, and one that is refused stops nothing. */
@Command(
        description = "Run a calculator or a workflow on many wells, and set them side by side.",
        abbreviateSynopsis = true,
        sortOptions = false,
        footer = {"", "Example:", "  clathra batch hydrate-auto wells/*.las --sites sites.csv -o results"})
final class BatchCommand implements Callable<Integer> {
    private final Host host;
    private final Console console;

    @Parameters(
            index = "0",
            paramLabel = "ID|WORKFLOW",
            description = "A calculator or workflow as 'clathra list' names it, or a .yaml file.")
    private String id = "";

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "WELL",
            description = "A file, or a folder of one well's files.")
    private List<Path> sources = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "DIR",
            order = 20,
            description = "Gets a LAS file and a report for each well, wells.csv and index.html.")
    private Path folder = Path.of("");

    @Option(
            names = "--sites",
            paramLabel = "FILE",
            order = 4,
            description =
                    "A table with a column 'well' and one for each parameter, such as water-depth. It wins over --set.")
    private @Nullable Path siteFile;

    @Option(
            names = "--hang-on",
            paramLabel = "LEVEL",
            order = 22,
            description = "What the picture of the wells lays level: seafloor (the default), bsr, or a zone's name.")
    private String hangOn = Datums.SEAFLOOR;

    @Option(names = "--keep-inputs", order = 21, description = "Add the input curves to each output log.")
    private boolean keepInputs;

    @Option(names = "--force", order = 24, description = "Replace existing output files.")
    private boolean force;

    @Option(
            names = "--resume",
            order = 25,
            description =
                    "Keep the wells that an earlier batch here finished with the same inputs and settings, and run the rest.")
    private boolean resume;

    private final AtomicInteger kept = new AtomicInteger();

    @Mixin
    private JobOptions jobOptions = new JobOptions();

    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    BatchCommand(Host host, Console console) {
        this.host = host;
        this.console = console;
    }

    @Override
    public Integer call() {
        Journal journal = console.journal();
        Workflow workflow = WorkflowFile.find(id, journal);
        Job sample = jobOptions.job(workflow, journal);
        host.check(sample);
        if (sample.readsVolumes()) {
            throw new InputException("batch runs on wells. For a volume use 'clathra run'.");
        }
        Supplier<Job> jobs =
                () -> jobOptions.job(workflow, Journal.silent()).threads(1).illustrated(true);
        SiteTable sites =
                siteFile == null ? SiteTable.NONE : SiteTable.read(siteFile, host, reading.ofSideTable(), journal);
        sites.check(jobs, host);
        LogReader reader = reading.reader(host, journal).depthAsIn(sample);
        List<BatchWell> wells = BatchWell.of(sources.stream()
                .filter(source -> !isSame(source, folder) && (siteFile == null || !isSame(source, siteFile)))
                .toList());
        if (wells.isEmpty()) {
            throw new InputException("the only well is the output's own folder. Write to another with -o.");
        }
        List<Path> inputs = Stream.of(
                        sources,
                        jobOptions.files(),
                        reading.files(),
                        sample.namedFiles(),
                        Stream.ofNullable(siteFile).toList())
                .flatMap(List::stream)
                .toList();
        BatchFolder batch = new BatchFolder(folder);
        boolean replace = force || (resume && batch.holdsBatch());
        try (OutputFiles index = new OutputFiles(inputs, replace)) {
            index.createFolder(folder);
            Stream.of(batch.table(), batch.page()).forEach(index::reserve);
            if (batch.isUnfinished() && !replace) {
                throw new InputException(folder
                        + " holds a batch that was interrupted. Use --resume to finish it, or --force to start again.");
            }
            batch.begin();
            List<BatchRow> rows = runAll(
                    wells,
                    sample.threads(),
                    well -> run(well, jobs.get(), sites, reader, new OutputFiles(inputs, replace)));
            BatchIndex all = new BatchIndex(workflow.name(), rows, new BatchSection(hangOn, journal));
            index.write(batch.table(), all::writeTable);
            index.write(batch.page(), all::writePage);
            index.commit();
            batch.end();
            batch.warnOfOthers(wells, journal);
            if (siteFile != null) {
                sites.warnOfOddRows(siteFile, journal);
            }
            if (sample.range().isPresent()
                    && sample.depthUnit().isEmpty()
                    && rows.stream()
                                    .flatMap(row -> row.sketch().stream())
                                    .map(sketch -> sketch.vertical().depthUnit())
                                    .distinct()
                                    .count()
                            > 1) {
                journal.warn(
                        "Some wells are in metres and some in feet, and --range was read in each one's own unit. Give --depth-unit.");
            }
            return conclude(rows);
        }
    }

    private static boolean isSame(Path one, Path other) {
        return one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
    }

    private List<BatchRow> runAll(List<BatchWell> wells, int threads, Function<BatchWell, BatchRow> work) {
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try (ProgressBar progress = new ProgressBar(console)) {
            List<CompletableFuture<BatchRow>> pending = wells.stream()
                    .map(well -> CompletableFuture.supplyAsync(() -> work.apply(well), pool))
                    .toList();
            List<BatchRow> rows = new ArrayList<>();
            for (CompletableFuture<BatchRow> row : pending) {
                rows.add(row.join());
                progress.accept((double) rows.size() / wells.size());
            }
            return rows;
        } finally {
            pool.shutdownNow();
        }
    }

    private BatchRow run(BatchWell well, Job job, SiteTable sites, LogReader reader, OutputFiles files) {
        Journal journal = new Journal(entry -> {}, OptionWords::of);
        Path log = folder.resolve(well.name() + ".las");
        Path report = folder.resolve(well.name() + ".html");
        try (files) {
            Path draft = files.reserve(log);
            files.reserve(report);
            BatchRow row;
            try {
                List<Path> read = well.files(journal);
                Well logs = reader.read(read, journal);
                sites.apply(
                        well.aliases(logs.toLogFile(logs.depthUnit(), Journal.silent())
                                .header()
                                .wellName()),
                        job,
                        journal);
                BatchReceipt receipt = BatchReceipt.of(
                        job,
                        Stream.concat(read.stream(), LogReader.withUsersFile(reading.files()).stream())
                                .toList(),
                        List.of(keepInputs, reading.settled()),
                        log,
                        report);
                Optional<BatchRow> earlier = resume ? receipt.kept(well) : Optional.empty();
                earlier.ifPresent(done -> kept.incrementAndGet());
                row = earlier.orElseGet(
                        () -> write(well, host.run(job, logs, journal), receipt, draft, files, journal));
            } catch (InputException | OutOfMemoryError e) {
                row = refused(well, e);
            }
            if (row.isRefused()) {
                // An earlier run's files would pass for this one's.
                BatchFolder.remove(log, report);
            }
            return row;
        } catch (RuntimeException e) {
            return refused(well, e);
        }
    }

    private BatchRow write(
            BatchWell well,
            LogResult result,
            BatchReceipt receipt,
            Path draftOfLog,
            OutputFiles files,
            Journal journal) {
        BatchRow row = BatchRow.of(well, result);
        if (!row.isRefused()) {
            LogTarget.of(receipt.log(), host).write(result.toLogFile(keepInputs, journal), files, console);
            files.write(receipt.report(), out -> {
                result.record().writeReport(out);
                out.write(receipt.line(row, draftOfLog));
            });
            files.commit();
        }
        return row;
    }

    private static BatchRow refused(BatchWell well, Throwable cause) {
        return BatchRow.refused(well, ClathraTool.cause(cause).replace('\n', ' '));
    }

    private int conclude(List<BatchRow> rows) {
        List<BatchRow> refused = rows.stream().filter(BatchRow::isRefused).toList();
        refused.forEach(row -> console.error(row.well().name() + ": " + row.reason()));
        long doubted = rows.stream().filter(row -> !row.warnings().isEmpty()).count();
        if (doubted > 0) {
            console.say("warning: " + doubted + " of the wells have warnings, which the index lists.");
        }
        console.out()
                .println((rows.size() - refused.size()) + " of " + rows.size() + " wells are done"
                        + (resume ? ", of which " + kept + " were kept from before" : "") + ". Open "
                        + TerminalText.printable(folder.resolve("index.html").toString()));
        return refused.isEmpty() ? 0 : ClathraTool.BAD_INPUT;
    }
}
