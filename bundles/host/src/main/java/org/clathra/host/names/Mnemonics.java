package org.clathra.host.names;

import java.io.Serializable;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clathra.api.Bounds;
import org.clathra.api.InputException;
import org.clathra.api.Messages;
import org.clathra.api.Parameter;
import org.clathra.formats.Curve;
import org.clathra.formats.Node;
import org.clathra.formats.print.Suggestions;

/** The table of curve names and units: the built-in one, with the user's rows before it. */
public final class Mnemonics {
    private static final int VERSION = 1;
    private static final Pattern NOT_IN_UNITS = Pattern.compile("[\\s.*·⋅•×^_()\\[\\]/-]|per(?=[a-z])(?!c|mil)");
    private static final Pattern NOT_IN_NAMES = Pattern.compile("[^\\p{L}\\p{N}]");
    /** Endings that mark an edited, corrected or repeated version of a curve: RHOB:2, GR_EDIT, P40H_UNC_RT. */
    private static final Pattern VERSION_ENDING = Pattern.compile(
            "(?i)(:\\d+|[ _.-](\\d{1,2}|r\\d|run\\d|ed|edt|edit|edited"
                    + "|cor|corr|corrected|final|fin|raw|log|lwd|wl|rt|rm|mem|unc|filt|hres|eco|arc|ds|merged|spliced))$");

    /** A multiple of a unit, as DLIS has them: "0.5 ms". */
    private static final Pattern SCALED = Pattern.compile("(0?\\.0*[1-9]\\d*) ?(\\p{L}+)");

    private static final int AFTER_EXACT_NAMES = 100_000;

    /**
     * Why a curve may hold a quantity.
     *
     * @param rank lower is better
     * @param inverse whether its name says slowness or conductivity
     */
    public record Match(String quantity, int rank, boolean inverse, boolean lastResort) {}

    private record Words(String quantity, List<List<String>> groups, List<String> excluded) {
        boolean fit(Set<String> present) {
            return groups.stream().noneMatch(group -> Collections.disjoint(group, present))
                    && Collections.disjoint(excluded, present);
        }
    }

    private final Map<String, String> dimensions = new HashMap<>();
    private final Map<String, Bounds> medians = new HashMap<>();
    private final List<Conversion> conversions = new ArrayList<>();
    private final Map<String, List<Conversion>> unitsBySpelling = new HashMap<>();
    private final Map<String, List<Match>> curvesByName = new HashMap<>();
    private final List<Words> words = new ArrayList<>();
    private final List<Words> vetoes = new ArrayList<>();
    private final List<UserTable> userTables;
    private int nextRank;

    /** A user's file of names, as it was read. */
    public record UserTable(String file, String text) implements Serializable {}

    private Mnemonics(List<UserTable> userTables) {
        this.userTables = userTables;
        String builtIn = Resources.text(Mnemonics.class, "names.csv");
        addRows("names.csv", builtIn, kind -> kind.equals("quantity"));
        userTables.forEach(table -> addRows(table.file(), table.text(), kind -> true));
        addRows("names.csv", builtIn, kind -> !kind.equals("quantity"));
    }

    /** The built-in table after the given files, whose rows therefore win. */
    public static Mnemonics with(List<Path> files, Messages messages) {
        return of(files.stream()
                .map(file -> new UserTable(file.toString(), Node.readText(file, messages)))
                .toList());
    }

    public static Mnemonics of(List<UserTable> userTables) {
        return userTables.isEmpty() ? BuiltIn.ALONE : new Mnemonics(userTables);
    }

    /** Read once, and only if it is needed. */
    private static final class BuiltIn {
        static final Mnemonics ALONE = new Mnemonics(List.of());
    }

    public List<UserTable> userTables() {
        return userTables;
    }

    private void addRows(String file, String text, Predicate<String> wanted) {
        int line = 0;
        for (String row : text.split("\n", -1)) {
            line++;
            // Where semicolons or tabs part the cells, a comma between digits is a decimal mark.
            String plain = row.matches(".*[;\t].*") ? row.replaceAll("(?<=\\d),(?=\\d)", ".") : row;
            String[] cells = (plain.replace("\"", "").replace(';', ',').replace('\t', ',') + ",,,").split(",", -1);
            Arrays.setAll(cells, i -> cells[i].strip());
            String kind = cells[0].toLowerCase(Locale.ROOT);
            try {
                if (!kind.isEmpty() && !kind.matches("#.*|sep=") && wanted.test(kind)) {
                    addRow(kind, cells[1].toLowerCase(Locale.ROOT), split(cells[2]), cells[3]);
                }
            } catch (InputException e) {
                throw new InputException(file + ", line " + line + ": " + e.getMessage(), e);
            }
        }
    }

