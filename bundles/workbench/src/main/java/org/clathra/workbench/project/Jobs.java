package org.clathra.workbench.project;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clathra.api.InputException;
import org.clathra.api.survey.Surface;
import org.clathra.formats.print.ShellWords;
import org.clathra.host.Host;
import org.clathra.host.Job;
import org.clathra.host.Journal;
import org.clathra.host.Setting;
import org.clathra.host.VolumeJob;
import org.clathra.host.VolumeOptions;
import org.clathra.host.Workflow;

/**
 * Turns a study into what the host and the command line run, so that the two cannot differ.
 *
 * @param tied for the survey, the well that is tied to it
 */
public record Jobs(Host host, Study study, Optional<OpenWell> tied) {
    private static final String STABILITY = "p_stable";

    /** Every output of every step, the newest step's first. */
    public List<String> allOutputs() {
        return IntStream.range(0, study.steps().size())
                .mapToObj(i -> study.steps().get(study.steps().size() - 1 - i))
                .filter(step -> !Study.isEdit(step))
                .flatMap(step -> host.describe(step.use().value()).outputs().stream()
                        .map(output -> step.id() + "." + output.name()))
                .toList();
    }

    public Workflow workflow(String name, List<String> outputs) {
        return new Workflow(
                name, "", study.steps(), outputs.stream().map(Setting::of).toList());
    }

    public Job job(List<String> outputs) {
        Job job = new Job(workflow("workflow", outputs))
                .outputs(outputs)
                .badHole(study.run().hole());
        study.range().ifPresent(job::range);
        study.run().get(Options.ZONES).ifPresent(job::zones);
        study.run().fill().ifPresent(job::fill);
        study.run().z().unit().ifPresent(job::zUnit);
        study.run()
                .surface("bsr")
                .filter(bsr -> readsBsr())
                .ifPresent(bsr -> job.bind(STABILITY, Setting.of("above(" + bsr + ")")));
        return job;
    }

    private boolean readsBsr() {
        return study.steps().stream()
                .anyMatch(step -> !step.inputs().containsKey(STABILITY)
                        && host.find(step.use().value())
                                .flatMap(calculator -> calculator.port(STABILITY))
                                .isPresent());
    }

    public StepGraph graph() {
        return new StepGraph(host, study.steps());
    }

    /** Less the steps that these cannot read, which may not be filled in yet. */
    public Jobs upTo(Collection<Workflow.Step> wanted) {
        List<Workflow.Step> needed = graph().needed(wanted);
        Jobs own = new Jobs(host, study.withSteps(needed), tied);
        // The survey's own picker holds the user's hand picks, which one that the host added would lack.
        Optional<Workflow.Step> picker = BsrChain.picker(study)
                .filter(step -> study.run().get("bsr").equals(Optional.of(BsrChain.AUTO))
                        && own.readsBsr()
                        && !wanted.contains(step));
        return picker.map(step -> new Jobs(
                        host,
                        study.withSteps(Stream.concat(
                                        Stream.of(BsrChain.forOtherSteps(step)),
                                        needed.stream().filter(other -> !other.equals(step)))
                                .toList()),
                        tied))
                .orElse(own);
    }

    /** As {@link #upTo} for one step of the survey. One that reads no volume, such as the site, takes its traces from the steps that read it. */
    public Jobs around(Workflow.Step step) {
        Jobs own = upTo(List.of(step));
        return own.readsVolumes()
                ? own
                : upTo(Stream.concat(Stream.of(step), graph().readersOf(step, false).stream())
                        .toList());
    }

    public boolean readsVolumes() {
        return new Job(workflow("", List.of())).readsVolumes();
    }

    public VolumeJob open(List<String> outputs, boolean illustrated, Journal journal) {
        Job job = job(outputs).illustrated(illustrated);
        if (!job.readsVolumes()) {
            throw new InputException("Choose a volume for at least one input.");
        }
        Options options = study.run();
        study.readings()
                .keySet()
                .forEach(volume -> job.reading(volume, study.readingOf(volume).segy()));
        return host.open(
                job,
                new VolumeOptions(options.segy(), options.z().domain(), options.guides(tied, journal)),
                OpenWell.reader(host, journal),
                journal);
    }

    /**
     * For a Unix shell.
     *
     * @param logs the files of the well, which for the survey is the tied one
     */
    public String commandLine(Path workflow, boolean onVolumes, List<Path> logs) {
        List<String> words = new ArrayList<>(List.of("clathra", "run", workflow.toString()));
        logs.forEach(file -> words.add(file.toString()));
        if (onVolumes && !study.volumeResults().isEmpty()) {
            words.addAll(List.of("--out", String.join(",", study.volumeResults())));
        }
        words.addAll(study.run()
                .words(name -> onVolumes
                        ? !name.equals("bsr") || readsBsr()
                        : Options.isForSteps(name) || name.equals("deviation")));
        if (onVolumes) {
            study.withReadingsInUse()
                    .readings()
                    .forEach((volume, own) -> own.choices()
                            .forEach((name, value) -> words.add(
                                    "--segy=" + volume + "=" + name + ":" + value.replaceAll("[,:;/ ]+", ","))));
        }
        tied.ifPresent(well -> words.addAll(well.study().run().words(name -> !Options.isForSteps(name))));
        words.addAll(List.of("-o", onVolumes ? "results" : "results.las"));
        return words.stream().map(ShellWords::quote).collect(Collectors.joining(" "));
    }

    /** Whether STEP.OUTPUT is a surface, which goes to the map and is no volume. */
    public boolean isSurface(String output) {
        String[] parts = output.split("\\.", 2);
        return study.step(parts[0])
                .flatMap(step -> host.find(step.use().value()))
                .flatMap(calculator -> calculator.output(parts[parts.length - 1]))
                .filter(found -> Surface.isSurface(found.quantity()))
                .isPresent();
    }
}
