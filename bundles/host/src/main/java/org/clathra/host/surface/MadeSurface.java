package org.clathra.host.surface;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.Set;
import org.clathra.host.job.UserValue;
import org.jspecify.annotations.Nullable;

/** A step's surface that something reads. It is named while the run is planned, and has values once that step's stage is ready. */
public final class MadeSurface {
    private final String step;
    private final String output;
    private final Optional<UserValue> asHorizon;
    private volatile Guide.@Nullable Values values;

    MadeSurface(String step, String output, Optional<UserValue> asHorizon) {
        this.step = step;
        this.output = output;
        this.asHorizon = asHorizon;
    }

    public String step() {
        return step;
    }

    public String output() {
        return output;
    }

    /** Where the user named it as a horizon, which must then be in the volumes' domain. */
    public Optional<UserValue> asHorizon() {
        return asHorizon;
    }

    public void supply(Guide.Values made) {
        values = made;
    }

    boolean isSupplied() {
        return values != null;
    }

    Guide guide() {
        return new Guide(
                (inline, crossline) -> requireNonNull(values, "a surface is read before its stage")
                        .at(inline, crossline),
                Set.of(step));
    }
}
