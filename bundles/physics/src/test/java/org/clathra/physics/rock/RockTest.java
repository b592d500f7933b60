package org.clathra.physics.rock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.clathra.physics.Archie;
import org.clathra.physics.Distribution;
import org.clathra.physics.Elastic;
import org.clathra.physics.ElasticImpedance;
import org.clathra.physics.GrainPack;
import org.clathra.physics.Material;
import org.clathra.physics.PowerLaw;
import org.clathra.physics.RockModel;
import org.clathra.physics.Sediment;
import org.clathra.physics.WeightedEquation;
import org.junit.jupiter.api.Test;

class RockTest {
    private static final Sediment SAND = Sediment.TYPICAL;

    private static Elastic of(RockModel model, double porosity, double saturation) {
        Elastic rock = new Elastic();
        model.evaluate(porosity, saturation, 0.2, 5, rock);
        return rock;
    }

    private static Elastic layer(double vp, double vs, double density) {
        Elastic layer = new Elastic();
        layer.set(vp, vs, density);
        return layer;
    }

    /** The figures are those of rockphypy's own tests. */
    @Test
    void cementAndGasAgreeWithAnotherImplementation() {
        DryFrame frame = new CementedPack(
                        new Sediment(Material.QUARTZ, Material.CLAY, Material.QUARTZ, Material.BRINE, 8.6, 0.4, 1.5),
                        true)
                .cemented(0.4, 0.25, 0);
        assertThat(frame.bulk()).isCloseTo(8.050435, within(1e-5));
        assertThat(frame.shear()).isCloseTo(11.057881, within(1e-5));
        NaturalGas gas = NaturalGas.at(20, 40, 1.2);
        assertThat(gas.density()).isCloseTo(0.41957204, within(1e-7));
        assertThat(gas.bulk()).isCloseTo(0.16693798, within(1e-7));
    }

    /** By hand, in the paper's own form: K = Kma (1 - b) + b^2 Kav, with an apparent porosity of 0.224. */
    @Test
    void threePhaseBiotIsThePapersEquation() {
        Elastic rock = new Elastic();
        new ThreePhaseBiot(SAND, 25, 0.12).evaluate(0.4, 0.5, 0, Double.NaN, rock);
        double b = 0.224 * 26 / (1 + 25 * 0.224);
        double gamma = 51.0 / 26;
        double shear = 45 * (1 - 0.224 * (1 + gamma * 25) / (1 + gamma * 25 * 0.224));
        double bulk = 36.6 * (1 - b) + b * b / ((b - 0.4) / 36.6 + 0.2 / 2.29 + 0.2 / 7.9);
        assertThat(rock.vs()).isCloseTo(Math.sqrt(shear / 1.976), within(1e-9));
        assertThat(rock.vp()).isCloseTo(Math.sqrt((bulk + 4 * shear / 3) / 1.976), within(1e-9));
    }

    @Test
    void everyNewModelRisesWithSaturationAndCementStartsFromTheLoosePack() {
        Random random = new Random(1);
        for (int trial = 0; trial < 2000; trial++) {
            double phi = 0.1 + 0.75 * random.nextDouble();
            double sh = 0.97 * random.nextDouble();
            for (RockModel model : List.of(
                    new ThreePhaseBiot(SAND, 25, 0.12), new CementedPack(SAND, true), new CementedPack(SAND, false))) {
                assertThat(of(model, phi, sh + 0.02).vp())
                        .as("%s at %f, %f", model, phi, sh)
                        .isGreaterThan(of(model, phi, sh).vp());
            }
            assertThat(of(new CementedPack(SAND, false), phi, 0).vp())
                    .isCloseTo(of(new GrainPack(SAND, true), phi, 0).vp(), within(1e-9));
        }
        assertThat(of(new CementedPack(SAND, false), 0.38, 0.2).vp())
                .isGreaterThan(of(new CementedPack(SAND, true), 0.38, 0.2).vp());
    }

    @Test
    void layersReachTheirLimits() {
        assertThat(Laminate.resistivity(0.2, 100, 1, Laminate.steepness(0))).isCloseTo(1 / 0.802, within(1e-12));
        assertThat(Laminate.resistivity(0.2, 100, 1, Laminate.steepness(90))).isCloseTo(20.8, within(1e-12));
        Elastic vein = layer(4, 2, 1);
        Elastic mud = layer(1.5, 0.5, 2);
        for (double dip : new double[] {0, 37, 90}) {
            assertThat(Laminate.resistivity(0, 100, 1, Laminate.steepness(dip))).isCloseTo(1, within(1e-12));
            assertThat(Laminate.resistivity(1, 100, 1, Laminate.steepness(dip))).isCloseTo(100, within(1e-9));
            assertThat(Laminate.vp(0, vein, mud, Laminate.steepness(dip))).isCloseTo(1.5, within(1e-12));
            assertThat(Laminate.vp(1, vein, mud, Laminate.steepness(dip))).isCloseTo(4, within(1e-12));
        }
        // By hand from P moduli of 16 and 4.5, and shear moduli of 4 and 0.5: c33 = 288/41, and c11 = 62/9 + (23/36)^2
        // c33.
        assertThat(Laminate.vp(0.5, vein, mud, Laminate.steepness(0)))
                .isCloseTo(Math.sqrt(288.0 / 41 / 1.5), within(1e-12));
        assertThat(Laminate.vp(0.5, vein, mud, Laminate.steepness(90)))
                .isCloseTo(Math.sqrt((62.0 / 9 + Math.pow(23.0 / 36, 2) * 288 / 41) / 1.5), within(1e-12));
    }

