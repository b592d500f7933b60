package org.clathra.physics;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ObjDoubleConsumer;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.apache.commons.math3.stat.StatUtils;
import org.clathra.physics.BayesModel.Constant;
import org.clathra.physics.basis.Physical;
import org.clathra.physics.bayes.ResistivityLikelihood;
import org.clathra.physics.bayes.TableGrid;
import org.jspecify.annotations.Nullable;

/**
 * The posterior of saturation given Vp and resistivity, with one draw of porosity serving both.
 *
 * <p>Given porosity and saturation the two likelihoods are independent. The electrical one is therefore tabulated, and
 * only porosity and the elastic constants are drawn, once, as Sobol points that every sample shares. For each draw the
 * rock model is evaluated at a few saturations near the one that fits, and interpolated between them.
 *
 * <p>Immutable; each thread makes its own {@link Solver}.
 */
public final class BayesInversion {
    /** What the logs at one depth amount to. */
    public enum Outcome {
        EXPLAINED,
        /** Vp lies clearly below its brine baseline. */
        FREE_GAS,
        /** No saturation comes near the logs, so the posterior would be an average of impossible cases. */
        UNEXPLAINED
    }

    static final int CELLS_PER_NODE = 5;
    static final int NODES = Posterior.CELLS / CELLS_PER_NODE + 1;
    /** Porosity is drawn this much wider and weighted back, since its tails decide where the two logs disagree. */
    private static final double WIDENING = 1.4;

    private static final int BASELINE_DRAWS = 128;
    private static final int POROSITY_DRAWS = 32;
    /** Logs are unexplained if no saturation fits them 1/10,000 as well as it fits typical ones: 4.3 deviations. */
    private static final double LEAST_FIT = 1e-4;
    /** About how far the usual uncertainties spread each log, which sets how well typical data fit. */
    private static final double VP_SPREAD = 0.03;

    private static final double RT_SPREAD = 0.15;
    private static final int BELL_STEPS_PER_DEVIATION = 32;
    private static final float[] BELL = new float[(int) (2 * TableGrid.NORMAL_REACH * BELL_STEPS_PER_DEVIATION) + 1];

    static {
        for (int i = 0; i < BELL.length; i++) {
            double z = (double) i / BELL_STEPS_PER_DEVIATION - TableGrid.NORMAL_REACH;
            BELL[i] = (float) Math.exp(-z * z / 2);
        }
    }

    private record Draw(GrainPack rock, double porosityError, double clayError, double pressureFactor, double weight) {
        double porosity(double logged) {
            return Math.max(0.01, Math.min(0.99, logged + porosityError));
        }

        Draw shifted(ToDoubleFunction<Constant> shift) {
            Sediment of = rock.sediment();
            Material brine = new Material(
                    Math.max(0.01, of.brine().bulk() + shift.applyAsDouble(Constant.BRINE_BULK)),
                    0,
                    Math.max(0.01, of.brine().density() + shift.applyAsDouble(Constant.BRINE_DENSITY)));
            double contacts = Math.max(0.01, of.contacts() + shift.applyAsDouble(Constant.CONTACTS));
            return new Draw(
                    new GrainPack(
                            new Sediment(
                                    of.quartz(),
                                    of.clay(),
                                    of.hydrate(),
                                    brine,
                                    contacts,
                                    of.criticalPorosity(),
                                    of.consolidation()),
                            true),
                    porosityError,
                    clayError,
                    pressureFactor,
                    weight);
        }
    }

    private final BayesModel model;
    private final RockModel meanRock;
    private final Archie archie;
    private final Draw[] draws;
    private final double totalWeight;
    private final ResistivityLikelihood electrical;
    /** Scaled to a largest value of 1. */
    private final double[] prior = new double[Posterior.CELLS];
    /** How far each cell's saturation moves the position in the electrical likelihood. */
    private final double[] cellShift = new double[Posterior.CELLS];

    /** The count of draws should be a power of 2. The seed scrambles them. */
    public BayesInversion(BayesModel model, int drawCount, long seed) {
        Physical.positive("the count of draws", drawCount);
        this.model = model;
        meanRock = model.meanRock();
        archie = model.meanArchie();
        draws = draw(model, drawCount, seed);
        totalWeight = Arrays.stream(draws).mapToDouble(Draw::weight).sum();
        electrical = new ResistivityLikelihood(model);
        Arrays.setAll(prior, cell -> model.prior().applyAsDouble(Posterior.centre(cell)));
        double largest = StatUtils.max(prior);
        Arrays.setAll(prior, cell -> prior[cell] / largest);
        Arrays.setAll(cellShift, cell -> Math.log(archie.resistivityIndex(Posterior.centre(cell))) / electrical.step());
    }

