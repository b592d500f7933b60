package org.clathra.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.clathra.tests.Product.clathra;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clathra.testkit.Cube;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Thickness and temperature follow vertical depth, and a tied well its path. */
class DeviatedWellTest {
    private static final String SITE = "--set water-depth=1000 --set seafloor-temperature=4 --set gradient=40";

    /** A quarter circle of this radius, in m, from the vertical at the surface. */
    private static final double RADIUS = 400;

    private static final double[] MD = Csv.column(201, i -> 100 + 2 * i);

    @TempDir
    Path folder;

    private static double vertical(double measured) {
        return RADIUS * Math.sin(measured / RADIUS);
    }

    private Path survey(String heading, double perMetre) {
        return Product.write(
                folder,
                "survey.txt",
                heading
                        + IntStream.rangeClosed(0, 6)
                                .mapToObj(i -> 100 * i * perMetre + " " + Math.toDegrees(100 * i / RADIUS) + " 90\n")
                                .collect(Collectors.joining()));
    }

    private Path log(String heading, IntToDoubleFunction extra) {
        return Csv.write(
                folder,
                "well.csv",
                "MD (m),SH (v/v),PHI (v/v)," + heading,
                MD,
                Csv.column(MD.length, i -> 0.5),
                Csv.column(MD.length, i -> 0.4),
                Csv.column(MD.length, extra));
    }

    private double thickness(Object... arguments) {
        return Product.number(
                Product.summary(folder, "gas-in-place", List.of(Product.words(arguments))), "values", "net_thickness");
    }

    @Test
    void everySourceOfVerticalDepthGivesOneThickness() {
        double right = vertical(501) - vertical(99);
        assertThat(thickness(log("TVD (ft)", i -> vertical(MD[i]) / 0.3048))).isCloseTo(right, within(0.02));
        assertThat(thickness(log("TVDSS (m)", i -> i % 10 == 5 ? Double.NaN : -1000 - vertical(MD[i]))))
                .isCloseTo(right, within(0.02));
        assertThat(thickness(log("INCL (deg)", i -> Math.toDegrees(MD[i] / RADIUS))))
                .isCloseTo(right, within(0.02));
        assertThat(thickness(log("GR", i -> 50), "--deviation", survey("", 1))).isCloseTo(right, within(0.02));
        assertThat(thickness(log("GR", i -> 50), "--deviation", survey("MD(ft) Incl Azim\n", 1 / 0.3048)))
                .isCloseTo(right, within(0.02));
    }

    @Test
    void temperatureFollowsVerticalDepthWhileTheOutputStaysOnMeasuredDepth() {
        Csv result = Product.run("stability-zone", log("GR", i -> 50), SITE, "--deviation", survey("", 1));
        assertThat(result.get("dept")).isEqualTo(MD);
        Csv.assertClose(result.get("temperature"), Csv.column(MD.length, i -> 4 + 0.04 * vertical(MD[i])), 0, 1e-7);
    }

    @Test
    void whatCannotBeAVerticalDepthIsNamed() {
        assertThat(clathra("run gas-in-place", log("TVD (m)", i -> 0)).err()).contains("TVD is not used");
        assertThat(clathra("run gas-in-place", log("TVD (m)", i -> 3.28 * MD[i]))
                        .err())
                .contains("TVD is not used");
        assertThat(clathra("run stability-zone", log("INCL (deg)", i -> 60), SITE)
                        .err())
                .contains("already inclined");
        clathra(
                        "run gas-in-place",
                        log("GR", i -> 50),
                        "--deviation",
                        Product.write(folder, "s.txt", "0 0 0\n100 270 5\n"))
                .refused("no inclination");
    }

    @Test
    void aRealSurveyAgreesWithTheContractorsVerticalDepth() {
        Path log = Product.shared("wells/p11-a-02/logs.las");
        String site = "--set water-depth=1000 --set seafloor-temperature=0 --set gradient=10";
        double[] surveyed = Product.run(
                        "stability-zone", log, site, "--deviation", Product.shared("wells/p11-a-02/survey.csv"))
                .get("temperature");
        double[] logged = Product.run("stability-zone", log, site).get("temperature");
        assertThat(logged[0]).isCloseTo(15.9, within(0.01));
        // A tenth of a metre.
        Csv.assertClose(surveyed, logged, 0.001, 0);
    }

