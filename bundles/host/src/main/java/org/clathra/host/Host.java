package org.clathra.host;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.clathra.api.Calculator;
import org.clathra.api.Description;
import org.clathra.api.Domain;
import org.clathra.api.InputException;
import org.clathra.api.Message;
import org.clathra.api.Messages;
import org.clathra.api.Remedy;
import org.clathra.api.Unit;
import org.clathra.formats.LogFiles;
import org.clathra.formats.LogFormat;
import org.clathra.host.edit.LogEdits;
import org.clathra.host.job.Request;
import org.clathra.host.names.Mnemonics;
import org.clathra.host.names.Resources;
import org.clathra.host.plan.Context;
import org.clathra.host.plan.JobCheck;
import org.clathra.host.plan.Registry;
import org.clathra.host.services.InstalledServices;
import org.clathra.host.stage.PartOrder;
import org.clathra.host.surface.BsrPick;
import org.clathra.host.surface.SeafloorPick;
import org.clathra.host.trace.NamedInputs;
import org.clathra.host.trace.OfferedInputs;
import org.clathra.host.well.LogReading;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** The entry point of every face of Clathra: knows the installed calculators, and runs jobs with them. Any number of threads may share one. */
@Component(service = Host.class)
public final class Host {
    private final List<Calculator> calculators = new CopyOnWriteArrayList<>();
    private final List<LogFormat> formats = new CopyOnWriteArrayList<>();

    /**
     * A host with the calculators and log formats that are installed now: those on the class path or the module path or, in
     * OSGi, those that are registered. There, the service {@code Host} also follows bundles as they come and go.
     */
    public static Host withInstalledCalculators() {
        Host host = new Host();
        InstalledServices.of(Calculator.class).forEach(host::add);
        InstalledServices.of(LogFormat.class).forEach(host::addFormat);
        return host;
    }

    /** The version of Clathra. */
    public static String version() {
        return Resources.text(Host.class, "version.txt").strip();
    }

