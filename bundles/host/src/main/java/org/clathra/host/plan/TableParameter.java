package org.clathra.host.plan;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clathra.api.InputException;
import org.clathra.api.Messages;
import org.clathra.api.Numbers;
import org.clathra.formats.tabular.DataTable;
import org.clathra.host.names.Conversion;
import org.clathra.host.well.LogReading;

/** Reads the file behind a parameter of kind TABLE, since calculators see no files. */
final class TableParameter {
    private TableParameter() {}

    /** Whether the value is a word, a number or a call such as ricker(40), rather than a file's name. */
    static boolean isInline(String value) {
        return value.matches("(?s)[a-zA-Z-]+\\s*(\\(.*\\))?")
                || Numbers.parse(value).isPresent();
    }

    /** Its two columns as table(x:y,x:y): a wavelet's time in ms and amplitude, or a prior's saturation and weight. */
    static String read(Path file, LogReading reading, Messages messages) {
        DataTable table = reading.table(file, messages);
        List<DataTable.Column> columns = table.numeric().stream()
                .filter(column -> !table.headed()
                        || table.numeric().size() < 3
                        || !column.isNamed("no|nr|n|index|sample( (no|number))?|row|unknown( \\d+)?"))
                .toList();
        if (columns.size() < 2) {
            throw new InputException(file
                    + " has fewer than two columns of numbers. Give the time or the saturation, and then the value.");
        }
        Optional<DataTable.Column> namedY =
                table.first(column -> column.mentions("amp\\w*|weight|prob\\w*|density|pdf|value|wavelet"));
        DataTable.Column x = table.first(column ->
                        column.mentions("time|twt|t|lag|ms|sh|sgh|saturation") && !namedY.equals(Optional.of(column)))
                .orElseGet(() -> other(columns, namedY));
        DataTable.Column y = namedY.orElseGet(() -> other(columns, Optional.of(x)));
        double factor = reading.mnemonics()
                .unit("time", x.curve().unit())
                .or(() ->
                        reading.mnemonics().unit("hydrate-saturation", x.curve().unit()))
                .map(Conversion::factor)
                .orElse(1.0);
        long blank = IntStream.range(0, table.rows())
                .filter(row -> Double.isNaN(x.values()[row] + y.values()[row]))
                .count();
        if (blank > 0) {
            messages.warn(file + ": " + blank + " row(s) lack a number, and are left out.");
        }
        messages.note(file + " is read as " + y.heading() + " against " + x.heading() + ".");
        return IntStream.range(0, table.rows())
                .filter(row -> !Double.isNaN(x.values()[row] + y.values()[row]))
                .mapToObj(row -> Numbers.rounded(factor * x.values()[row], 12) + ":" + Numbers.exact(y.values()[row]))
                .collect(Collectors.joining(",", "table(", ")"));
    }

    private static DataTable.Column other(List<DataTable.Column> columns, Optional<DataTable.Column> taken) {
        return columns.stream()
                .filter(column -> !taken.equals(Optional.of(column)))
                .findFirst()
                .orElseThrow();
    }
}
