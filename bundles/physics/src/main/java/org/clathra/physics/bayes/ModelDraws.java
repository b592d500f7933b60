package org.clathra.physics.bayes;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.clathra.physics.Archie;
import org.clathra.physics.BayesModel;
import org.clathra.physics.Elastic;

/** Monte Carlo draws of the logs that an uncertain model could give, at any saturation. The same seed gives the same draws. */
public final class ModelDraws {
    /** Beyond it the resistivity runs off any scale. */
    private static final double MOST_SATURATION = 0.9;

    private final BayesModel model;
    private final Random random;

    /**
     * What is known at one depth.
     *
     * @param pressure effective, in MPa
     * @param means of the constants that vary with depth
     */
    public record Sample(
            double porosity, double clay, double pressure, double rw, Map<BayesModel.Constant, Double> means) {}

    /** A saturation, with its Vp in km/s and its resistivity in ohm.m. */
    public record Draw(double saturation, double vp, double rt) {}

    public ModelDraws(BayesModel model, long seed) {
        this.model = model;
        random = new Random(seed);
    }

    /** So many draws, each at one of some samples, which is chosen at random. */
    public List<Draw> among(int samples, IntFunction<Sample> sample, int count) {
        return Stream.generate(() -> draw(sample.apply(random.nextInt(samples))))
                .limit(count)
                .toList();
    }

    private Draw draw(Sample at) {
        ToDoubleFunction<BayesModel.Constant> value =
                constant -> model.get(constant).centred().quantile(random.nextDouble(0.001, 0.999))
                        + at.means().getOrDefault(constant, model.get(constant).mean());
        ToDoubleFunction<BayesModel.Constant> positive = constant -> Math.max(0.01, value.applyAsDouble(constant));
        double saturation = random.nextDouble(MOST_SATURATION);
        double phi =
                Math.max(0.01, Math.min(0.99, at.porosity() + value.applyAsDouble(BayesModel.Constant.POROSITY_ERROR)));
        double clay = Math.max(0, Math.min(1, at.clay() + value.applyAsDouble(BayesModel.Constant.CLAY_ERROR)));
        Elastic rock = new Elastic();
        BayesModel.rock(value)
                .evaluate(
                        phi,
                        saturation,
                        clay,
                        at.pressure() * positive.applyAsDouble(BayesModel.Constant.PRESSURE_FACTOR),
                        rock);
        Archie archie = new Archie(
                positive.applyAsDouble(BayesModel.Constant.ARCHIE_A),
                positive.applyAsDouble(BayesModel.Constant.ARCHIE_M),
                positive.applyAsDouble(BayesModel.Constant.ARCHIE_N));
        return new Draw(
                saturation,
                rock.vp(),
                archie.resistivity(phi, saturation, at.rw() * positive.applyAsDouble(BayesModel.Constant.RW_FACTOR)));
    }
}