    private static Draw[] draw(BayesModel model, int count, long seed) {
        List<Constant> constants = List.of(Constant.values());
        SobolSequenceGenerator sobol = new SobolSequenceGenerator(constants.size());
        // Flipping the same binary digits of every point keeps the points evenly spread.
        int[] flips = new Random(seed).ints(constants.size(), 0, 1 << 30).toArray();
        Distribution porosity = model.get(Constant.POROSITY_ERROR);
        Distribution widened = porosity.uniform() ? porosity : porosity.times(WIDENING);
        Draw[] draws = new Draw[count];
        for (int d = 0; d < count; d++) {
            double[] point = sobol.nextVector();
            Arrays.setAll(point, i -> (((int) (point[i] * (1 << 30)) ^ flips[i]) + 0.5) / (1 << 30));
            ToDoubleFunction<Constant> value =
                    constant -> model.get(constant).quantile(point[constants.indexOf(constant)]);
            double error = widened.quantile(point[constants.indexOf(Constant.POROSITY_ERROR)]);
            draws[d] = new Draw(
                    BayesModel.rock(value),
                    error,
                    value.applyAsDouble(Constant.CLAY_ERROR),
                    Math.max(0.01, value.applyAsDouble(Constant.PRESSURE_FACTOR)),
                    porosity.relativeDensity(error) / widened.relativeDensity(error));
        }
        return draws;
    }

    public BayesModel model() {
        return model;
    }

    public Solver solver() {
        return new Solver();
    }

    /** Inverts one sample at a time, and allocates nothing. */
    public final class Solver {
        private final Posterior posterior = new Posterior();
        private final Elastic rock = new Elastic();
        private final double[] modelled = new double[NODES];
        private double phi;
        private double clay;
        private double pressure;

        private Archie local = archie;
        private RockModel localRock = meanRock;
        private Draw[] localDraws = draws;

        private Solver() {}

        /**
         * Moves the means of some constants for the calls that follow, as where they vary with depth. Their spreads stay. Of a, m, the
         * count of contacts and the brine's modulus and density, any may be given.
         */
        public void centreOn(Map<Constant, Double> means) {
            ToDoubleFunction<Constant> mean =
                    constant -> means.getOrDefault(constant, model.get(constant).mean());
            ToDoubleFunction<Constant> shift = constant ->
                    mean.applyAsDouble(constant) - model.get(constant).mean();
            local = new Archie(
                    mean.applyAsDouble(Constant.ARCHIE_A), mean.applyAsDouble(Constant.ARCHIE_M), archie.n());
            localRock = BayesModel.rock(mean);
            localDraws = Arrays.stream(draws).map(draw -> draw.shifted(shift)).toArray(Draw[]::new);
        }

        /** The mean saturation of whatever does not conduct, hydrate or gas, from the resistivity alone. It overwrites {@link #posterior}. */
        public double nonConductive(double rt, double rw) {
            if (!Physical.isPositive(rt) || Double.isNaN(brineResistivity(rw))) {
                return Double.NaN;
            }
            // Only porosity is drawn for this, so few draws will do.
            fit(Double.NaN, rt, rw, Math.min(POROSITY_DRAWS, draws.length));
            return posterior.mean();
        }

        /** Sets the sediment for the calls that follow. The effective pressure is in MPa. */
        public void at(double porosity, double clayShare, double effectivePressure) {
            phi = porosity;
            clay = clayShare;
            pressure = effectivePressure;
        }

        /** In km/s, with no hydrate and the mean constants. */
        public double brineVelocity() {
            localRock.evaluate(phi, 0, clay, pressure, rock);
            return rock.vp();
        }

        public double brineResistivity(double rw) {
            return local.waterBearingResistivity(phi, rw);
        }

        /** The Vp in km/s below which there is taken to be free gas. */
        public double gasVelocity() {
            double baseline = brineVelocity();
            double sum = 0;
            double weights = 0;
            for (int d = 0; d < Math.min(BASELINE_DRAWS, draws.length); d++) {
                double departure = velocity(localDraws[d], 0) / baseline - 1;
                sum += draws[d].weight() * departure * departure;
                weights += draws[d].weight();
            }
            return baseline * (1 - model.gasThreshold() * Math.sqrt(sum / weights + model.vpError() * model.vpError()));
        }

        /** Fills {@link #posterior} from Vp in km/s, the resistivity, or both. The one left out is NaN. */
        public Outcome solve(double vp, double rt, double rw) {
            boolean badVp = !Double.isNaN(vp) && (!Physical.isVelocity(vp) || Double.isNaN(brineVelocity()));
            boolean badRt = !Double.isNaN(rt + rw) && (!Physical.isPositive(rt) || Double.isNaN(brineResistivity(rw)));
            if (badVp || badRt) {
                Arrays.fill(posterior.mass, Double.NaN);
                return Outcome.UNEXPLAINED;
            }
            if (vp < brineVelocity() && vp < gasVelocity()) {
                return Outcome.FREE_GAS;
            }
            return fit(vp, rt, rw) >= 1 ? Outcome.EXPLAINED : Outcome.UNEXPLAINED;
        }

