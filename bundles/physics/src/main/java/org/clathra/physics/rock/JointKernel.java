package org.clathra.physics.rock;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.clathra.physics.Archie;
import org.clathra.physics.JointInversion;
import org.clathra.physics.Saturation;
import org.clathra.physics.WeightedEquation;
import org.clathra.physics.basis.Physical;
import org.clathra.physics.numerics.Lanes;
import org.jspecify.annotations.Nullable;

/**
 * {@link JointInversion} of resistivity with one or both velocities, by MJI or at a fixed Rw, tuned: in floats, and good to about 3e-5 in saturation.
 * It leaves NaN wherever it is not sure of the plain form's answer, and the caller solves those samples by that. Give each thread its own.
 *
 * <p>The least squares start from Archie's saturation, and take a few of Newton's steps. The misfit can have a second minimum only where the modelled
 * resistivity is under (n + 1) / (2n + 1) of the observed, as it is convex elsewhere. So a minimum is the lowest if it beats the misfit that such a
 * resistivity alone would give, or if the model is nowhere that low.
 */
public final class JointKernel {
    private static final int NEWTON_STEPS = 3;

    /** After a last step this small, about a tenth of it remains at most. Coupled steps that follow forgive more. */
    private static final double SETTLED = 3e-4;

    private static final double SETTLED_BEFORE_COUPLING = 1e-3;

    /** Beyond this range of gamma, rounding to floats shows in the coupled steps. */
    private static final double LEAST_GAMMA = 1e-3;

    private static final double MOST_GAMMA = 1e3;

    /** The middle of the range of 1 - c, in its logarithm. */
    private static final double TYPICAL_WATER = 0.1;

    /** Vp must be this far above its least possible ratio to Vs, the root of 4 / 3. */
    private static final double LEAST_RATIO = 1.156;

    private final JointInversion.Options options;
    private final Archie archie;
    private final Lanes lanes;
    private final WeightedKernel rock;
    private final double unitsPerKm;
    private final @Nullable Row p;
    private final @Nullable Row s;
    private final Row r;
    private final List<Row> rows;
    private final float[] logBaseline;
    private final float[] rwRatio;
    private final float[] water;
    private final float[] first;
    private final float[] second;
    private final float[] third;
    private final float[] work;
    private final float[] minor;
    private int count;

    /** One log's equation: its observed velocity in km/s, 1 - modelled / observed, and the derivatives of that ratio by the saturation and by ln(Rw). */
    private record Row(float[] observed, float[] error, float[] slope, float[] byRw) {
        Row(Lanes lanes) {
            this(lanes.newArray(), lanes.newArray(), lanes.newArray(), lanes.newArray());
        }
    }

    /** The velocities read {@code unitsPerKm} for 1 km/s. */
    public JointKernel(JointInversion.Options options, boolean usesP, boolean usesS, double unitsPerKm, int capacity) {
        this.options = options;
        this.unitsPerKm = unitsPerKm;
        archie = options.archie();
        lanes = new Lanes(capacity);
        rock = new WeightedKernel(options.rock(), false, unitsPerKm, capacity);
        p = usesP ? new Row(lanes) : null;
        s = usesS ? new Row(lanes) : null;
        r = new Row(lanes);
        rows = Stream.of(p, s, r).filter(Objects::nonNull).toList();
        logBaseline = lanes.newArray();
        rwRatio = lanes.newArray();
        water = lanes.newArray();
        first = lanes.newArray();
        second = lanes.newArray();
        third = lanes.newArray();
        work = lanes.newArray();
        minor = lanes.newArray();
    }

    public static boolean covers(JointInversion.Options options) {
        return options.method() == JointInversion.Method.FIXED_RW
                || (options.method() == JointInversion.Method.MJI
                        && options.gamma() >= LEAST_GAMMA
                        && options.gamma() <= MOST_GAMMA);
    }

    /** The logs of a block. One that is not in use is not read. */
    public record Logs(float[] vp, float[] vs, float[] rt, float[] phi, float[] rw) {}

    public void invert(Logs logs, float[] c, float[] rw, int samples) {
        count = samples;
        lanes.use(count);
        ArchieKernel.saturation(
                lanes,
                archie,
                ArchieKernel.logBaseline(lanes, archie, logs.rt(), logs.phi(), logs.rw(), work, logBaseline),
                c);
        observe(p, logs.vp(), c);
        observe(s, logs.vs(), c);
        if (p != null && s != null) {
            lanes.doubtUnless(lanes.sum(1, p.observed(), -LEAST_RATIO, s.observed(), 0, work), c);
        }
        lanes.fill(1, rwRatio);
        for (int step = 0; step < NEWTON_STEPS; step++) {
            takeNewtonStep(logs.phi(), c);
        }
        boolean coupled = options.method() == JointInversion.Method.MJI && options.steps() > 0;
        lanes.doubtUnless(
                lanes.size(-1, lanes.minus(c, third, work), coupled ? SETTLED_BEFORE_COUPLING : SETTLED, work), c);
        double convexFrom = (archie.n() + 1) / (2 * archie.n() + 1);
        lanes.linear(-1, squaredErrors(first), 0.95 * Math.pow(1 - convexFrom, 2), first);
        lanes.doubtUnless(lanes.larger(first, lanes.linear(1, logBaseline, -Math.log(convexFrom), work), work), c);
        for (int step = 0; coupled && step < options.steps(); step++) {
            takeCoupledStep(logs, c);
        }
        lanes.times(rwRatio, logs.rw(), rw);
    }

    private void observe(@Nullable Row row, float[] velocity, float[] c) {
        if (row != null) {
            lanes.linear(1 / unitsPerKm, velocity, 0, row.observed());
            lanes.doubtUnless(lanes.linear(1, row.observed(), -2 * Physical.SLOWEST, work), c);
        }
    }

