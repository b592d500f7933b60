package org.clathra.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.clathra.tests.Product.clathra;
import static org.clathra.tests.Product.shared;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clathra.physics.Traces;
import org.clathra.physics.Wavelet;
import org.clathra.testkit.Cube;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The chain from a stack to gas, on earths whose rock it is not told. */
class SeismicGasTest {

    private static final String SITE = "--set water-depth=1970 --set seafloor-temperature=4 --set gradient=48";

    @TempDir
    Path folder;

    private final HydrateSurvey survey = new HydrateSurvey();

    private String run(Object... options) throws IOException {
        return Product.summary(folder, survey.write(folder), List.of(Product.words(options)));
    }

    private static double gas(String summary, String which) {
        return Product.number(summary, "values", "gas" + which + "_per_area");
    }

    private void assertFound(String summary, double percent) {
        assertThat(gas(summary, "")).isCloseTo(survey.gas(), withinPercentage(percent));
        assertThat(survey.gas()).isBetween(gas(summary, "_low"), gas(summary, "_high"));
        assertThat(gas(summary, "_high") - gas(summary, "_low")).isLessThan(1.3 * survey.gas());
    }

    @Test
    void aLayerIsFoundWithNoFarStackAndTheSeaFloorInTheTrace() throws IOException {
        String summary = run(SITE);
        assertFound(summary, 15);
        assertThat(summary).contains("P10", "What the data cannot see").doesNotContain("\"shear\"");
    }

    @Test
    void aPickedBsrStandsInForTheSiteOnReversedAndMistiedData() throws IOException {
        survey.polarity = -1;
        survey.mistie = 4;
        assertFound(run("--bsr 408"), 15);
    }

    @Test
    void theWellsHydrateIsNotPaintedOverTheSurvey() throws IOException {
        survey.hydrate = crossline -> above -> crossline < 110 && above < 20 ? 0.45 : 0;
        assertFound(run(SITE), 20);
    }

    @Test
    void hydrateAwayFromABarrenWellIsFoundWithAWarning() throws IOException {
        survey.hydrate = crossline -> above -> crossline > 110 && above < 20 ? 0.65 : 0;
        String summary = run(SITE);
        assertFound(summary, 30);
        assertThat(summary).contains("holds too little hydrate");
    }

    /** It raises the impedance by 0.19, and a wet sand by 0.1. With no hydrate in the well, nothing says which it is. */
    @Test
    void aBedLittleHarderThanWetSandIsInDoubtAndTheRangeHoldsBothReadings() throws IOException {
        survey.hydrate = crossline -> above -> crossline > 110 && above < 20 ? 0.45 : 0;
        String summary = run(SITE);
        assertThat(gas(summary, "")).isBetween(0.3 * survey.gas(), survey.gas());
        assertThat(gas(summary, "_low")).isLessThan(0.2 * survey.gas());
        assertThat(gas(summary, "_high")).isGreaterThan(survey.gas());
    }

    @Test
    void leanHydrateThatTheStackCannotShowIsCarriedFromTheWellAndSaysSo() throws IOException {
        survey.hydrate = crossline -> above -> 0.1 * Math.max(0, Math.min(1, (120 - above) / 60.0));
        String summary = run("--bsr 399");
        assertThat(gas(summary, "_lean")).isCloseTo(survey.gas(), withinPercentage(30));
        assertThat(gas(summary, "_rich")).isLessThan(0.15 * survey.gas());
        assertThat(survey.gas()).isBetween(gas(summary, "_low"), gas(summary, "_high"));
        assertThat(summary).contains("the wells, not the seismic");
    }

    /** Leg 164 found 1,170 to 1,640 m3/m2. The hole is off the line, so this tests mostly the lean term. */
    @Test
    void theRealLineAtBlakeRidgeHoldsWhatDrillingFound() {
        String summary = Product.summary(
                folder,
                "stacks-to-gas",
                Product.filesIn(shared("wells/blake-ridge-995b")),
                "--well-at off --bsr auto --top seafloor+40 --set water-depth=2779 --set seafloor-temperature=3.5 --set bsr=450 --in",
                List.of("near.stack=" + shared("ties/blake-ridge/crossline-654.sgy")));
        assertThat(gas(summary, "")).isBetween(500.0, 2500.0);
        assertThat(1400.0).isBetween(gas(summary, "_low"), gas(summary, "_high"));
    }

