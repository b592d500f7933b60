package org.clathra.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParameterTest {
    private static final Parameter<Double> POROSITY =
            Parameter.number("phi", Unit.FRACTION, Bounds.exclusive(0, 1), "");

    @ParameterizedTest
    @ValueSource(strings = {"NaN", "Infinity", "0.5f", "0x1p-2", "0,5", "", "1e999", "0", "1"})
    void refusesWhatIsNotANumberInRange(String text) {
        assertThatThrownBy(() -> POROSITY.parse(text)).isInstanceOf(InputException.class);
    }

    @Test
    void aDefaultIsCheckedWhenItIsDeclared() {
        assertThatThrownBy(() -> POROSITY.byDefault(2)).hasMessageContaining("above 0 and below 1");
    }

    @Test
    void intervalsAreConvertedToMetres() {
        assertThat(Parameter.intervals("wet", "").parse("1000:2000ft, 700:710m"))
                .containsExactly(new Interval(304.8, 609.6), new Interval(700, 710));
    }

    @Test
    void exactTextReadsBackAsTheSameNumber() {
        Random random = new Random(1);
        for (int i = 0; i < 5000; i++) {
            double value = random.nextGaussian() * Math.pow(10, random.nextInt(-20, 20));
            assertThat(Numbers.parse(Numbers.exact(value))).hasValue(value);
        }
    }

    @Test
    void aDescriptionRefusesANameUsedTwice() {
        assertThatThrownBy(() ->
                        Description.of("x", "X").parameters(POROSITY, POROSITY).build())
                .hasMessageContaining("'phi' twice");
    }
}
