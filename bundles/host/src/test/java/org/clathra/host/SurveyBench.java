package org.clathra.host;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clathra.api.Calculator;
import org.clathra.api.report.Table;
import org.clathra.formats.SegyOptions;
import org.clathra.testkit.Cube;

/** Runs jobs on volumes in one folder, through the Java API, and keeps what they say. */
final class SurveyBench {
    static final double MISSING = -999.25;

    final Host host = new Host();
    final Path folder;
    private final Journal journal = Journal.silent();

    /** The traces are those of the first output, and the map is empty unless the run makes one. */
    record Done(RunRecord record, byte[] bytes, List<Cube.Trace> traces, String map) {
        double[] at(int inline, int crossline) {
            return traces.stream()
                    .filter(trace -> trace.inline() == inline && trace.crossline() == crossline)
                    .findFirst()
                    .orElseThrow()
                    .samples();
        }

        List<String> column(String heading) {
            int column =
                    List.of(map.lines().findFirst().orElseThrow().split("\t")).indexOf('"' + heading + '"');
            return map.lines().skip(1).map(row -> row.split("\t")[column]).toList();
        }

        Table table(String title) {
            return record.steps().stream()
                    .flatMap(step -> step.shown().briefTables().stream())
                    .filter(table -> table.title().equals(title))
                    .findFirst()
                    .orElseThrow();
        }
    }

    SurveyBench(Path folder, Calculator... calculators) {
        this.folder = folder;
        Stream.concat(Stream.of(Plug.COPY), Stream.of(calculators)).forEach(host::add);
    }

    String cube(String name, Cube cube, Cube.Values values) throws IOException {
        return cube.write(folder.resolve(name + ".sgy"), values).toString();
    }

    /** A bar stands for the end of a line. */
    String text(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text.replace('|', '\n') + "\n")
                .toString();
    }

    Job workflow(String steps) throws IOException {
        return new Job(WorkflowFile.find(text("flow.yaml", "version: 1|steps:|" + steps), journal));
    }

    static Guides top(String surface) {
        return new Guides(
                Optional.of(surface), Optional.empty(), Optional.empty(), 1700, Optional.empty(), Guides.Tie.USUAL);
    }

    /** All the notes and warnings so far. */
    String said() {
        return journal.entries().stream().map(Journal.Entry::text).collect(Collectors.joining("\n"));
    }

    VolumeJob open(Job job, Guides guides) {
        return host.open(
                job,
                new VolumeOptions(SegyOptions.DETECT, Optional.empty(), guides),
                host.logReader(List.of(), journal),
                journal);
    }

    Done run(Job job) throws IOException {
        return run(job, Guides.NONE);
    }

    Done run(Job job, Guides guides) throws IOException {
        return run(job, guides, (open, targets) -> open.run(targets, share -> {}));
    }

    /** As on a cluster: each part is computed from its order alone. */
    Done runInParts(Job job, Guides guides) throws IOException {
        return run(
                job,
                guides,
                (open, targets) -> open.runInParts(
                        targets,
                        parts -> parts.stream()
                                .map(part -> host.runPart(open.order(targets, part)))
                                .toList()));
    }

    private Done run(Job job, Guides guides, BiFunction<VolumeJob, List<VolumeJob.Target>, RunRecord> how)
            throws IOException {
        Path out = Files.writeString(folder.resolve("out.sgy"), "");
        try (VolumeJob open = open(job, guides)) {
            boolean writes = !open.outputNames().isEmpty();
            RunRecord record = how.apply(open, writes ? List.of(new VolumeJob.Target(out, out)) : List.of());
            StringWriter map = new StringWriter();
            if (open.makesMaps()) {
                open.writeMaps(map);
            }
            return new Done(record, Files.readAllBytes(out), writes ? Cube.read(out) : List.of(), map.toString());
        }
    }
}