    @Test
    void aRangeThatEndsInsideTheBsrsReflectionInventsNoBedAndIsNamed() throws IOException {
        survey.hydrate = crossline -> above -> above == 0 ? 1e-6 : above >= 60 && above < 72 ? 0.6 : 0;
        double whole = gas(run("--bsr 399"), "");
        String cut = run("--bsr 399 --range 0:406");
        assertThat(gas(cut, "")).isCloseTo(whole, withinPercentage(10));
        assertThat(cut).contains("ends within the BSR's own reflection");
    }

    @Test
    void aBarrenSurveyHasNoGas() throws IOException {
        survey.hydrate = crossline -> above -> 0;
        String summary = run(SITE);
        assertThat(gas(summary, "")).isLessThan(30);
        assertThat(gas(summary, "_low")).isZero();
        assertThat(gas(summary, "_high")).isBetween(10.0, 250.0);
    }

    @Test
    void aDeadTraceAtTheWellIsTiedByItsNeighboursAndIsNotCountedAsBarren() throws IOException {
        survey.badCrossline = 104;
        String summary = run("--seafloor 59", SITE);
        assertFound(summary, 15);
        assertThat(summary).contains("no result on 1 of 48 traces");
    }

    @Test
    void aVelocityCubeFindsALayerThatFadesUpward() throws IOException {
        survey.hydrate =
                crossline -> above -> crossline < 108 ? above < 12 ? 0.45 : 0 : Math.max(0, 0.45 * (1 - above / 120.0));
        Path cube = survey.cube()
                .write(
                        folder.resolve("vint.sgy"),
                        (inline, x, time) -> 1.04
                                * IntStream.rangeClosed(-10, 10)
                                        .mapToDouble(k -> survey.vp(
                                                x,
                                                Math.max(0, Math.min(HydrateSurvey.SAMPLES - 1, (int) time / 2 + k))))
                                        .average()
                                        .orElseThrow());
        double without = gas(run("--bsr 399"), "");
        double with = gas(run("--bsr 399 --in", List.of("hydrate.vp=" + cube)), "");
        assertThat(without).isLessThan(0.4 * survey.gas());
        // The layer is far richer than lean hydrate usually is, so the prior still holds the estimate down.
        assertThat(with).isBetween(0.6 * survey.gas(), 1.1 * survey.gas());
    }

    @Test
    void theOptionsOfTheFirstReleaseStillActOnTheGas() throws IOException {
        String plain = run(SITE);
        double usual = gas(plain, "");
        assertThat(Product.number(
                        run(SITE, "--set near.wavelet=ricker(35) --set near.scale=1800"), "values", "hydrate_inverted"))
                .isLessThan(0.7 * Product.number(plain, "values", "hydrate_inverted"));
        assertThat(gas(run(SITE, "--set hydrate.model=pore-filling --in vclay=0.4"), ""))
                .isGreaterThan(1.15 * usual);
        assertThat(gas(run(SITE, "--set sh-min=0.9"), "")).isZero();
        assertThat(gas(run(SITE, "--set sh_sd=0"), "_low")).isCloseTo(usual, within(1e-6));
    }

    @Test
    void whatIsMissingIsNamed() throws IOException {
        List<String> chain = survey.write(folder);
        clathra("run", chain).refused("p_stable", "water-depth");
        clathra("run", chain, "--set water-depth=1970").refused("seafloor-temperature");
        clathra("run", chain, SITE, "--in", List.of("far.stack=" + folder.resolve("near.sgy")))
                .refused("needs vs");
        clathra("run", chain, SITE, "--out shear.vs").refused("far");
        clathra("run hydrate-archie --bsr 300", folder.resolve("well.csv")).refused("--set bsr=");
    }

    @Test
    void theResultDoesNotDependOnTheThreads() throws IOException {
        assertThat(gas(run(SITE, "--threads 1"), "")).isCloseTo(gas(run(SITE, "--threads 3"), ""), within(1e-6));
    }

