package org.clathra.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clathra.api.Block;
import org.clathra.api.Bounds;
import org.clathra.api.Computation;
import org.clathra.api.Description;
import org.clathra.api.Findings;
import org.clathra.api.InputException;
import org.clathra.api.Numbers;
import org.clathra.api.Parameter;
import org.clathra.api.Port;
import org.clathra.api.Quantity;
import org.clathra.api.Reach;
import org.clathra.api.Unit;
import org.clathra.api.survey.SurveyBlock;
import org.clathra.api.survey.SurveyWell;
import org.clathra.testkit.Cube;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The wells of a run on volumes. The sea floor is at 20 ms on inline 10 and 4 ms lower on each next one, and the sonic 2,000 m/s. */
class WellsTest {
    private static final Port STACK = Port.required("x", Quantity.AMPLITUDE, "");
    private static final Port LOG = Port.required("well_rhob", Quantity.DENSITY, "");
    private static final Parameter<Double> GRADIENT =
            Parameter.number("gradient", Unit.NONE, Bounds.ANY, "").byDefault(0);

    @TempDir
    Path folder;

    /** What the fit saw of each well, at 60 ms. */
    private final List<String> seen = new ArrayList<>();

    private SurveyBench bench;
    private Job job;

    /** Gives the guide's density. It has no use for a guide of 2.3. */
    private final class Looker implements Computation {
        @Override
        public Computation fit(List<Block> data, Findings findings) {
            seen.clear();
            List<SurveyWell> wells = SurveyBlock.of(data.get(0)).wells();
            if (wells.get(0).block().input(LOG)[15] > 2.25) {
                throw new SurveyWell.Unusable(wells.get(0).name(), new InputException("it is too dense."));
            }
            wells.forEach(well ->
                    seen.add(well.name() + " " + Numbers.fixed(well.block().input(LOG)[15], 1)
                            + (well.inSurvey() ? " at " + (int) well.block().input(STACK)[15] : " off")));
            return this;
        }

        @Override
        public void compute(Block block) {
            System.arraycopy(block.input(LOG), 0, block.output(Plug.OUT), 0, block.size());
        }
    }

    @BeforeEach
    void makeSurvey() throws IOException {
        bench = new SurveyBench(
                folder,
                new Plug(
                        Description.of("look", "Look")
                                .reach(Reach.FIT)
                                .ports(STACK, LOG)
                                .parameters(GRADIENT)
                                .outputs(Plug.OUT)
                                .build(),
                        setup -> new Looker()));
        job = Job.of("look")
                .bind(
                        "x",
                        bench.cube(
                                "x",
                                new Cube().with(c -> c.samples = 40),
                                (inline, crossline, time) -> time < 4 * inline - 18 ? 0 : 1000 * inline + crossline));
        Files.createDirectory(folder.resolve("b"));
        well("a.csv", "RHOB (g/cm3)", 1.8);
        well("b/logs.csv", "RHOB (g/cm3)", 1.9);
        well("dense.csv", "RHOB (g/cm3)", 2.3);
        well("bare.csv", "GR (API)", 60);
        bench.text("b/shots.txt", "MD,TWT|0,28|100,128");
        bench.text("broken.las", "~V|nothing");
    }

    private void well(String name, String curve, double value) throws IOException {
        bench.text(
                name,
                "DEPT (m),VP (m/s)," + curve
                        + IntStream.rangeClosed(0, 100)
                                .mapToObj(depth -> "|" + depth + ",2000," + value)
                                .collect(Collectors.joining()));
    }

    private SurveyBench.Done run(String table) throws IOException {
        return bench.run(job.wells(Path.of(bench.text("wells.csv", table))));
    }

