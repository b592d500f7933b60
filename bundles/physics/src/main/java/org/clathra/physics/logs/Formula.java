package org.clathra.physics.logs;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import org.clathra.physics.signal.Curves;

/** Arithmetic on curves. The text is parsed here into numbers, curves, operators and a fixed set of functions, and is never run as code. */
public final class Formula {
    private static final Pattern TOKEN = Pattern.compile(
            "\\s*((?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?|[\\p{L}_][\\p{L}\\p{N}_]*|\\[[^\\]]+\\]|<=|>=|==|!=|\\*\\*|\\S)");
    private static final int MOST_TOKENS = 400;

    private static final Map<String, DoubleUnaryOperator> FUNCTIONS = Map.of(
            "ln",
            Math::log,
            "log10",
            Math::log10,
            "exp",
            Math::exp,
            "sqrt",
            Math::sqrt,
            "abs",
            Math::abs,
            "isnull",
            value -> Double.isNaN(value) ? 1 : 0);
    private static final Map<String, DoubleBinaryOperator> OF_TWO = Map.of("min", Math::min, "max", Math::max);

    /** From the loosest to the tightest. A comparison with a missing value is missing. */
    private static final List<Map<String, DoubleBinaryOperator>> OPERATORS = List.of(
            Map.of("or", test((a, b) -> a != 0 || b != 0)),
            Map.of("and", test((a, b) -> a != 0 && b != 0)),
            Map.of(
                    "<",
                    test((a, b) -> a < b),
                    ">",
                    test((a, b) -> a > b),
                    "<=",
                    test((a, b) -> a <= b),
                    ">=",
                    test((a, b) -> a >= b),
                    "==",
                    test((a, b) -> a == b),
                    "!=",
                    test((a, b) -> a != b)),
            Map.of("+", Double::sum, "-", (a, b) -> a - b),
            Map.of("*", (a, b) -> a * b, "/", (a, b) -> a / b));

    private static final int COMPARISONS = 2;

    private final List<String> tokens;
    private final Function<String, double[]> curves;
    private int next;

    private interface Test {
        boolean holds(double one, double other);
    }

    /** The text is no formula. The message gives the cause. */
    public static final class Malformed extends IllegalArgumentException {
        private static final long serialVersionUID = 1L;

        Malformed(String cause) {
            super(cause);
        }
    }

    private Formula(String text, Function<String, double[]> curves) {
        tokens = TOKEN.matcher(text).results().map(token -> token.group(1)).toList();
        this.curves = curves;
        if (tokens.size() > MOST_TOKENS) {
            throw new Malformed("it has over " + MOST_TOKENS + " parts; compute it in several steps");
        }
    }

    /**
     * The value at each row. It is NaN where a curve is missing, or where the result is no finite number.
     *
     * @param curves gives the values of each name that the formula holds
     * @throws Malformed if the text is no formula
     */
    public static double[] evaluate(String text, int rows, Function<String, double[]> curves) {
        Formula parser = new Formula(text, curves);
        IntToDoubleFunction value = parser.expression(0);
        if (parser.next < parser.tokens.size()) {
            throw parser.unexpected("an operator");
        }
        return Curves.map(Curves.of(rows, value), result -> Double.isFinite(result) ? result : Double.NaN);
    }

    private static DoubleBinaryOperator test(Test test) {
        return (a, b) -> Double.isNaN(a) || Double.isNaN(b) ? Double.NaN : test.holds(a, b) ? 1 : 0;
    }

    private String ahead() {
        return next < tokens.size() ? tokens.get(next).toLowerCase(Locale.ROOT) : "";
    }

    private boolean take(String token) {
        boolean found = ahead().equals(token);
        next += found ? 1 : 0;
        return found;
    }

    private void expect(String token) {
        if (!take(token)) {
            throw unexpected("'" + token + "'");
        }
    }

    private Malformed unexpected(String wanted) {
        return new Malformed(
                (next == 0 ? "it must begin with " + wanted : wanted + " must follow '" + tokens.get(next - 1) + "'")
                        + (next < tokens.size() ? ", not '" + tokens.get(next) + "'" : ""));
    }

    private IntToDoubleFunction expression(int level) {
        if (level == OPERATORS.size()) {
            return signed();
        }
        IntToDoubleFunction value = expression(level + 1);
        for (DoubleBinaryOperator operator = OPERATORS.get(level).get(ahead());
                operator != null;
                operator = OPERATORS.get(level).get(ahead())) {
            next++;
            value = combined(value, operator, expression(level + 1));
            if (level == COMPARISONS && OPERATORS.get(level).containsKey(ahead())) {
                throw new Malformed(
                        "two comparisons follow each other; join them with 'and', as in 50 < DEPTH and DEPTH < 60");
            }
        }
        return value;
    }

    private static IntToDoubleFunction combined(
            IntToDoubleFunction one, DoubleBinaryOperator operator, IntToDoubleFunction other) {
        return row -> operator.applyAsDouble(one.applyAsDouble(row), other.applyAsDouble(row));
    }

    /** As in mathematics, -x^2 is -(x^2), and powers are taken from the right. */
    private IntToDoubleFunction signed() {
        if (take("-")) {
            IntToDoubleFunction value = signed();
            return row -> -value.applyAsDouble(row);
        }
        take("+");
        IntToDoubleFunction base = term();
        return take("^") || take("**")
                ? combined(base, (a, b) -> Double.isNaN(a) ? a : Math.pow(a, b), signed())
                : base;
    }

    private IntToDoubleFunction term() {
        if (take("(")) {
            return before(")");
        }
        if (take("null")) {
            return row -> Double.NaN;
        }
        if (!ahead().matches("\\.?\\d.*|[\\p{L}_].*|\\[.+\\]")) {
            throw unexpected("a number, a curve or '('");
        }
        String token = tokens.get(next++);
        if (token.matches("\\.?\\d.*")) {
            double number = Double.parseDouble(token);
            return row -> number;
        }
        if (take("(")) {
            return call(token.toLowerCase(Locale.ROOT));
        }
        double[] curve = curves.apply(token.startsWith("[") ? token.substring(1, token.length() - 1) : token);
        return row -> curve[row];
    }

    private IntToDoubleFunction before(String end) {
        IntToDoubleFunction value = expression(0);
        expect(end);
        return value;
    }

    private IntToDoubleFunction call(String name) {
        DoubleUnaryOperator ofOne = FUNCTIONS.get(name);
        DoubleBinaryOperator ofTwo = OF_TWO.get(name);
        if (ofOne != null) {
            IntToDoubleFunction value = before(")");
            return row -> ofOne.applyAsDouble(value.applyAsDouble(row));
        }
        if (ofTwo != null) {
            return combined(before(","), ofTwo, before(")"));
        }
        if (!name.equals("if")) {
            throw new Malformed("there is no function '" + name
                    + "'; the functions are ln, log10, exp, sqrt, abs, min, max, if and isnull");
        }
        IntToDoubleFunction condition = before(",");
        IntToDoubleFunction then = before(",");
        IntToDoubleFunction otherwise = before(")");
        return row -> {
            double holds = condition.applyAsDouble(row);
            return Double.isNaN(holds) ? holds : (holds != 0 ? then : otherwise).applyAsDouble(row);
        };
    }
}
