package org.clathra.api;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A setting of a calculator. Values travel as text, so that a command line, a workflow, a dialog and a cluster all
 * spell them alike; {@link #parse} is the one place that checks them. Immutable.
 *
 * <p>A parameter with the name of a port supplies that port's samples when it has no source. Its value must
 * then be a Double, or a {@link java.util.function.DoubleSupplier}.
 */
public final class Parameter<T> {
    /** What kind of field a dialog shows. Later versions may add kinds; treat an unknown one as text. */
    public enum Kind {
        NUMBER,
        INTEGER,
        CHOICE,
        SWITCH,
        /** Depth intervals. The host adds the user's depth unit to those that name none. */
        INTERVALS,
        /** Text, or a file of two columns, which the host reads and passes as {@code table(x:y,x:y)}. */
        TABLE,
        TEXT
    }

    private record Type<T>(
            Kind kind,
            Unit unit,
            Bounds bounds,
            List<String> options,
            String allowed,
            Function<String, T> parser,
            boolean isOnAxis) {
        Type(Kind kind, Unit unit, Bounds bounds, List<String> options, String allowed, Function<String, T> parser) {
            this(kind, unit, bounds, options, allowed, parser, kind == Kind.INTERVALS);
        }

        Type<T> onAxis() {
            return new Type<>(kind, unit, bounds, options, allowed, parser, true);
        }
    }

    private static final Pattern LENGTH = Pattern.compile("(?i)(.*[\\d.])\\s*(m|ft|feet)");

    private final String name;
    private final String help;
    private final Type<T> type;
    private final @Nullable String defaultValue;
    private final @Nullable String otherwise;
    private final boolean advanced;

    private Parameter(
            String name,
            String help,
            Type<T> type,
            @Nullable String defaultValue,
            @Nullable String otherwise,
            boolean advanced) {
        Names.check(name);
        this.name = name;
        this.help = help;
        this.type = type;
        this.defaultValue = defaultValue;
        this.otherwise = otherwise;
        this.advanced = advanced;
    }

    private static <T> Parameter<T> of(String name, String help, Type<T> type) {
        return new Parameter<>(name, help, type, null, null, false);
    }

    private static <T> Parameter<T> unitless(
            String name, String help, Kind kind, List<String> options, String allowed, Function<String, T> parser) {
        return of(name, help, new Type<>(kind, Unit.NONE, Bounds.ANY, options, allowed, parser));
    }

    /** A number. One in metres may be typed with its unit, as 2400ft. */
    public static Parameter<Double> number(String name, Unit unit, Bounds bounds, String help) {
        boolean length = unit.equals(Unit.METRE);
        return of(
                name,
                help,
                new Type<>(
                        Kind.NUMBER,
                        unit,
                        bounds,
                        List.of(),
                        bounds + (length ? "; in m, or with its unit, as 2400ft" : ""),
                        text -> length ? parseLength(text, bounds) : parseNumber(text, bounds)));
    }

    /** A place on the data's own depth axis, in m. The host warns if it lies outside them. */
    public static Parameter<Double> depth(String name, String help) {
        return new Parameter<>(
                name, help, number(name, Unit.METRE, Bounds.ANY, help).type.onAxis(), null, null, false);
    }

    private static double parseLength(String text, Bounds bounds) {
        Matcher parts = LENGTH.matcher(text);
        if (!parts.matches()) {
            return parseNumber(text, bounds);
        }
        DepthUnit unit = parts.group(2).equalsIgnoreCase("m") ? DepthUnit.METRE : DepthUnit.FOOT;
        return parseNumber(Numbers.rounded(unit.toMetres(parseNumber(parts.group(1), Bounds.ANY)), 12), bounds);
    }

    public static Parameter<Integer> integer(String name, int min, int max, String help) {
        Bounds bounds = Bounds.inclusive(min, max);
        return of(name, help, new Type<>(Kind.INTEGER, Unit.NONE, bounds, List.of(), bounds.toString(), text -> {
            double value = parseNumber(text, bounds);
            if (value != Math.rint(value)) {
                throw new InputException("it must be a whole number " + bounds);
            }
            return (int) value;
        }));
    }

    /** One of an enum's constants, spelled as by {@link #spell}. */
    public static <E extends Enum<E>> Parameter<E> choice(String name, Class<E> choices, String help) {
        return choice(name, List.of(choices.getEnumConstants()), Parameter::spell, help);
    }

    /** One of a list, each of which has a name in lower case. */
    public static <T> Parameter<T> choice(String name, List<T> choices, Function<T, String> spelling, String help) {
        List<T> constants = List.copyOf(choices);
        List<String> options = constants.stream().map(spelling).toList();
        String allowed = String.join(", ", options);
        return unitless(name, help, Kind.CHOICE, options, allowed, text -> {
            String typed = text.toLowerCase(Locale.ROOT);
            int index = options.indexOf(options.contains(typed) ? typed : typed.replace('_', '-'));
            if (index < 0) {
                throw new InputException("it must be one of " + allowed);
            }
            return constants.get(index);
        });
    }

    /** Yes or no; no by default. */
    public static Parameter<Boolean> toggle(String name, String help) {
        Function<String, Boolean> parser = text -> switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on", "1" -> true;
            case "false", "no", "off", "0" -> false;
            default -> throw new InputException("it must be true or false");
        };
        return unitless(name, help, Kind.SWITCH, List.of("false", "true"), "true, false", parser)
                .byDefault("false");
    }

    /** A number, or one word that stands for a way to find it. The word gives an empty value. */
    public static Parameter<OptionalDouble> numberOr(String name, String word, Unit unit, Bounds bounds, String help) {
        String allowed = word + ", or a number " + bounds;
        return of(name, help, new Type<>(Kind.TEXT, unit, bounds, List.of(word), allowed, text -> {
            OptionalDouble number = Numbers.parse(text);
            if (text.equalsIgnoreCase(word) || (number.isPresent() && bounds.contains(number.getAsDouble()))) {
                return number;
            }
            throw new InputException("it must be " + allowed);
        }));
    }

    public static Parameter<List<Interval>> intervals(String name, String help) {
        return unitless(
                name,
                help,
                Kind.INTERVALS,
                List.of(),
                "TOP:BASE,TOP:BASE,...; in the data's own unit, or with m, ft or ms",
                Interval::parseList);
    }

    /**
     * A value with a spelling of its own.
     *
     * @param allowed that spelling, in a few words
     * @param parser throws an {@link InputException} that gives the cause
     */
    public static <T> Parameter<T> text(
            String name, Unit unit, String allowed, Function<String, T> parser, String help) {
        return of(name, help, new Type<>(Kind.TEXT, unit, Bounds.ANY, List.of(), allowed, parser));
    }

    /** As {@link #text}, but the user may also name a file; see {@link Kind#TABLE}. */
    public static <T> Parameter<T> table(String name, String allowed, Function<String, T> parser, String help) {
        return unitless(name, help, Kind.TABLE, List.of(), allowed, parser);
    }

    public Parameter<T> byDefault(double value) {
        return byDefault(Numbers.exact(value));
    }

    public Parameter<T> byDefault(String value) {
        Objects.requireNonNull(parse(value));
        return new Parameter<>(name, help, type, value, null, advanced);
    }

    /** Lets the parameter stay unset, and says what happens then: "fitted to the data". */
    public Parameter<T> otherwise(String behaviour) {
        return new Parameter<>(name, help, type, null, behaviour, advanced);
    }

    /** Marks a constant that few users change. Dialogs fold it away. */
    public Parameter<T> advanced() {
        return new Parameter<>(name, help, type, defaultValue, otherwise, true);
    }

    /**
     * Checks a value and converts it.
     *
     * @throws InputException with the cause; the host adds the name and the place
     */
    public T parse(String text) {
        return type.parser().apply(text.strip());
    }

    /** Reads a number for a parser, and refuses one outside the bounds. */
    public static double parseNumber(String text, Bounds bounds) {
        double value = Numbers.parse(text)
                .orElseThrow(() -> new InputException("'" + text.strip() + "' is not a number"
                        + (text.matches(".*[1-9]\\d{0,2},\\d{3}(?!\\d).*")
                                ? "; write thousands with no comma, and decimals with a point"
                                : text.contains(",") ? "; write decimals with a point" : "")));
        if (!bounds.contains(value)) {
            throw new InputException("it must be " + bounds);
        }
        return value;
    }

    /** How users spell a choice: FIXED_RW is "fixed-rw". */
    public static String spell(Enum<?> choice) {
        return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String name() {
        return name;
    }

    public String help() {
        return help;
    }

    public Kind kind() {
        return type.kind();
    }

    public Unit unit() {
        return type.unit();
    }

    public Bounds bounds() {
        return type.bounds();
    }

    /** The words that it accepts, if any. */
    public List<String> options() {
        return type.options();
    }

    /** The values that it accepts, in words. */
    public String allowed() {
        return type.allowed();
    }

    public Optional<String> defaultValue() {
        return Optional.ofNullable(defaultValue);
    }

    /** What happens when it has no value. Empty, along with the default, for a parameter that the user must give. */
    public Optional<String> whenUnset() {
        return Optional.ofNullable(otherwise);
    }

    /** Whether its value is a place, or places, among the depths or times of the data. */
    public boolean isOnAxis() {
        return type.isOnAxis();
    }

    public boolean isAdvanced() {
        return advanced;
    }

    @Override
    public String toString() {
        return name;
    }
}
