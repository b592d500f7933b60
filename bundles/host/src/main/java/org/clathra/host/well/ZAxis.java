package org.clathra.host.well;

import java.io.Serializable;
import org.clathra.api.DepthUnit;
import org.clathra.api.Domain;
import org.clathra.formats.Curve;

/**
 * Where the samples of a log lie, and in what sense. One kind becomes another only through a {@link Trajectory} or a time-depth
 * relation.
 */
public sealed interface ZAxis extends Serializable {
    /** In m or ms. */
    double[] values();

    /** The same kind of axis, at other places. */
    ZAxis at(double[] others);

    default Domain domain() {
        return this instanceof TwoWayTime ? Domain.TIME : Domain.DEPTH;
    }

    /** The unit in which the user reads depths. */
    DepthUnit unit();

    Datum datum();

    /** Of the kind that a heading of depth shows. */
    static ZAxis depths(Curve heading, double[] metres, DepthUnit unit) {
        return isVertical(heading)
                ? new VerticalDepth(metres, unit, Datum.of(heading))
                : new MeasuredDepth(metres, unit, Datum.of(heading));
    }

    static boolean isVertical(Curve heading) {
        return !Datum.mentions(heading, "md|measured|along hole")
                && Datum.mentions(heading, "(ss|m)?tvd\\w*|vertical|sub ?sea|elevation|ss|srd|msl|[mf]?bsl|sea level");
    }

    /** Length along the hole. */
    record MeasuredDepth(double[] values, DepthUnit unit, Datum datum) implements ZAxis {
        @Override
        public MeasuredDepth at(double[] others) {
            return new MeasuredDepth(others, unit, datum);
        }
    }

    /** True vertical depth. */
    record VerticalDepth(double[] values, DepthUnit unit, Datum datum) implements ZAxis {
        @Override
        public VerticalDepth at(double[] others) {
            return new VerticalDepth(others, unit, datum);
        }
    }

    /** From the seismic datum, which at sea is sea level. */
    record TwoWayTime(double[] values) implements ZAxis {
        @Override
        public TwoWayTime at(double[] others) {
            return new TwoWayTime(others);
        }

        @Override
        public DepthUnit unit() {
            return DepthUnit.METRE;
        }

        @Override
        public Datum datum() {
            return Datum.SEA_LEVEL;
        }
    }
}
