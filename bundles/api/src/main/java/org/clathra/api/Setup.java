package org.clathra.api;

import java.util.Map;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** The settings of one run, as {@link Calculator#prepare} sees them. Valid only during that call. */
@ProviderType
public interface Setup extends Messages {
    /**
     * The user's value, or else the default.
     *
     * @throws InputException if there is neither
     */
    <T> T get(Parameter<T> parameter);

    /** The user's value, or else the default, if there is either. */
    <T> Optional<T> find(Parameter<T> parameter);

    /** Whether the value comes from the user rather than from the default. */
    boolean isSet(Parameter<?> parameter);

    /** Whether the user or a workflow named a source for the port, rather than leaving it to the host. */
    boolean isBound(Port port);

    /** Whether the port has a source. */
    boolean has(Port port);

    /**
     * Makes an optional port required in this run.
     *
     * @param because the setting that needs it, such as "method=faust"
     * @throws InputException if it has no source
     */
    void require(Port port, String because);

    /** Keeps the results at samples where this required port is NaN, because the computation deals with gaps. */
    void allowGaps(Port port);

    /** Leaves an optional port without a source, because these settings do not read it. */
    void ignore(Port port);

    /** Promises less reach than the description does, where these settings need less. */
    void narrowReach(Reach reach);

    /**
     * Says that a sample's result depends on the samples above it, as a pressure does on the overburden. The host then
     * computes on the whole log or trace, and applies the user's range and horizons afterwards.
     */
    default void needOverburden() {}

    Domain domain();

    /** What {@link #tag} stored with the data behind a port, in this run or in the one that wrote its file. */
    Map<String, String> tags(Port port);

    /** Stores with an output the facts that a later calculator needs to read it, such as an impedance's angle. */
    void tag(Output output, Map<String, String> tags);
}
