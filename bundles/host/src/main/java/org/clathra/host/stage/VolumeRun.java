package org.clathra.host.stage;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clathra.api.InputException;
import org.clathra.api.Message;
import org.clathra.api.Remedy;
import org.clathra.api.report.Panel;
import org.clathra.api.report.Table;
import org.clathra.formats.Volume;
import org.clathra.host.chain.RunResult;
import org.clathra.host.chain.RunStatistics;
import org.clathra.host.chain.StepFindings;
import org.clathra.host.job.Request;
import org.clathra.host.plan.Context;
import org.clathra.host.plan.Plan;
import org.clathra.host.plan.Planner;
import org.clathra.host.surface.SurfaceTable;
import org.clathra.host.tie.GuideWell;
import org.clathra.host.volume.Sections;
import org.clathra.host.volume.Survey;
import org.clathra.host.volume.VolumeSetup;
import org.clathra.host.volume.VolumeSources;

/** Runs a plan over a survey, stage by stage. In a stage each input is read once, and each output written once. */
public final class VolumeRun implements AutoCloseable {
    /** A part is about 256 MB of each input, but a small survey still gets enough parts to share. */
    private static final int BATCHES_IN_A_PART = 1024;

    private static final int FEWEST_PARTS = 8;

    private final Request job;
    private final VolumeSetup setup;
    private final VolumeSources sources;
    private final Plan plan;
    private final Stages stages;

    private VolumeRun(Context context, VolumeSetup setup, VolumeSources sources, Learnt sent) {
        job = context.job();
        this.setup = setup;
        this.sources = sources;
        if (job.masksBadHole()) {
            throw new InputException(Message.of(
                    Remedy.of(Remedy.Kind.MAX_CALIPER),
                    " and ",
                    Remedy.of(Remedy.Kind.MAX_DRHO),
                    " apply to logs, not volumes. Remove them."));
        }
        plan = Planner.plan(context, sources, false);
        StageCutter cutter = new StageCutter(context, sources, plan);
        stages = new Stages(
                cutter.surfaceStages(), cutter.volumeStage(setup.reading().missing()), sources, sent);
        sources.surfaces().forgetFiles();
        stages.prepareFirst();
    }

    /**
     * Opens the volumes, plans, and does the fits that wait for no pass over the traces.
     *
     * @param quick whether to trust that lines are regular between the headers read; see {@link Volume.Irregular}
     * @param sent what the same run has {@link #learnt} in another process
     */
    public static VolumeRun open(Context context, VolumeSetup setup, boolean quick, Learnt sent) {
        VolumeSources sources = VolumeSources.open(context, setup, quick);
        try {
            return new VolumeRun(context, setup, sources, sent);
        } catch (RuntimeException e) {
            sources.close();
            throw e;
        }
    }

    public Plan plan() {
        return plan;
    }

    /** What a step's fit found. */
    public StepFindings ofFit(int step) {
        stages.prepareAll();
        return stages.ofFit(step);
    }

    /** For the parts that other processes compute. */
    public Learnt learnt() {
        return stages.learnt();
    }

    /** The first output on one line, or else the horizons of the last step. */
    public Panel section(Sections.Line line, int mostTraces) {
        stages.prepareAll();
        return plan.outputs().isEmpty()
                ? new PickSections(stages.ofSurfaces().get(stages.ofSurfaces().size() - 1)).section(line, mostTraces)
                : stages.ofVolumes().orElseThrow().figures(0).section(line, mostTraces);
    }

    /** The inline in the middle of the file, or a 2D line itself. */
    public Sections.Line middleLine() {
        Volume lead = survey().lead();
        return Sections.Line.through(lead, lead.traces() / 2).get(0);
    }

    private Survey survey() {
        return stages.last().route().survey();
    }

    /** Makes every pass here. The files are not SEG-Y until {@link #writeHeaders}. */
    public RunResult execute(List<OutputVolume> targets, DoubleConsumer progress) {
        for (int pass = 0; pass < passes(); pass++) {
            int before = pass;
            prepared(pass).run(targets, share -> progress.accept((before + share) / passes()));
        }
        return conclude();
    }

    /** How many times the run goes over the traces. */
    public int passes() {
        return stages.passes().size();
    }

