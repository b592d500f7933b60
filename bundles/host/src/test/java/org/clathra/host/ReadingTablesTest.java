package org.clathra.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clathra.api.InputException;
import org.clathra.api.Quantity;
import org.clathra.physics.Statistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables of logs, cores and surveys as people save them. A bar stands for the end of a line. */
class ReadingTablesTest {
    private static final String LOG = "DEPT (m),RT (ohm.m)"
            + IntStream.rangeClosed(0, 400).mapToObj(i -> "|" + i / 4.0 + ",2").collect(Collectors.joining());

    @TempDir
    Path folder;

    private final Journal journal = Journal.silent();
    private final LogReader reader = new LogReader(List.of(), journal);

    private Path file(String name, String text) {
        try {
            return Files.writeString(folder.resolve(name), text.replace('|', '\n') + "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Well well(String... tables) {
        return reader.read(
                IntStream.range(0, tables.length)
                        .mapToObj(i -> file("t" + i + ".txt", tables[i]))
                        .toList(),
                journal);
    }

    private static double[] values(Well well, Quantity quantity) {
        return well.recognise(quantity).stream()
                .filter(Well.Recognised::preferred)
                .findFirst()
                .orElseThrow()
                .values();
    }

    private static double at(Well well, Quantity quantity, double depth) {
        return values(well, quantity)[Arrays.binarySearch(well.log().axis(), depth)];
    }

    private String said() {
        return journal.entries().toString();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Section,Top offset (cm),Depth in section (cm),Depth CSF-A (m),Cl (mM)|1,5,140,10,550|2,8,75,20,540|3,1,20,30,530",
                "Depth (mbrf),Depth (mcd),Depth (mbsf),Cl (mM)|2010,11,10,550|2020,23,20,540|2030,34,30,530",
                "Core top depth (m),Sample depth (m),Cl (mM)|9.5,10,550|19,20,540|28.5,30,530",
                "Bottom depth CSF-A (m),Top depth CSF-A (m),Cl (mM)|10.1,10,550|20.1,20,540|30.1,30,530",
                "Depth water [m]\tDepth sed [m]\tCl- [mmol/l]|800\t10\t550|800\t20\t540|800\t30\t530",
                "Depth,Cl|1000cm,550 mM|2000cm,540 mM|3000cm,530 mM",
                "Depth (m),Cl IC (mM),Chloride (mol/l) titration|10,550,|20,,0.54|30,530,0.531",
                "Event,Depth (m),Chloride (mM)|164-995A,10,550|164-995A,20,540|164-995B,30,530",
                "Core,Depth (m),Chloride (mM),Remark|1F,ca. 5,555,wet|2F,10,550,wet|3F,20,540,dry|4F,30,530,dry"
            })
    void poreWaterIsReadAtItsDepthBelowTheSeaFloor(String table) {
        Well well = well(table.replace("Cl IC", "Chloride IC"));
        assertThat(well.log().axis()).containsExactly(new double[] {10, 20, 30}, within(1e-9));
        assertThat(values(well, Quantity.CHLORIDE)).containsExactly(new double[] {550, 540, 530}, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            value = {
                "Station,Depth (m),Cl (mM)|A1,1,550|A1,2,540|B7,1,530|B7,2,520 > B7",
                "Core,Depth (m),Cl (mM)|GC-1,1,550|GC-1,2,550|GC-1,3,540|GC-2,1.5,530|GC-2,2.5,520|GC-2,3.5,520 > GC-2",
                "Lat,Lon,Depth (m),Cl (mM)|44.5,-125.1,1,550|44.9,-125.6,2,540 > degrees apart"
            })
    void samplesOfSeveralPlacesAreNotOneProfile(String table, String words) {
        assertThatThrownBy(() -> well(table)).isInstanceOf(InputException.class).hasMessageContaining(words);
    }

    @Test
    void oneStationIsChosenByName() {
        reader.settle(null, null, "b7", Double.NaN);
        assertThat(values(well("Station,Depth (m),Cl (mM)|A1,1,550|A1,2,540|B7,1,530|B7,2,520"), Quantity.CHLORIDE))
                .containsExactly(530, 520);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Top (m),Base (m)",
                "From (m),To (m)",
                "Depth top [m],Depth bot [m]",
                "TOP_MD (m),BASE_MD (m)",
                "TopDepth (m),BottomDepth (m)"
            })
    void aTableByTopAndBaseHoldsItsValuesBetweenThemAndNowhereElse(String headings) {
        Well well = well(headings + ",Vp (m/s)|60,150,1800|10,20,1600|20,50,1700", LOG);
        assertThat(well.log().axis()).hasSize(401);
        assertThat(DoubleStream.of(9.75, 10, 19.75, 20, 50, 55, 100)
                        .map(depth -> at(well, Quantity.P_VELOCITY, depth))
                        .toArray())
                .containsExactly(Double.NaN, 1600, 1600, 1700, 1700, Double.NaN, 1800);
    }

    @Test
    void intervalsByThemselvesCountByTheirThicknessAndMustNotOverlap() {
        assertThat(Statistics.of(values(well("Top (ft),Base (ft),Vp (m/s)|0,30,1600|30,120,2000"), Quantity.P_VELOCITY))
                        .mean())
                .isCloseTo(1900, within(1.0));
        assertThatThrownBy(() -> well("Top (m),Base (m),Vp (m/s)|0,30,1600|20,120,2000"))
                .hasMessageContaining("overlap");
    }

    @Test
    void sparsePointsAreDrawnOntoTheLogsAndDoNotDisplaceOne() {
        String porosity = "Depth (m),Porosity (v/v)|0,0.6|10,0.5|20,0.5|80,0.2|300,0.2";
        Well well =
                well(porosity, "Top (m),Base (m),Vp (m/s)|0,50,1600|50,90,1700", LOG.replace("RT (ohm.m)", "GR (API)"));
        assertThat(well.log().axis()).hasSize(401);
        assertThat(at(well, Quantity.POROSITY, 50)).isCloseTo(0.35, within(1e-9));
        assertThat(well(porosity, LOG.replace("RT (ohm.m)", "RHOB (g/cm3)")).recognise(Quantity.POROSITY))
                .noneMatch(Well.Recognised::preferred);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            value = {
                "DEPT (m),log10(RT) > -0.30103 > 1",
                "DEPT (m),ILD_log10 > -0.30103 > 1",
                "DEPT (m),RT (log10 ohm.m) > -0.30103 > 1",
                "DEPT (m),ln Rt (ohm.m) > -0.693147 > 2.302585",
                "DEPT (m),RT [log(ohm.m)] > -0.30103 > 1",
                "DEPT (m),LOG_RT > -0.30103 > 1",
                "DEPT (m),RT_LOG > 0.5 > 10",
                "% DEPT, 'RT' > 0.5 > 10",
                "DEPT,RT|m,ohm.m|A-1,A-1 > 0.5 > 10",
                "DEPT,RT|m,ohm.m|Depth along the hole,Deep laterolog > 0.5 > 10"
            })
    void aResistivityIsFoundUnderItsHeadings(String headings, double first, double second) {
        assertThat(values(well(headings + "|1," + first + "|2," + second), Quantity.RESISTIVITY))
                .containsExactly(new double[] {0.5, 10}, within(1e-4));
    }

    @Test
    void theDensityOfTheGrainsIsNotThatOfTheSediment() {
        assertThat(values(well("DEPT (m),RHOM (kg/m3),DEN (kg/m3)|1,2700,1800|2,2690,1900"), Quantity.DENSITY))
                .containsExactly(new double[] {1.8, 1.9}, within(1e-9));
        assertThat(values(well("DEPT (m),RHOM (g/cm3),DEN (g/cm3)|1,1.7,1.8|2,1.8,1.9"), Quantity.DENSITY))
                .containsExactly(1.7, 1.8);
    }

    /** The hole is vertical to 100 m, and then at 60 degrees. A row gives measured depth, inclination, azimuth, east, north and vertical depth. */
    static Stream<Arguments> surveys() {
        return Stream.of(
                Arguments.of("MD,Dip,Azimuth", (Row) at -> at[0] + "," + (at[1] - 90) + "," + at[2]),
                Arguments.of(
                        "MD,INC,AZI", (Row) at -> at[0] + "," + Math.toRadians(at[1]) + "," + Math.toRadians(at[2])),
                Arguments.of("All depths in feet|MD,INC,AZI", (Row) at -> at[0] / 0.3048 + "," + at[1] + "," + at[2]),
                Arguments.of("X,Y,TVD", (Row) at -> at[3] + "," + at[4] + "," + at[5]),
                Arguments.of(
                        "Easting,Northing,Z,MD", (Row) at -> at[3] + "," + at[4] + "," + (25 - at[5]) + "," + at[0]),
                Arguments.of("", (Row) at -> at[0] + " " + at[5] + " " + at[3] + " " + at[4]),
                Arguments.of("", (Row) at -> at[0] + " " + (5e5 + at[3]) + " " + (7e6 + at[4]) + " " + at[5]),
                Arguments.of("", (Row) at -> (5e5 + at[3]) + " " + (7e6 + at[4]) + " " + at[5]));
    }

    private interface Row extends Function<double[], String> {}

    private double verticalAt300(String headings, Function<double[], String> row) {
        String survey = DoubleStream.of(0, 50, 100, 100.1, 150, 200, 250, 300)
                .mapToObj(md -> {
                    double aside = Math.max(0, md - 100) * Math.sin(Math.PI / 3);
                    return row.apply(new double[] {
                        md,
                        md > 100 ? 60 : 0,
                        30,
                        aside / 2,
                        aside * Math.sqrt(0.75),
                        Math.min(md, 100) + Math.max(0, md - 100) / 2
                    });
                })
                .collect(Collectors.joining("|"));
        return well(LOG)
                .withDeviation(file("survey.txt", headings + "|" + survey).toString(), journal)
                .log()
                .survey()
                .orElseThrow()
                .verticalAt(new double[] {300})[0];
    }

    @ParameterizedTest
    @MethodSource("surveys")
    void aSurveyGivesTheSameVerticalDepthInAnyStyle(String headings, Row row) {
        assertThat(verticalAt300(headings, row)).isCloseTo(200, within(0.1));
    }

    @Test
    void aSurveyThatContradictsItsOwnVerticalDepthIsDoubted() {
        verticalAt300("MD,INC,AZI,TVD", at -> at[0] + "," + at[1] + "," + at[2] + "," + at[5]);
        assertThat(said()).doesNotContain("own TVD");
        verticalAt300("MD,INC,AZI,TVD", at -> at[0] + "," + at[1] / 2 + "," + at[2] + "," + at[5]);
        assertThat(said()).contains("73.2 m from its own TVD");
    }
}