    private void addRow(String kind, String subject, List<String> names, String detail) {
        if (kind.equals("version")) {
            Node.checkVersion(subject, VERSION);
            return;
        }
        if (names.isEmpty()) {
            throw new InputException("the row has no third cell. Write, for example: curve,resistivity,MY_RT");
        }
        switch (kind) {
            case "quantity" -> addQuantity(subject, names.get(0), split(detail));
            case "unit" -> addUnit(subject, names, detail, Conversion.Use.IF_VALUES_FIT);
            case "rare-unit" -> addUnit(subject, names, detail, Conversion.Use.ONLY_IF_NAMED);
            case "assumed-unit" -> addUnit(subject, names, detail, Conversion.Use.IF_IN_DOUBT);
            case "curve", "inverse-curve", "last-resort" -> {
                checkKnown("quantity", subject, dimensions.keySet());
                for (String name : names) {
                    curvesByName
                            .computeIfAbsent(nameKey(name), key -> new ArrayList<>())
                            .add(new Match(subject, nextRank++, kind.startsWith("inverse"), kind.startsWith("last")));
                }
            }
            case "words", "veto" -> {
                checkKnown("quantity", subject, dimensions.keySet());
                (kind.equals("veto") ? vetoes : words)
                        .add(new Words(
                                subject,
                                names.stream()
                                        .map(group -> List.of(group.split("\\|", -1)))
                                        .toList(),
                                split(detail)));
            }
            default ->
                throw new InputException("'" + kind + "' is not a kind of row. Use curve, inverse-curve, last-resort, "
                        + "words, veto, unit, rare-unit, assumed-unit or quantity.");
        }
    }

    private static void checkKnown(String what, String name, Collection<String> known) {
        if (!name.equals("other") && !known.contains(name)) {
            throw new InputException("unknown " + what + " '" + name + "'." + Suggestions.suggest(name, known)
                    + " Use one of " + String.join(", ", new TreeSet<>(known)) + ".");
        }
    }

    private void addQuantity(String id, String dimension, List<String> range) {
        dimensions.put(id, dimension);
        if (range.size() == 2) {
            double low = Parameter.parseNumber(range.get(0), Bounds.ANY);
            medians.put(id, Bounds.inclusive(low, Parameter.parseNumber(range.get(1), Bounds.inclusive(low, 1e30))));
        }
    }

    private void addUnit(String dimension, List<String> spellings, String formula, Conversion.Use use) {
        checkKnown("kind of unit", dimension, dimensions.values());
        List<String> numbers = split(formula.replace("/x", "") + " 0");
        Conversion unit = new Conversion(
                dimension,
                spellings.get(0),
                Parameter.parseNumber(numbers.get(0), Bounds.POSITIVE),
                Parameter.parseNumber(numbers.get(1), Bounds.ANY),
                formula.endsWith("/x"),
                use);
        conversions.add(unit);
        for (String spelling : spellings) {
            // The exact spelling is tried first, as only punctuation tells some units apart.
            for (String key : new LinkedHashSet<>(List.of(exactKey(spelling), looseKey(spelling)))) {
                unitsBySpelling.computeIfAbsent(key, k -> new ArrayList<>()).add(unit);
            }
        }
    }

    private static List<String> split(String cell) {
        return cell.isBlank() ? List.of() : List.of(cell.strip().split("\\s+", -1));
    }

    public boolean isUnit(String spelling) {
        return !spelling.isBlank() && !unitsSpelled(spelling).isEmpty();
    }

    /** The unit of this quantity that is spelled so. */
    public Optional<Conversion> unit(String quantity, String spelling) {
        return unitsSpelled(spelling).stream()
                .filter(unit -> unit.dimension().equals(dimensions.get(quantity)))
                .findFirst();
    }

    /** Likewise where the datum may stand beside the unit: "m CSF-A", "ft MD". */
    public Optional<Conversion> unitBesideDatum(String quantity, String label) {
        return unit(quantity, label).or(() -> unit(quantity, label.split("[\\s_]", -1)[0]));
    }

    private List<Conversion> unitsSpelled(String spelling) {
        List<Conversion> listed = Stream.of(exactKey(spelling), looseKey(spelling))
                .flatMap(key -> unitsBySpelling.getOrDefault(key, List.of()).stream())
                .toList();
        Matcher scaled = SCALED.matcher(spelling);
        return !listed.isEmpty() || !scaled.matches()
                ? listed
                : unitsSpelled(scaled.group(2)).stream()
                        .filter(unit -> !unit.inverse() && unit.offset() == 0)
                        .map(unit -> new Conversion(
                                unit.dimension(),
                                spelling,
                                Double.parseDouble(scaled.group(1)) * unit.factor(),
                                0,
                                false,
                                Conversion.Use.ONLY_IF_NAMED))
                        .toList();
    }

    /** What turns numbers in one unit into the other; empty unless a factor will do. */
    public OptionalDouble factor(String from, String to) {
        if (looseKey(from).equals(looseKey(to))) {
            return OptionalDouble.of(1);
        }
        return unitsSpelled(from).stream()
                .flatMapToDouble(one -> unitsSpelled(to).stream()
                        .filter(other -> one.dimension().equals(other.dimension())
                                && !one.dimension().equals("other")
                                && one.inverse() == other.inverse()
                                && one.offset() == other.offset())
                        .mapToDouble(
                                other -> one.inverse() ? other.factor() / one.factor() : one.factor() / other.factor()))
                .findFirst();
    }

