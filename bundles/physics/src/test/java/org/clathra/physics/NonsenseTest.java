package org.clathra.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** An impossible constant is refused, and an impossible sample gives NaN. */
class NonsenseTest {
    private static final WeightedEquation ROCK = WeightedEquation.MALLIK;
    private static final BayesModel BAYES = new BayesModel(Map.of(), 0.02, 0.05, saturation -> 1, 2.3);

    static Stream<Runnable> constructors() {
        return Stream.of(
                () -> new Archie(-1, 0, 0),
                () -> new Archie(1, Double.NaN, 2),
                () -> new Archie(1, 2, 0),
                () -> new Densities(1000, 910, 2650),
                () -> new Material(36.6e9, 45e9, 2.65),
                () -> new Material(36.6, -1, 2.65),
                () -> new Sediment(Material.QUARTZ, Material.CLAY, Material.HYDRATE, Material.BRINE, 8.5, 36, 1.5),
                () -> new WeightedEquation(667, 303, 203, Densities.MALLIK, 1.44, 0.56, 0.51),
                () -> new WeightedEquation(0.667, 0.303, 0.203, Densities.MALLIK, -1, 0.56, 0.51),
                () -> new WeightedEquation(0.667, 0.303, 0.203, Densities.MALLIK, 1.44, 1.8, 0.51),
                () -> new StabilityZone(-2000, 4, 0, -1, 35, 35, 1.03),
                () -> new StabilityZone(2000, 277, 0, -1, 35, 35, 1.03),
                () -> new ElasticImpedance(95, 1, 1, 1),
                () -> new ElasticImpedance(25, 0, 1, 1),
                () -> Distribution.normal(2, -0.1),
                () -> Distribution.uniform(3, 2),
                () -> new JointInversion.Options(ROCK, Archie.MALLIK, JointInversion.Method.MJI, -1, 5),
                () -> new SonicFromResistivity(ROCK, 0, 1.68),
                () -> new Wavelet(new double[4]),
                () -> Wavelet.ricker(-30, 2),
                () -> new StackInversion(Wavelet.ricker(30, 2), -1, 100),
                () -> new BayesModel(Map.of(), 2, 5, saturation -> 1, 2.3),
                () -> new BayesInversion(BAYES, 0, 1));
    }

    @ParameterizedTest
    @MethodSource("constructors")
    void isRefused(Runnable constructor) {
        assertThatThrownBy(constructor::run)
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("not ");
    }

    private static double vp(RockModel model, double porosity, double saturation, double clay, double pressure) {
        Elastic rock = new Elastic();
        model.evaluate(porosity, saturation, clay, pressure, rock);
        return rock.vp();
    }

    private static double joint(double phi, double pSlowness, double rt) {
        JointInversion inversion =
                new JointInversion(new JointInversion.Options(ROCK, Archie.MALLIK, JointInversion.Method.MJI, 1, 5));
        inversion.solve(phi, pSlowness, Double.NaN, rt, 0.4);
        return inversion.saturation();
    }

    private static double bayes(double vp, double phi) {
        BayesInversion.Solver solver = new BayesInversion(BAYES, 64, 1).solver();
        solver.at(phi, 0.3, 2);
        solver.solve(vp, Double.NaN, Double.NaN);
        return solver.posterior().mean();
    }

    private static double bayesTable(double vp) {
        BayesTable.Reader table =
                BayesTable.of(new BayesInversion(BAYES, 64, 1)).orElseThrow().reader();
        table.solve(vp, 0.4, 0.3, 2);
        return table.mean();
    }

    /** Each takes a possible value, and then an impossible one. */
    private record Case(DoubleUnaryOperator formula, double possible, double impossible) {}

    static Stream<Case> samples() {
        VelocityInversion byVp = new VelocityInversion(ROCK, false);
        ShearPrediction shear = new ShearPrediction(Sediment.TYPICAL, ShearPrediction.SHALY_SAND);
        return Stream.of(
                new Case(vp -> byVp.saturation(vp, 0.35, 0, 0), 2.2, 2200),
                new Case(vp -> byVp.saturation(vp, 0.35, 0, 0), 2.2, 0.0022),
                new Case(phi -> byVp.saturation(2.2, phi, 0, 0), 0.35, 35),
                new Case(ai -> new VelocityInversion(ROCK, true).saturation(ai, 0.35, 0, 0), 4.6, 4600),
                new Case(phi -> Archie.MALLIK.saturation(40, phi, 0.4), 0.35, 35),
                new Case(rt -> new Archie(1, 2, 1).saturation(rt, 0.35, 0.4), 40, -40),
                new Case(rt -> Archie.MALLIK.saturation(rt, 0.35, 0.4), 40, 0),
                new Case(rw -> Archie.MALLIK.saturation(40, 0.35, rw), 0.4, 0),
                new Case(sh -> new Archie(1, 2, 2).resistivity(0.35, sh, 0.4), 0.5, 50),
                new Case(rhob -> Densities.MALLIK.porosity(rhob, 0), 2, 2000),
                new Case(sh -> vp(ROCK, 0.35, sh, 0, 0), 0.5, -0.5),
                new Case(pressure -> vp(new GrainPack(Sediment.TYPICAL, true), 0.35, 0, 0, pressure), 5, 5e6),
                new Case(clay -> vp(new Bgtl(Sediment.TYPICAL), 0.35, 0, clay, 5), 0.3, 30),
                new Case(slowness -> joint(0.35, slowness, 10), 1 / 2.2, 1 / 2200.0),
                new Case(rt -> joint(0.35, 1 / 2.2, rt), 10, -10),
                new Case(vp -> bayes(vp, 0.4), 2.2, 2200),
                new Case(phi -> bayes(2.2, phi), 0.4, 40),
                new Case(NonsenseTest::bayesTable, 2.2, 2200),
                new Case(vp -> shear.byBgtl(vp, 0.35, 0.3, 5), 2.2, 2200),
                new Case(vs -> new ElasticImpedance(25, 1, 1, 1).of(2.2, vs, 2, 0.2), 1, -1),
                new Case(temperature -> new Seawater().resistivity(temperature, 35, 0), 4, -50),
                new Case(temperature -> StabilityZone.boundary(temperature, 35), 4, 277),
                new Case(reading -> GammaRay.clayFraction(reading, 20, 120), 60, -999.25),
                new Case(depth -> SonicFromResistivity.faust(depth, depth), 10, -10),
                new Case(rho -> Zoeppritz.pp(new double[] {2, 1, 2}, new double[] {2.5, 1.2, rho}, 10), 2.1, -2.1));
    }

    @ParameterizedTest
    @MethodSource("samples")
    void givesNoNumber(Case sample) {
        assertThat(sample.formula().applyAsDouble(sample.possible())).isFinite();
        assertThat(sample.formula().applyAsDouble(sample.impossible())).isNaN();
    }

    @Test
    void theKernelRefusesWhatThePlainFormDoes() {
        Random random = new Random(5);
        double[] vp = random.doubles(500, -2, 7)
                .map(power -> power < -1 ? -2200 : Math.pow(10, power))
                .toArray();
        double[] phi = random.doubles(500, -0.2, 1.2).toArray();
        double[] results = new double[500];
        VelocityInversion inversion = new VelocityInversion(ROCK, false);
        inversion.saturations(vp, 1000, phi, null, new double[500], results);
        for (int i = 0; i < vp.length; i++) {
            assertThat(Double.isNaN(results[i]))
                    .as("%s %s", vp[i], phi[i])
                    .isEqualTo(Double.isNaN(inversion.saturation(vp[i] / 1000, phi[i], 0, 0)));
        }
    }
}