    /** Declarative Services calls this as bundles start. Outside OSGi, call it yourself. */
    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC, unbind = "remove")
    public void add(Calculator calculator) {
        requireNonNull(calculator.description());
        calculators.add(calculator);
    }

    public void remove(Calculator calculator) {
        calculators.remove(calculator);
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC, unbind = "removeFormat")
    public void addFormat(LogFormat format) {
        formats.add(format);
    }

    public void removeFormat(LogFormat format) {
        formats.remove(format);
    }

    /** Those that were added, and the built-in ones if they were not. Of two with one id, the first counts. */
    public List<LogFormat> logFormats() {
        Map<String, LogFormat> byId = new LinkedHashMap<>();
        Stream.concat(formats.stream(), LogFiles.formats().stream())
                .forEach(format -> byId.putIfAbsent(format.id(), format));
        return List.copyOf(byId.values());
    }

    /** A reader of all of the {@link #logFormats}. The files add to the table of curve names and units. */
    public LogReader logReader(List<Path> nameFiles, Messages messages) {
        return new LogReader(logFormats(), nameFiles, messages);
    }

    /** In order of id. Of two with one id, the first installed counts. */
    public List<Description> calculators() {
        Map<String, Description> byId = new TreeMap<>();
        calculators.forEach(
                calculator -> byId.putIfAbsent(calculator.description().id(), calculator.description()));
        return List.copyOf(byId.values());
    }

    /** Empty if no such calculator is installed. */
    public Optional<Description> find(String id) {
        return registry().find(id).map(Calculator::description);
    }

    public Description describe(String id) {
        return registry().get(id).description();
    }

    /** Refuses a job whose faults show without data, so that no time goes on reading any. */
    public void check(Job job) {
        JobCheck.check(job.request(), registry());
    }

    /**
     * Runs a calculator on arrays of one length, with NaN for a missing value. Warnings go to the JDK's logger
     * "org.clathra", and stay in the result.
     *
     * @param arrays by port, in port units. One named "depth", in m, or "time", in ms, is the axis, which few calculators need
     * @param settings by parameter, as {@link Job#set(Map)} takes them
     * @throws InputException if a name is unknown, an input is lacking or a setting is refused
     */
    public ArrayResult compute(String id, Map<String, double[]> arrays, Map<String, ?> settings) {
        return ArrayJob.compute(this, id, arrays, settings);
    }

    /** Likewise for any job, such as a workflow, with the notes and warnings sent to a journal. */
    public ArrayResult compute(Job job, Map<String, double[]> arrays, Journal journal) {
        Journal.Run own = journal.new Run();
        return ArrayJob.compute(context(job.request(), usualReading(), own), arrays, own);
    }

    /** Runs a job on a well. Interrupting the thread cancels it. */
    public LogResult run(Job job, Well well, Journal journal) {
        well.checkDepthUnit(job);
        Journal.Run own = journal.new Run();
        return WellJob.run(context(job.request(), well.reading(), own), well.log(), own);
    }

    /** The well after those steps of a job that edit its logs, such as edit-despike. The other steps are not run. */
    public Well edit(Job job, Well well, Journal journal) {
        return well.with(LogEdits.apply(context(job.request(), well.reading(), journal.new Run()), well.log())
                .well());
    }

    /**
     * Plans a job on volumes, and does any fit that it needs. The result can write the outputs or compute single traces.
     * Close it when done.
     */
    public VolumeJob open(Job job, VolumeOptions options, LogReader tables, Journal journal) {
        Journal.Run own = journal.new Run();
        Context context = context(job.request(), tables.reading(), own);
        if (job.zones().isPresent()) {
            throw new InputException(Message.of(
                    "zones are for a well's logs. On volumes, give the surfaces with ",
                    Remedy.of(Remedy.Kind.TOP),
                    " and ",
                    Remedy.of(Remedy.Kind.BASE),
                    "."));
        }
        if (!LogEdits.areIn(context)) {
            return new VolumeJob(context, options.inside(job, context), own);
        }
        Well well = options.guides()
                .well()
                .orElseThrow(() -> new InputException(
                        "a step edits logs, but the run has no single well. Name its log, or edit each well first."));
        LogEdits edits = LogEdits.apply(context, well.log());
        Context rest = context.with(edits.rest());
        return new VolumeJob(rest, options.withWell(well.with(edits.well())).inside(job, rest), own);
    }

    /** Computes a part that {@link VolumeJob#order} described, in another process perhaps, and returns as {@link VolumeJob#runPart}. */
    public String runPart(byte[] order) {
        PartOrder part = PartOrder.fromBytes(order);
        LogReading reading = part.reading(logFormats());
        return VolumeJob.runPart(context(part.job(), reading, Journal.silent().new Run()), part);
    }

    /**
     * Plans a job on traces that the caller will supply.
     *
     * @param inputs what it has, each named after a port; with {@link Unit#NONE} if it is in that port's unit
     */
    public TraceJob openTraces(Job job, Domain domain, List<TraceJob.Input> inputs, Journal journal) {
        Journal.Run own = journal.new Run();
        Context context = context(job.request(), usualReading(), own);
        return new TraceJob(context, new NamedInputs(context, Optional.of(domain), TraceJob.inside(inputs)), own);
    }

    /** Likewise for a program that must be told which inputs to supply, as OpendTect must. */
    public TraceJob openTraces(Job job, TraceJob.Supply supply, LogReader tables, Journal journal) {
        Journal.Run own = journal.new Run();
        Context context = context(job.request(), tables.reading(), own);
        return new TraceJob(
                context,
                new OfferedInputs(
                        context,
                        supply.domain(),
                        supply.without(),
                        supply.inputs().map(TraceJob::inside)),
                own);
    }

    private Context context(Request job, LogReading reading, Journal.Run journal) {
        return new Context(job, registry(), reading, journal, journal::bound);
    }

    private LogReading usualReading() {
        return LogReading.detecting(logFormats(), Mnemonics.of(List.of()));
    }

    /** The sea floor can be picked even where the host's own calculator was not added. */
    private Registry registry() {
        return new Registry(Stream.concat(calculators.stream(), Stream.of(new SeafloorPick(), new BsrPick()))
                .toList());
    }
}
