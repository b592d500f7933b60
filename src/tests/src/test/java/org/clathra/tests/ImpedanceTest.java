package org.clathra.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.clathra.tests.Product.clathra;
import static org.clathra.tests.Product.run;
import static org.clathra.tests.Product.shared;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clathra.api.Numbers;
import org.clathra.physics.ElasticImpedance;
import org.clathra.physics.Line;
import org.clathra.physics.Statistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ImpedanceTest {
    private static final String LOG =
            "DEPT (m),VP (m/s),VS (m/s),RHOB (g/cm3)\n1,2200,830,2.1\n2,2650,1130,2.08\n3,3150,1500,2.05\n";

    @TempDir
    Path folder;

    @Test
    void matchesTheSeparateImplementation() {
        Csv expected = Csv.expected("impedance-mallik-5l-38.csv");
        Path well = shared("wells/mallik-5l-38.las");
        Csv.assertClose(
                run("elastic-impedance", well, "--range 880: --set angle=25").get("ei"),
                expected.get("ei_25_local"),
                0,
                1e-4);
        Csv.assertClose(run("vs-predict", well, "--range 880:").get("vs"), expected.get("vs_predicted"), 0, 1e-4);
        Path inputs = Csv.write(
                folder,
                "ei.csv",
                "DEPT (m),EI (m/s*g/cm3),VS_LOW (m/s)",
                expected.get("depth"),
                expected.get("ei_25_local"),
                expected.get("vs_low"));
        Csv vp = clathra("convert", well, "-o -").csv();
        for (String method : List.of("original", "decomposed", "exact")) {
            double[] wanted = expected.get("vs_" + method);
            double[] limit = vp.between("vp", 880, 9999);
            // The reference keeps a Vs above Vp / sqrt(2), which the method's definition refuses.
            Arrays.setAll(wanted, i -> wanted[i] < limit[i] / Math.sqrt(2) ? wanted[i] : Double.NaN);
            Csv.assertClose(
                    run("vs-from-ei", well, inputs, "--range 880: --set angle=25 --set method=" + method)
                            .get("vs"),
                    wanted,
                    0,
                    1e-4);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"--set k=0.21", "--set k=local", "--set vp0=2500 --set vs0=1100 --set rho0=2.1"})
    void theConventionTravelsWithTheFile(String convention) {
        Path ei = folder.resolve("ei.las");
        clathra(
                        "run elastic-impedance",
                        Product.write(folder, "w.csv", LOG),
                        "--set angle=31 --keep-inputs",
                        convention,
                        "-o",
                        ei)
                .succeeded();
        for (String velocity : List.of("", "--in ai=AI")) {
            Csv.assertClose(
                    run("vs-from-ei", ei, "--set method=exact --in vs_low=VS", velocity)
                            .get("vs"),
                    new double[] {830, 1130, 1500},
                    0,
                    1e-6);
        }
        clathra("run vs-from-ei", ei, "--set angle=25").refused("made with angle=31");
    }

    @Test
    void needsAnAngleAndRefusesZero() {
        Path log = Product.write(folder, "w.csv", LOG);
        clathra("run vs-from-ei", log, "--in ei=5000").refused("--set angle=");
        clathra("run vs-from-ei", log, "--in ei=5000 --set angle=0").refused("nothing about Vs");
        assertThat(run("vs-from-ei", log, "--in ei=3000 --set angle=25 --set method=original --set k=0.001")
                        .get("flag"))
                .containsOnly(3);
    }

    @Test
    void matchingTheMeanRemovesAGainErrorAndSegmentsFollowTheTrend() {
        double[] depth = Csv.column(100, i -> i);
        double[] vp = Csv.column(100, i -> i < 40 ? 1700 + 10 * i : 2100 + (i - 40));
        Function<Double, Path> withGain = gain -> Csv.write(
                folder,
                gain + ".csv",
                "DEPT (m),VP (m/s),RHOB (g/cm3),EI (m/s*g/cm3)",
                depth,
                vp,
                Csv.column(100, i -> 2),
                Csv.column(100, i -> gain * 2.4 * vp[i]));
        String call = "--set angle=25 --set method=original --set k=0.15 --set match-mean=true";
        Csv.assertClose(
                run("vs-from-ei", withGain.apply(1.5), call).get("vs"),
                run("vs-from-ei", withGain.apply(1.0), call).get("vs"),
                0,
                1e-6);
        double[] predicted = run("vs-predict", withGain.apply(1.0)).get("vs");
        Line upper = Line.fit(Arrays.copyOf(depth, 40), Arrays.copyOf(predicted, 40));
        double[] kStar = run(
                        "vs-from-ei",
                        withGain.apply(1.0),
                        "--set angle=25 --set method=decomposed --set trend-segments=0:39")
                .get("k");
        assertThat(kStar[30]).isCloseTo(ElasticImpedance.kStar(upper.at(30) / 1000), within(1e-6));
        assertThat(kStar[50])
                .isCloseTo(ElasticImpedance.kStar(Line.fit(depth, predicted).at(50) / 1000), within(1e-6));
    }

    /** The experiments of Lee (2006). The manual's table must be what they give. */
    @Test
    void theManualsTableIsCurrent() {
        Map<String, List<Object>> wells = new LinkedHashMap<>();
        wells.put("Mallik 5L-38", List.of(shared("wells/mallik-5l-38.las"), "--range", "880:"));
        wells.put("Blake Ridge 995B", List.copyOf(Product.filesIn(shared("wells/blake-ridge-995b"))));
        wells.put("QSI well 2", List.of(shared("wells/qsi-well-2.las")));
        StringBuilder table = new StringBuilder();
        wells.forEach((name, files) -> {
            Csv well = run("elastic-impedance", files, "--set angle=25 --out ei,ai --keep-inputs");
            table.append(experiment(name, well, "None", 0, 1, ""));
            table.append(experiment("", well, "10 % noise", 0.1, 1, "--set smooth=11"));
            table.append(experiment("", well, "20 % noise", 0.2, 1, "--set smooth=11"));
            table.append(experiment("", well, "10 % gain", 0, 1.1, ""));
            table.append(experiment("", well, "50 % gain", 0, 1.5, ""));
            table.append(experiment("", well, "50 % gain, `match-mean`", 0, 1.5, "--set match-mean=true"));
        });
        assertThat(Product.read(Product.ROOT.resolve("docs/elastic-impedance.md")))
                .as("%n%s", table)
                .contains(table);
    }

    private String experiment(String name, Csv well, String label, double noise, double gain, String options) {
        Function<String, double[]> curve = column -> Arrays.stream(well.get(column))
                .map(value -> value
                        * (well.header().stream().anyMatch(cell -> cell.equalsIgnoreCase(column + " (km/s)"))
                                ? 1000
                                : 1))
                .toArray();
        double[] depth = well.get("dept");
        double[] vs = curve.apply("vs");
        double[] ei = well.get("ei");
        Random random = new Random(2006);
        Arrays.setAll(ei, i -> gain * ei[i] * (1 + noise * random.nextDouble(-1, 1)));
        double[] trend = Arrays.stream(depth).map(Line.fit(depth, vs)::at).toArray();
        double[] vp = curve.apply("vp");
        double[] ai = well.get("ai");
        Path log = Csv.write(
                folder,
                "trial.csv",
                "DEPT (m),EI (m/s*g/cm3),VP (m/s),RHOB (g/cm3),VS_LOW (m/s)",
                depth,
                ei,
                vp,
                Csv.column(ai.length, i -> ai[i] / vp[i]),
                trend);
        Function<double[], String> score = result -> {
            double[] errors = Csv.column(vs.length, i -> (result[i] + 0 * ei[i]) / vs[i] - 1);
            double lost = 1
                    - (double) Statistics.of(errors).count() / Statistics.of(ei).count();
            return Numbers.fixed(100 * Statistics.rootMeanSquare(errors), 0)
                    + (lost >= 0.05 ? " (" + Numbers.fixed(100 * lost, 0) + ")" : "");
        };
        return Stream.of("original --set k=0.25", "original --set k-max=1", "original", "decomposed", "hybrid", "exact")
                .map(method -> score.apply(run("vs-from-ei", log, "--set angle=25 --set method=" + method, options)
                        .get("vs")))
                .collect(Collectors.joining(
                        " | ", "| " + name + " | " + label + " | " + score.apply(trend) + " | ", " |\n"));
    }
}