        /** As {@link #solve} without the test for gas. Returns how many times better than unexplained the logs fit. */
        double fit(double vp, double rt, double rw) {
            return fit(vp, rt, rw, draws.length);
        }

        private double fit(double vp, double rt, double rw, int count) {
            double[] mass = posterior.mass;
            Arrays.fill(mass, 0);
            double logRatio = Math.log(rt / local.waterBearingResistivity(1, rw));
            int node = NODES / 4;
            for (int d = 0; d < count; d++) {
                Draw draw = localDraws[d];
                float[][] shapes = null;
                double position = 0;
                if (!Double.isNaN(logRatio)) {
                    double logPorosity = Math.log(draw.porosity(phi));
                    shapes = electrical.shapes(logPorosity);
                    position = electrical.position(logRatio + local.m() * logPorosity);
                }
                if (!Double.isNaN(vp)) {
                    node = addDraw(draw, vp, node, shapes, position);
                } else if (shapes != null) {
                    for (int cell = 0; cell < mass.length; cell++) {
                        mass[cell] +=
                                draw.weight() * ResistivityLikelihood.at(shapes[cell], position - cellShift[cell]);
                    }
                }
            }
            return weigh(vp, logRatio);
        }

        /** Turns the likelihood summed over the draws, which the posterior holds, into the posterior. Returns as {@link #fit}. */
        double weigh(double vp, double logRatio) {
            double[] mass = posterior.mass;
            double best = 0;
            for (int cell = 0; cell < mass.length; cell++) {
                mass[cell] *= prior[cell];
                best = Math.max(best, mass[cell] / totalWeight);
            }
            posterior.normalise();
            return best
                    / (LEAST_FIT
                            * typicalFit(vp, model.vpError(), VP_SPREAD)
                            * typicalFit(logRatio, model.rtError(), RT_SPREAD));
        }

        private static double typicalFit(double observed, double error, double spread) {
            return Double.isNaN(observed) ? 1 : error / Math.sqrt(error * error + spread * spread);
        }

        /**
         * Adds one draw's likelihood over the saturations whose Vp is near enough to matter. Vp rises with saturation, so
         * they are found by walking outward from a start. Returns a good start for the next draw.
         */
        private int addDraw(Draw draw, double vp, int start, float @Nullable [][] shapes, double position) {
            double scale = BELL_STEPS_PER_DEVIATION / (model.vpError() * vp);
            double centre = BELL.length / 2.0 - 0.5 - scale * vp;
            int low = start;
            int high = start;
            modelled[start] = centre + scale * velocity(draw, start);
            while (low > 0 && modelled[low] > 0) {
                low--;
                modelled[low] = centre + scale * velocity(draw, low);
            }
            while (high < NODES - 1 && modelled[high] < BELL.length) {
                high++;
                modelled[high] = centre + scale * velocity(draw, high);
            }
            int next = low;
            for (int node = low; node < high; node++) {
                next = modelled[node] < BELL.length / 2.0 ? node : next;
                double slope = (modelled[node + 1] - modelled[node]) / CELLS_PER_NODE;
                for (int k = 0; k < CELLS_PER_NODE; k++) {
                    int cell = node * CELLS_PER_NODE + k;
                    double elastic = ResistivityLikelihood.at(BELL, modelled[node] + (k + 0.5) * slope);
                    double both = shapes == null
                            ? elastic
                            : elastic * ResistivityLikelihood.at(shapes[cell], position - cellShift[cell]);
                    posterior.mass[cell] += draw.weight() * both;
                }
            }
            return next;
        }

        /** Passes on each draw's weight, and its ln(Vp) at the nodes of saturation, in an array that is reused. */
        void forEachDraw(ObjDoubleConsumer<double[]> action) {
            for (Draw draw : draws) {
                Arrays.setAll(modelled, node -> Math.log(velocity(draw, node)));
                action.accept(modelled, draw.weight());
            }
        }

        private double velocity(Draw draw, int node) {
            draw.rock()
                    .evaluate(
                            draw.porosity(phi),
                            node * CELLS_PER_NODE * Posterior.CELL_WIDTH,
                            Math.max(0, Math.min(1, clay + draw.clayError())),
                            pressure * draw.pressureFactor(),
                            rock);
            return rock.vp();
        }

        /** Valid after a sample that was explained, and until the next. */
        public Posterior posterior() {
            return posterior;
        }
    }
}
