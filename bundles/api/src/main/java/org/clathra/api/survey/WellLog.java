package org.clathra.api.survey;

import java.util.Map;
import java.util.Optional;
import org.clathra.api.Port;

/**
 * A well's logs at their own sampling, which is finer than that of the volumes.
 *
 * @param positions where each sample lies on the volumes' axis, in ms or m; they increase
 * @param curves by the name of each port that reads a curve of this well, in the port's unit
 */
public record WellLog(double[] positions, Map<String, double[]> curves) {
    public WellLog {
        curves = Map.copyOf(curves);
    }

    /** Empty if the port reads something else, or the well has no such curve. */
    public Optional<double[]> curve(Port port) {
        return Optional.ofNullable(curves.get(port.name()));
    }
}
