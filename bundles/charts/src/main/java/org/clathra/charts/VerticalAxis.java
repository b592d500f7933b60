package org.clathra.charts;

import org.clathra.api.DepthUnit;
import org.clathra.api.Domain;
import org.clathra.api.Unit;

/** How a figure's {@link Scale#DEPTH} is shown: in the user's depth unit, or as time. */
public record VerticalAxis(Domain domain, DepthUnit depthUnit) {
    String label() {
        return domain == Domain.DEPTH ? depthUnit.unit().label("Depth") : Unit.MILLISECOND.label("Two-way time");
    }

    double convert(double position) {
        return domain == Domain.DEPTH ? depthUnit.fromMetres(position) : position;
    }
}