    /** Real bedding and a real rock under a made-up wavelet. The NMR saturation, which the chain does not read, gives 3,600 m3/m2. */
    @Test
    void aStackMadeFromMalliksLogsGivesTheGasOfItsNmr() throws IOException {
        Path well = shared("wells/mallik-5l-38.las");
        Csv log = clathra("convert -o -", well).csv();
        double[] depth = log.get("dept");
        double[] times = new double[depth.length];
        Arrays.setAll(times, k -> k == 0 ? 100 : times[k - 1] + 2000 * (depth[k] - depth[k - 1]) / log.get("vp")[k]);
        double[] trace = Wavelet.ricker(40, 2)
                .convolve(Traces.reflectivity(Traces.withoutAliasing(
                        times,
                        Csv.column(depth.length, k -> Math.log(log.get("vp")[k] * log.get("rhob")[k])),
                        Csv.column(HydrateSurvey.SAMPLES, i -> 2 * i))));
        Random random = new Random(1);
        Path stack = survey.cube()
                .write(
                        folder.resolve("mallik.sgy"),
                        (inline, x, time) -> trace[(int) time / 2] + 0.01 * random.nextGaussian());
        String summary = Product.summary(
                folder,
                "stacks-to-gas --well-at 11,104 --datum 675.03:100 --hang-from 0 --bsr 475 --in",
                List.of("near.stack=" + stack),
                well);
        assertThat(gas(summary, "")).isCloseTo(3600, withinPercentage(30));
        assertThat(3600.0).isBetween(gas(summary, "_low"), gas(summary, "_high"));
    }

    @Test
    void aCubeThatIsTrustedAndReachesBelowTheLogsKeepsAClearBed() throws IOException {
        Path cube = survey.cube()
                .write(
                        folder.resolve("vint.sgy"),
                        (inline, x, time) -> time > 520 ? 6 * time - 1200 : survey.vp(x, (int) time / 2));
        List<String> chain = survey.write(folder);
        Path well = folder.resolve("well.csv");
        Files.write(well, Files.readAllLines(well).subList(0, 225));
        assertFound(
                Product.summary(
                        folder, chain, "--bsr 399 --set velocity-error=0.003 --in", List.of("hydrate.vp=" + cube)),
                20);
    }

    @Test
    void aChangeOfGainOrPolarityAcrossTheSurveyIsNoticed() throws IOException {
        assertThat(run(SITE)).doesNotContain("of the traces the sea floor");
        survey.gain = crossline -> crossline > 116 ? -1 : 1;
        assertThat(run(SITE)).contains("the other polarity");
        survey.gain = crossline -> crossline > 116 ? 1.6 : 1;
        assertThat(run(SITE)).contains("amplitude differs");
    }

    @Test
    void aLargeMistieIsAppliedAndAnEmptyZoneIsRefused() throws IOException {
        assertThat(Product.number(run("--bsr 399 --well-shift 40"), "values", "gas_per_area"))
                .isCloseTo(survey.gas(), withinPercentage(20));
        clathra("run", survey.write(folder), "--bsr 30").refused("no part of the stack lies inside");
    }

    @Test
    void aVelocityThatMayBeInFeetIsNotTakenForMetresInSilence() throws IOException {
        Path cube = survey.cube().write(folder.resolve("v.sgy"), (inline, x, time) -> 5200);
        assertThat(clathra("run hydrate-velocity --in phi=0.4 --in", List.of("vp=" + cube))
                        .succeeded()
                        .err())
                .contains("vp=ft/s");
    }

    private String withWells(String... rows) throws IOException {
        List<String> chain = survey.write(folder);
        List<String> log = Files.readAllLines(folder.resolve("well.csv"));
        Random random = new Random(3);
        Product.write(
                folder,
                "unrelated.csv",
                log.stream()
                        .skip(1)
                        .map(row -> row.split(","))
                        .map(cells -> cells[0] + ",1800," + (1.5 + random.nextDouble()))
                        .collect(Collectors.joining("\n", "DEPT (m),VP (m/s),RHOB (g/cm3)\n", "\n")));
        Files.write(folder.resolve("twin.csv"), log);
        Path table = Product.write(folder, "wells.csv", "well,inline,crossline\n" + String.join("\n", rows) + "\n");
        return clathra(
                        "run stacks-to-gas --wells",
                        table,
                        chain.subList(4, 6),
                        SITE,
                        "--force --summary",
                        folder.resolve("summary.json"))
                .succeeded()
                .out();
    }

