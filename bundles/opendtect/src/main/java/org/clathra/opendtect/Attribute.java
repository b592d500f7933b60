package org.clathra.opendtect;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.clathra.api.DepthUnit;
import org.clathra.api.Domain;
import org.clathra.api.InputException;
import org.clathra.api.Port;
import org.clathra.host.Job;
import org.clathra.host.TraceJob;

/** A job as OpendTect can run it: with at most six inputs, and a dialog. */
public final class Attribute {
    /** ExternalAttrib's documented limit. */
    private static final int MOST_INPUTS = 6;

    private final Job job;
    private final Function<TraceJob.Supply, TraceJob> planner;
    private final Set<String> without;
    private final List<String> dropped = new ArrayList<>();
    private final TraceJob described;
    private final Dictionary dictionary;

    /**
     * Plans it. Where it would read too many volumes, the last of the optional ones are left out.
     *
     * @param domain that of the surveys for which the inputs are chosen
     * @param without the optional ports for which the user has no volume
     * @param planner plans the job, as it then stands, on such a supply
     * @throws InputException if it cannot run there, with the reason
     */
    public Attribute(Job job, Domain domain, Set<String> without, Function<TraceJob.Supply, TraceJob> planner) {
        this.job = job;
        this.planner = planner;
        this.without = new HashSet<>(without);
        TraceJob planned = planner.apply(new TraceJob.Supply(domain, without, Optional.empty()));
        for (String port : optionalInputs(planned)) {
            if (planned.inputs().size() > MOST_INPUTS) {
                this.without.add(port);
                dropped.add(port);
                planned = planner.apply(new TraceJob.Supply(domain, Set.copyOf(this.without), Optional.empty()));
            }
        }
        if (planned.inputs().isEmpty()) {
            throw new InputException("OpendTect needs at least one input. Give --in PORT=input.");
        }
        if (planned.inputs().size() > MOST_INPUTS) {
            throw new InputException("it reads " + planned.inputs().size() + " volumes ("
                    + planned.inputs().stream().map(TraceJob.Input::name).collect(Collectors.joining(", "))
                    + "), and OpendTect gives at most " + MOST_INPUTS + ". Fix some with --in PORT=NUMBER.");
        }
        described = planned;
        dictionary = new Dictionary(described, job.depthUnit().orElse(DepthUnit.METRE));
    }

    /** From the last to the first: those that no step requires. */
    private static List<String> optionalInputs(TraceJob planned) {
        List<String> names = new ArrayList<>(planned.inputs().stream()
                .map(TraceJob.Input::name)
                .filter(name -> planned.stages().stream()
                        .flatMap(stage -> stage.description().port(name).stream())
                        .map(Port::need)
                        .collect(Collectors.toSet())
                        .equals(Set.of(Port.Need.OPTIONAL)))
                .toList());
        Collections.reverse(names);
        return names;
    }

    public TraceJob described() {
        return described;
    }

    public Dictionary dictionary() {
        return dictionary;
    }

    /** The optional ports that were left out to keep to the limit. */
    public List<String> dropped() {
        return List.copyOf(dropped);
    }

    /** With the dialog's values, and the inputs that the dialog showed. */
    TraceJob planFor(Domain domain, HostSettings settings) {
        dictionary.apply(settings, job);
        return planner.apply(new TraceJob.Supply(domain, Set.copyOf(without), Optional.of(described.inputs())));
    }
}
