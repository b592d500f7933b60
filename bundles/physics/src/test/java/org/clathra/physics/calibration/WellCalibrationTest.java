package org.clathra.physics.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.clathra.physics.Elastic;
import org.clathra.physics.GrainPack;
import org.clathra.physics.Line;
import org.clathra.physics.Sediment;
import org.clathra.physics.SiteLogs;
import org.clathra.physics.StabilityZone;
import org.clathra.physics.signal.Curves;
import org.junit.jupiter.api.Test;

/** Made-up marine mud, into which one thing at a time is put. Its rock is a grain pack, which the calibration is not told. */
class WellCalibrationTest {
    private static final double STEP = 0.15;
    private static final double RW = 0.27;

    /** What lies at each depth. Cement, and loose sand, lower the porosity by the share given. */
    private static final class Hole {
        double bottom = 320;
        double base = Double.NaN;
        double freeGas;
        double gammaRay = Double.NaN;
        DoubleUnaryOperator saturation = depth -> 0;
        DoubleUnaryOperator cement = depth -> 0;
        DoubleUnaryOperator sand = depth -> 0;
        MethaneSupply methane = MethaneSupply.UNKNOWN;
        ToolResolution tools = ToolResolution.USUAL;
        boolean seaWater;

        WellCalibration fit;
        WellEstimates estimates;

        Hole run(Consumer<Hole> change) {
            change.accept(this);
            Random random = new Random(7);
            double[] depth = Curves.of((int) ((bottom - 50) / STEP), i -> 50 + STEP * i);
            double[] phi = Curves.map(depth, z -> 0.55 * (1 - cement.applyAsDouble(z) - sand.applyAsDouble(z)));
            Elastic rock = new Elastic();
            double[] slowness = Curves.of(depth.length, i -> {
                new GrainPack(Sediment.TYPICAL, true)
                        .evaluate(phi[i], saturation.applyAsDouble(depth[i]), 0.6, 1.5, rock);
                return 1 / (rock.vp() * (1 + cement.applyAsDouble(depth[i])) * (depth[i] > base ? 1 - freeGas : 1));
            });
            double[] none = Curves.map(depth, z -> Double.NaN);
            SiteLogs logs = new SiteLogs(
                    depth,
                    Curves.map(phi, value -> value + 0.012 * random.nextGaussian()),
                    Curves.map(depth, z -> gammaRay),
                    Curves.of(
                            depth.length,
                            i -> 1.2
                                    * RW
                                    / Math.pow(phi[i] * (1 - saturation.applyAsDouble(depth[i])), 2)
                                    * Math.exp(cement.applyAsDouble(depth[i]) + 0.05 * random.nextGaussian())),
                    // The sonic averages over 2 m.
                    Curves.of(
                            depth.length,
                            i -> Math.exp(0.01 * random.nextGaussian())
                                    / Arrays.stream(slowness, Math.max(0, i - 6), Math.min(depth.length, i + 7))
                                            .average()
                                            .orElseThrow()),
                    none,
                    none);
            double[] stable =
                    Curves.map(depth, z -> Double.isNaN(base) ? Double.NaN : StabilityZone.chanceAbove(z, base, 4));
            fit = new WellCalibration(
                    logs,
                    stable,
                    new WellPriors(
                            2,
                            Optional.of(Line.fit(depth, Curves.map(depth, z -> Math.log(RW))))
                                    .filter(line -> seaWater),
                            true,
                            methane,
                            tools));
            estimates = fit.estimate(logs, stable);
            return this;
        }

        double mean(double top, double bottom) {
            return IntStream.range(row(top), row(bottom))
                    .mapToDouble(i -> estimates.at(i).mean())
                    .average()
                    .orElseThrow();
        }
    }

    private static int row(double depth) {
        return (int) Math.round((depth - 50) / STEP);
    }

    private static DoubleUnaryOperator bed(double top, double base, double value) {
        return depth -> depth >= top && depth < base ? value : 0;
    }

    @Test
    void coldDeepMudGetsLeanHydrateOnlyWithMethane() {
        Hole unknown = new Hole().run(hole -> hole.base = 400);
        Hole withBsr = new Hole().run(hole -> {
            hole.base = 400;
            hole.methane = MethaneSupply.UNKNOWN.withBsr();
        });
        assertThat(unknown.mean(60, 300)).isLessThan(0.007);
        assertThat(withBsr.mean(60, 300)).isBetween(2 * unknown.mean(60, 300), 0.05);
    }