    /** Upright veins are 0.06 of the mud, which leaves its pores 0.54 / 0.94. */
    @Test
    void veinsOfAGivenDipAreFoundAndNoneWhereThereAreNone() {
        FractureInversion veins = new FractureInversion(
                WeightedEquation.MALLIK,
                new Archie(1, 2, 2),
                Material.HYDRATE,
                Distribution.fixed(90),
                Distribution.fixed(200));
        double rt = 0.06 * 200 + 0.94 * 0.36 / Math.pow(0.54 / 0.94, 2);
        assertThat(veins.solve(new FractureInversion.Logs(0.6, rt, 1, Double.NaN, Double.NaN))
                        .median())
                .isCloseTo(0.1, within(1e-4));
        assertThat(veins.solve(new FractureInversion.Logs(0.6, 1, 1, 1.55, 1.55))
                        .median())
                .isLessThan(1e-3);
    }

    @Test
    void gasIsFoundAgainUnderEachMixingAndResistivityChoosesTheRoot() {
        GassySediment rock = new GassySediment(SAND, NaturalGas.at(25, 20, NaturalGas.METHANE_GRAVITY), 0.4, 0.3, 3, 3);
        for (GassySediment.Mixing mixing : GassySediment.Mixing.values()) {
            assertThat(rock.vp(0, mixing)).isCloseTo(rock.vp(0, GassySediment.Mixing.UNIFORM), within(1e-12));
            assertThat(rock.vp(1, mixing)).isCloseTo(rock.vp(1, GassySediment.Mixing.UNIFORM), within(1e-12));
            assertThat(rock.saturation(rock.vp(0.07, mixing), mixing, Double.NaN))
                    .isCloseTo(0.07, within(1e-6));
            assertThat(rock.saturation(0.3, mixing, Double.NaN)).isNaN();
        }
        assertThat(rock.vp(0.07, GassySediment.Mixing.UNIFORM)).isLessThan(rock.vp(0.07, GassySediment.Mixing.PATCHY));
        assertThat(rock.saturation(rock.vp(0.95, GassySediment.Mixing.UNIFORM), GassySediment.Mixing.UNIFORM, 0.9))
                .isCloseTo(0.95, within(1e-6));
    }

    /** By hand, with R0 = 2.5, Sw = 0.5, a quarter of clay and Rcl = 5. */
    @Test
    void shalySandsMatchAHandCalculation() {
        Archie archie = new Archie(1, 2, 2);
        assertThat(new ShalySand(archie, ShalySand.Model.SIMANDOUX, 5).saturation(8, 0.4, 0.25, 0.4))
                .isCloseTo(0.5, within(1e-9));
        assertThat(new ShalySand(archie, ShalySand.Model.INDONESIA, 5).saturation(6.8276, 0.4, 0.25, 0.4))
                .isCloseTo(0.5, within(1e-4));
        assertThat(new ShalySand(archie, ShalySand.Model.INDONESIA, 5).saturation(10, 0.4, 0, 0.4))
                .isCloseTo(0.5, within(1e-9));
    }

    @Test
    void permeabilitiesMatchAHandCalculation() {
        assertThat(Permeabilities.leftByPoreFilling(0.5)).isCloseTo(0.028652, within(1e-6));
        assertThat(Permeabilities.leftByPoreFilling(0)).isOne();
        assertThat(Permeabilities.leftByCoating(0.5)).isEqualTo(0.25);
        assertThat(Permeabilities.ofGrains(0.4, 100)).isCloseTo(10_007, within(1.0));
        assertThat(Permeabilities.sdr(0.2, 100, 4)).isCloseTo(64, within(1e-9));
        assertThat(Permeabilities.coates(0.2, 0.15, 10)).isCloseTo(144, within(1e-9));
    }

    /** The paper's example: at 0.15 km/s and 1.66 g/cm3, a k that is far too large makes Vs about five times too high. */
    @Test
    void theErrorFromKIsWhatTheInversionMakes() {
        assertThat(ShearErrors.ofOriginal(0.15, 1.66, Double.POSITIVE_INFINITY)).isCloseTo(4.17, within(0.01));
        ElasticImpedance physics = new ElasticImpedance(25, 1, 1, 1);
        assertThat(physics.original(physics.of(2, 0.5, 2, 0.0625), 2, 2, 1.1 * 0.0625) / 0.5 - 1)
                .isCloseTo(ShearErrors.ofOriginal(0.5, 2, 0.1), within(1e-12));
        assertThat(ShearErrors.ofDecomposed(1.25, Double.POSITIVE_INFINITY)).isCloseTo(-0.2, within(1e-12));
    }

    @Test
    void kimsCurveRunsThroughItsThreePoints() {
        PowerLaw curve = ThreePointFit.through(new double[] {1, 4, 100}, new double[] {0.6, 0.4, 0.24})
                .orElseThrow();
        assertThat(new double[] {curve.scale(), curve.exponent(), curve.offset()})
                .containsExactly(new double[] {0.4, -0.5, 0.2}, within(1e-9));
        assertThat(ThreePointFit.through(new double[] {1, 4, 100}, new double[] {0.6, 0.2, 0.4}))
                .isEmpty();
    }
}
