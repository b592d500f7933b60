package org.clathra.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clathra.testkit.Cube;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Checkshots and horizons in the layouts of other programs. A bar in a table stands for the end of a line. */
class SideTablesTest {
    private static final String TIE =
            "hydrate-velocity well.las --in vp=dt40.sgy --well-at 102,202 --seafloor 2000 --checkshot ";
    private static final String CUBE = "hydrate-velocity --in vp=cube.sgy --in phi=0.4 --top ";
    private static final String LINE = "hydrate-velocity --in vp=line2d.sgy --in phi=0.4 --top ";

    @TempDir
    Path folder;

    private OrdinaryFilesTest.Result run(String command) {
        return OrdinaryFilesTest.run(folder, command);
    }

    private void table(String text) {
        Product.write(folder, "t.txt", text.replace('|', '\n') + "\n");
    }

    /** Rewrites each row of a reference horizon. */
    private void rewrite(String reference, String heading, Function<double[], String> row) {
        table(heading
                + Product.read(OrdinaryFilesTest.FILES.resolve(reference))
                        .lines()
                        .map(line -> row.apply(Stream.of(line.split(" "))
                                .mapToDouble(Double::parseDouble)
                                .toArray()))
                        .collect(Collectors.joining("|")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "OWT (s);MD (ft)|1,000;0|1,500;2952,756",
                "Depth (m),Interval time (ms),Vertical one way time (ms),Velocity (m/s)|0,0,1000,1500|900,500,1500,1800",
                "MD TWT|900 -3000|450 -999.25|0 -2000",
                "TVDSS,TWT|-1500,2000|-2400,3000",
                "Well,MD,TWT|Other,0,100|Other,900,1000|TERN BANK 1,0,2000|TERN BANK 1,900,3000",
                "Depth (mbrf),Depth (mbsf),TWT (s)|1511,0,2.0|2411,900,3.0",
                "0 2.0|900 3.0"
            })
    void checkshotsAreReadByTheirHeadings(String text) {
        assertSameShots(text, "MD TWT|0 2000|900 3000");
    }

    @Test
    void checkshotsMayBeWrappedIntoPairsOfColumns() {
        assertSameShots(
                "#MD\tTWT\tMD\tTWT|#0\t2000\t300\t2333.33|#600\t2666.67\t900\t3000",
                "MD TWT|0 2000|300 2333.33|600 2666.67|900 3000");
    }

    private void assertSameShots(String text, String plain) {
        table(text);
        Product.write(folder, "plain.txt", plain.replace('|', '\n') + "\n");
        assertThat(run(TIE + "t.txt")).matches(result -> result.isLike(run(TIE + "plain.txt")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            value = {
                "MD,Time|0,1000|900,1500 > head it TWT or OWT",
                "MD,TWT|0,2000|900,2250 > one-way or two-way",
                "MD,TWT|0,2000|400,2500|900,2400 > at 900 m the time falls",
                "MD,TVD,X|0,0,1|900,900,1 > found no time",
                "Well,MD,TWT|A,0,2000|A,900,3000|B,0,2000|B,900,3000 > t.txt:A",
                "MD,TWT|1500,2000|2400,3000 > covers 0 %"
            })
    void doubtfulCheckshotsAreNamed(String text, String words) {
        table(text);
        assertThat(run(TIE + "t.txt")).matches(result -> result.says(words));
    }

    @Test
    void timesAndDepthsAreNeverMixed() {
        assertThat(run(TIE + "c-ref.txt --z-unit m")).matches(result -> result.says("error", "volumes are in depth"));
        assertThat(run("hydrate-velocity in-time.csv --in vp=dt40.sgy --well-at 102,202 --z-unit m --hang-from 0"))
                .matches(result -> result.says("error", "is in two-way time"));
        rewrite("h-ref.txt", "Inline,Xline,Depth (m)|", at -> at[0] + "," + at[1] + "," + at[2]);
        assertThat(run(CUBE + "t.txt")).matches(result -> result.says("error", "is in depth"));
        assertThat(run("hydrate-auto base.las --set water-bearing=1200:1210ms"))
                .matches(result -> result.says("error", "is in time"));
    }

    @Test
    void aWellInTimeGetsItsDepthsFromTheSeaFloor() throws IOException {
        String job =
                "stability-zone in-time.csv --in rhob=rhob.sgy --well-at 11,102 --seafloor 2000 --set water-depth=1500 --set seafloor-temperature=4 --set gradient=40";
        new Cube().with(cube -> cube.start = 2000).write(folder.resolve("rhob.sgy"), (inline, crossline, time) -> 1.8);
        assertThat(run(job).get("temperature.mean")).isCloseTo(4 + 0.04 * 38 * 0.85, within(1e-6));
    }

    @Test
    void aHorizonMayHaveItsColumnsInAnyOrderAndUnit() {
        OrdinaryFilesTest.Result right = run(CUBE + "h-ref.txt");
        Map<String, Function<double[], String>> layouts = Map.of(
                "TWT (s);Crossline;Inline|", at -> at[2] / 1000 + ";" + at[1] + ";" + at[0],
                "Easting,Northing,Amplitude,Time|",
                        at -> (500_000 + 25 * (at[1] - 201)) + "," + (3_000_000 + 25 * (at[0] - 101)) + ",7," + -at[2],
                "", at -> at[0] + " " + at[1] + " 612345.5 4123456.5 " + at[2]);
        layouts.forEach((heading, row) -> {
            rewrite("h-ref.txt", heading, row);
            assertThat(run(CUBE + "t.txt")).as(heading).matches(result -> result.isLike(right));
        });
    }

    @Test
    void oneOfSeveralIsChosenByName() {
        rewrite("h-ref.txt", "Inline,Crossline,Seabed,BSR|", at -> at[0] + "," + at[1] + ",2000," + at[2]);
        assertThat(run(CUBE + "t.txt")).matches(result -> result.says("error", "Seabed, BSR"));
        assertThat(run(CUBE + "t.txt:BSR")).matches(result -> result.isLike(run(CUBE + "h-ref.txt")));
        assertThat(run(CUBE + "h-two.txt:Seabed+40")).matches(result -> result.isLike(run(CUBE + "h-ref.txt+40")));
        rewrite("h2d-ref.txt", "Line,CDP,TWT|", at -> "TB-01," + at[0] + "," + at[1] + "|TB-02," + at[0] + ",2300");
        assertThat(run(LINE + "t.txt")).matches(result -> result.says("error", "TB-01, TB-02"));
        assertThat(run(LINE + "t.txt:TB-01")).matches(result -> result.isLike(run(LINE + "h2d-ref.txt")));
        rewrite("h-ref.txt", "", at -> at[0] + " " + at[1] + " " + at[2] + "|" + at[0] + " " + at[1] + " 2300");
        assertThat(run(CUBE + "t.txt")).matches(result -> result.says("error", "two different picks"));
    }

    @Test
    void aShotPointIsNotTakenForZWithoutHeadings() {
        rewrite(
                "h2d-ref.txt",
                "",
                at -> (500_000 + 25 * (at[0] - 1001)) + " 3000000 " + at[0] + " " + (at[0] + 1200) + " " + at[1]);
        assertThat(run(LINE + "t.txt")).matches(result -> result.isLike(run(LINE + "h2d-ref.txt")));
    }

    @Test
    void aTrendIsReadAgainstTheVolumesOwnAxis() {
        table("Porosity trend|MD (m);TWT (s);PHIT (%)|0;-1,0;40|900;-3,0;40");
        String job = "hydrate-velocity --in vp=cube.sgy --in phi=";
        assertThat(run(job + "t.txt:PHIT")).matches(result -> result.isLike(run(job + "0.4")));
    }

    @Test
    void aCountIsNotTakenForZNorOneWayTimeForTwoWay() {
        rewrite(
                "h2d-ref.txt",
                "",
                at -> (500_000 + 25 * (at[0] - 1001)) + " 3000000 " + (at[0] / 2 + 1600) + " " + at[1] / 1000);
        assertThat(run(LINE + "t.txt")).matches(result -> result.isLike(run(LINE + "h2d-ref.txt")));
        table("OWT (s),SH (v/v),PHI (v/v),VP (m/s)|1.00,0.5,0.4,2000|1.01,0.5,0.4,2000");
        assertThat(run("gas-in-place t.txt").get("net_thickness")).isCloseTo(40, within(1e-6));
    }

    @Test
    void coordinatesInFeetMayBeSaidInTheTextHeaderAlone() throws IOException {
        Path file = new Cube().write(folder.resolve("feet.sgy"), (inline, crossline, time) -> 0.5);
        byte[] bytes = Files.readAllBytes(file);
        ByteBuffer.wrap(bytes)
                .put("%-3200s".formatted("C 1 COORDINATES IN US SURVEY FEET").getBytes(StandardCharsets.US_ASCII));
        Files.write(file, bytes);
        assertThat(run("gas-in-place --in sh=feet.sgy --in phi=0.4 --in vp=2000")
                        .get("area"))
                .isCloseTo(12 * 625 * 0.3048 * 0.3048, within(0.01));
    }

    @ParameterizedTest
    @ValueSource(strings = {"# Projection: UTM 15N", "# Picked in March", "# Time in ms"})
    void aCommentAboveBarePicksIsNotTheirHeadings(String comment) {
        rewrite("h2d-ref.txt", comment + "|", at -> (500_000 + 25 * (at[0] - 1001)) + " 3000000 " + at[1]);
        assertThat(run(LINE + "t.txt")).matches(result -> result.isLike(run(LINE + "h2d-ref.txt")));
    }
}
