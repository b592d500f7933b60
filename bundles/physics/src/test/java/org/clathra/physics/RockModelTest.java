package org.clathra.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class RockModelTest {
    static Stream<RockModel> models() {
        return Stream.of(
                WeightedEquation.MALLIK,
                new GrainPack(Sediment.TYPICAL, true),
                new GrainPack(Sediment.TYPICAL, false),
                new Bgtl(Sediment.TYPICAL));
    }

    @ParameterizedTest
    @MethodSource("models")
    void invertingVelocityOrImpedanceReturnsTheSaturation(RockModel model) {
        Random random = new Random(1999);
        Elastic rock = new Elastic();
        for (int trial = 0; trial < 500; trial++) {
            double phi = random.nextDouble(0.2, 0.65);
            double c = random.nextDouble(0.01, 0.95);
            double clay = random.nextDouble();
            double pressure = random.nextDouble(0.1, 15);
            model.evaluate(phi, c, clay, pressure, rock);
            assertThat(new VelocityInversion(model, false).saturation(rock.vp(), phi, clay, pressure))
                    .isCloseTo(c, within(1e-7));
            assertThat(new VelocityInversion(model, true).saturation(rock.vp() * rock.density(), phi, clay, pressure))
                    .isCloseTo(c, within(1e-7));
        }
    }

    @Test
    void hydrateInThePoreFluidAddsNoRigidity() {
        Elastic wet = new Elastic();
        Elastic filled = new Elastic();
        new GrainPack(Sediment.TYPICAL, true).evaluate(0.4, 0, 0.2, 3, wet);
        new GrainPack(Sediment.TYPICAL, false).evaluate(0.4, 0.7, 0.2, 3, filled);
        assertThat(filled.vs() * filled.vs() * filled.density())
                .isCloseTo(wet.vs() * wet.vs() * wet.density(), within(1e-12));
        assertThat(filled.vp()).isGreaterThan(wet.vp());
    }

    @Test
    void bgtlsShearModulusIsThatOfItsPublishedForm() {
        Elastic rock = new Elastic();
        new Bgtl(Sediment.TYPICAL).evaluate(0.3, 0, 0, 10, rock);
        double shear = rock.vs() * rock.vs() * rock.density();
        double bulk = rock.vp() * rock.vp() * rock.density() - 4 * shear / 3;
        double q = Math.pow(0.7, 2 * Math.pow(10, 0.426 - 0.235) / 1.5);
        assertThat(shear).isCloseTo(45 * q * bulk / (36.6 + 4 * 45 * (1 - q) / 3), withinPercentage(1e-8));
        assertThat(new ShearPrediction(Sediment.TYPICAL, Material.QUARTZ).byBgtl(rock.vp(), 0.3, 0, 10))
                .isCloseTo(rock.vs(), within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"1.5, 0.5", "2.0, 0.3", "2.7, 0.6"})
    void theWaterLineIsFoundUnderHydrateAndOutliers(double m, double hydrateShare) {
        Random random = new Random(7);
        Archie archie = new Archie(1, m, 2);
        double[] phi = random.doubles(800, 0.2, 0.55).toArray();
        double[] rt = Arrays.stream(phi)
                .map(p ->
                        archie.resistivity(p, random.nextDouble() < hydrateShare ? random.nextDouble(0, 0.85) : 0, 0.3)
                                * Math.exp(0.04 * random.nextGaussian())
                                * (random.nextDouble() < 0.02 ? 0.2 : 1))
                .toArray();
        WaterLine line = WaterLine.fit(phi, rt, false, Double.NaN);
        assertThat(line.m()).isCloseTo(m, within(0.04));
        assertThat(line.aRw()).isCloseTo(0.3, withinPercentage(4));
    }
}