    /** Every unit of a quantity; none for one that the table does not know. */
    public List<Conversion> units(String quantity) {
        return conversions.stream()
                .filter(unit -> unit.dimension().equals(dimensions.get(quantity)))
                .toList();
    }

    /** Where the median of a real curve's positive values lies, in port units. */
    public Optional<Bounds> usualMedian(String quantity) {
        return Optional.ofNullable(medians.get(quantity));
    }

    /** The quantities that a curve may hold, whatever its unit. A description that contradicts the name wins. */
    public List<Match> matches(String name, String description) {
        List<Match> byName = byName(name);
        if (byName.isEmpty()) {
            return byWords(name + " " + description);
        }
        Set<String> present = wordsOf(description);
        List<Match> kept = byName.stream()
                .filter(match -> vetoes.stream()
                        .noneMatch(veto -> veto.quantity().equals(match.quantity()) && veto.fit(present)))
                .toList();
        if (!kept.isEmpty()) {
            return kept;
        }
        // "Compressional" alone names no quantity, but under a sonic log's name it does.
        Match named = byName.get(0);
        boolean sonic = "velocity".equals(dimensions.get(named.quantity()));
        List<Match> described =
                byWords(description + (!sonic ? "" : named.inverse() ? " slowness" : " velocity")).stream()
                        .filter(match -> !match.quantity().equals(named.quantity()))
                        .toList();
        return described.isEmpty() ? List.of(new Match("other", AFTER_EXACT_NAMES, false, false)) : described;
    }

    /** Whether a curve's description rules out all that its name stands for. */
    public boolean isOverruled(Curve curve) {
        List<Match> byName = byName(curve.name());
        return !byName.isEmpty() && Collections.disjoint(byName, matches(curve.name(), curve.description()));
    }

    private List<Match> byName(String name) {
        String stem = name;
        for (int endings = 0; endings < 4; endings++) {
            // DT_2 is a second DT, though without its punctuation it would be the shear log DT2.
            boolean numberedCopy = stem.matches(".*[ _.:-]\\d{1,2}")
                    && curvesByName.containsKey(
                            nameKey(VERSION_ENDING.matcher(stem).replaceFirst("")));
            List<Match> known = numberedCopy ? null : curvesByName.get(nameKey(stem));
            if (known != null) {
                int demotion = endings;
                return known.stream()
                        .map(match -> new Match(
                                match.quantity(), 4 * match.rank() + demotion, match.inverse(), match.lastResort()))
                        .toList();
            }
            stem = VERSION_ENDING.matcher(stem).replaceFirst("");
        }
        return List.of();
    }

    /** Less units, in which the s of m/s would read as shear. */
    private static Set<String> wordsOf(String text) {
        return Set.copyOf(List.of(NOT_IN_NAMES.split(
                text.toLowerCase(Locale.ROOT).replaceAll("\\b(k?m|ft?)[/_ ]s(ec)?\\b|'s\\b", " "), -1)));
    }

    private List<Match> byWords(String text) {
        Set<String> present = wordsOf(text);
        boolean inverse = present.contains("slowness") || present.contains("transit");
        return IntStream.range(0, words.size())
                .filter(i -> words.get(i).fit(present))
                .mapToObj(i -> new Match(words.get(i).quantity(), AFTER_EXACT_NAMES + i, inverse, false))
                .toList();
    }

    public Optional<Match> match(String quantity, Curve curve) {
        return matches(curve.name(), curve.description()).stream()
                .filter(match -> match.quantity().equals(quantity))
                .findFirst();
    }

    /** Whether a curve's unit is a known one that this quantity cannot have, as feet for the "VS" of a driller. */
    public boolean hasForeignUnit(String quantity, Curve curve) {
        return isUnit(curve.unit())
                && !isNoUnit(curve.unit())
                && !units(quantity).isEmpty()
                && unit(quantity, curve.unit()).isEmpty();
    }

    public static boolean isNoUnit(String spelling) {
        return spelling.matches("(?i)[-_.?]*|unitless|none|unknown|n/?a");
    }

    public static String nameKey(String name) {
        return NOT_IN_NAMES
                .matcher(Normalizer.normalize(name, Normalizer.Form.NFKC))
                .replaceAll("")
                .toUpperCase(Locale.ROOT);
    }

    private static String exactKey(String spelling) {
        return Normalizer.normalize(spelling.strip().replace("°", "deg").replace("º", "deg"), Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replace('\u2212', '-')
                .replace("ω", "ohm")
                .replace('μ', 'u');
    }

    private static String looseKey(String spelling) {
        String exact = exactKey(spelling);
        // Without its dot, a tenth of an inch would be a whole one.
        return "~" + (exact.startsWith(".") ? "0" : "")
                + NOT_IN_UNITS.matcher(exact).replaceAll("");
    }
}
