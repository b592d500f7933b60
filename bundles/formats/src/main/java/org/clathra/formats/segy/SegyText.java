package org.clathra.formats.segy;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The 3200 characters at the start of a file, and the facts that Clathra keeps there. */
public final class SegyText {
    private static final Charset EBCDIC = Charset.forName("IBM037");
    private static final int WIDTH = 80;
    private static final int LINES = 40;
    private static final String FACT = "CLATHRA ";
    private static final Pattern FACT_LINE = Pattern.compile("C.. " + FACT + "([\\w-]+)=(\\S*)\\s*");
    private static final Pattern NOT_INTERVAL = Pattern.compile(
            "(?i)\\b(rms|stacking|nmo|average)[ _-]+(\\w+ )?vel|\\bv_?(rms|stack|stk|nmo|avg)\\b|\\bvelocit\\w+\\W+(type\\W+)?(rms|stacking|average)\\b");
    private static final Pattern INTERVAL =
            Pattern.compile("(?i)\\bint(erval|\\.)[ _-]*vel|\\bv_?int\\b|\\bdix\\b|\\bto interval\\b");

    private final List<String> lines;

    private SegyText(List<String> lines) {
        this.lines = lines;
    }

    /** Reads ASCII or EBCDIC, whichever gives more letters, digits and spaces. */
    static SegyText decode(ByteBuffer block) {
        byte[] bytes = new byte[Fields.TEXT_BYTES];
        block.get(0, bytes);
        String text = Stream.of(StandardCharsets.ISO_8859_1, EBCDIC)
                .map(charset -> new String(bytes, charset))
                .max(Comparator.comparingInt(SegyText::plainCharacters))
                .orElseThrow()
                .replaceAll("\\p{Cc}", " ");
        return new SegyText(IntStream.range(0, LINES)
                .mapToObj(i -> text.substring(i * WIDTH, (i + 1) * WIDTH))
                .toList());
    }

