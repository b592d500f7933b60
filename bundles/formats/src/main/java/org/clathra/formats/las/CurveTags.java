package org.clathra.formats.las;

import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.clathra.formats.Curve;

/** Keeps a curve's tags at the end of its description, where other programs carry them along: "[angle=25 k=local]". */
final class CurveTags {
    private static final Pattern TAGS = Pattern.compile(" ?\\[((?:[a-z][\\w-]*+=[^\\s\\]]++ ?){1,50})]$");

    private CurveTags() {}

    static String describe(Curve curve) {
        return curve.tags().isEmpty()
                ? curve.description()
                : new TreeMap<>(curve.tags())
                        .entrySet().stream()
                                .map(tag -> tag.getKey() + "=" + tag.getValue().replaceAll("[\\s\\]]", "_"))
                                .collect(Collectors.joining(" ", curve.description() + " [", "]"));
    }

    static Curve heading(String name, String unit, String description) {
        Matcher found = TAGS.matcher(description);
        if (!found.find()) {
            return Curve.of(name, unit, description, new double[0]);
        }
        Map<String, String> tags = new TreeMap<>();
        for (String tag : found.group(1).strip().split(" ", -1)) {
            tags.put(tag.substring(0, tag.indexOf('=')), tag.substring(tag.indexOf('=') + 1));
        }
        return new Curve(name, unit, description.substring(0, found.start()), new double[0], 0, tags);
    }
}
