package org.clathra.calculators.reservoir;

import java.util.List;
import java.util.stream.IntStream;
import org.clathra.api.Block;
import org.clathra.api.Bounds;
import org.clathra.api.InputException;
import org.clathra.api.Message;
import org.clathra.api.Numbers;
import org.clathra.api.Parameter;
import org.clathra.api.Remedy;
import org.clathra.api.Setup;
import org.clathra.api.Unit;
import org.clathra.calculators.common.SedimentConstants;
import org.clathra.physics.StabilityZone;

/**
 * The site as the user states it.
 *
 * @param stated with a BSR, its gradient is still to be found
 * @param bsr on the log's own depths; NaN if the gradient is given
 * @param datum what the vertical depth reads at the sea floor or the ground
 */
record Site(StabilityZone stated, double bsr, double datum, boolean datumIsGiven) {
    private static final Bounds TEMPERATURES = Bounds.inclusive(-40, 40);
    private static final Parameter<Double> WATER_DEPTH =
            Parameter.number("water-depth", Unit.METRE, Bounds.inclusive(0, 11_000), "Depth of the sea; 0 onshore");
    static final Parameter<Double> SURFACE = Parameter.number(
            "seafloor-temperature",
            Unit.CELSIUS,
            TEMPERATURES,
            "Temperature of the sea floor, or onshore of the ground");
    private static final Parameter<Double> GRADIENT = Parameter.number(
                    "gradient",
                    new Unit("degC/km"),
                    Bounds.inclusive(1, 1000),
                    "Geothermal gradient, below any permafrost; or give bsr")
            .otherwise("from bsr");
    static final Parameter<Double> SALINITY = Parameter.number(
                    "salinity", Unit.PARTS_PER_THOUSAND, Bounds.inclusive(0, 70), "Salinity of the pore water")
            .byDefault(35);
    private static final Parameter<Double> DATUM = Parameter.number(
                    "seafloor-depth", Unit.METRE, Bounds.ANY, "What the depth reads at the sea floor or the ground")
            .byDefault(0);
    private static final Parameter<Double> PERMAFROST = Parameter.number(
                    "permafrost-base",
                    Unit.METRE,
                    Bounds.inclusive(1, 2000),
                    "Depth of the base of permafrost below the ground")
            .otherwise("no permafrost");
    private static final Parameter<Double> PERMAFROST_TEMPERATURE = Parameter.number(
                    "permafrost-temperature",
                    Unit.CELSIUS,
                    Bounds.inclusive(-10, 1),
                    "Temperature at the base of permafrost")
            .byDefault(-1)
            .advanced();

    private static final Parameter<Double> BSR = Parameter.number(
                    "bsr",
                    Unit.METRE,
                    Bounds.ANY,
                    "Depth of the bottom-simulating reflector, as the log counts; it gives the gradient")
            .otherwise("the gradient gives the base");

    static final List<Parameter<?>> PARAMETERS =
            List.of(WATER_DEPTH, SURFACE, GRADIENT, BSR, SALINITY, DATUM, PERMAFROST, PERMAFROST_TEMPERATURE);

    /**
     * How far either way an edge of the zone may lie, as a share of its depth and at least in m. Measured gradients at one site
     * differ by a tenth, and the gas and the salinity are seldom known; a BSR is as good as its conversion to depth.
     */
    private static final double GRADIENT_REACH = 0.2;

    private static final double LEAST_GRADIENT_REACH = 30;
    private static final double BSR_REACH = 0.02;
    private static final double LEAST_BSR_REACH = 4;

    /** The zone on one log or trace, with its edges below the surface. */
    record Zone(StabilityZone conditions, double top, double base, double reach) {
        double probability(double below) {
            if (Double.isNaN(base)) {
                return conditions.isStable(below) ? 1 : 0;
            }
            return StabilityZone.chanceAbove(below, base, reach)
                    * (top > 0
                            ? 1
                                    - StabilityZone.chanceAbove(
                                            below, top, Math.max(LEAST_GRADIENT_REACH, GRADIENT_REACH * top))
                            : 1);
        }
    }

