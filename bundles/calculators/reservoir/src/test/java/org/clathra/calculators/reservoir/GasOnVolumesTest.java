package org.clathra.calculators.reservoir;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.clathra.api.report.Value;
import org.clathra.host.Host;
import org.clathra.host.Job;
import org.clathra.host.Journal;
import org.clathra.host.RunRecord;
import org.clathra.host.VolumeJob;
import org.clathra.host.VolumeOptions;
import org.clathra.testkit.Cube;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Five samples of 4 ms at 2,000 m/s are 20 m of hydrate, on traces 25 m apart. */
class GasOnVolumesTest {
    private static final double GAS = 20 * 0.4 * 0.5 * 164;

    @TempDir
    Path folder;

    private int firstWithHydrate;
    private final StringWriter map = new StringWriter();

    private Map<String, Double> totals(Cube cube) throws IOException {
        Host host = Host.withInstalledCalculators();
        Path sh = cube.write(
                folder.resolve("sh.sgy"),
                (inline, crossline, time) -> time >= 20 && time < 40 && crossline >= firstWithHydrate ? 0.5 : 0);
        Job job = Job.of("gas-in-place")
                .bind("sh", sh.toString())
                .bind("phi", 0.4)
                .bind("vp", 2000);
        try (VolumeJob open =
                host.open(job, VolumeOptions.DETECT, host.logReader(List.of(), Journal.silent()), Journal.silent())) {
            RunRecord record = open.run(List.of(), share -> {});
            open.writeMaps(map);
            return record.steps().get(0).shown().values().stream()
                    .collect(Collectors.toMap(Value::name, Value::number));
        }
    }

    @Test
    void aCubeHasAnAreaAndAVolume() throws IOException {
        assertThat(totals(new Cube()).get("gas_volume")).isCloseTo(12 * 625 * GAS, withinPercentage(1e-3));
        assertThat(map.toString().lines())
                .hasSize(13)
                .element(1)
                .asString()
                .startsWith("1250.00\t250.00\t10\t100\t20\t656\t");
    }

    @Test
    void aLineHasALengthAndNoArea() throws IOException {
        Map<String, Double> totals = totals(new Cube().with(cube -> cube.places = Cube.grid(1, 8)));
        assertThat(totals).doesNotContainKeys("area", "gas_volume");
        assertThat(totals.get("length")).isCloseTo(200, within(1e-6));
        assertThat(totals.get("gas_per_width")).isCloseTo(200 * GAS, withinPercentage(1e-3));
    }

    @Test
    void eachTraceOfALineCountsByItsOwnSpacingButNotAcrossAGapOrToAWildCoordinate() throws IOException {
        Cube line = new Cube().with(cube -> cube.places = Cube.grid(1, 20));
        line.northing = at -> at[1] == 110 ? 5000 : 0;
        line.easting = at -> 1000 + 12.5 * at[1] + (at[1] > 120 ? 3000 : 0);
        assertThat(totals(line).get("length")).isCloseTo(500, within(1e-6));
        firstWithHydrate = 122;
        line.easting = at -> at[1] <= 120 ? 5 * at[1] : 600 + 25 * (at[1] - 120);
        assertThat(totals(line).get("gas_per_width")).isCloseTo(9 * 50 * GAS, withinPercentage(1e-3));
    }
}