    @Test
    void aFitSeesEachWellsOwnLogsAtItsOwnTrace() throws IOException {
        SurveyBench.Done done = run(
                "Well,Inline,Xline,X,Y,Checkshot,Gradient|dense.csv,off,,,,,30|a.csv,10,102,,,,45|b,,,1325,300,b/shots.txt,50");
        assertThat(seen).containsExactly("a 1.8 at 10102", "b 1.9 at 12106", "dense 2.3 off");
        assertThat(done.at(12, 106)[15]).isCloseTo(1.8, within(1e-6));
        assertThat(done.record().steps().get(0).parameters()).containsEntry("gradient", "45");
        assertThat(done.table("Wells").rows())
                .containsExactly(
                        List.of("a", "inline 10, crossline 102", "22 to 122 ms", "the sonic", "guides the survey"),
                        List.of("b", "inline 12, crossline 106", "28 to 128 ms", "checkshots", "adds to it"),
                        List.of("dense", "outside the survey", "-", "the sonic", "adds to it"));
        assertThat(job.namedFiles())
                .contains(folder.resolve("wells.csv"), folder.resolve("b/logs.csv"), folder.resolve("a.csv"));
        assertThat(bench.runInParts(job, Guides.NONE).bytes()).isEqualTo(done.bytes());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            value = {
                "dense.csv,11,102, > dense is left out: look: it is too dense",
                "b,99,102, > use the columns inline and crossline",
                "b/logs.csv,11,102,0:5000 > all outside the traces. Check the column datum",
                "broken.las,11,102, > broken is left out"
            })
    void aWellOfNoUseIsLeftOutAndTheNextGuides(String row, String words) throws IOException {
        SurveyBench.Done done = run("well,inline,crossline,datum|" + row + "|a.csv,10,102,");
        assertThat(seen).containsExactly("a 1.8 at 10102");
        assertThat(bench.said()).contains(words);
        assertThat(done.table("Wells").rows().get(1)).last().asString().startsWith("left out");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            value = {
                "well,inline,crossline|dense.csv,11,102 > dense: look: it is too dense",
                "well,inline,crossline|a.csv,10,102|c.las,11,102 > line 3: there is no file or folder 'c.las'",
                "well,inline,crossline,checkshot|a.csv,10,102,none.txt > there is no file 'none.txt'",
                "well,inline,crossline|a.csv,10,102|./a.csv,11,102 > has a row already",
                "well,inline,crossline|a.csv,ten,102 > inline must be a number",
                "well,x|a.csv,1325 > only one of x and y",
                "well,inline,crossline > no well",
                "inline,crossline|10,102 > a column named well"
            })
    void aFaultInTheTableOrInTheOnlyWellIsAnError(String table, String words) {
        assertThatThrownBy(() -> run(table)).isInstanceOf(InputException.class).hasMessageContaining(words);
    }

    @Test
    void aWellOutsideTheSurveyIsHungFromEachTracesSeaFloor() throws IOException {
        Well well = bench.host
                .logReader(List.of(), Journal.silent())
                .read(List.of(folder.resolve("a.csv")), Journal.silent())
                .offSurvey();
        Function<Guides.Tie, Guides> guides =
                tie -> new Guides(Optional.empty(), Optional.empty(), Optional.empty(), 1700, Optional.of(well), tie);
        SurveyBench.Done done = bench.run(job, guides.apply(Guides.Tie.USUAL));
        IntUnaryOperator firstSample = inline -> (int) Arrays.stream(done.at(inline, 100))
                .takeWhile(value -> value == SurveyBench.MISSING)
                .count();
        assertThat(IntStream.of(10, 11, 12).map(inline -> firstSample.applyAsInt(inline) - firstSample.applyAsInt(10)))
                .containsExactly(0, 1, 2);
        assertThat(done.at(11, 100))
                .containsExactly(bench.run(Job.of("look")
                                .bind("x", job.inputs().get("x"))
                                .wells(Path.of(bench.text("wells.csv", "well,inline,crossline|a.csv,11,100"))))
                        .at(11, 100));
        assertThatThrownBy(() -> bench.open(
                        job,
                        guides.apply(
                                new Guides.Tie(List.of(), List.of(0.0, 30.0), Optional.empty(), 0, "seafloor", 25))))
                .hasMessageContaining("is hung from the sea floor");
    }

    @Test
    void aWellThatLacksALogDoesNotGuide() throws IOException {
        well("a.csv", "GR (API)", 60);
        bench.text("density.csv", "DEPT (m),RHOB (g/cm3)|0,2.0|100,2.0");
        run("well,inline,crossline,checkshot|a.csv,10,102,|density.csv,12,102,b/shots.txt");
        assertThat(bench.said()).contains("a is left out: look needs well_rhob");
        run("well,inline,crossline|bare.csv,10,102|b/logs.csv,11,103");
        assertThat(seen.get(0)).startsWith("logs 1.9 at 1110");
    }
}
