package org.clathra.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.clathra.tests.Product.clathra;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The cases of test-resources/ordinary: files as other programs export them, each with its right result. */
class OrdinaryFilesTest {
    static final Path FILES = Product.ROOT.resolve("test-resources/ordinary");

    @TempDir
    Path folder;

    /** The summary's values and each output's count and mean; and the warnings and errors, in lower case. */
    record Result(Map<String, Double> numbers, List<String> said) {
        double get(String name) {
            assertThat(numbers).as("%s", said).containsKey(name);
            return numbers.get(name);
        }

        boolean isLike(Result other) {
            return !other.numbers.isEmpty()
                    && other.numbers.keySet().stream()
                            .filter(name -> name.contains("."))
                            .allMatch(name -> Math.abs(numbers.getOrDefault(name, Double.NaN) - other.get(name))
                                    <= Math.max(2e-4, 2e-3 * Math.abs(other.get(name))));
        }

        boolean says(String... words) {
            return said.stream()
                    .anyMatch(line -> Stream.of(words).allMatch(word -> line.contains(word.toLowerCase(Locale.ROOT))));
        }
    }

    /** File names in the command are those of the folder, or else of the cases. */
    static Result run(Path folder, String command) {
        Pattern name = Pattern.compile("[\\w-]+\\.[a-z]{2,}");
        List<String> words = Stream.of(command.split(" "))
                .map(word -> name.matcher(word)
                        .replaceAll(file ->
                                Matcher.quoteReplacement((Files.exists(folder.resolve(file.group())) ? folder : FILES)
                                        .resolve(file.group())
                                        .toString())))
                .toList();
        Path summary = folder.resolve("summary.json");
        Product.Outcome outcome = clathra("run", words, "--force --summary", summary);
        assertThat(outcome.status()).as(outcome.err()).isIn(0, 2);
        Map<String, Double> numbers = new TreeMap<>();
        BiConsumer<Object, Object> keep = (key, value) -> {
            if (value instanceof Number number) {
                numbers.put(key.toString(), number.doubleValue());
            }
        };
        if (outcome.status() == 0) {
            ((Map<?, ?>) Product.json(Product.read(summary), "values")).forEach(keep);
            ((Map<?, ?>) Product.json(Product.read(summary), "outputs"))
                    .forEach((output, figures) -> Stream.of("count", "mean")
                            .forEach(key -> keep.accept(output + "." + key, ((Map<?, ?>) figures).get(key))));
        }
        return new Result(
                numbers,
                outcome.err()
                        .lines()
                        .filter(line -> line.matches("(warning|error).*"))
                        .map(line -> line.replace(folder + "/", "")
                                .replace(FILES + "/", "")
                                .toLowerCase(Locale.ROOT))
                        .toList());
    }

    static Stream<String> cases() {
        return Product.read(FILES.resolve("cases.tsv")).lines().skip(1);
    }

    /** Where a case allows the right numbers or a message, it is held to the numbers. */
    @ParameterizedTest
    @MethodSource("cases")
    void isReadRight(String line) {
        String[] cells = line.split("\t");
        Result result = run(folder, cells[2].replace("{}", cells[0]));
        List<String> right = List.of(cells[3].split(" \\| ")[0].split(" "));
        switch (right.get(0)) {
            case "like" ->
                assertThat(result).matches(found -> found.isLike(run(folder, cells[2].replace("{}", right.get(1)))));
            case "says" ->
                assertThat(result)
                        .matches(found ->
                                found.says(right.subList(1, right.size()).toArray(String[]::new)));
            default ->
                assertThat(result.get(right.get(0)))
                        .isCloseTo(Double.parseDouble(right.get(2)), within(0.01 * Double.parseDouble(right.get(2))));
        }
    }
}
