package org.clathra.host;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.clathra.api.Calculator;
import org.clathra.api.Description;
import org.clathra.host.names.Resources;
import org.clathra.host.plan.JobCheck;
import org.clathra.host.plan.Registry;
import org.clathra.host.run.LogRun;
import org.clathra.host.run.ReferenceCurve;
import org.clathra.host.trace.TraceSources;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** The entry point of every face of Clathra: knows the installed calculators, and runs jobs with them. */
@Component(service = Host.class)
public final class Host {
    private final List<Calculator> calculators = new CopyOnWriteArrayList<>();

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
        JobCheck.check(job, registry());
    }

    /** Runs a job on a well. Interrupting the thread cancels it. */
    public LogResult run(Job job, Well well, Journal journal) {
        Optional<ReferenceCurve> reference = job.reference().map(name -> well.reference(name, journal));
        return new LogRun(job, well.log(), well.vocabulary(), journal).run(registry(), reference);
    }

    /**
     * Plans a job on volumes, and does any fit that it needs. The result can write the outputs or compute single traces.
     * Close it when done.
     */
    public VolumeJob open(Job job, VolumeOptions options, LogReader tables, Journal journal) {
        return new VolumeJob(job, registry(), options, tables, journal);
    }

    /** Plans a job on traces that another program will supply. */
    public TraceJob openTraces(Job job, TraceJob.Supply supply, LogReader tables, Journal journal) {
        return new TraceJob(
                job, registry(), new TraceSources(job, registry(), supply, tables.vocabulary(), journal), journal);
    }

    private Registry registry() {
        return new Registry(List.copyOf(calculators));
    }
}
