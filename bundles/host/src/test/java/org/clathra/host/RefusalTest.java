package org.clathra.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import java.util.Map;
import org.clathra.api.InputException;
import org.clathra.api.Reach;
import org.clathra.api.Remedy;
import org.clathra.formats.Curve;
import org.clathra.formats.print.OptionWords;
import org.junit.jupiter.api.Test;

/** What a Java program is told when its input is wrong. */
class RefusalTest {
    private static final Host HOST = Probe.host(Reach.SAMPLE, Probe.COPY);
    private static final double[] X = {0.1, 0.2, 0.3};

    private static InputException refusal(Map<String, double[]> arrays, Map<String, ?> settings) {
        return catchThrowableOfType(InputException.class, () -> HOST.compute("probe", arrays, settings));
    }

    @Test
    void aLackingArrayIsNamedAsData() {
        InputException error = refusal(Map.of("y", X), Map.of());
        assertThat(error).hasMessageContaining("an array named \"x\"");
        assertThat(error.remedies()).containsExactly(Remedy.port("x"));
    }

    @Test
    void aRefusedSettingIsNamedAsData() {
        assertThat(refusal(Map.of("x", X), Map.of("gain", -1)).remedies()).containsExactly(Remedy.parameter("gain"));
        assertThat(refusal(Map.of("x", X), Map.of("gain", Double.NaN))).hasMessageContaining("not a number");
        assertThat(refusal(Map.of("x", X), Map.of("gian", 2)))
                .hasMessageContaining("Did you mean 'gain'?")
                .hasMessageContaining("Host.describe(\"probe\")");
        assertThat(refusal(Map.of("x", X), Map.of("gain", X))).hasMessageContaining("gain is a double[]");
    }

    @Test
    void arraysMustMatchTheirPortsAndEachOther() {
        assertThat(refusal(Map.of("x", X, "why", X), Map.of())).hasMessageContaining("no calculator has a port 'why'");
        assertThat(refusal(Map.of("x", X, "y", new double[2]), Map.of()))
                .hasMessageContaining("y has 2 values, where there are 3");
        assertThat(refusal(Map.of("x", X, "depth", new double[] {1, 3, 2}), Map.of()))
                .hasMessageContaining("at index 2");
    }

    @Test
    void anIndexIsNeverTakenForADepth() {
        Host host = Probe.host(
                Reach.TRACE, block -> System.arraycopy(block.axis(), 0, block.output(Probe.OUT), 0, block.size()));
        assertThatThrownBy(() -> host.compute("probe", Map.of("x", X), Map.of()))
                .hasMessageContaining("an array named \"depth\"");
        assertThat(host.compute("probe", Map.of("x", X, "depth", new double[] {5, 6, 8}), Map.of())
                        .get("out"))
                .containsExactly(5, 6, 8);
    }

    @Test
    void anArrayInAnotherUnitIsDoubted() {
        assertThat(HOST.compute("probe", Map.of("x", X, "y", new double[] {2.2, 2.3, 2.4}), Map.of())
                        .record()
                        .warnings())
                .singleElement()
                .asString()
                .contains("Check that it is in m/s");
    }

    @Test
    void eachFaceWordsTheSameRemedy() {
        Well well = Well.of("w", Curve.of("DEPT", "m", X), List.of(Curve.of("GR", "gAPI", X)), Journal.silent());
        InputException error =
                catchThrowableOfType(InputException.class, () -> HOST.run(Job.of("probe"), well, Journal.silent()));
        assertThat(error).hasMessageEndingWith("with Job.bind(\"x\", \"CURVE\"), or give a number.");
        assertThat(error.message().text(OptionWords::of)).endsWith("with --in x=CURVE, or give a number.");
    }

    @Test
    void aWellsCurvesMustHaveOneLength() {
        assertThatThrownBy(() -> Well.of(
                        "w", Curve.of("DEPT", "m", X), List.of(Curve.of("X", "v/v", new double[2])), Journal.silent()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("X has 2 values, but DEPT has 3");
    }
}