    private void evaluate(float[] phi, float[] c) {
        rock.model(phi, c, count);
        if (p != null) {
            fill(p, rock.slowness(), rock.slope());
        }
        if (s != null) {
            float[] slowness = lanes.over(rock.slowness(), velocityRatio(phi, c, first), second);
            lanes.plus(rock.slope(), lanes.product(-options.rock().beta(), phi, slowness, 0, work), work);
            fill(s, slowness, lanes.over(work, first, work));
        }
        lanes.log(lanes.linear(-1, c, 1, water), TYPICAL_WATER, work);
        lanes.sum(1, logBaseline, -archie.n(), work, -archie.n() * Math.log(TYPICAL_WATER), work);
        float[] modelled = lanes.times(lanes.exp(1, work, work), rwRatio, r.byRw());
        lanes.linear(-1, modelled, 1, r.error());
        lanes.times(lanes.over(archie.n(), water, 0, work), modelled, r.slope());
    }

    private void fill(Row row, float[] slowness, float[] slope) {
        lanes.product(-1, slowness, row.observed(), 1, row.error());
        lanes.times(slope, row.observed(), row.slope());
    }

    private float[] velocityRatio(float[] phi, float[] c, float[] out) {
        WeightedEquation constants = options.rock();
        return lanes.product(
                1, lanes.linear(constants.beta(), c, -constants.alpha(), out), phi, constants.alpha(), out);
    }

    /** It leaves the saturation that it started from in {@link #third}. Only the resistivity curves enough for its second derivative to count. */
    private void takeNewtonStep(float[] phi, float[] c) {
        evaluate(phi, c);
        float[] downhill = lanes.times(r.error(), r.slope(), first);
        float[] curvature = lanes.times(lanes.over(-(archie.n() + 1), water, 0, second), downhill, second);
        for (Row row : rows) {
            lanes.timesPlus(row.slope(), row.slope(), curvature, curvature);
            if (!row.equals(r)) {
                lanes.timesPlus(row.error(), row.slope(), downhill, downhill);
            }
        }
        lanes.copy(c, third);
        lanes.clamp(lanes.plus(c, lanes.over(downhill, curvature, work), c), 0, Saturation.MAX, c);
    }

    /** The least squares of the rows in two unknowns are the mean of each pair's exact solution, weighted by its determinant squared (Jacobi). */
    private void takeCoupledStep(Logs logs, float[] c) {
        evaluate(logs.phi(), c);
        lanes.product(options.gamma(), rwRatio, logs.rw(), 0, work);
        rows.stream().filter(row -> !row.equals(r)).forEach(row -> lanes.times(work, row.observed(), row.byRw()));
        float[] inC = lanes.fill(0, first);
        float[] inRw = lanes.fill(0, second);
        float[] weights = lanes.fill(0, third);
        for (int k = 1; k < rows.size(); k++) {
            for (Row one : rows.subList(0, k)) {
                Row other = rows.get(k);
                lanes.cross(one.slope(), other.byRw(), other.slope(), one.byRw(), minor);
                lanes.timesPlus(minor, minor, weights, weights);
                lanes.timesPlus(
                        minor, lanes.cross(one.error(), other.byRw(), other.error(), one.byRw(), work), inC, inC);
                lanes.timesPlus(
                        minor, lanes.cross(one.slope(), other.error(), other.slope(), one.error(), work), inRw, inRw);
            }
        }
        // Neither unknown may move more than half way to its limit, so the divisor is raised where one would.
        lanes.larger(weights, lanes.size(2, lanes.over(inC, water, work), 0, work), weights);
        float[] share = lanes.over(1, lanes.larger(weights, lanes.size(2, inRw, 0, work), weights), 0, weights);
        lanes.clamp(lanes.timesPlus(inC, share, c, c), 0, Saturation.MAX, c);
        lanes.times(rwRatio, lanes.product(1, inRw, share, 1, work), rwRatio);
    }

    private float[] squaredErrors(float[] out) {
        lanes.fill(0, out);
        rows.forEach(row -> lanes.timesPlus(row.error(), row.error(), out, out));
        return out;
    }

    /** After {@link #invert}: the RMS of the relative errors. Where that cannot be had, the saturation is made NaN. */
    public void misfit(float[] phi, float[] c, float[] out) {
        evaluate(phi, c);
        lanes.doubtUnless(lanes.root(lanes.linear(1.0 / rows.size(), squaredErrors(out), 0, out), out), c);
    }

    /** After {@link #invert}: fills the velocities and the resistivity that a saturation gives, with the porosity and Rw of those logs. */
    public void model(float[] c, Logs logs) {
        rock.model(logs.phi(), c, count);
        lanes.over(unitsPerKm, rock.slowness(), 0, logs.vp());
        lanes.times(logs.vp(), velocityRatio(logs.phi(), c, work), logs.vs());
        lanes.log(lanes.linear(-1, c, 1, water), TYPICAL_WATER, water);
        lanes.sum(
                -archie.m(),
                lanes.wideLog(logs.phi(), TYPICAL_WATER, work),
                -archie.n(),
                water,
                Math.log(archie.a()) - archie.n() * Math.log(TYPICAL_WATER),
                work);
        float[] rt = lanes.times(lanes.wideExp(work, work), logs.rw(), logs.rt());
        for (int i = 0; i < count; i++) {
            if (Float.isNaN(rt[i]) && !Float.isNaN(c[i])) {
                rt[i] = (float) archie.resistivity(logs.phi()[i], c[i], logs.rw()[i]);
            }
        }
    }
}
