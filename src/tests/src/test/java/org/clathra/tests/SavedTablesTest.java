package org.clathra.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.clathra.tests.Product.clathra;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clathra.testkit.Cube;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables as laboratories and drillers head them, each against the value that its plain form gives. */
class SavedTablesTest {
    @TempDir
    Path folder;

    private Path table(String name, String heading, int rows, IntFunction<String> row) {
        return Product.write(
                folder,
                name,
                heading + "\n" + IntStream.range(0, rows).mapToObj(row).collect(Collectors.joining("\n")) + "\n");
    }

    private Path resistivity() {
        return table("rt.csv", "DEPT (m),RT (ohm.m)", 601, i -> i / 2.0 + ",2");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Sample,Depth (cmbsf),Cl (mM)|0.09",
                "Total depth (m),Sub-bottom depth (m),Cl (mM)|9",
                "Depth (m),Subseafloor depth (m),Cl (mM)|9"
            })
    void coresHangFromTheSeaFloorInTheirOwnUnit(String heading, double deepest) {
        double[] depths = Product.run(
                        "hydrate-chloride", table("c.csv", heading, 10, i -> (800 + i) + "," + i + ",559"))
                .get("dept");
        assertThat(depths[9]).isCloseTo(deepest, within(1e-9));
    }

    @Test
    void samplesWithWordsForDepthsAreNotTheHeadings() {
        Path cores = table(
                "c.csv",
                "Sample,Depth (mbsf),Chloride (mM)\nIAPSO,n.a.,559\nCTD,mudline,n.d.",
                10,
                i -> "IW" + i + "," + i + ",559");
        assertThat(Product.run("hydrate-chloride", cores).get("sh")).hasSize(10);
    }

    @Test
    void chlorideByTwoMethodsIsJoined() {
        Path cores = table(
                "c.csv",
                "Depth (mbsf),Cl titration (mM),Cl IC (mg/L)",
                20,
                i -> i + (i % 2 == 0 ? ",559," : ",,19818"));
        assertThat(Product.run("hydrate-chloride", cores).get("sh")).hasSize(20).doesNotContain(Double.NaN);
    }

    @ParameterizedTest
    @CsvSource({
        "GeoB No.,13801-2,13802-1,more than one station",
        "Hole,1244C,1251B,more than one site",
        "Latitude,44.5,45.5,degrees apart",
        "Sample label,1244C-1H,1251B-1H,start again"
    })
    void twoPlacesNeverPassInSilence(String heading, String one, String other, String words) {
        Path cores = table(
                "c.csv",
                heading + ",Depth (mbsf),Cl (mM)",
                20,
                i -> (i < 10 ? one : other) + "," + (i % 10 + i / 10 * 0.5) + ",559");
        assertThat(clathra("run hydrate-chloride", cores).err()).contains(words);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Depth (m),Top (m),Base (m),Vp (m/s)\n50,0,100,1600\n150,100,200,2000",
                "Top (m),Thickness (m),Vp (m/s)\n0,100,1600\n100,100,2000",
                "Top,Base (ft),Vp (m/s)\n0,328.084,1600\n328.084,656.168,2000",
                "ztop,zbot,Vp (m/s)\n0,100,1600\n100,200,2000"
            })
    void intervalsAreSteps(String text) {
        double[] vp = clathra("convert", resistivity(), Product.write(folder, "v.csv", text), "-o -")
                .csv()
                .get("vp");
        assertThat(new double[] {vp[20], vp[180], vp[220], vp[380]}).containsExactly(1600, 1600, 2000, 2000);
    }

    @Test
    void plugsInClustersAreJoinedAcrossTheirGaps() {
        Path plugs = table("p.csv", "Depth (m),Porosity", 24, i -> (i / 3 * 40 + i % 3 * 0.8) + ",0.6");
        assertThat(clathra("convert", resistivity(), plugs, "-o -").csv().get("porosity")[40])
                .isEqualTo(0.6);
    }

    @ParameterizedTest
    @CsvSource({"Resistivity log (ohm-m),4", "RES_LN (ohm.m),4", "LOGRT,0.60206", "ln RT (ohm.m),1.386294"})
    void aLogarithmIsUndoneOnlyWhereItIsOne(String heading, String value) {
        Path log = table("l.csv", "Depth (m)," + heading, 40, i -> i + "," + value);
        assertThat(Product.run("hydrate-archie", log, "--in phi=0.5 --set a=1 --set m=2 --set n=2 --set rw=0.25")
                        .get("sh")[0])
                .isCloseTo(0.5, within(1e-5));
    }

    /** The hole is straight to 100 m, and then falls at 60 degrees to 300 m along it, which is 200 m down. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "MD,Inc,Azi\n0,0,0\n328,0,0\n329,60,0\n985,60,0\n# All depths in feet",
                "MD,Inc,Azi,Depth Unit\n0,0,0,ft\n328,0,0,ft\n329,60,0,ft\n985,60,0,ft",
                "MD ('),Inc,Azi\n0,0,0\n328,0,0\n329,60,0\n985,60,0",
                "MD,Inc,Azi,DLS (deg/100ft)\n0,0,0,0\n328,0,0,0\n329,60,0,9\n985,60,0,0",
                "X (m),Y (m),TVD (ft)\n0,0,0\n0,0,328.08\n173.2,0,656.17"
            })
    void feetMayBeSaidAnywhereInASurvey(String text) {
        String summary = Product.summary(
                folder,
                "gas-in-place",
                resistivity(),
                "--in sh=0.5 --in phi=0.5 --deviation",
                Product.write(folder, "d.csv", text));
        assertThat(Product.number(summary, "values", "net_thickness")).isCloseTo(200, within(1.0));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ILINE_NO : 21-24  XLINE_NO: 9-12",
                "Inline/Crossline byte locations: 21/9",
                "IL 21 4I  XL 9 4I",
                "3D LINE 21 4   3D TRACE 9 4"
            })
    void aTerseTextHeaderIsBelieved(String line) throws IOException {
        Path cube = new Cube()
                .with(own -> {
                    own.inlineByte = 21;
                    own.crosslineByte = 9;
                })
                .write(folder.resolve("c.sgy"), (inline, crossline, sample) -> 1);
        try (FileChannel file = FileChannel.open(cube, StandardOpenOption.WRITE)) {
            file.write(
                    ByteBuffer.wrap(
                            String.format(Locale.ROOT, "%-3200s", "C 1 " + line).getBytes(StandardCharsets.US_ASCII)),
                    0);
        }
        assertThat(clathra("info", cube).err()).contains("bytes 21 and 9");
    }

    @Test
    void aStrayLineNumberIsNamed() throws IOException {
        Path cube = new Cube()
                .with(own -> {
                    own.places = new ArrayList<>(Cube.grid(6, 6));
                    own.places.set(20, new int[] {99_999, own.places.get(20)[1]});
                })
                .write(folder.resolve("c.sgy"), (inline, crossline, sample) -> 0.5);
        assertThat(clathra("run gas-in-place --in phi=0.4 --in vp=1800 --in", "sh=" + cube)
                        .err())
                .contains("form no grid", "99999");
    }
}
