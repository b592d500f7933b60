package org.clathra.host.plan;

import java.util.List;
import java.util.Optional;
import org.clathra.api.DepthUnit;
import org.clathra.api.Domain;
import org.clathra.api.Interval;
import org.clathra.api.Message;
import org.clathra.api.Output;
import org.clathra.api.Parameter;
import org.clathra.api.Port;
import org.clathra.host.job.Request;
import org.clathra.host.job.UserValue;
import org.jspecify.annotations.Nullable;

/** The data of a run, as the planner sees them: a well's curves, or volumes. */
public interface Sources {
    Domain domain();

    /** The unit in which the user gives depths. */
    DepthUnit depthUnit();

    /** In m or ms, if it is known before the first trace comes. */
    default Optional<Interval> extent() {
        return Optional.empty();
    }

    /**
     * The data that the user named for a port.
     *
     * @param unit the user's word on its unit
     * @throws InputException if there are none of that name
     */
    Source named(Port port, UserValue name, @Nullable String unit);

    /**
     * The data that suit a port by name and unit.
     *
     * @param lastResort whether to look among the poor substitutes instead, deriving having failed
     */
    Optional<Source> find(Port port, @Nullable String unit, boolean lastResort);

    /** Whether the caller named some data after this very port, which counts as binding it. */
    default boolean offers(Port port) {
        return false;
    }

    /** Called when a port is left without data: names what resembled it, and may warn why that would not do. */
    List<String> passedOver(Port port);

    /** What there is, and how to bind it to this port. */
    Message advice(Port port);

    /** A value for a parameter that has none, where the plan is made only to be described. */
    default Optional<String> standIn(Parameter<?> parameter) {
        return Optional.empty();
    }

    /** A parameter's value that came with the data. It serves where the job and the workflow give none. */
    default Optional<UserValue> ofSite(String parameter) {
        return Optional.empty();
    }

    /** Whether the traces have places, as windows and surfaces need. */
    default boolean isSurvey() {
        return false;
    }

    /** The source that holds a step's surface. Only a survey has such steps. */
    default Source surface(String step, Output output) {
        throw new IllegalStateException(step + " makes a surface outside a survey");
    }

    /** Steps that the job lacks, and that make the surfaces which the data have been asked for. */
    default List<Request.Step> stepsToAdd() {
        return List.of();
    }
}
