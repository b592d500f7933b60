package org.clathra.workbench.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clathra.api.InputException;
import org.clathra.api.Output;
import org.clathra.formats.OutputFiles;
import org.clathra.formats.SegyOptions;
import org.clathra.formats.print.ShellWords;
import org.clathra.host.Guides;
import org.clathra.host.Host;
import org.clathra.host.Job;
import org.clathra.host.Journal;
import org.clathra.host.RunRecord;
import org.clathra.host.Setting;
import org.clathra.host.VolumeJob;
import org.clathra.host.VolumeOptions;
import org.clathra.host.Workflow;

/** Turns a study into what the host and the command line run, so that the two cannot differ. */
public record Jobs(Host host, Study study) {
    /** Every output of every step, the newest step's first. */
    public List<String> allOutputs() {
        return IntStream.range(0, study.steps().size())
                .mapToObj(i -> study.steps().get(study.steps().size() - 1 - i))
                .flatMap(step -> host.describe(step.use().value()).outputs().stream()
                        .map(output -> step.id() + "." + output.name()))
                .toList();
    }

    public Workflow workflow(String name, List<String> outputs) {
        return new Workflow(
                name, "", study.steps(), outputs.stream().map(Setting::of).toList());
    }

    public Job job(List<String> outputs) {
        Job job = new Job(workflow("workflow", outputs)).outputs(outputs);
        study.range().ifPresent(job::range);
        return job;
    }

    /** Less the steps that this one cannot read, by name or as the usual way to get an input. It comes last. */
    public Jobs upTo(Workflow.Step last) {
        Set<Workflow.Step> needed = new LinkedHashSet<>(List.of(last));
        for (int pass = 0; pass < study.steps().size(); pass++) {
            study.steps().stream()
                    .filter(step -> List.copyOf(needed).stream().anyMatch(later -> mayRead(later, step)))
                    .forEach(needed::add);
        }
        return new Jobs(
                host,
                study.withSteps(Stream.concat(
                                study.steps().stream().filter(step -> needed.contains(step) && !step.equals(last)),
                                Stream.of(last))
                        .toList()));
    }

    private boolean mayRead(Workflow.Step later, Workflow.Step step) {
        return later.inputs().values().stream()
                        .anyMatch(source -> source.value().startsWith(step.id() + "."))
                || host.find(step.use().value()).stream()
                        .flatMap(calculator -> calculator.outputs().stream().filter(Output::usual))
                        .anyMatch(output -> host.find(later.use().value()).stream()
                                .flatMap(calculator -> calculator.ports().stream())
                                .anyMatch(port -> port.quantity().equals(output.quantity())
                                        && !later.inputs().containsKey(port.name())));
    }

    public VolumeJob open(List<String> outputs, Journal journal) {
        Job job = job(outputs);
        if (!job.readsVolumes()) {
            throw new InputException("Choose a volume for at least one input.");
        }
        Guides guides = new Guides(
                Optional.ofNullable(study.options().get("top")),
                Optional.ofNullable(study.options().get("base")),
                Optional.empty(),
                Guides.NONE.sedimentVelocity(),
                Optional.empty(),
                Guides.Tie.USUAL);
        return host.open(
                job,
                new VolumeOptions(SegyOptions.DETECT, Optional.empty(), guides),
                OpenWell.reader(host, journal),
                journal);
    }

    /** Computes the survey's results in one pass, and replaces their files only when all are whole. */
    public RunRecord writeResults(Journal journal, DoubleConsumer progress) {
        List<String> names = List.copyOf(study.results().keySet());
        try (OutputFiles files = new OutputFiles(
                        Stream.concat(study.files().stream(), job(names).namedFiles().stream())
                                .toList(),
                        true);
                VolumeJob volumes = open(names, journal)) {
            RunRecord record = volumes.run(
                    study.results().values().stream()
                            .map(file -> new VolumeJob.Target(file, files.reserve(file)))
                            .toList(),
                    progress);
            files.commit();
            return record;
        }
    }

    /** For a Unix shell. */
    public String commandLine(Path workflow, boolean onVolumes) {
        List<String> words = new ArrayList<>(List.of("clathra", "run", workflow.toString()));
        if (onVolumes && !study.results().isEmpty()) {
            words.addAll(List.of("--out", String.join(",", study.results().keySet())));
        } else if (!onVolumes) {
            study.files().forEach(file -> words.add(file.toString()));
        }
        study.options().forEach((name, value) -> words.add("--" + name + "=" + value));
        words.addAll(List.of("-o", onVolumes ? "results" : "results.las"));
        return words.stream().map(ShellWords::quote).collect(Collectors.joining(" "));
    }
}
