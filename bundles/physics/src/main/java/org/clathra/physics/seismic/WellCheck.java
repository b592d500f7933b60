package org.clathra.physics.seismic;

import java.util.function.ToDoubleFunction;
import org.clathra.physics.signal.Curves;

/**
 * A well's logs beside what the survey's model gives at its trace, over the logged part.
 *
 * @param logged in m3/m2 of hydrate, as is {@code found}; NaN if the well has no resistivity or saturation log
 */
public record WellCheck(
        CalibrationWell well, TraceEstimate estimate, Parts logged, Parts found, double low, double high) {
    /** Amounts of hydrate in m3/m2. */
    public record Parts(double rich, double lean) {
        public double total() {
            return rich + lean;
        }
    }

    static WellCheck of(CalibrationWell well, TraceEstimate estimate) {
        double interval = well.background().interval();
        ToDoubleFunction<double[]> found =
                saturation -> estimate.volume(Curves.where(saturation, well::isLogged), interval);
        WellHydrate logs = well.hydrate();
        return new WellCheck(
                well,
                estimate,
                logs.isMeasured()
                        ? new Parts(well.volume(logs.richPores()), well.volume(logs.leanPores()))
                        : new Parts(Double.NaN, Double.NaN),
                new Parts(found.applyAsDouble(estimate.rich()), found.applyAsDouble(estimate.lean())),
                found.applyAsDouble(estimate.low()),
                found.applyAsDouble(estimate.high()));
    }

    /** Whether the logs lie between the low and the high case. */
    public boolean holds() {
        return logged.total() >= low && logged.total() <= high;
    }
}