    /** Does the fits of a pass, which need the passes before it. */
    public void prepare(int pass) {
        stages.prepare(stages.passes().get(pass));
    }

    private Stage prepared(int pass) {
        prepare(pass);
        return stages.passes().get(pass);
    }

    /** Into how many each pass is shared. */
    public int parts() {
        long batches = survey().batches();
        return (int) Math.min(batches, Math.max(FEWEST_PARTS, batches / BATCHES_IN_A_PART));
    }

    /** Computes one share of a pass, and returns what it found as a line of text. */
    public String executePart(List<OutputVolume> targets, int pass, int part, int parts) {
        return prepared(pass).runPart(targets, part, parts);
    }

    /** Completes a pass from the lines of all its parts, in order. */
    public void gather(List<OutputVolume> targets, int pass, List<String> lines) {
        prepared(pass).gather(targets, lines);
    }

    /** After the last pass. */
    public RunResult conclude() {
        stages.prepareAll();
        Optional<VolumeStage> last = stages.ofVolumes();
        List<StepFindings> ofLast = last.map(VolumeStage::conclude).orElse(List.of());
        List<StepFindings> findings = IntStream.range(0, plan.steps().size())
                .mapToObj(step -> last.filter(stage -> stage.route().steps().contains(step))
                                .isPresent()
                        ? ofLast.get(step)
                        : stages.ofFit(step))
                .toList();
        stages.ofSurfaces().stream()
                .filter(SurfaceStage::isPass)
                .forEach(stage -> RunSurfaces.describe(stage, job.illustrated(), findings.get(stage.index())));
        listWells(findings);
        List<String> files = stages.passes().stream()
                .flatMap(stage -> stage.route().survey().volumes().stream())
                .map(volume -> volume.path().toString())
                .distinct()
                .toList();
        RunResult.Coverage coverage = new RunResult.Coverage(
                "",
                files,
                survey().extent(),
                survey().traces() * survey().axis().count(),
                sources.domain(),
                sources.depthUnit());
        return new RunResult(
                plan, coverage, findings, last.map(VolumeStage::statistics).orElseGet(() -> new RunStatistics(plan)));
    }

    /** A well that was given by itself is told in the notes. The table goes with the first step that the user chose. */
    private void listWells(List<StepFindings> findings) {
        List<GuideWell> wells = sources.wells().all();
        if (wells.isEmpty() || wells.get(0).setup().name().isEmpty()) {
            return;
        }
        List<List<String>> rows = new ArrayList<>();
        wells.forEach(well -> rows.add(Stream.of(
                        List.of(well.setup().name()),
                        well.describe(),
                        List.of(rows.isEmpty() ? "guides the survey" : "adds to it"))
                .flatMap(List::stream)
                .toList()));
        setup.leftOut().forEach(name -> rows.add(List.of(name, "-", "-", "-", "left out; a warning says why")));
        int step = IntStream.range(0, findings.size())
                .filter(index -> !plan.steps().get(index).derived())
                .findFirst()
                .orElseThrow();
        findings.get(step)
                .briefTables()
                .add(0, new Table("Wells", "", List.of("Well", "Place", "Span", "Placed by", "Use"), rows));
    }

    /** Warns of a first sample that other programs would misplace. */
    public void checkStart() {
        stages.ofVolumes().ifPresent(VolumeStage::checkStart);
    }

    /** Completes the files, with these lines on how they were made. */
    public void writeHeaders(List<OutputVolume> targets, List<String> provenance) {
        stages.ofVolumes().ifPresent(stage -> stage.writeHeaders(targets, provenance));
    }

    /** Whether it sums down its traces, makes a surface, or fills a horizon. */
    public boolean makesMaps() {
        return plan.steps().stream()
                        .anyMatch(step -> step.makesSurfaces()
                                || !step.description().summed().isEmpty())
                || !RunSurfaces.filled(sources.surfaces()).isEmpty();
    }

    public void writeMaps(Writer out) throws IOException {
        stages.prepareAll();
        SurfaceTable.write(survey().grid(), RunSurfaces.columns(stages), out);
    }

    @Override
    public void close() {
        sources.close();
    }
}
