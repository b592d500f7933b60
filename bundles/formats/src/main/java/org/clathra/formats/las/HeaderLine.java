package org.clathra.formats.las;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.clathra.formats.LogHeader;
import org.clathra.formats.text.Cells;

/** Reads "MNEM.UNIT VALUE : DESCRIPTION", in which real files omit or repeat any of the dots and colons. */
final class HeaderLine {
    /** Logs that come from DLIS have units such as "0.1 in" and "0.5 ms", though LAS allows no space in one. */
    private static final Pattern SCALED_UNIT = Pattern.compile("(?i)(0?\\.\\d+|10+) (in|ft|mm|cm|m|ms|s)(?=[ :]|$)");

    private HeaderLine() {}

    /** Empty for a ruler of dashes and the like. */
    static Optional<LogHeader.Item> parse(String text) {
        String line = Cells.strip(text).replace('\t', ' ').replace('\u00a0', ' ');
        if (line.chars().noneMatch(Character::isLetterOrDigit) && !line.startsWith(".")) {
            return Optional.empty();
        }
        int dot = nameEnd(line);
        if (dot < 0) {
            return Optional.of(withoutDot(line));
        }
        String name =
                line.substring(line.startsWith(".") && dot > 0 ? 1 : 0, dot).strip();
        String rest = line.substring(dot + 1);
        int unitEnd = (rest + " ").indexOf(' ');
        int colonInUnit = rest.lastIndexOf(':', unitEnd);
        // "hh:mm 05:20 : Time" has a colon in its unit; "GAPI: Gamma ray" has none.
        if (colonInUnit >= 0 && (colonInUnit == unitEnd - 1 || rest.indexOf(':', unitEnd) < 0)) {
            unitEnd = colonInUnit;
        }
        Matcher scaled = SCALED_UNIT.matcher(rest);
        unitEnd = scaled.lookingAt() ? scaled.end() : unitEnd;
        return Optional.of(item(name, rest.substring(0, unitEnd), rest.substring(unitEnd)));
    }

    /** The index of the dot that ends the name, or -1. */
    private static int nameEnd(String line) {
        int colon = line.indexOf(':');
        String head = colon < 0 ? line : line.substring(0, colon);
        int dot = head.indexOf('.');
        if (dot < 0) {
            return -1;
        }
        // "Cond..MS/M" has a dot in its name, "DEPT ..1IN" and "DEPT..1IN" one in their unit.
        int doubled = head.indexOf("..");
        if (doubled > 0
                && !head.startsWith("1", doubled + 2)
                && Character.isLetter(head.charAt(doubled - 1))
                && !head.substring(0, doubled).contains("  ")) {
            return doubled + 1;
        }
        if (dot == 0 && head.indexOf(" .") > 0) {
            return head.indexOf(" .") + 1;
        }
        // In "NULL -999.25" the dot belongs to the value.
        boolean inNumber = head.substring(0, dot).matches(".*\\s[-+]?\\d+")
                && dot + 1 < head.length()
                && Character.isDigit(head.charAt(dot + 1));
        return inNumber ? -1 : dot;
    }

    private static LogHeader.Item withoutDot(String line) {
        int colon = line.indexOf(':');
        String head = (colon < 0 ? line : line.substring(0, colon)).strip();
        boolean valueFollowsColon = colon >= 0 && !head.matches(".*(\\s{2}.*|\\s\\S*[\\d/].*)");
        if (valueFollowsColon) {
            return new LogHeader.Item(head, "", line.substring(colon + 1).strip(), "");
        }
        int space = (line + " ").indexOf(' ');
        return item(line.substring(0, space), "", line.substring(space));
    }

    private static LogHeader.Item item(String name, String unit, String valueAndDescription) {
        int colon = separatingColon(valueAndDescription);
        return new LogHeader.Item(
                name,
                unit.replaceAll("^[\\[(](.*)[\\])]$", "$1"),
                (colon < 0 ? valueAndDescription : valueAndDescription.substring(0, colon)).strip(),
                colon < 0 ? "" : valueAndDescription.substring(colon + 1).strip());
    }

    /** The first colon after a space, or else the first that is not inside a clock time. */
    private static int separatingColon(String text) {
        int spaced = text.indexOf(" :");
        if (spaced >= 0) {
            return spaced + 1;
        }
        for (int at = text.indexOf(':'); at >= 0; at = text.indexOf(':', at + 1)) {
            boolean inTime = at > 0
                    && at + 1 < text.length()
                    && Character.isDigit(text.charAt(at - 1))
                    && Character.isDigit(text.charAt(at + 1));
            if (!inTime) {
                return at;
            }
        }
        return -1;
    }
}
