package org.clathra.physics.rock;

import org.clathra.physics.GrainPack;
import org.clathra.physics.Saturation;
import org.clathra.physics.Sediment;
import org.clathra.physics.VelocityInversion;
import org.clathra.physics.basis.Physical;
import org.clathra.physics.numerics.Lanes;
import org.clathra.physics.numerics.SecantLanes;

/**
 * {@link VelocityInversion} for a {@link GrainPack}, tuned: in floats, and good to about 5e-5. What depends only on the pressure and the clay is worked
 * out once, and the slowness is then inverted by secant steps. A sample that those do not settle goes to the plain form. Give each thread its own.
 */
public final class GrainPackKernel {
    private static final int STEPS = 7;
    private static final double TOLERANCE = 1e-5;
    private static final double[] ENDS = {0, Saturation.MAX};

    /** Typical values in GPa and MPa, about which logarithms are taken. */
    private static final double TYPICAL_STIFFNESS = 30;

    private static final double TYPICAL_PRESSURE = 1;

    /** Turns the distance from the critical porosity into a step from 0 to 1. The two branches meet there, so its width does not matter. */
    private static final double STEEP = 1e7;

    private final GrainPack model;
    private final Sediment sediment;
    private final VelocityInversion plain;
    private final boolean impedance;
    private final double unitsPerKm;
    private final Lanes lanes;
    private final SecantLanes solver;
    private final Modulus bulk;
    private final Modulus shear;
    private final float[] logPressure;
    private final float[] wetDensity;
    private final float[] atEmpty;
    private final float[] atFull;
    private final float[] open;
    private final float[] share;
    private final float[] dense;
    private final float[] offset;
    private final float[] one;
    private final float[] other;

    /** The arrays of one modulus: the grains' arithmetic mean and mean compliance, and that of the solid, of the pack and of the dry frame. */
    private record Modulus(float[] mean, float[] compliance, float[] solid, float[] pack, float[] dry) {
        Modulus(Lanes lanes) {
            this(lanes.newArray(), lanes.newArray(), lanes.newArray(), lanes.newArray(), lanes.newArray());
        }
    }

    /** The logs of a block. The clay is 0 where there is none, and the effective pressure is in MPa. */
    public record Logs(float[] observed, float[] phi, float[] clay, float[] pressure) {}

    /** With {@code impedance}, observations are Vp times density. One of 1 km/s reads {@code unitsPerKm}. */
    public GrainPackKernel(GrainPack model, boolean impedance, double unitsPerKm, int capacity) {
        this.model = model;
        this.impedance = impedance;
        this.unitsPerKm = unitsPerKm;
        sediment = model.sediment();
        plain = new VelocityInversion(model, impedance);
        lanes = new Lanes(capacity);
        solver = new SecantLanes(lanes);
        bulk = new Modulus(lanes);
        shear = new Modulus(lanes);
        logPressure = lanes.newArray();
        wetDensity = lanes.newArray();
        atEmpty = lanes.newArray();
        atFull = lanes.newArray();
        open = lanes.newArray();
        share = lanes.newArray();
        dense = lanes.newArray();
        offset = lanes.newArray();
        one = lanes.newArray();
        other = lanes.newArray();
    }

    /** Returns whether any result is {@link Saturation#MAX}, as a float. */
    public boolean invert(Logs logs, float[] c, int count) {
        lanes.use(count);
        mix(bulk, logs.clay(), sediment.quartz().bulk(), sediment.clay().bulk());
        mix(shear, logs.clay(), sediment.quartz().shear(), sediment.clay().shear());
        lanes.wideLog(logs.pressure(), TYPICAL_PRESSURE, logPressure);
        float[] grains = lanes.linear(
                sediment.clay().density() - sediment.quartz().density(),
                logs.clay(),
                sediment.quartz().density(),
                one);
        lanes.timesPlus(lanes.linear(-1, grains, sediment.brine().density(), other), logs.phi(), grains, wetDensity);
        SecantLanes.Rising excess = (saturation, values) -> excess(logs, saturation, values);
        excess.at(lanes.fill(ENDS[0], c), atEmpty);
        excess.at(lanes.fill(ENDS[1], c), atFull);
        solver.solve(excess, ENDS, atEmpty, atFull, STEPS, TOLERANCE, c);
        return finish(logs, c, count);
    }

    private boolean finish(Logs logs, float[] c, int count) {
        float full = (float) Saturation.MAX;
        float least = (float) (2 * Physical.SLOWEST * unitsPerKm);
        float most = (float) (0.99 * Physical.FASTEST * unitsPerKm);
        boolean anyFull = false;
        for (int i = 0; i < count; i++) {
            float observed = logs.observed()[i];
            boolean sound = observed > least && observed < most && !Float.isNaN(atEmpty[i] + atFull[i]);
            if (sound && (atEmpty[i] >= 0 || atFull[i] <= 0)) {
                c[i] = atEmpty[i] >= 0 ? 0 : full;
            } else if (!sound || Float.isNaN(c[i])) {
                c[i] = Float.isNaN(observed + logs.phi()[i] + logs.pressure()[i])
                        ? Float.NaN
                        : (float) plain.saturation(
                                observed / unitsPerKm, logs.phi()[i], logs.clay()[i], logs.pressure()[i]);
            }
            anyFull |= c[i] == full;
        }
        return anyFull;
    }

