package org.clathra.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A plain CSV of numbers, read without the product's own readers. Columns go by name, without unit or case. */
record Csv(List<String> header, List<double[]> rows) {
    static Csv parse(String text) {
        List<String> lines = text.lines().toList();
        return new Csv(
                List.of(lines.get(0).split(",")),
                lines.stream()
                        .skip(1)
                        .map(line -> Stream.of(line.split(",", -1))
                                .mapToDouble(cell ->
                                        cell.isEmpty() || cell.equals("nan") ? Double.NaN : Double.parseDouble(cell))
                                .toArray())
                        .toList());
    }

    static Csv expected(String name) {
        return parse(Product.read(Product.shared("expected/" + name)));
    }

    /** Writes columns of numbers under a header, with an empty cell for NaN. */
    static Path write(Path folder, String name, String header, double[]... columns) {
        return Product.write(
                folder,
                name,
                IntStream.range(0, columns[0].length)
                        .mapToObj(row -> Stream.of(columns)
                                .map(column -> Double.isNaN(column[row]) ? "" : String.valueOf(column[row]))
                                .collect(Collectors.joining(",")))
                        .collect(Collectors.joining("\n", header + "\n", "\n")));
    }

    static double[] column(int size, IntToDoubleFunction value) {
        return IntStream.range(0, size).mapToDouble(value).toArray();
    }

    double[] get(String name) {
        int column = header.stream()
                .map(cell -> cell.replaceAll(" \\(.*", "").toLowerCase(Locale.ROOT))
                .toList()
                .indexOf(name);
        assertThat(column).as("%s in %s", name, header).isNotNegative();
        return rows.stream().mapToDouble(row -> row[column]).toArray();
    }

    /** The values between two depths. */
    double[] between(String name, double top, double base) {
        double[] values = get(name);
        return IntStream.range(0, values.length)
                .filter(i -> rows.get(i)[0] >= top && rows.get(i)[0] <= base)
                .mapToDouble(i -> values[i])
                .toArray();
    }

    /** Missing values must be at the same places. */
    static void assertClose(double[] actual, double[] expected, double absolute, double relative) {
        assertThat(actual).hasSameSizeAs(expected).isNotEmpty();
        for (int i = 0; i < expected.length; i++) {
            if (Double.isNaN(expected[i])) {
                assertThat(actual[i]).as("row %d", i).isNaN();
            } else {
                assertThat(actual[i])
                        .as("row %d", i)
                        .isCloseTo(expected[i], within(absolute + relative * Math.abs(expected[i])));
            }
        }
    }
}