    private static int plainCharacters(String text) {
        int count = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            count += c == ' ' || (c < 128 && Character.isLetterOrDigit(c)) ? 1 : 0;
        }
        return count;
    }

    boolean endsExtensions() {
        return String.join("", lines).replace(" ", "").toLowerCase(Locale.ROOT).contains("((seg:endtext))");
    }

    /** What an earlier run stored: the unit, the domain, and a calculator's tags. */
    public Map<String, String> facts() {
        Map<String, String> facts = new TreeMap<>();
        lines.stream()
                .map(FACT_LINE::matcher)
                .filter(Matcher::matches)
                .forEach(fact -> facts.put(fact.group(1), fact.group(2)));
        return facts;
    }

    public ZEvidence evidence(double storedInterval) {
        return new ZEvidence(String.join("\n", lines), storedInterval);
    }

    /** Whether it speaks of RMS, stacking or average velocity, and of no conversion to interval velocity. */
    public boolean isOfRmsVelocity() {
        String all = String.join("\n", foreignLines());
        return NOT_INTERVAL.matcher(all).find() && !INTERVAL.matcher(all).find();
    }

    /** Whether it gives a velocity in ft/s, and none in m/s. */
    public boolean isOfFeetPerSecond() {
        String all = String.join(" ", foreignLines());
        Predicate<String> names = length -> Pattern.compile("(?i)\\b(" + length + ") ?(/|per) ?s(ec(ond)?)?\\b")
                .matcher(all)
                .find();
        return names.test("ft?|feet") && !names.test("k?m|met(re|er)s?");
    }

    /** The byte that a phrase like "Inline number: bytes 5-8" or "Bytes 5-8: inline" names. Clathra's own files follow the standard. */
    OptionalInt byteOf(String namePattern) {
        String position =
                "(?:(?:bytes?|pos\\w*|loc\\w*)\\W{0,6}(\\d{1,3})\\b(?: ?(?:-|to) ?\\d{1,3})?|^(\\d{1,3}) ?- ?\\d{1,3}\\b)";
        Pattern nameFirst = Pattern.compile("(?i)\\b(?:" + namePattern + ")[^\\d]{0,40}?" + position);
        Pattern byteFirst = Pattern.compile("(?i)" + position + "[^\\d]{0,20}?\\b(?:" + namePattern + ")");
        for (String line : foreignLines()) {
            // "Byte 189 xline, byte 193 inline" would match either way, so the line's own start decides.
            boolean startsWithByte = Pattern.compile("(?i)" + position)
                    .matcher(line.split("(?i)line", 2)[0])
                    .find();
            Matcher found = (startsWithByte ? byteFirst : nameFirst).matcher(line);
            if (found.find()) {
                return OptionalInt.of(Integer.parseInt(Objects.requireNonNullElse(found.group(1), found.group(2))));
            }
        }
        return OptionalInt.empty();
    }

    /** A header with the facts and the remarks, and then as much of an earlier header as fits. */
    static byte[] encode(Map<String, String> facts, List<String> remarks, List<String> earlier) {
        Stream<String> own = Stream.concat(
                remarks.stream().limit(1),
                new TreeMap<>(facts).entrySet().stream().map(fact -> FACT + fact.getKey() + "=" + fact.getValue()));
        // Users' text follows a space, so that it can never pass for a fact.
        Stream<String> wrapped = Stream.of(String.join(
                                "; ", remarks.subList(Math.min(1, remarks.size()), remarks.size()))
                        .split("(?<=\\G.{75})", -1))
                .map(line -> " " + line);
        List<String> body = Stream.of(own, wrapped, earlier.stream().map(line -> " " + line))
                .flatMap(part -> part)
                .toList();
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < LINES; i++) {
            String line = i == LINES - 1 ? "END TEXTUAL HEADER" : i < body.size() ? body.get(i) : "";
            text.append(String.format(Locale.ROOT, "C%2d %-76.76s", i + 1, line.replaceAll("[^ -~]", "?")));
        }
        return text.toString().getBytes(EBCDIC);
    }

    /** The lines that are not blank or Clathra's own, without their numbers. */
    List<String> foreignLines() {
        return facts().isEmpty()
                ? lines.stream()
                        .map(line -> line.replaceFirst("^C ?\\d{0,2} ?", "").strip())
                        .filter(line -> !line.isEmpty())
                        .toList()
                : List.of();
    }

    /**
     * The numbers that follow a name closely, as in "IL 21 4I" or "XLINE_NO: 9-12", and could be the first byte of a field. They may as well be
     * line numbers, so the trace headers must bear them out.
     */
    List<Integer> numbersAfter(String namePattern) {
        Pattern terse = Pattern.compile(
                "(?i)\\b(?:" + namePattern + ")(?:[ _]?(?:no|num\\w*))?[^\\w,;]{1,16}(\\d{1,3})(?: ?- ?(\\d+))?\\b");
        return foreignLines().stream()
                .flatMap(line -> terse.matcher(line).results())
                .filter(found -> found.group(2) == null
                        || found.group(2).equals(String.valueOf(Integer.parseInt(found.group(1)) + 3)))
                .map(found -> Integer.valueOf(found.group(1)))
                .filter(first -> first % 4 == 1)
                .toList();
    }

    /** The two bytes of a phrase like "Inline/Crossline byte locations: 21/9". */
    Optional<int[]> bytePair(String first, String second) {
        Pattern both = Pattern.compile("(?i)\\b(?:" + first + ")s?(?:\\W{1,3}| and )(?:" + second
                + ")\\D{0,12}(?:byte|pos|loc)\\D{0,16}(\\d{1,3})(?: ?[/,&] ?| and )(\\d{1,3})\\b");
        return foreignLines().stream()
                .flatMap(line -> both.matcher(line).results())
                .map(found -> new int[] {Integer.parseInt(found.group(1)), Integer.parseInt(found.group(2))})
                .findFirst();
    }
}
