package org.clathra.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.clathra.tests.Product.clathra;
import static org.clathra.tests.Product.run;
import static org.clathra.tests.Product.shared;
import static org.clathra.tests.Product.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Logs as people have them. Each must give the clean file's result, or say why it cannot. */
class ReadingTest {
    private static final Path CASES = Product.ROOT.resolve("test-resources/logs");
    private static final String ROWS =
            "900;2200;830;3.9;0.32\n900.5;2650;1130;12;0.33\n901;3150;1500;55;0.31\n901.5;NULL;1210;18;0.3\n902;2400;960;6.5;0.34\n";
    private static final String HEADER = "DEPT (m);VP (m/s);VS (m/s);RT (ohm.m);PHI (v/v)\n";

    @TempDir
    Path folder;

    static Stream<Path> cases() {
        return Product.filesIn(CASES).stream().filter(file -> !file.toString().endsWith(".tsv"));
    }

    private static void assertClean(Object... fileAndOptions) {
        Csv clean = run("hydrate-joint", CASES.resolve("clean.las"));
        Csv actual = run("hydrate-joint --depth-unit m", List.of(Product.words(fileAndOptions)));
        for (String column : List.of("dept", "sh", "rw", "flag")) {
            Csv.assertClose(actual.get(column), clean.get(column), 1e-8, 1e-6);
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void everySpellingGivesTheCleanResult(Path file) {
        assertClean(file);
    }

    static Stream<String> tables() {
        return Stream.of(
                "Survey 12, run 3\n\nDepth;Vp;Vs;Deep resistivity;Porosity\n(m);(m/s);(m/s);(ohm-m);(frac)\n" + ROWS
                        + "\nMean;2600;1126;19;0.32\n",
                "# depth_m vp_m_s vs_m_s rt_ohmm phi\n" + ROWS.replace(";", "   "),
                "Depth (m)  P-wave velocity (m/s)  S-wave velocity (m/s)  Ring resistivity (Ω·m)  Porosity\n"
                        + ROWS.replace(';', ' '),
                "\"Depth\n(mbsf)\",VP,VS,RT,PHI\n" + ROWS.replace(';', ',').replace("NULL", "-9999"),
                HEADER + ROWS.replace('.', ',').replaceAll("(\\d)(\\d{3})", "$1.$2"),
                HEADER.replace(';', '\t')
                        + ROWS.replaceAll("(\\d)(\\d{3})", "$1,$2")
                                .replace(';', '\t')
                                .replace("NULL", ""),
                HEADER.replace(';', '|')
                        + ROWS.replace(';', '|')
                                .replaceAll("0\\.(3\\d)\n", "$1%\n")
                                .replace("NULL", "1e30"),
                "Hole;No;" + HEADER + ROWS.replaceAll("(?m)^(?=9)", "U1517A;7;").replace("NULL", "-999.25.00000"),
                HEADER + "#DIV/0!;1;1;1;0.5\n" + ROWS.replace("901;", HEADER + "901;"),
                HEADER.replace("VP (m/s)", "VP (km/s)").replace("v/v", "%") + ROWS,
                "m;m/s;m/s;ohm.m;v/v\nDepth;Vp;Vs;Rt;Phi\n" + ROWS,
                "Depth (m);Velocity (m/s);;Resistivity (ohm.m);Porosity\n;P;S;Deep;\n" + ROWS,
                HEADER.replace(";RT", ";;RT").replace(';', '\t') + ROWS.replace(';', '\t'),
                HEADER.replace("VP (", "DT_2 (").replace("RT (ohm.m)", "Resistivity (deep)")
                        + ROWS.replace("NULL", "9999"),
                "Depth (m);VP (m/s);VS (m/s);Depth (m);RT (ohm.m);PHI (v/v)\n900;2200;830;902;6.5;0.34\n900.5;2650;1130;901.5;18;0.3\n901;3150;1500;901;55;0.31\n901.5;;1210;900.5;12;0.33\n902;2400;960;900;3.9;0.32\n",
                HEADER + ROWS + "902;2400;960;6.5;0.34\n");
    }

    @ParameterizedTest
    @MethodSource("tables")
    void readsUntidyTables(String text) {
        assertClean(write(folder, "table.txt", text));
    }

    static Stream<Arguments> ambiguous() {
        String las = Product.read(CASES.resolve("clean.las"));
        return Stream.of(
                Arguments.of("DEPT (m);VP (m/s);PHI (%)\n900;2,200;32\n901;2,650;33\n", "--decimal"),
                Arguments.of("DEPT (m),VP,PHI\n900,5200,0.3\n901,5300,0.3\n", "--unit vp=m/s or ft/s"),
                Arguments.of("DEPT (m),DT (us/m),PHI\n900,127,0.3\n901,130,0.3\n", "--unit vp=us/ft"),
                Arguments.of("DEPT (m),VP (m/s),PHI\n900,2200,0,3\n901,2300,0,3\n", "the header has 3 cells"),
                Arguments.of(ROWS, "no row of names"),
                Arguments.of("Well,DEPT (m),RT,PHI\nA,1,2,0.3\nB,1,9,0.3\n", "'A' and 'B'"),
                Arguments.of(HEADER + ROWS + "A;B;C;D;E\n" + ROWS, "line 7"),
                Arguments.of(las.replace("2650 1130", "1130"), "line 18"),
                Arguments.of(Product.read(CASES.resolve("wrapped.las")).replace("2650 1130", "1130"), "line 20"),
                Arguments.of(las.replace("DEPT .M ", "DEPT .LEAGUE "), "--unit depth="),
                Arguments.of("1 ".repeat(600_000), "longer than"),
                Arguments.of("A,".repeat(30_000) + "\n" + "1,".repeat(30_000), "the limit is 20000"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("ambiguous")
    void refusesWhatItWouldHaveToGuess(String text, String message) {
        clathra("run hydrate-joint", write(folder, "log.txt", text)).refused(message);
    }

    @Test
    void optionsSettleAnAmbiguousFile() {
        Path log = write(folder, "a.csv", "Level;VP (m/s);X\n900;2,200;32\n901;-1;33\n");
        assertThat(run(
                                "hydrate-joint",
                                log,
                                "--decimal point --in depth=Level --unit depth=ft --in phi=X --unit phi=% --null -1")
                        .get("flag"))
                .containsExactly(0, 1);
        Path names = write(folder, "names.csv", "curve,depth,Level\ncurve,porosity,X\n");
        assertThat(run("hydrate-joint", log, "--decimal point --names", names).get("flag"))
                .containsExactly(0, 2);
        clathra("info", log, "--names", write(folder, "bad.csv", "\ncurve,porosty,X\n"))
                .refused("line 2", "'porosity'");
    }

    @Test
    void prefersTheDeepestResistivityAndDensityToNeutron() {
        Path log = write(
                folder,
                "w.csv",
                "MD (m),SFLU (ohmm),ILD (ohmm),ILM (ohmm),NPHI (%),RHOB (g/cc),VS (ft)\n1,2,8,4,45,2.1,1200\n");
        assertThat(clathra("run hydrate-joint", log).succeeded().err())
                .contains(
                        "rt = ILD (ohm.m); passed over SFLU, ILM",
                        "phi = density-porosity.phi; passed over NPHI",
                        "VS is not used");
    }

    @Test
    void catchesUnitsThatTheValuesContradict() {
        Product.Outcome slowness =
                clathra("run elastic-impedance", shared("wells/qsi-well-5.las"), "--set angle=0 -o -");
        assertThat(slowness.csv().get("ai")[0]).isCloseTo(304_800 / 127.134 * 2.262, within(0.01));
        assertThat(slowness.err()).contains("Vp is labelled km/s", "Vs is labelled km/s", "vs = Vs (us/ft)");
        assertThat(clathra("run vs-predict", shared("wells/qsi-well-2.las"), "--in phi=NPHI")
                        .succeeded()
                        .err())
                .contains("NPHI is labelled PU", "NPHI (v/v)");
    }

    @Test
    void masksABadHole() {
        Path log = write(
                folder,
                "w.csv",
                "DEPT (m),RT (ohm.m),RHOB (g/cm3),CALI (mm),DRHO (kg/m3)\n1,9,2.1,250,10\n2,9,2.1,400,10\n3,9,2.1,250,-200\n");
        assertThat(run("hydrate-archie", log, "--max-caliper 12 --max-drho 0.1").get("flag"))
                .containsExactly(0, 6, 6);
    }

    @Test
    void aCurveThatTheDataLineNamesOtherwiseIsNotTakenUnasked() {
        Path log = write(
                folder,
                "w.las",
                "~V\nVERS. 2.0:\n~C\nDEPT.M:\nRHOB.G/CC:\nGR.API:\nSP.MV:\n~A DEPT CALI RHOB DT\n1 2.9 2.0 100\n2 2.9 2.0 100\n");
        clathra("run density-porosity", log).refused("also named CALI", "--in rhob=RHOB");
    }

    @Test
    void agreesWithLasioOnItsOwnFiles() throws IOException {
        Path files = shared("formats/las");
        List<String> lines = Files.readAllLines(files.resolve("expected.tsv"));
        for (String line : lines.subList(1, lines.size())) {
            String[] row = line.split("\t", -1);
            String info = clathra("info --json", files.resolve(row[0])).out();
            if (row[0].startsWith("3.0/")) {
                assertThat(Product.number(info, "rows")).as(row[0]).isPositive();
            }
            if (!row[8].startsWith("doubtful") && !row[1].equals("peer-refuses")) {
                assertThat(Product.json(info, "rows")).as(row[0]).isEqualTo(Integer.valueOf(row[1]));
                assertThat((List<?>) Product.json(info, "curves")).as(row[0]).hasSize(Integer.parseInt(row[2]));
                assertCurves(row, (List<?>) Product.json(info, "curves"));
            }
        }
        assertThat(Product.json(
                        clathra("info --json", files.resolve("issue92.las")).out(), "curves", 0, "name"))
                .isEqualTo("DEPT");
    }

    private static void assertCurves(String[] row, List<?> curves) {
        for (int i = 0; i < curves.size(); i++) {
            Map<?, ?> curve = (Map<?, ?>) curves.get(i);
            String name = row[5].split(",")[i];
            String sum = row[7].split(",")[i];
            int count = (Integer) curve.get("count");
            assertThat(count).as(row[0]).isEqualTo(Integer.parseInt(row[6].split(",")[i]));
            if (!name.startsWith("UNKNOWN")) {
                assertThat(((String) curve.get("name")).toUpperCase(Locale.ROOT))
                        .isEqualTo(name);
            }
            if (count > 0 && !sum.equals("text")) {
                assertThat(((Number) curve.get("mean")).doubleValue() * count)
                        .as(row[0])
                        .isCloseTo(Double.parseDouble(sum), within(1e-6 * Math.abs(Double.parseDouble(sum)) + 1e-9));
            }
        }
    }

    @Test
    void infoReportsTheOtherFilesAfterOneThatItRefuses() {
        Product.Outcome outcome = clathra("info --json", folder.resolve("absent.las"), CASES.resolve("clean.las"));
        List<String> lines = outcome.out().lines().toList();
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(Product.json(lines.get(0), "error").toString()).contains("no such file");
        assertThat(Product.number(lines.get(1), "curves", 1, "mean")).isEqualTo(2600);
    }
}