    static Site read(Setup setup) {
        boolean frozen = setup.isSet(PERMAFROST);
        boolean picked = setup.isSet(BSR);
        // Asked for first, so that the error for an empty site lists all three things that it needs.
        double gradient = picked ? setup.find(GRADIENT).orElse(30.0) : setup.get(GRADIENT);
        StabilityZone zone = new StabilityZone(
                frozen ? setup.find(WATER_DEPTH).orElse(0.0) : setup.get(WATER_DEPTH),
                frozen ? setup.find(SURFACE).orElse(-10.0) : setup.get(SURFACE),
                setup.find(PERMAFROST).orElse(0.0),
                setup.get(PERMAFROST_TEMPERATURE),
                gradient,
                setup.get(SALINITY),
                setup.get(SedimentConstants.RHO_BRINE));

        if (picked && setup.isSet(GRADIENT)) {
            setup.warn("gradient is not used, as bsr gives it. It would put the base " + Numbers.fixed(zone.base(), 0)
                    + " m below the surface.");
        }
        doubtUnits(zone, !picked, setup);
        return new Site(zone, setup.find(BSR).orElse(Double.NaN), setup.get(DATUM), setup.isSet(DATUM));
    }

    /** Each of these values is possible somewhere, but is far more often a slip of the unit. */
    private static void doubtUnits(StabilityZone zone, boolean gradientIsGiven, Setup setup) {
        double water = zone.waterDepth();
        if (water > 0 && zone.salinity() >= 1.5 && zone.salinity() <= 7) {
            setup.warn("salinity=" + Numbers.exact(zone.salinity())
                    + " is read as parts per thousand, which is nearly fresh water. If it is in per cent, give "
                    + Numbers.rounded(10 * zone.salinity(), 4) + ".");
        }
        if (gradientIsGiven && zone.gradient() < 12) {
            setup.warn("gradient=" + Numbers.exact(zone.gradient())
                    + " is read as degC/km, which is unusually low. If it is for each 100 m, give "
                    + Numbers.rounded(10 * zone.gradient(), 4) + ".");
        }
        if (water > 0 && water < 11) {
            setup.warn("water-depth=" + Numbers.exact(water)
                    + " is read as metres. If it is in km, or has a mark between thousands, give "
                    + Numbers.rounded(1000 * water, 6) + ".");
        }
        if (water > 300 && setup.find(SURFACE).orElse(0.0) > 28) {
            setup.warn("seafloor-temperature=" + Numbers.exact(setup.get(SURFACE))
                    + " is read as degC, which no deep sea has. Convert it, if it is in degF.");
        }
    }

    /** Whether a log that starts at this depth looks as if it counted from the rig floor or from sea level, though nothing says so. */
    boolean mayCountFromRig(double top) {
        return !datumIsGiven && stated.waterDepth() > 0 && top >= 0.98 * stated.waterDepth();
    }

    /** For a BSR at this vertical depth, which is ignored if the gradient is given. */
    Zone zone(double verticalBsr) {
        if (Double.isNaN(bsr)) {
            double base = stated.base();
            return new Zone(
                    stated,
                    stated.top(),
                    base,
                    Math.max(LEAST_GRADIENT_REACH, GRADIENT_REACH * (base - stated.permafrostBase())));
        }
        double base = verticalBsr - datum;
        StabilityZone fitted = stated.withBaseAt(base)
                .orElseThrow(() -> new InputException(Message.of(
                        "no gradient puts the base of stability " + Numbers.rounded(base, 5)
                                + " m below the surface, where bsr is. Check its unit, water-depth, seafloor-temperature and ",
                        Remedy.parameter(DATUM.name()),
                        ".")));
        return new Zone(fitted, fitted.top(), base, Math.max(LEAST_BSR_REACH, BSR_REACH * base));
    }

    /** The BSR in vertical depth. Beyond the ends of a deviated log the well runs straight on. */
    double verticalBsr(Block log) {
        double[] along = log.axis();
        double[] vertical = log.verticalAxis();
        int below = IntStream.range(1, along.length)
                .filter(i -> along[i] >= bsr)
                .findFirst()
                .orElse(along.length - 1);
        return below == 0
                ? bsr + vertical[0] - along[0]
                : vertical[below]
                        + (bsr - along[below])
                                * (vertical[below] - vertical[below - 1])
                                / (along[below] - along[below - 1]);
    }
}
