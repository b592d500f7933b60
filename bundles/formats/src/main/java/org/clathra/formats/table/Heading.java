package org.clathra.formats.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.clathra.formats.Curve;
import org.clathra.formats.text.Cells;

/** Parts a column's heading into a name and a unit. */
final class Heading {
    private static final Pattern BRACKETED = Pattern.compile("(.*\\S)\\s*[(\\[{<]([^()\\[\\]{}<>]*)[)\\]}>]");

    /** "Chloride (mM) IC" has its method after its unit. */
    private static final Pattern UNIT_INSIDE =
            Pattern.compile("([^(\\[]*[^(\\[\\s])\\s*[(\\[]([^()\\[\\]]+)[)\\]]\\s*(\\S.*)");

    private static final Pattern SEPARATOR = Pattern.compile("[\\s_,.]+(in\\s+)?");
    private static final Pattern DEPTH = Pattern.compile("(?i)(dep|md|tvd).*|z|measured.depth.*");
    private static final int LONGEST = 300;

    /** What a depth is measured along or from. "MD" would otherwise pass for millidarcies. */
    private static final Pattern REFERENCE =
            Pattern.compile("(?i)md|tvd|tvdss|ss|r?kb|b?rt|df|b?msl|bml|bsf|measured|subsea");

    private Heading() {}

    /**
     * Makes a curve with no values. Its description keeps the heading as typed.
     *
     * @param unitBelow the cell in the row of units, or empty
     */
    static Curve parse(String cell, String unitBelow, Predicate<String> isUnit) {
        // The apostrophe is how a writer keeps a name like "=x" from being taken for a formula.
        String heading = cell.substring(0, Math.min(cell.length(), LONGEST))
                .replaceFirst("^'(?=[=+\\-@])", "")
                .replaceFirst("^'\\s*(.*?)\\s*'$", "$1");
        String unit = Cells.isMissing(unitBelow) ? "" : withoutBrackets(unitBelow);
        List<String> words = List.of(heading.split("[\\s_,;/()\\[\\]{}]+", 0));
        if (isDepth(heading) && words.stream().skip(1).anyMatch(REFERENCE.asMatchPredicate())) {
            return depthWithReference(heading, words, unit, isUnit);
        }
        Matcher bracketed = BRACKETED.matcher(heading);
        // "NMR[2]" is an element of an array, and "Resistivity (deep)" is all name.
        if (bracketed.matches()
                && (isUnit.test(bracketed.group(2))
                        || (unit.isEmpty() && !bracketed.group(2).matches("\\d+|[a-zA-Z ]{3,}")))) {
            return curve(bracketed.group(1), unit.isEmpty() ? bracketed.group(2).strip() : unit, heading);
        }
        Matcher inside = UNIT_INSIDE.matcher(heading);
        if (inside.matches() && isUnit.test(inside.group(2))) {
            return curve(
                    inside.group(1) + " " + inside.group(3),
                    unit.isEmpty() ? inside.group(2).strip() : unit,
                    heading);
        }
        return unit.isEmpty() ? withUnitAtEnd(heading, isUnit) : curve(heading, unit, heading);
    }

    /** "Vp_m/s" and "Depth in ft" end in their units. */
    private static Curve withUnitAtEnd(String heading, Predicate<String> isUnit) {
        Matcher separator = SEPARATOR.matcher(heading);
        while (separator.find()) {
            String name = heading.substring(0, separator.start());
            String ending = heading.substring(separator.end());
            // One letter is more often part of the name, as in V_S or RES_M.
            boolean longEnough = ending.length() > 1
                    || ending.equals("%")
                    || DEPTH.matcher(name).matches();
            if (!name.isEmpty() && longEnough && isUnit.test(ending)) {
                return curve(name, ending, heading);
            }
        }
        return curve(heading, "", heading);
    }

    /** "Depth (ft MD)" is DEPTH_MD in feet. */
    private static Curve depthWithReference(String heading, List<String> words, String unit, Predicate<String> isUnit) {
        Predicate<String> namesUnit = word -> !REFERENCE.matcher(word).matches() && isUnit.test(word);
        Optional<String> own = words.stream().filter(namesUnit).findFirst();
        boolean bare = own.isEmpty() && !BRACKETED.matcher(heading).matches();
        return curve(
                bare ? heading : words.stream().filter(namesUnit.negate()).collect(Collectors.joining("_")),
                unit.isEmpty() ? own.orElse("") : unit,
                heading);
    }

    static boolean isDepth(String name) {
        return DEPTH.matcher(name).matches();
    }

    static String withoutBrackets(String unit) {
        return unit.replaceAll("^[(\\[{<](.*)[)\\]}>]$", "$1").strip();
    }

    private static Curve curve(String name, String unit, String heading) {
        return Curve.of(name.isEmpty() ? "UNKNOWN" : name, unit, heading.equals(name) ? "" : heading, new double[0]);
    }
}
