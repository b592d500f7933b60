package org.clathra.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.clathra.tests.Product.clathra;
import static org.clathra.tests.Product.shared;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clathra.physics.Statistics;
import org.clathra.testkit.Cube;
import org.clathra.testkit.MarginStack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The workflow bsr-survey, and the BSR that other runs ask for. */
class BsrTest {
    @TempDir
    Path folder;

    /** The map's columns by name, and what the run said. */
    private record Found(Map<String, double[]> columns, String said) {
        double[] get(String name) {
            return columns.get(name);
        }

        double shareWithin(double tolerance, IntToDoubleFunction truth) {
            double[] bsr = get("bsr");
            return IntStream.range(0, bsr.length)
                            .filter(i -> Math.abs(bsr[i] - truth.applyAsDouble((int) get("Crossline")[i])) <= tolerance)
                            .count()
                    / (double) bsr.length;
        }
    }

    private Found survey(Path stack, String more) {
        Path map = folder.resolve("map.txt");
        Product.Outcome outcome = clathra(
                "run bsr-survey --in",
                "stack=" + stack,
                "--force --map",
                map,
                more.contains("temperature=") ? more : "--set seafloor-temperature=4 " + more);
        assertThat(outcome.status()).as(outcome.err()).isZero();
        List<String[]> rows =
                Product.read(map).lines().map(line -> line.split("\t")).toList();
        return new Found(
                IntStream.range(0, rows.get(0).length)
                        .boxed()
                        .collect(Collectors.toMap(
                                k -> rows.get(0)[k].replaceAll("^[# ]*\"|( \\(.*)?\"$", ""),
                                k -> rows.stream()
                                        .skip(1)
                                        .mapToDouble(
                                                row -> row[k].equals("1e30") ? Double.NaN : Double.parseDouble(row[k]))
                                        .toArray())),
                (outcome.out() + outcome.err()).replaceAll("\\s+", " "));
    }

    private Found survey(MarginStack margin, String more) throws IOException {
        return survey(margin.write(folder.resolve("stack.sgy")), more);
    }