    @Test
    void aRealTimeDepthLogIsReadByItsTime() {
        Path tie = Product.shared("ties/torosa-1");
        assertThat(clathra(
                                "run impedance-inversion --well-at 0,0 --hang-from 0",
                                tie.resolve("logs.las"),
                                List.of("--in", "stack=" + tie.resolve("trace.sgy")),
                                "--checkshot",
                                tie.resolve("time-depth.las"),
                                "--deviation",
                                tie.resolve("deviation.txt"))
                        .succeeded()
                        .err())
                .contains("at 0 to 2998.3 ms", "129 stations");
    }

    /** The sea floor dips 4 m a trace to the east, and the well's porosity is a function of depth below it. */
    @Test
    void aTiedWellFollowsItsPathAndMayBePlacedByCoordinates() throws IOException {
        Cube cube = new Cube().with(made -> {
            made.places = Cube.grid(3, 14);
            made.samples = 200;
        });
        Path sh = cube.write(folder.resolve("sh.sgy"), (inline, crossline, depth) -> 0.5);
        Path floor = Product.write(
                folder,
                "floor.txt",
                cube.places.stream()
                        .map(at -> at[0] + " " + at[1] + " " + (100 + 2 * (at[1] - 100)))
                        .collect(Collectors.joining("\n")));
        Path well = Csv.write(
                folder,
                "tied.csv",
                "MD (m),PHI (v/v)",
                MD,
                Csv.column(
                        MD.length,
                        i -> 0.6 - 0.001 * (vertical(MD[i]) - 0.16 * RADIUS * (1 - Math.cos(MD[i] / RADIUS)))));
        Product.Outcome outcome = clathra(
                        "run gas-in-place --z-unit m --well-at 1250,275 --trend-smoothing 0 --out hydrate",
                        well,
                        List.of("--in", "sh=" + sh),
                        "--seafloor",
                        floor,
                        "--deviation",
                        survey("", 1),
                        "-o",
                        folder.resolve("out.sgy"))
                .succeeded();
        assertThat(outcome.err()).contains("at inline 11, crossline 100, and ends at inline 11, crossline 122");
        // At the well head 400 m is 300 m below the sea floor; each sample is 4 m thick and half full.
        assertThat(Cube.read(folder.resolve("out.sgy")).get(14).samples()[100] / 2)
                .isCloseTo(0.3, within(0.003));
    }

    @Test
    void aDepthMayCarryItsUnitAndOneOutsideTheWellIsNamed() {
        String base = OrdinaryFilesTest.FILES.resolve("base.las").toString();
        assertThat(Product.run("hydrate-auto", List.of(base), "--set stability-base=4000ft")
                        .get("sh"))
                .isEqualTo(Product.run("hydrate-auto", List.of(base), "--set stability-base=1219.2")
                        .get("sh"));
        assertThat(clathra("run hydrate-auto", List.of(base), "--depth-unit ft --set stability-base=3980")
                        .err())
                .contains("stability-base 3980 m lies outside the data", "write stability-base=3980ft");
    }

    @Test
    void aSurveyIsReadAsPetrelAndOpendtectWriteIt() {
        String rows = IntStream.rangeClosed(0, 60)
                .mapToObj(i ->
                        10 * i + " " + (5e5 + RADIUS * (1 - Math.cos(i / 40.0))) + " 6e6 " + (25 - vertical(10 * i)))
                .collect(Collectors.joining("\n"));
        String petrel =
                "# WELL TRACE FROM PETREL\n# MD IS REFERENCED AT WELL DATUM\n#====\nMD X Y Z AZIM_TN INCL\n#====\n"
                        + rows.lines()
                                .map(row ->
                                        row + " 90 " + Math.toDegrees(Double.parseDouble(row.split(" ")[0]) / RADIUS))
                                .collect(Collectors.joining("\n"));
        for (String survey : List.of(
                petrel,
                "MD X Y TVDSS\n" + rows,
                "Depth,Drift Direction,Drift Angle\n0,90,0\n600,90," + Math.toDegrees(1.5))) {
            assertThat(thickness(log("GR", i -> 50), "--deviation", Product.write(folder, "well.dev", survey)))
                    .isCloseTo(vertical(501) - vertical(99), within(0.1));
        }
        assertThat(thickness(log("TVD (m)", i -> i > 198 ? 0 : vertical(MD[i]))))
                .isCloseTo(vertical(501) - vertical(99), within(0.1));
    }
}
