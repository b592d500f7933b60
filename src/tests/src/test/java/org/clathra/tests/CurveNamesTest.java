package org.clathra.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.clathra.tests.Product.clathra;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A curve's description, unit and values count beside its name. */
class CurveNamesTest {
    @TempDir
    Path folder;

    /** Each curve is NAME.UNIT:DESCRIPTION=VALUE. */
    private String notes(String curves) {
        List<String[]> parts =
                Stream.of(curves.split(";")).map(curve -> curve.split("=")).toList();
        String row = parts.stream().map(part -> part[1]).collect(Collectors.joining(" ")) + "\n";
        Path log = Product.write(
                folder,
                "w.las",
                "~V\nVERS. 2.0:\n~C\nDEPT.M :\nRT.OHMM :\nPHI.V/V :\n"
                        + parts.stream()
                                .map(part -> part[0].replace(":", " : ") + "\n")
                                .collect(Collectors.joining()) + "~A\n1 5 0.4 " + row + "2 5 0.4 " + row);
        return clathra("run hydrate-joint", log).err();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            value = {
                "DT1.US/F:compressional=150;DT2.US/F:shear=400 > vp = DT1 > vs = DT2",
                "DT1.US/F:=400;DT2.US/F:=150 > vp = DT2 > vs = DT1",
                "DT.US/F:shear slowness=400;DTS.US/F:P-wave slowness=150 > vp = DTS > vs = DT (",
                "VP.M/S:S-wave velocity=800;VEL.M/S:=2000 > vp = VEL > vs = VP",
                "SVEL.M/S:sonic velocity in m/s=2000 > vp = SVEL > use=pr",
                "DTCO.US/F:=150;DTS.US/F:Stoneley slowness=250 > use=pr > DTS is not used for vs",
                "DTCO.US/F:=150;VSH.:=35 > vp = DTCO > use=pr",
                "DTCO.US/F:=150;ZZ9.US/F:=400 > use=pr > --in vs=ZZ9"
            })
    void sonicLogsAreToldApart(String curves, String one, String other) {
        assertThat(notes(curves)).contains(one, other);
    }

    @Test
    void runsThatCoverTheSameDepthsAreNotSpliced() {
        Path log = Product.write(
                folder, "w.csv", "DEPT (m),RT_1 (ohm.m),RT_2 (ohm.m),PHI_R1 (v/v),PHI_R2 (%)\n1,5,9,0.4,\n2,5,9,,40\n");
        Product.Outcome outcome = clathra("run hydrate-archie -o -", log);
        assertThat(outcome.err()).contains("rt = RT_1", "PHI is spliced from PHI_R1, PHI_R2");
        assertThat(outcome.csv().get("sh")[1]).isEqualTo(outcome.csv().get("sh")[0]);
    }

    @Test
    void eachToolOfARealWorkbookKeepsItsOwnDepths() {
        assertThat(clathra("run hydrate-joint", Product.shared("wells/nankai-c0002/logs.xlsx"))
                        .succeeded()
                        .err())
                .contains("Merged 5 tables", "rt = Ring res");
    }
}
