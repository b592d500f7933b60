package org.clathra.calculators.bayes;

import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.clathra.api.Bounds;
import org.clathra.api.InputException;
import org.clathra.api.Numbers;
import org.clathra.api.Parameter;
import org.clathra.api.Port;
import org.clathra.calculators.common.Tabulated;
import org.clathra.physics.Distribution;
import org.clathra.physics.Posterior;
import org.clathra.physics.Statistics;
import org.clathra.physics.signal.Curves;

/** Parameters that take a number, normal(mean,sd) or uniform(low,high). */
final class Distributions {
    private static final Pattern CALL = Pattern.compile("(?i)(normal|uniform)\\s*\\(([^,]+),([^,]+)\\)");
    private static final String SPELLINGS = "normal(mean,sd) or uniform(low,high)";

    /**
     * The value of a parameter that stands in for a port. The port gets its mean.
     *
     * @param bare whether it was a plain number, about which the usual spread applies
     */
    record OfPort(Distribution distribution, boolean bare) implements DoubleSupplier {
        @Override
        public double getAsDouble() {
            return distribution.mean();
        }
    }

    private Distributions() {}

    /** The uncertain form of an ordinary parameter. */
    static Parameter<Distribution> like(Parameter<Double> plain, Distribution usual) {
        return Parameter.text(
                        plain.name(),
                        plain.unit(),
                        allowed(plain.bounds()),
                        text -> parse(text, plain.bounds()),
                        plain.help())
                .byDefault(spell(usual));
    }

    static Parameter<OfPort> ofPort(Port port) {
        Bounds bounds = port.quantity().physical();
        return Parameter.text(
                        port.name(),
                        port.quantity().unit(),
                        allowed(bounds),
                        text -> new OfPort(
                                parse(text, bounds), Numbers.parse(text).isPresent()),
                        port.quantity().title() + " at every depth")
                .otherwise("the port")
                .advanced();
    }

    private static String allowed(Bounds bounds) {
        return "a number " + bounds + ", " + SPELLINGS;
    }

    private static Distribution parse(String text, Bounds bounds) {
        if (!text.contains("(")) {
            return Distribution.fixed(Parameter.parseNumber(text, bounds));
        }
        Matcher call = CALL.matcher(text);
        if (!call.matches()) {
            throw new InputException("a distribution is written " + SPELLINGS);
        }
        double first = Parameter.parseNumber(call.group(2), bounds);
        boolean normal = call.group(1).equalsIgnoreCase("normal");
        double second = Parameter.parseNumber(call.group(3), normal ? Bounds.ANY : bounds);
        if (normal ? second < 0 || second > Math.max(1, first) : second < first) {
            throw new InputException(
                    normal
                            ? "its deviation must be from 0 to the size of its mean"
                            : "its low end exceeds its high end");
        }
        return normal ? Distribution.normal(first, second) : Distribution.uniform(first, second);
    }

    private static String spell(Distribution of) {
        return of.uniform()
                ? "uniform(" + Numbers.rounded(of.mean() - of.spread(), 6) + ","
                        + Numbers.rounded(of.mean() + of.spread(), 6) + ")"
                : "normal(" + Numbers.rounded(of.mean(), 6) + "," + Numbers.rounded(of.spread(), 6) + ")";
    }

    /** The prior density of saturation: a distribution, or a table of saturation and density. */
    static DoubleUnaryOperator parsePrior(String text) {
        DoubleUnaryOperator prior = Tabulated.parse(text)
                .map(DoubleUnaryOperator.class::cast)
                .orElseGet(() -> {
                    Distribution distribution = parse(text, Bounds.inclusive(0, 1));
                    return distribution.spread() == 0 ? saturation -> 0 : distribution::relativeDensity;
                });
        Statistics densities =
                Statistics.of(Curves.of(Posterior.CELLS, cell -> prior.applyAsDouble(Posterior.centre(cell))));
        if (densities.min() < 0 || !(densities.max() > 1e-6)) {
            throw new InputException(
                    "a prior must be nowhere negative, and spread over at least 0.01 of saturation between 0 and 1");
        }
        return prior;
    }
}
