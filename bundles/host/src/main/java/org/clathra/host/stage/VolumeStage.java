package org.clathra.host.stage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.clathra.api.Domain;
import org.clathra.api.Message;
import org.clathra.api.Numbers;
import org.clathra.api.Output;
import org.clathra.api.Parameter;
import org.clathra.api.Remedy;
import org.clathra.api.Sums;
import org.clathra.formats.VolumeWriter;
import org.clathra.host.chain.Comparison;
import org.clathra.host.chain.RunStatistics;
import org.clathra.host.chain.StepChain;
import org.clathra.host.chain.StepFindings;
import org.clathra.host.chain.TraceSummary;
import org.clathra.host.chain.Workers;
import org.clathra.host.plan.Context;
import org.clathra.host.plan.Plan;
import org.clathra.host.plan.Source;
import org.clathra.host.surface.SurfaceFigures;
import org.clathra.host.surface.TraceSurface;
import org.clathra.host.survey.TraceGrid;
import org.clathra.host.volume.Route;
import org.clathra.host.volume.Survey;
import org.clathra.host.volume.TraceReader;
import org.clathra.host.volume.VolumeFigures;
import org.clathra.host.volume.ZoneSection;
import org.clathra.physics.signal.Curves;

/** The last stage: it streams the traces through every step that computes samples, and writes each output once. */
final class VolumeStage implements Stage {
    /** A report maps a step's first sums, and those whose names end as the parts of an amount do. */
    private static final int MAPS_IN_A_REPORT = 2;

    private static final List<String> PARTS = List.of("_rich", "_lean");

    private final Route route;
    private final Plan plan;
    private final Survey survey;
    private final Context context;
    private final Optional<Source.Data> reference;
    private final double missingValue;

    /** By step, the sums down each trace of its summed outputs. */
    private List<List<TraceSurface>> sums = List.of();

    private RunStatistics statistics;

    VolumeStage(Route route, Optional<Source.Data> reference, double missingValue, Context context) {
        this.route = route;
        this.reference = reference;
        this.missingValue = missingValue;
        this.context = context;
        plan = route.plan();
        survey = route.survey();
        statistics = new RunStatistics(plan);
    }

    /** No step's id is empty. */
    @Override
    public String name() {
        return "";
    }

    @Override
    public Route route() {
        return route;
    }

    @Override
    public void prepare(Map<String, byte[]> fits) {
        route.sources().wells().place();
        route.limits().checkOrder(survey.lead(), FitTraces.spread(survey), context.messages());
        route.chain().fit(fits, new FitTraces(route, route.sources().wells().all())::inputsOf);
    }

    @Override
    public long tasks() {
        return survey.batches();
    }

    /** The files are not SEG-Y until {@link #writeHeaders}. */
    @Override
    public void run(List<OutputVolume> targets, DoubleConsumer progress) {
        stream(targets, 0, tasks(), progress);
    }

    /** The line says where the traces are, and holds their statistics and sums. */
    @Override
    public String runPart(List<OutputVolume> targets, int part, int parts) {
        PartFiles files = PartFiles.create(targets);
        stream(files.own(), tasks() * part / parts, tasks() * (part + 1) / parts, share -> {});
        return files.receipt() + " "
                + NumberLine.of(out -> {
                    statistics.write(out);
                    allSums().forEach(surface -> tracesOf(part, parts).forEach(trace -> surface.write(trace, out)));
                });
    }

    private Stream<TraceSurface> allSums() {
        return sums.stream().flatMap(List::stream);
    }

    private LongStream tracesOf(int part, int parts) {
        return LongStream.range(
                tasks() * part / parts * survey.capacity(),
                Math.min(survey.lead().traces(), tasks() * (part + 1) / parts * survey.capacity()));
    }

    @Override
    public void gather(List<OutputVolume> targets, List<String> lines) {
        PartFiles.join(
                targets, lines.stream().map(line -> line.split(" ", 2)[0]).toList());
        startAfresh();
        IntStream.range(0, lines.size()).forEach(part -> {
            DoubleSupplier numbers = NumberLine.read(lines.get(part).split(" ", 2)[1]);
            statistics.add(numbers);
            allSums().forEach(surface -> tracesOf(part, lines.size()).forEach(trace -> surface.read(trace, numbers)));
        });
    }

    private void startAfresh() {
        statistics = new RunStatistics(plan);
        sums = plan.steps().stream()
                .map(step -> step.description().summed().stream()
                        .map(output -> new TraceSurface(output.name(), output.quantity(), survey.grid()))
                        .toList())
                .toList();
    }

    private VolumeWriter writer(OutputVolume target) {
        return new VolumeWriter(target.draft(), target.name(), survey.axis(), missingValue);
    }

    private void stream(List<OutputVolume> targets, long from, long to, DoubleConsumer progress) {
        List<VolumeWriter> writers = new ArrayList<>();
        try {
            targets.forEach(target -> writers.add(writer(target)));
            startAfresh();
            List<RunStatistics> ofThreads = new CopyOnWriteArrayList<>();
            AtomicLong done = new AtomicLong();
            Workers.run(context.job().threads(), to - from, () -> {
                RunStatistics own = new RunStatistics(plan);
                ofThreads.add(own);
                SurveyWorker worker = new SurveyWorker(route.afterFits(reference), own, sums, reference, writers);
                return batch -> {
                    worker.process(from + batch, survey.tracesBefore(from));
                    progress.accept((double) done.incrementAndGet() / (to - from));
                };
            });
            ofThreads.forEach(statistics::add);
        } finally {
            writers.forEach(VolumeWriter::close);
        }
    }

    RunStatistics statistics() {
        return statistics;
    }

    /** By step of the plan. */
    List<List<TraceSurface>> sums() {
        return sums;
    }