    @Test
    void eachWellIsTiedAndOneThatDoesNotTieSpoilsNothingWhereverItStands() throws IOException {
        double alone = gas(run(SITE), "");
        for (List<String> rows : List.of(
                List.of("well.csv,11,104", "twin.csv,12,104", "unrelated.csv,10,120"),
                List.of("unrelated.csv,10,120", "well.csv,11,104", "twin.csv,12,104"))) {
            String printed = withWells(rows.toArray(String[]::new));
            assertThat(printed)
                    .containsPattern("well .* (1.00|0.9\\d) .* guide\\b")
                    .containsPattern("twin .* (1.00|0.9\\d) .* ties")
                    .containsPattern("unrelated .* (ties poorly|left out)");
            String summary = Product.read(folder.resolve("summary.json"));
            assertThat(summary).contains("Each well, predicted from the others", "ties poorly");
            assertThat(gas(summary, "_rich")).isCloseTo(alone, withinPercentage(15));
        }
    }

    @Test
    void aWellOutsideTheSurveyGivesTheRockAndClaimsNoTie() throws IOException {
        List<String> chain = new ArrayList<>(survey.write(folder));
        chain.set(3, "off");
        String summary = Product.summary(folder, chain, SITE);
        assertThat(summary).contains("outside the survey").doesNotContain("correlation", "hydrate_inverted");
        assertThat(survey.gas()).isBetween(gas(summary, "_low"), gas(summary, "_high"));
    }

    @Test
    void aThickLayerThatOnlyResistivityShowsIsNamedAndDoubted() throws IOException {
        survey.hydrate = crossline -> above -> 0.2 * Math.max(0, Math.min(1, (150 - above) / 80.0));
        survey.archieExponent = 9;
        String summary = run("--bsr 399");
        assertThat(summary).contains("carried across the whole survey", "hydrate in fractures");
        assertThat(survey.gas()).isBetween(gas(summary, "_low"), gas(summary, "_high"));
    }

    @Test
    void aMuteInsideTheZoneAndAGapInTheLogsAreNamed() throws IOException {
        assertThat(run(SITE)).doesNotContain("missing or zero", "is missing at");
        List<String> job = survey.write(folder);
        Path stack = folder.resolve("near.sgy");
        List<double[]> traces =
                Cube.read(stack).stream().map(trace -> trace.samples()).toList();
        survey.cube()
                .write(
                        stack,
                        (inline, x, time) -> x > 120 && time > 300 ? 0 : traces.get((x - 100) / 2)[(int) time / 2]);
        Path well = folder.resolve("well.csv");
        List<String> rows = new ArrayList<>(Files.readAllLines(well));
        IntStream.range(60, 80).forEach(row -> rows.set(row, rows.get(row).replaceFirst(",[^,]*", ",")));
        Files.write(well, rows);
        assertThat(Product.summary(folder, job, SITE))
                .contains("On 15 of the 48 traces", "no result on 15 of 48 traces", "of the well is missing at");
    }

    /** The time across the gap is too long, so the logs below it would turn the wavelet's phase. */
    @Test
    void aGapInTheSonicOverTheHydrateDoesNotSpoilTheTie() throws IOException {
        survey.hydrate = crossline -> above -> above >= 40 && above < 60 ? 0.65 : 0;
        List<String> job = survey.write(folder);
        Path well = folder.resolve("well.csv");
        List<String> rows = new ArrayList<>(Files.readAllLines(well));
        IntStream.range(108, 134).forEach(row -> rows.set(row, rows.get(row).replaceFirst(",[^,]*", ",")));
        Files.write(well, rows);
        assertThat(gas(Product.summary(folder, job, "--bsr 399"), "")).isCloseTo(survey.gas(), withinPercentage(30));
    }
}
