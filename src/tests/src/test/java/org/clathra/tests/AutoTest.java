package org.clathra.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.clathra.tests.Product.clathra;
import static org.clathra.tests.Product.run;
import static org.clathra.tests.Product.shared;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.assertj.core.data.Percentage;
import org.clathra.physics.Elastic;
import org.clathra.physics.GrainPack;
import org.clathra.physics.Sediment;
import org.clathra.physics.Statistics;
import org.clathra.physics.signal.Curves;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AutoTest {
    private static final int ROWS = 1200;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"mallik-5l-38, 0.058", "ignik-sikumi, 0.072"})
    void itFollowsNmrAndItsIntervalsHoldIt(String well, double most) {
        String summary = Product.summary(
                folder,
                "hydrate-auto",
                shared("wells/" + well + ".las"),
                "--compare",
                shared("wells/" + well + "-nmr.csv"));
        assertThat(Product.number(summary, "values", "compare_rms")).isLessThanOrEqualTo(most);
        assertThat(Product.number(summary, "values", "compare_inside_hydrate")).isBetween(0.7, 0.9);
    }

    @Test
    void marineWellsAgreeWithWhatWasPublished() {
        Csv mud = run("hydrate-auto", Product.filesIn(shared("wells/hikurangi-u1517a")), "--set bsr=165");
        assertThat(Statistics.of(mud.between("sh", 104, 160)).mean()).isBetween(0.02, 0.12);
        Csv sand = run("hydrate-auto", shared("wells/walker-ridge-313-h.csv"));
        assertThat(Statistics.of(sand.between("sh", 806, 818)).max()).isGreaterThan(0.6);
    }

    @Test
    void aWellWithNoResistivityIsRefused() {
        clathra("run hydrate-auto", shared("wells/qsi-well-2.las")).refused("rt");
    }

    @ParameterizedTest
    @ValueSource(strings = {"hydrate-joint", "hydrate-archie"})
    void borrowedConstantsAreCalledOutAndFittedOnesDoBetter(String calculator) throws IOException {
        Path well = shared("wells/ignik-sikumi.las");
        Path nmr = shared("wells/ignik-sikumi-nmr.csv");
        Path fitted = Product.write(folder, "fitted.json", Product.summary(folder, "hydrate-auto", well));
        String borrowed = Product.summary(folder, calculator, well, "--compare", nmr);
        String own = Product.summary(folder, calculator, well, "--compare", nmr, "--params", fitted);
        assertThat(borrowed).contains("do not seem to fit", "hydrate-auto");
        assertThat(own).doesNotContain("do not seem to fit");
        assertThat(Product.number(own, "values", "compare_rms"))
                .isLessThan(0.6 * Product.number(borrowed, "values", "compare_rms"));
        assertThat(Product.summary(folder, calculator, shared("wells/mallik-5l-38.las")))
                .doesNotContain("do not seem to fit");
    }

    /** Sands and shales from a grain-contact model, which the inversion does not use. Hydrate fills the sands of the top share. */
    private record Synthetic(Path file, double[] truth) {}

    private Synthetic well(long seed, double share) {
        Random random = new Random(seed);
        double rw = 0.2 * Math.exp(2 * random.nextDouble());
        double[][] logs = new double[7][ROWS];
        double[] truth = new double[ROWS];
        Elastic rock = new Elastic();
        for (int top = 0; top < ROWS; top += 30) {
            boolean sand = random.nextDouble() < 0.75;
            double saturation = sand && top < share * ROWS ? 0.35 + 0.45 * random.nextDouble() : 0;
            for (int i = top; i < top + 30; i++) {
                double clay = (sand ? 0.1 : 0.5) + 0.1 * random.nextDouble();
                double phi = 0.38 - 0.1 * clay + 0.015 * random.nextGaussian();
                new GrainPack(Sediment.TYPICAL, true).evaluate(phi, saturation, clay, 6 + 0.0025 * i, rock);
                truth[i] = saturation;
                logs[0][i] = 600 + 0.25 * i;
                logs[1][i] = phi + 0.01 * random.nextGaussian();
                logs[2][i] = 25 + 140 * clay;
                logs[3][i] =
                        rw / Math.pow(phi, 1.9) / Math.pow(1 - saturation, 2) * Math.exp(0.08 * random.nextGaussian());
                logs[4][i] = rock.vp() * (1 + 0.015 * random.nextGaussian());
                logs[5][i] = rock.vs() * (1 + 0.04 * random.nextGaussian());
                logs[6][i] = i % 100 == 15 ? saturation : Double.NaN;
            }
        }
        return new Synthetic(
                Csv.write(
                        folder,
                        "well.csv",
                        "DEPT (m),PHI (v/v),GR (gAPI),RT (ohm.m),VP (km/s),VS (km/s),CORE (v/v)",
                        logs),
                truth);
    }

    private static double error(Synthetic well, String options) {
        double[] sh = run("hydrate-auto", well.file(), options).get("sh");
        return Math.sqrt(Statistics.of(Csv.column(ROWS, i -> Math.pow(sh[i] - well.truth()[i], 2)))
                .mean());
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void anotherRockModelIsRecoveredWithLittleMuchOrNoHydrate(long seed) {
        assertThat(Statistics.of(run("hydrate-auto", well(seed, 0).file()).get("sh"))
                        .mean())
                .isLessThan(0.02);
        assertThat(error(well(seed, 0.3), "")).isLessThan(0.06);
        assertThat(error(well(seed, 0.9), "")).isLessThan(0.07);
    }

    @Test
    void knowledgeIsUsedOnlyWhenGiven() {
        Synthetic well = well(4, 0.5);
        String plain = clathra("run hydrate-auto -o -", well.file()).succeeded().out();
        assertThat(clathra("run hydrate-auto -o - --threads 1", well.file()).out())
                .isEqualTo(plain);
        assertThat(clathra("run hydrate-auto", well.file()).err()).doesNotContain("CORE");
        assertThat(run("hydrate-auto", well.file(), "--set stability-base=700").between("sh", 700, 900))
                .containsOnly(0);
        for (String knowledge : List.of("--in sh_known=CORE", "--set water-bearing=760:899")) {
            assertThat(clathra("run hydrate-auto -o -", well.file(), knowledge).out())
                    .isNotEqualTo(plain);
            assertThat(error(well, knowledge)).isLessThan(0.06);
        }
        clathra("run hydrate-auto --set salinity=35", well.file()).refused("temperature");
    }

    @Test
    void withNoVelocityItSaysSoAndWidensItsIntervals() {
        Path file = well(5, 0.4).file();
        Csv all = Csv.parse(Product.read(file));
        Path few = Csv.write(
                folder, "few.csv", "DEPT (m),PHI (v/v),RT (ohm.m)", all.get("dept"), all.get("phi"), all.get("rt"));
        assertThat(clathra("run hydrate-auto", few).succeeded().err()).contains("cannot calibrate");
        assertThat(Statistics.of(run("hydrate-auto", few).get("sh_sd")).mean())
                .isGreaterThan(1.15
                        * Statistics.of(run("hydrate-auto", file).get("sh_sd")).mean());
    }

    @Test
    void richAndLeanGasAddUpToTheGasInPlace() {
        Path well = shared("wells/ocean-drilling/1326A.csv");
        String site = "--set water-depth=1828 --set seafloor-temperature=2.5 --set bsr=264";
        String parts = Product.summary(folder, "hydrate-auto", well, site);
        String whole = Product.summary(folder, "gas-in-place", well, site, "--in sh=hydrate-auto.sh");
        assertThat(Product.number(parts, "values", "gas_rich_per_area")
                        + Product.number(parts, "values", "gas_lean_per_area"))
                .isCloseTo(Product.number(whole, "values", "gas_per_area"), Percentage.withPercentage(0.1));
        assertThat(Product.number(parts, "values", "gas_rich_low_per_area")).isPositive();
    }

    @ParameterizedTest
    @ValueSource(strings = {"558", "782B"})
    void hardRockIsNamedAndIsNoHydrate(String hole) {
        Product.Outcome outcome = clathra("run hydrate-auto", shared("wells/ocean-drilling/" + hole + ".csv"), "-o -");
        assertThat(Statistics.of(outcome.csv().get("p_hydrate")).max()).isLessThan(0.9);
        assertThat(outcome.err()).contains("cemented sediment or rock");
    }

    @Test
    void archieTellsOfTheSitesRwAndGivesTheMeanInTheZone() {
        Path log =
                Csv.write(folder, "mud.csv", "DEPT (m),RT (ohm.m)", Csv.column(400, i -> i), Csv.column(400, i -> 6.4));
        String job =
                "--in phi=0.5 --set a=1 --set m=2 --set n=2 --set water-depth=2000 --set seafloor-temperature=4 --set bsr=200";
        String summary = Product.summary(folder, "hydrate-archie", log, job);
        assertThat(Product.number(summary, "values", "sh_mean_in_zone"))
                .isCloseTo(0.5, Percentage.withPercentage(0.01));
        // Sea water of salinity 35 conducts 3.8 S/m at 10 degC, about the middle of this zone.
        assertThat(Product.number(summary, "values", "rw_site")).isCloseTo(1 / 3.85, Percentage.withPercentage(4));
        assertThat(summary).contains("rw-salinity.rw");
        assertThat(Product.summary(folder, "hydrate-archie", log, job, "--set rw=0.4"))
                .doesNotContain("rw_site");
    }

    /** The saturations are those of table 1 in Sava and others. */
    @Test
    void intervalVelocitiesAndResistivityNeedNoDensityLog() {
        Path well = shared("wells/no-density");
        Csv result = run(
                "interval-bayes",
                well.resolve("logs.csv"),
                well.resolve("porosity.csv"),
                well.resolve("interval-velocity.csv"),
                "--params",
                well.resolve("site.txt"));
        Csv.assertClose(
                Curves.map(new double[] {65, 110, 195}, depth -> result.between("sh", depth, depth)[0]),
                new double[] {0.094, 0.133, 0.130},
                0.035,
                0);
    }
}
