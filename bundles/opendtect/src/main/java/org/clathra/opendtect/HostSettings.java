package org.clathra.opendtect;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.clathra.api.InputException;
import org.clathra.api.Numbers;
import org.clathra.formats.Node;

/** What OpendTect sends after {@code -c}: the dialog's values, and since 7.0.5 the survey's folder. */
public final class HostSettings {
    /** Stands for each byte that did not survive the host's encoder. */
    static final char LOST = '_';

    /** What follows a member of the outermost object. */
    private static final String MEMBER_ENDS = "\\s*(?=,\\s*\"[A-Za-z][^\"]*\"\\s*:|}\\s*$)";

    /** Names that are not ours to choose. A letter beyond ASCII may arrive in them as a quote or a backslash, so they are cut out before the rest is parsed. */
    private static final Pattern FOREIGN = Pattern.compile(
            "\"(Survey|SurveyDiskLocation|InputNames)\"\\s*:\\s*(?:\"(.*?)\"|\\[.*?])" + MEMBER_ENDS, Pattern.DOTALL);

    private final Map<String, Node> members;
    private final String surveyFolder;

    private HostSettings(Map<String, Node> members, String surveyFolder) {
        this.members = members;
        this.surveyFolder = surveyFolder;
    }

    /** Old hosts send plain JSON, which may have gained quotes. New ones encode it, with each backslash twice and with junk for what is not ASCII. */
    public static HostSettings of(String argument) {
        String bare = argument.matches("(?s)\".*\"") ? argument.substring(1, argument.length() - 1) : argument;
        String text = bare.startsWith("{") ? bare : decoded(bare);
        String folder = FOREIGN.matcher(text)
                .results()
                .filter(member -> member.group(1).equals("SurveyDiskLocation") && member.group(2) != null)
                .map(member -> member.group(2))
                .findFirst()
                .orElse("");
        String ascii = FOREIGN.matcher(text).replaceAll("\"$1\":0").replaceAll("[^ -~]", String.valueOf(LOST));
        return new HostSettings(parse(ascii).members("the settings"), folder);
    }

    /** Each byte becomes one character, so that a mangled name keeps its length. */
    private static String decoded(String encoded) {
        return Pattern.compile("%(..)", Pattern.DOTALL)
                .matcher(encoded)
                .replaceAll(code -> Matcher.quoteReplacement(
                        code.group(1).matches("\\p{XDigit}{2}")
                                ? Character.toString(Integer.parseInt(code.group(1), 16))
                                : String.valueOf(LOST)));
    }

    private static Node parse(String json) {
        try {
            return Node.parse("OpendTect's settings", json);
        } catch (InputException e) {
            return Node.parse("OpendTect's settings", json.replace("\\\\", "\\"));
        }
    }

    private Optional<Node> valueOf(String label) {
        return Optional.ofNullable(members.get(label))
                .map(field -> field.members(label).get("Value"));
    }

    /** What a field of the dialog holds. */
    Optional<String> value(String label) {
        return valueOf(label).map(value -> value.text(label));
    }

    /** The texts of a list such as Inputs, which the host sends back as the script gave it. */
    Optional<List<String>> labels(String key) {
        return Optional.ofNullable(members.get(key))
                .map(list ->
                        list.items(key).stream().map(item -> item.text(key)).toList());
    }

    /** The samples that each request has above the first that is wanted, as a number of 0 or less. */
    int marginAbove() {
        return valueOf("ZSampMargin")
                .map(pair ->
                        (int) Numbers.parse(pair.items("ZSampMargin").get(0).text("ZSampMargin"))
                                .orElse(0))
                .orElse(0);
    }

    /** As it arrived, perhaps mangled; empty if it was not sent. */
    String surveyFolder() {
        return surveyFolder;
    }
}
