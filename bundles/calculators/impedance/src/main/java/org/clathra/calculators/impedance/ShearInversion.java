package org.clathra.calculators.impedance;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import org.clathra.api.Block;
import org.clathra.api.Computation;
import org.clathra.api.Findings;
import org.clathra.api.FloatKernel;
import org.clathra.api.Interval;
import org.clathra.calculators.common.PortCurves;
import org.clathra.calculators.common.Ports;
import org.clathra.calculators.common.ShearSettings;
import org.clathra.physics.ElasticImpedance;
import org.clathra.physics.Line;
import org.clathra.physics.RunningMean;
import org.clathra.physics.ShearPrediction;
import org.clathra.physics.Statistics;
import org.clathra.physics.rock.ShearErrors;
import org.clathra.physics.rock.ShearKernel;
import org.clathra.physics.signal.Curves;

/**
 * One run of {@link VsFromEi}. Velocities are in m/s.
 *
 * @param impedance whether Vp comes from acoustic impedance
 */
record ShearInversion(boolean impedance, Convention convention, Formula formula, PriorVs prior, PostProcessing post)
        implements Computation {
    /** Below this k the original formula magnifies errors too much, and the hybrid turns to the decomposed one. */
    static final double SMALL_K = 0.07;

    enum Method {
        HYBRID,
        ORIGINAL,
        DECOMPOSED,
        EXACT
    }

    /** An empty k is predicted, and then capped. It may be wrong by a share of itself. */
    record Formula(Method method, OptionalDouble k, double cap, double wrongBy) {
        boolean predicts() {
            return method == Method.HYBRID || (method == Method.ORIGINAL && k.isEmpty());
        }
    }

    /** What is assumed of Vs beforehand: a prediction from Vp, and a trend. */
    record PriorVs(ShearSettings settings, boolean predicts, boolean fitsTrend, List<Interval> segments) {}

    record PostProcessing(int smooth, boolean matchMean) {}

    /** The curves from which the formulas start. */
    record Start(double[] vp, double[] predicted, double[] trend) {}

    @Override
    public void compute(Block block) {
        if (hasOneK()) {
            withOneK(block, formula.k().getAsDouble());
        } else {
            invert(
                    block,
                    block.input(VsFromEi.EI),
                    start(block),
                    block.output(VsFromEi.VS),
                    block.output(VsFromEi.K_USED),
                    block.output(VsFromEi.GAIN));
        }
        if (block.wants(VsFromEi.K_ERROR)) {
            errorFromK(block);
        }
    }

    private boolean hasOneK() {
        return formula.method() == Method.ORIGINAL
                && formula.k().isPresent()
                && post.smooth() == 1
                && !post.matchMean();
    }

    @Override
    public Optional<FloatKernel> floatKernel(int capacity) {
        if (formula.predicts() && post.smooth() == 1 && !post.matchMean()) {
            return Optional.of(new PredictedShear(this, capacity));
        }
        if (!hasOneK() || convention.physics().gain(formula.k().getAsDouble()) > ShearKernel.LARGEST_GAIN) {
            return Optional.empty();
        }
        ShearKernel kernel = new ShearKernel(
                convention.angle(),
                convention.vp0(),
                convention.vs0(),
                convention.rho0(),
                formula.k().getAsDouble(),
                capacity);
        float[] derived = new float[impedance ? capacity : 0];
        return Optional.of(block -> {
            float[] ai = block.input(Ports.AI);
            float[] rhob = block.input(Ports.RHOB);
            for (int i = 0; impedance && i < block.size(); i++) {
                derived[i] = ai[i] / rhob[i];
            }
            kernel.invert(
                    block.input(VsFromEi.EI),
                    impedance ? derived : block.input(VsFromEi.VP),
                    rhob,
                    block.result(),
                    block.size());
        });
    }

    /** The exact formula takes no k, and so has no such error. */
    private void errorFromK(Block block) {
        Start start = start(block);
        double[] vs = block.output(VsFromEi.VS);
        double[] rhob = block.input(Ports.RHOB);
        Arrays.setAll(block.output(VsFromEi.K_ERROR), i -> switch (methodAt(start, i)) {
            case ORIGINAL ->
                ShearErrors.ofOriginal(vs[i] / convention.vs0(), rhob[i] / convention.rho0(), formula.wrongBy());
            case DECOMPOSED -> ShearErrors.ofDecomposed(vs[i] / start.trend()[i], formula.wrongBy());
            case EXACT, HYBRID -> Double.isNaN(vs[i]) ? Double.NaN : 0;
        });
    }

    private Method methodAt(Start start, int i) {
        return formula.method() != Method.HYBRID
                ? formula.method()
                : ElasticImpedance.k(start.vp()[i], start.predicted()[i]) >= SMALL_K
                        ? Method.ORIGINAL
                        : Method.DECOMPOSED;
    }

    /** Into a fresh array, from any impedance. */
    double[] invert(Block block, double[] ei, Start start) {
        double[] vs = new double[ei.length];
        invert(block, ei, start, vs, new double[vs.length], new double[vs.length]);
        return vs;
    }

    private void withOneK(Block block, double k) {
        ElasticImpedance physics = convention.physics();
        physics.original(
                block.input(VsFromEi.EI), start(block).vp(), block.input(Ports.RHOB), k, block.output(VsFromEi.VS));
        if (block.wants(VsFromEi.K_USED) || block.wants(VsFromEi.GAIN)) {
            Arrays.fill(block.output(VsFromEi.K_USED), k);
            Arrays.fill(block.output(VsFromEi.GAIN), physics.gain(k));
        }
    }

    Start start(Block block) {
        double[] rhob = block.input(Ports.RHOB);
        double[] ai = block.input(Ports.AI);
        double[] vp = impedance ? Curves.of(block.size(), i -> ai[i] / rhob[i]) : block.input(VsFromEi.VP);
        double[] phi = block.input(VsFromEi.PHI);
        if (!prior.predicts()) {
            // An unbound port is all NaN, which is what no prediction looks like.
            return new Start(vp, phi, block.input(VsFromEi.TREND));
        }
        double[] vclay = block.input(ShearSettings.VCLAY);
        ShearPrediction prediction = prior.settings().newPrediction();
        double[] predicted = Curves.of(
                block.size(),
                i -> PortCurves.METRES_PER_KM
                        * prediction.byConsolidation(vp[i] / PortCurves.METRES_PER_KM, rhob[i], phi[i], vclay[i]));
        return new Start(
                vp, predicted, prior.fitsTrend() ? trend(block.axis(), predicted) : block.input(VsFromEi.TREND));
    }

    /** The paper's figure 6: one line through everything, replaced in each segment by that segment's own. */
    double[] trend(double[] axis, double[] predicted) {
        double[] trend = Curves.map(axis, Line.fit(axis, predicted)::at);
        for (Interval segment : prior.segments()) {
            Line own = Line.fit(axis, Curves.where(predicted, i -> segment.contains(axis[i])));
            Arrays.setAll(
                    trend,
                    i -> segment.contains(axis[i]) && !Double.isNaN(own.intercept()) ? own.at(axis[i]) : trend[i]);
        }
        return trend;
    }

    private void invert(Block block, double[] ei, Start start, double[] vs, double[] k, double[] gain) {
        ElasticImpedance physics = convention.physics();
        double[] rhob = block.input(Ports.RHOB);
        for (int i = 0; i < vs.length; i++) {
            double vp = start.vp()[i];
            double trend = start.trend()[i];
            double predictedK = ElasticImpedance.k(vp, start.predicted()[i]);
            Method method = methodAt(start, i);
            if (method == Method.ORIGINAL) {
                k[i] = formula.k().orElse(Math.min(formula.cap(), predictedK));
                vs[i] = physics.original(ei[i], vp, rhob[i], k[i]);
            } else if (method == Method.DECOMPOSED) {
                k[i] = ElasticImpedance.kStar(trend / PortCurves.METRES_PER_KM);
                vs[i] = physics.decomposed(ei[i], vp, rhob[i], trend, convention.kAt(vp, trend), k[i]);
            } else {
                vs[i] = Double.isNaN(trend) ? Double.NaN : physics.exact(ei[i], vp, rhob[i], trend);
                k[i] = ElasticImpedance.k(vp, vs[i]);
            }
            gain[i] = method == Method.EXACT ? physics.exactGain(vp, vs[i], rhob[i]) : physics.gain(k[i]);
        }
        postProcess(start, vs);
    }

    private void postProcess(Start start, double[] vs) {
        blankImpossible(start.vp(), vs);
        if (post.smooth() > 1) {
            System.arraycopy(RunningMean.of(vs, post.smooth()), 0, vs, 0, vs.length);
        }
        if (post.matchMean()) {
            IntPredicate both = i -> !Double.isNaN(vs[i] + start.trend()[i]);
            double factor = Statistics.of(Curves.where(start.trend(), both)).mean()
                    / Statistics.of(Curves.where(vs, both)).mean();
            Arrays.setAll(vs, i -> factor * vs[i]);
            blankImpossible(start.vp(), vs);
        }
    }

    private static void blankImpossible(double[] vp, double[] vs) {
        for (int i = 0; i < vs.length; i++) {
            vs[i] = ElasticImpedance.isPossible(vp[i], vs[i]) ? vs[i] : Double.NaN;
        }
    }

    ShearInversion with(Method method) {
        return new ShearInversion(
                impedance, convention, new Formula(method, formula.k(), formula.cap(), formula.wrongBy()), prior, post);
    }

    ShearInversion with(PostProcessing other) {
        return new ShearInversion(impedance, convention, formula, prior, other);
    }

    @Override
    public void illustrate(Block log, Findings findings) {
        new ShearReport(this, log).addTo(findings);
    }
}
