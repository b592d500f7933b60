package org.clathra.physics.logs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaTest {
    private static final Map<String, double[]> CURVES =
            Map.of("A", new double[] {2, Double.NaN, -1}, "B:1", new double[] {3, 4, 5});

    private static double[] of(String text) {
        return Formula.evaluate(text, 3, CURVES::get);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 + 2 * 3|7",
                "(1 + 2) * 3|9",
                "8 / 4 / 2|1",
                "7 - 2 - 1|4",
                "-A^2|-4",
                "2^3^2|512",
                "2**-1|0.5",
                "1.5e2 + .5|150.5",
                "A * [B:1]|6",
                "LOG10(100) + ln(exp(1)) + sqrt(9) + abs(-1)|7",
                "min(A, 1) + max(A, 5)|6",
                "if(A > 1 and A <= 2, 10, 20)|10",
                "if(A == 3 or A != 2, 10, 20)|20"
            })
    void arithmeticIsAsInMathematics(String text, double value) {
        assertThat(of(text)[0]).isCloseTo(value, within(1e-12));
    }

    @Test
    void whatIsMissingOrNoNumberStaysMissingUnlessAskedAbout() {
        assertThat(of("ln(A) + 1 / (A - 2)")).containsOnly(Double.NaN);
        assertThat(of("if(A > 0, 1, 0)")).containsExactly(1, Double.NaN, 0);
        assertThat(of("A^0")[1]).isNaN();
        assertThat(of("if(isnull(A), [B:1], if(A < 0, null, A))")).containsExactly(2, 4, Double.NaN);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "1 +",
                "(1",
                "1 2",
                "2,5",
                "A = 1",
                "0 < A < 3",
                "exit(0)",
                "java.lang.System.exit(0)",
                "min(1)",
                "1; 2",
                "${A}",
                "[]"
            })
    void anythingElseIsRefused(String text) {
        assertThatThrownBy(() -> of(text)).isInstanceOf(Formula.Malformed.class);
    }

    @Test
    void noTextOverflowsTheStack() {
        assertThatThrownBy(() -> of("(".repeat(100_000))).isInstanceOf(Formula.Malformed.class);
        assertThat(of("(".repeat(190) + "1" + ")".repeat(190))[0]).isEqualTo(1);
    }
}