    private void mix(Modulus modulus, float[] clay, double ofQuartz, double ofClay) {
        lanes.linear(ofClay - ofQuartz, clay, ofQuartz, modulus.mean());
        lanes.linear(1 / ofClay - 1 / ofQuartz, clay, 1 / ofQuartz, modulus.compliance());
    }

    /** Hill's mean of the grains and the hydrate, whose share of the solid is in {@link #share}. */
    private void solid(Modulus modulus, double ofHydrate) {
        lanes.timesPlus(lanes.linear(-1, modulus.mean(), ofHydrate, one), share, modulus.mean(), one);
        lanes.timesPlus(
                lanes.linear(-1, modulus.compliance(), 1 / ofHydrate, other), share, modulus.compliance(), other);
        lanes.sum(0.5, one, 0.5, lanes.over(1, other, 0, other), 0, modulus.solid());
    }

    /** 1 less the observed over the modelled, which is nearly straight in the saturation. */
    private void excess(Logs logs, float[] c, float[] out) {
        float[] phi = logs.phi();
        lanes.times(lanes.linear(model.loadBearing() ? -1 : 0, c, 1, open), phi, open);
        lanes.over(lanes.minus(phi, open, share), lanes.linear(-1, open, 1, one), share);
        solid(bulk, sediment.hydrate().bulk());
        solid(shear, sediment.hydrate().shear());
        pack();
        dryFrame();
        float[] modulus = lanes.sum(1, saturatedBulk(c, out), 4.0 / 3, shear.dry(), 0, out);
        float[] density = lanes.plus(
                wetDensity,
                lanes.product(sediment.hydrate().density() - sediment.brine().density(), phi, c, 0, one),
                one);
        lanes.root(
                impedance
                        ? lanes.over(1, lanes.times(modulus, density, out), 0, out)
                        : lanes.over(density, modulus, out),
                out);
        lanes.product(-1 / unitsPerKm, out, logs.observed(), 1, out);
    }

    /** Hertz and Mindlin. In terms of the solid's moduli, 1 / (1 - Poisson's ratio) is (6K + 2G) / (3K + 4G). */
    private void pack() {
        float[] k = bulk.solid();
        float[] g = shear.solid();
        lanes.times(lanes.over(lanes.sum(6, k, 2, g, 0, one), lanes.sum(3, k, 4, g, 0, other), one), g, one);
        double factor = sediment.contacts() * (1 - sediment.criticalPorosity()) / Math.PI;
        lanes.sum(
                2,
                lanes.log(one, TYPICAL_STIFFNESS, one),
                1,
                logPressure,
                2 * Math.log(factor * TYPICAL_STIFFNESS) - Math.log(18_000),
                one);
        lanes.exp(1.0 / 3, one, bulk.pack());
        lanes.times(
                lanes.over(lanes.sum(54, k, 54, g, 0, one), lanes.sum(45, k, 30, g, 0, other), one),
                bulk.pack(),
                shear.pack());
    }

    private void dryFrame() {
        double critical = sediment.criticalPorosity();
        lanes.larger(
                lanes.linear(-1 / critical, open, 0, one),
                lanes.linear(1 / (1 - critical), open, -1 / (1 - critical), other),
                share);
        lanes.linear(-1, share, 0, share);
        lanes.clamp(lanes.linear(-STEEP, open, STEEP * critical, dense), 0, 1, dense);
        lanes.linear(4.0 / 3, shear.pack(), 0, offset);
        bound(bulk);
        lanes.over(
                lanes.sum(9, bulk.pack(), 8, shear.pack(), 0, one),
                lanes.sum(6, bulk.pack(), 12, shear.pack(), 0, other),
                offset);
        lanes.times(offset, shear.pack(), offset);
        bound(shear);
    }

    /** The lower Hashin-Shtrikman bound between the pack and the solid, or empty space. */
    private void bound(Modulus modulus) {
        float[] pack = lanes.plus(modulus.pack(), offset, one);
        float[] end = lanes.timesPlus(dense, modulus.solid(), offset, other);
        float[] divisor = lanes.timesPlus(lanes.minus(end, pack, modulus.dry()), share, pack, modulus.dry());
        lanes.minus(lanes.over(lanes.times(pack, end, one), divisor, one), offset, modulus.dry());
    }

    /** Gassmann's equation. */
    private float[] saturatedBulk(float[] c, float[] out) {
        double ofBrine = 1 / sediment.brine().bulk();
        float[] compliance =
                lanes.linear(model.loadBearing() ? 0 : 1 / sediment.hydrate().bulk() - ofBrine, c, ofBrine, other);
        float[] biot = lanes.linear(-1, lanes.over(bulk.dry(), bulk.solid(), one), 1, one);
        lanes.timesPlus(open, compliance, lanes.over(lanes.minus(biot, open, out), bulk.solid(), out), out);
        return lanes.timesPlus(lanes.over(biot, out, out), biot, bulk.dry(), out);
    }
}