    /** Of the output at this index of the plan's. */
    VolumeFigures figures(int output) {
        return new VolumeFigures(
                survey, TraceReader.ofSingleTraces(route, false), plan.outputs().get(output), output);
    }

    /** After the pass: what each step of the plan has to say. */
    List<StepFindings> conclude() {
        if (allSums().findAny().isPresent()) {
            survey.grid().doubtSpacing(context.messages());
        }
        List<StepFindings> findings =
                route.chain().conclude(statistics, summaries(), survey.grid().binArea(), this::alongLine);
        reference.ifPresent(source -> Comparison.score(
                source.label(),
                statistics.misfit().statistics(),
                plan.outputs().get(0).output(),
                findings.get(plan.outputs().get(0).step())));
        if (context.job().illustrated()) {
            illustrate(findings);
        }
        return findings;
    }

    private Optional<StepChain.LineSums> alongLine(int step) {
        TraceGrid grid = survey.grid();
        List<TraceSurface> ofStep = sums.get(step);
        if (!grid.isLine() || grid.columns() < 2 || ofStep.isEmpty()) {
            return Optional.empty();
        }
        int[] columns = IntStream.range(0, grid.columns())
                .filter(column -> ofStep.stream().anyMatch(sum -> !Double.isNaN(sum.at(grid.trace(0, column)))))
                .toArray();
        double[] widths = Arrays.stream(columns).mapToDouble(grid::width).toArray();
        double length = Arrays.stream(widths).sum();
        IntToDoubleFunction weight = i -> length > 0 ? widths[i] * columns.length / length : 1;
        Map<Output, Double> totals = new HashMap<>();
        List<Output> summed = plan.steps().get(step).description().summed();
        IntStream.range(0, summed.size())
                .forEach(o -> totals.put(
                        summed.get(o),
                        Sums.of(Curves.of(
                                columns.length,
                                i -> weight.applyAsDouble(i) * ofStep.get(o).at(grid.trace(0, columns[i]))))));
        return Optional.of(new StepChain.LineSums(new Sums(totals, columns.length, OptionalDouble.empty()), length));
    }

    /** Of traces that have a result, from all over the survey. If none has, one without may still say why. */
    private List<TraceSummary> summaries() {
        TraceReader reader = TraceReader.ofSingleTraces(route, true);
        long[] spread = FitTraces.spread(survey);
        int stride = (spread.length + TraceSummary.TRACES - 1) / TraceSummary.TRACES;
        List<TraceSummary> summaries = new ArrayList<>();
        boolean computed = false;
        for (int offset = 0; offset < stride && summaries.size() < TraceSummary.TRACES / 2; offset++) {
            for (int i = offset; i < spread.length; i += stride) {
                if (reader.computeAt(
                        survey.lead().inline(spread[i]), survey.lead().crossline(spread[i]))) {
                    computed = true;
                    if (reader.pass().hasResult()) {
                        summaries.add(route.chain()
                                .summarize(reader.pass(), reader.place().toString()));
                    }
                }
            }
        }
        return summaries.isEmpty() && computed
                ? List.of(route.chain().summarize(reader.pass(), reader.place().toString()))
                : summaries;
    }

    private void illustrate(List<StepFindings> findings) {
        int last = IntStream.range(0, sums.size())
                .filter(step -> !sums.get(step).isEmpty())
                .max()
                .orElse(-1);
        if (last >= 0 && !plan.outputs().isEmpty()) {
            ZoneSection.of(route).ifPresent(findings.get(last)::add);
        }
        for (int step = 0; step < sums.size(); step++) {
            List<TraceSurface> ofStep = sums.get(step);
            List<TraceSurface> mapped = ofStep.stream()
                    .filter(sum -> ofStep.indexOf(sum) < MAPS_IN_A_REPORT
                            || PARTS.stream().anyMatch(sum.name()::endsWith))
                    .toList();
            if (!mapped.isEmpty()) {
                findings.get(step).add(SurfaceFigures.of(mapped, "Summed down each trace."));
            }
        }
        reference.ifPresent(source ->
                findings.get(plan.outputs().get(0).step()).add(figures(0).beside(source)));
        for (int index = 0; index < plan.outputs().size(); index++) {
            Plan.RunOutput output = plan.outputs().get(index);
            if (!output.output().equals(Output.FLAG)
                    && !plan.steps().get(output.step()).description().summed().contains(output.output())) {
                figures(index).addTo(findings.get(output.step()));
            }
        }
    }

    /** Completes the files, with these lines on how they were made. */
    void writeHeaders(List<OutputVolume> targets, List<String> provenance) {
        Domain domain = route.sources().domain();
        for (int i = 0; i < targets.size(); i++) {
            Plan.RunOutput output = plan.outputs().get(i);
            Map<String, String> facts = new HashMap<>(plan.tags(output));
            facts.put("unit", output.output().quantity().unit().symbol());
            facts.put("domain", Parameter.spell(domain));
            if (domain == Domain.DEPTH) {
                facts.put("z-unit", survey.lead().depthUnit().unit().symbol());
            }
            try (VolumeWriter writer = writer(targets.get(i))) {
                writer.finish(survey.lead(), facts, provenance);
            }
        }
    }

    /** Warns of a first sample that other programs would misplace. */
    void checkStart() {
        double start = survey.axis().start();
        if (Math.abs(start - Math.rint(start)) > 1e-6) {
            context.messages()
                    .warn(Message.of(
                            "The output starts at " + Numbers.rounded(start, 7)
                                    + ", which SEG-Y can hold only with the scalar at byte 215. OpendTect and older versions of segyio ignore that scalar. Give them the start by hand, or begin on a whole number with ",
                            Remedy.of(Remedy.Kind.RANGE),
                            "."));
        }
    }
}