    @Test
    void statedAbsenceOutweighsARichBed() {
        Hole hole = new Hole().run(own -> {
            own.saturation = bed(150, 160, 0.5);
            own.methane = MethaneSupply.UNKNOWN.stated(false);
        });
        assertThat(hole.mean(60, 300)).isZero();
    }

    @Test
    void aRichBedProvesTheSupply() {
        assertThat(new Hole()
                        .run(hole -> hole.saturation = bed(150, 155, 0.5))
                        .fit
                        .methane()
                        .chance())
                .isGreaterThan(0.99);
    }

    @Test
    void aStepAndFreeGasAtTheBaseSpeakForMethaneAndTheirLackAgainstIt() {
        Hole gassy = new Hole().run(hole -> {
            hole.base = 220;
            hole.freeGas = 0.08;
            hole.saturation = bed(0, 220, 0.1);
        });
        assertThat(gassy.fit.methane().chance()).isGreaterThan(0.9);
        assertThat(new Hole().run(hole -> hole.base = 220).fit.methane().chance())
                .isLessThan(MethaneSupply.PRIOR);
    }

    @Test
    void freshenedSamplesSpeakForMethaneAndASmoothDeclineDoesNot() {
        double[] depth = Curves.of(30, i -> 10 * i);
        double[] stable = Curves.map(depth, z -> 1);
        double[] smooth = Curves.map(depth, z -> 559 - 0.2 * z);
        double[] spiked = Curves.of(30, i -> smooth[i] * (i % 7 == 3 ? 0.85 : 1));
        assertThat(MethaneSupply.UNKNOWN.withChloride(depth, spiked, stable).chance())
                .isGreaterThan(0.9);
        assertThat(MethaneSupply.UNKNOWN.withChloride(depth, smooth, stable).chance())
                .isLessThan(MethaneSupply.PRIOR);
    }

    @Test
    void cementIsToldFromHydrateByItsDensity() {
        Hole hole = new Hole().run(own -> {
            own.gammaRay = 70;
            own.cement = bed(240, 260, 0.3);
            own.saturation = bed(120, 140, 0.45);
        });
        assertThat(hole.estimates.lithified(row(250))).isGreaterThan(0.9);
        assertThat(hole.mean(242, 258)).isLessThan(0.02);
        assertThat(hole.estimates.lithified(row(130))).isLessThan(0.01);
        assertThat(hole.mean(122, 138)).isCloseTo(0.45, within(0.08));
    }

    @Test
    void bedsThinnerThanTheSonicAreReadFromResistivity() {
        Consumer<Hole> turbidites = hole -> {
            hole.methane = MethaneSupply.UNKNOWN.withBsr();
            hole.saturation = depth -> depth % 20 >= 10 && depth % 20 < 10.45 ? 0.6 : 0;
        };
        double modelled = new Hole().run(turbidites).estimates.at(row(150.2)).mean();
        double ignored = new Hole()
                .run(turbidites.andThen(hole -> hole.tools = new ToolResolution(0, 0)))
                .estimates
                .at(row(150.2))
                .mean();
        assertThat(modelled).isCloseTo(0.6, within(0.06)).isGreaterThan(ignored);
    }

    @Test
    void seaWaterAnchorsAThickLayerInWhichTheLogEnds() {
        Hole hole = new Hole().run(own -> {
            own.base = 240;
            own.bottom = 238;
            own.seaWater = true;
            own.methane = MethaneSupply.UNKNOWN.withBsr();
            own.saturation = bed(80, 240, 0.35);
        });
        assertThat(hole.mean(90, 230)).isCloseTo(0.35, within(0.07));
    }

    @Test
    void withNoGammaRayADenseSandKeepsItsHydrate() {
        Hole hole = new Hole().run(own -> {
            own.sand = bed(100, 110, 0.31);
            own.saturation = bed(100, 110, 0.4);
        });
        assertThat(hole.mean(102, 108)).isBetween(0.3, 0.6);
    }

    @Test
    void leanHydrateThatEndsAtTheBaseIsMeasuredAndItsLackIsToo() {
        Consumer<Hole> site = hole -> {
            hole.base = 240;
            hole.methane = MethaneSupply.UNKNOWN.withBsr();
        };
        Hole lean = new Hole()
                .run(site.andThen(hole ->
                        hole.saturation = z -> z >= 240 ? 0 : 0.1 * Math.max(0, Math.min(1, (z - 100) / 80))));
        assertThat(lean.mean(185, 230)).isCloseTo(0.1, within(0.03));
        assertThat(new Hole().run(site).mean(185, 230)).isLessThan(0.015);
    }
}
