package org.clathra.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.clathra.tests.Product.clathra;
import static org.clathra.tests.Product.run;
import static org.clathra.tests.Product.shared;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.clathra.physics.Statistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BayesTest {
    private static final String SITE = "--in phi=0.5 --in vclay=0.5 --in pressure=1 --in rw=0.27";

    @TempDir
    Path folder;

    private Path withDepths(Csv table, String header, String... columns) {
        Stream<double[]> depths = Stream.of(Csv.column(table.rows().size(), i -> i));
        return Csv.write(
                folder,
                "cases.csv",
                "DEPT (m)," + header,
                Stream.concat(depths, Stream.of(columns).map(table::get)).toArray(double[][]::new));
    }

    @ParameterizedTest
    @ValueSource(strings = {"r", "p", "pr"})
    void matchesTheSeparateImplementation(String use) {
        Csv expected = Csv.expected("bayes.csv");
        Path log =
                withDepths(expected, "VP,RT,PHI,VCLAY,PRESSURE (MPa),RW", "vp", "rt", "phi", "vclay", "pressure", "rw");
        for (int seed = 1; seed <= 3; seed++) {
            Csv actual = run("hydrate-bayes", log, "--set use=" + use + " --set seed=" + seed);
            Csv.assertClose(actual.get("sh"), expected.get("sh_" + use), 0.005, 0);
            Csv.assertClose(actual.get("sh_sd"), expected.get("sd_" + use), 0.005, 0);
        }
    }

    @Test
    void theLoadBearingModelMatchesTheSeparateImplementation() {
        Csv expected = Csv.expected("load-bearing.csv");
        Csv actual = run(
                "rock-model",
                withDepths(expected, "SH (v/v),PHI,VCLAY,PRESSURE (MPa)", "sh", "phi", "vclay", "pressure"),
                "--set model=load-bearing");
        for (String output : List.of("vp", "vs", "rhob")) {
            Csv.assertClose(actual.get(output), expected.get(output), 0, 1e-4);
        }
        Csv inverted = run(
                "hydrate-velocity",
                withDepths(expected, "VP,PHI,VCLAY,PRESSURE (MPa)", "vp", "phi", "vclay", "pressure"),
                "--set model=load-bearing");
        Csv.assertClose(inverted.get("sh"), expected.get("sh"), 1e-4, 0);
    }

    @Test
    void tellsGasFromHydrateAndFlagsWhatNothingExplains() {
        Path log =
                Product.write(folder, "w.csv", "DEPT (m),VP (m/s),RT (ohm.m)\n1,2100,4\n2,1350,4\n3,1650,200\n4,,4\n");
        Csv result = run("hydrate-bayes", log, SITE);
        assertThat(result.get("flag")).containsExactly(0, 10, 11, 4);
        assertThat(result.get("free_gas")).containsExactly(0, 1, 0, Double.NaN);
        assertThat(result.get("sh")[0]).isBetween(0.4, 0.55);
        assertThat(result.get("sh")[1]).isZero();
        assertThat(result.get("sh")[2]).isNaN();
        assertThat(result.get("rt_brine")).containsOnly(1.08);
    }

    @Test
    void theSameSeedGivesTheSameResultOnAnyNumberOfThreads() {
        Path log = Csv.write(
                folder,
                "w.csv",
                "DEPT (m),VP (m/s),RT (ohm.m)",
                Csv.column(700, i -> i),
                Csv.column(700, i -> 1700 + i),
                Csv.column(700, i -> 1.2 + i / 200.0));
        double[] one = run("hydrate-bayes", log, SITE, "--threads 1").get("sh");
        assertThat(run("hydrate-bayes", log, SITE, "--threads 5").get("sh")).isEqualTo(one);
        assertThat(run("hydrate-bayes", log, SITE, "--set seed=2").get("sh")).isNotEqualTo(one);
    }

    @Test
    void takesDistributionsPriorsAndIntervals() {
        Path log =
                Product.write(folder, "w.csv", "DEPT (m),VP (m/s),RT (ohm.m)\n1,1750,1.3\n2,1750,1.5\n3,1750,4.32\n");
        Csv certain = run(
                "hydrate-bayes",
                log,
                "--set use=r --set phi=normal(0.5,0) --set rw=uniform(0.27,0.27) --set a=1 --set m=2 --set n=2");
        assertThat(certain.get("sh")[2]).isCloseTo(0.5, within(0.003));
        assertThat(certain.get("sh_sd")[2]).isCloseTo(0.5 * 0.05 / 2, within(0.001));
        assertThat(run("hydrate-bayes", log, SITE, "--set prior=uniform(0.2,0.4)")
                        .get("sh_low")[0])
                .isGreaterThan(0.198);
        assertThat(run(
                                "hydrate-bayes",
                                log,
                                SITE,
                                List.of(
                                        "--set",
                                        "prior=" + Product.write(folder, "prior.txt", "sh density\n0 1\n0.2 0\n")))
                        .get("sh"))
                .isEqualTo(run("hydrate-bayes", log, SITE, "--set prior=table(0:1,0.2:0)")
                        .get("sh"));
        Product.Outcome blocked = clathra("run hydrate-bayes", log, SITE, "--set intervals=1:2 -o -");
        double once = run("hydrate-bayes", log, SITE, "--in rt=1.4").get("sh")[0];
        Csv.assertClose(blocked.csv().get("sh"), new double[] {once, once, Double.NaN}, 1e-8, 0);
        assertThat(blocked.err()).containsPattern("1 to 2 +0.12\\d ± 0.06\\d +0.13\\d ± 0.06\\d +0.12\\d ± 0.05\\d");
        clathra("run hydrate-bayes", log, SITE, "--set m=gauss(2,1)").refused("normal(mean,sd)");
    }

    @Test
    void aMarineWellNeedsOnlyItsSiteConditions() {
        Object[] site = {
            shared("wells/walker-ridge-313-h.csv"),
            "--set water-depth=1966 --set seafloor-temperature=4 --set gradient=19"
        };
        for (String what : List.of("marine-bayes", "hydrate-bayes")) {
            Csv result = run(what, site[0], site[1]);
            Statistics sand = Statistics.of(result.between("sh", 806, 818));
            assertThat(sand.max()).isGreaterThan(0.7);
            assertThat(sand.mean()).isGreaterThan(0.35);
            assertThat(Statistics.of(result.between("sh", 820, 900)).mean()).isLessThan(0.1);
        }
        clathra("run hydrate-bayes", site[0])
                .refused("stability-zone could compute it", "--set water-depth=", "--set gradient=");
    }

    @Test
    void effectivePressureIsTheBuoyantWeightAbove() {
        Path log = Product.write(folder, "w.csv", "DEPT (m),RHOB (g/cm3)\n990,1.03\n1100,2.03\n1200,\n1300,2.03\n");
        Csv site = run(
                "stability-zone",
                log,
                "--set water-depth=1000 --set seafloor-depth=1000 --set seafloor-temperature=4 --set gradient=40");
        Csv.assertClose(site.get("pressure"), new double[] {Double.NaN, 0.981, 1.962, 2.943}, 1e-9, 0);
        assertThat(site.get("temperature")).containsExactly(Double.NaN, 8, 12, 16);
        assertThat(site.get("stable")).containsExactly(Double.NaN, 1, 1, 0);
    }
}