    @Test
    void theRealLineGivesItsPicksAndTheDrilledGradient() {
        Found found = survey(shared("ties/blake-ridge/crossline-654.sgy"), "--set seafloor-temperature=3.5");
        List<double[]> labelled = Product.read(shared("ties/blake-ridge/bsr-picks.txt"))
                .lines()
                .skip(2)
                .map(line -> Stream.of(line.split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
        assertThat(labelled.stream().filter(pick -> Math.abs(found.get("bsr")[(int) pick[0] - 3] - pick[2]) <= 20))
                .hasSizeGreaterThanOrEqualTo(8);
        assertThat(Statistics.of(found.get("gradient")).mean()).isBetween(33.0, 43.0);
    }

    @Test
    void aShelfWithAMutedSeaFloorHasNone() {
        Found found = survey(shared("ties/f3/inline-362.sgy"), "");
        assertThat(Statistics.of(found.get("bsr")).count()).isZero();
        assertThat(found.said()).contains("No BSR", "no clear sea floor");
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, -1})
    void eitherPolarityGivesThePickAndItsAmplitude(double polarity) throws IOException {
        MarginStack margin = new MarginStack().with(own -> own.polarity = polarity);
        Found found = survey(margin, "");
        assertThat(found.shareWithin(4, margin::bsr)).isGreaterThan(0.95);
        assertThat(Statistics.of(found.get("bsr_amplitude")).mean()).isCloseTo(-0.25, within(0.04));
    }

    /** At 1,800 m/s the BSR is 360 m down. Sea water melts hydrate at 17.9 degC under the 22 MPa there (Tishchenko and others 2005). */
    @Test
    void aGivenVelocitySetsTheDepthAndItsErrorTheGradients() throws IOException {
        Found found = survey(
                new MarginStack(),
                "--in vp=1800 --set velocity-error=0 --set pick-error=0 --set temperature-error=1 --set conductivity=1.2");
        assertThat(Statistics.median(found.get("bsr_depth"))).isCloseTo(360, within(2.0));
        assertThat(Statistics.median(found.get("gradient"))).isCloseTo((17.9 - 4) / 0.36, within(1.0));
        assertThat(Statistics.median(found.get("gradient_sd"))).isCloseTo(1 / 0.36, within(0.05));
        assertThat(found.get("heat_flow")[80]).isCloseTo(1.2 * found.get("gradient")[80], within(1e-3));
    }

    @Test
    void aCubeIsTheSameOnAnyThreads() throws IOException {
        MarginStack margin = new MarginStack().with(own -> {
            own.inlines = 36;
            own.crosslines = 80;
            own.samples = 350;
        });
        Found found = survey(margin, "--threads 1");
        assertThat(found.shareWithin(6, margin::bsr)).isGreaterThan(0.95);
        assertThat(survey(folder.resolve("stack.sgy"), "--threads 3").get("bsr"))
                .containsExactly(found.get("bsr"));
    }

    @Test
    void aPatchyBsrIsFilledOnlyNearItsPicks() throws IOException {
        MarginStack margin = new MarginStack().with(own -> {
            own.crosslines = 320;
            own.strength = at -> at < 80 || (at > 110 && at < 190) ? -0.3 : 0;
        });
        Found found = survey(margin, "");
        assertThat(found.get("bsr")[95]).isCloseTo(margin.bsr(96), within(8.0));
        assertThat(found.get("bsr_filled")[95]).isEqualTo(1);
        assertThat(found.get("confidence")[95]).isLessThan(0.4).isLessThan(found.get("confidence")[40]);
        assertThat(found.get("bsr")[290]).isNaN();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void strataAloneAreNoBsr(long seed) throws IOException {
        Found found = survey(
                new MarginStack().with(own -> {
                    own.strength = at -> 0;
                    own.seed = seed;
                    own.dip = (seed - 1) * 0.5;
                }),
                "");
        assertThat(Statistics.of(found.get("bsr")).count()).isZero();
    }

    @Test
    void aCubeOfEvenStrataHasNone() throws IOException {
        Found found = survey(
                new MarginStack().with(own -> {
                    own.strength = at -> 0;
                    own.inlines = 36;
                    own.crosslines = 80;
                    own.samples = 350;
                }),
                "");
        assertThat(Statistics.of(found.get("bsr")).count()).isZero();
    }

    @Test
    void aFrontOfOpalIsNamedAndNotPicked() throws IOException {
        Found found = survey(new MarginStack().with(own -> own.strength = at -> 0.4), "");
        assertThat(Statistics.of(found.get("bsr")).count()).isZero();
        assertThat(found.said()).contains("the sea floor's own polarity");
    }

    @Test
    void aNarrowRangeOfGradientsIsSearchedAndAWrongOneFindsNothing() throws IOException {
        MarginStack margin = new MarginStack();
        assertThat(survey(margin, "--set gradient-min=38 --set gradient-max=44").shareWithin(4, margin::bsr))
                .isGreaterThan(0.95);
        assertThat(survey(margin, "--set gradient-min=55 --set gradient-max=70").said())
                .contains("No BSR was found");
    }

    @Test
    void theSeaFloorIsPickedOnTheStackWhereverItIsNamed() throws IOException {
        MarginStack margin = new MarginStack();
        Path velocity =
                onTracesOfStack().write(folder.resolve("vp.sgy"), (inline, x, time) -> time < 2500 ? 1500 : 1800);
        Path stack = margin.write(folder.resolve("stack.sgy"));
        assertThat(clathra(
                                "run bsr-survey --set seafloor-temperature=4 --in",
                                "vp=" + velocity,
                                "--in",
                                "stack=" + stack)
                        .succeeded()
                        .out())
                .contains("A BSR is seen on 100 %");
    }

    private static Cube onTracesOfStack() {
        return new Cube().with(cube -> {
            cube.samples = 450;
            cube.microseconds = 2000;
            cube.start = 2300;
            cube.places = IntStream.rangeClosed(1, 160)
                    .mapToObj(at -> new int[] {1, at})
                    .toList();
            cube.easting = at -> 500_000 + 25 * at[1];
            cube.northing = at -> 3_000_025;
        });
    }

    @Test
    void aPickAboveTheSeaFloorIsRefusedAndALonePickIsNotFollowedFar() throws IOException {
        MarginStack margin = new MarginStack().with(own -> own.strength = at -> 0);
        clathra(
                        "run bsr-survey --set seafloor-temperature=4 --set picks=1,80,400 --in",
                        "stack=" + margin.write(folder.resolve("stack.sgy")))
                .refused("above the sea floor");
        double[] confidence =
                survey(margin, "--set picks=1,80," + margin.bsr(80)).get("confidence");
        assertThat(IntStream.range(0, confidence.length).filter(i -> confidence[i] > 0.4))
                .contains(79)
                .allMatch(i -> Math.abs(i - 79) <= 36);
    }

    @Test
    void theMultipleIsNoBsr() throws IOException {
        Found found = survey(
                new MarginStack().with(own -> {
                    own.strength = at -> 0;
                    own.multiple = -0.5;
                    own.start = 800;
                    own.samples = 700;
                    own.seafloor = at -> 900;
                }),
                "--set seafloor-temperature=1 --set gradient-min=8");
        assertThat(Statistics.of(found.get("bsr")).count()).isZero();
    }

    @Test
    void aMutedSeaFloorNeedsAHorizonAndAPolarity() throws IOException {
        MarginStack margin = new MarginStack().with(own -> {
            own.muted = 60;
            own.seafloor = at -> 2400;
        });
        Found blind = survey(margin, "");
        assertThat(Statistics.of(blind.get("bsr")).count()).isZero();
        assertThat(blind.said()).contains("no clear sea floor");
        Found told = survey(margin, "--seafloor 2400 --set polarity=peak");
        assertThat(told.shareWithin(4, margin::bsr)).isGreaterThan(0.95);
        assertThat(Statistics.of(told.get("bsr_amplitude")).count()).isZero();
    }

    @Test
    void depthsAndVelocitiesAreRefused() throws IOException {
        Path stack = new MarginStack().write(folder.resolve("stack.sgy"));
        clathra("run bsr-survey --set seafloor-temperature=4 --domain depth --in", "stack=" + stack)
                .refused("two-way time");
        Path velocity =
                new Cube().write(folder.resolve("vp.sgy"), (inline, crossline, time) -> time < 20 ? 1500 : 1800);
        clathra("run hydrate-velocity --in phi=0.5 --bsr auto --in", "vp=" + velocity)
                .refused("bsr-pick.stack");
    }

    @Test
    void handPicksChooseTheReflectorAndEraseIt() throws IOException {
        MarginStack margin = new MarginStack().with(own -> own.strength = at -> -0.05);
        Path file = Product.write(folder, "hand.txt", "1 60 " + margin.bsr(60) + "\n1 90 " + margin.bsr(90) + "\n");
        Found found =
                survey(margin, "--in hand_picks=" + file + " --set picks=1,30," + margin.bsr(30) + ";1,120:160,none");
        assertThat(found.get("bsr")[29]).isCloseTo(margin.bsr(30), within(1e-3));
        assertThat(found.get("confidence")[59]).isEqualTo(1);
        assertThat(found.get("bsr")[74]).isCloseTo(margin.bsr(75), within(8.0));
        assertThat(found.get("bsr")[125]).isNaN();
    }

    @Test
    void anyRunCanAskForIt() throws IOException {
        MarginStack margin = new MarginStack().with(own -> own.strength = at -> at < 80 ? -0.3 : 0);
        Path stack = margin.write(folder.resolve("stack.sgy"));
        Path sh = onTracesOfStack()
                .write(
                        folder.resolve("sh.sgy"),
                        (inline, crossline, time) -> time < margin.seafloor.applyAsDouble(crossline) ? 0 : 0.5);
        String summary = Product.summary(
                folder,
                "gas-in-place --in",
                "sh=" + sh,
                "--in phi=0.5 --in vp=2000 --bsr auto --in",
                "bsr-pick.stack=" + stack);
        assertThat(Product.number(summary, "values", "net_thickness")).isCloseTo(400, within(10.0));
    }
}
