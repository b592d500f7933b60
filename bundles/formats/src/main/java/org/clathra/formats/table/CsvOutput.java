package org.clathra.formats.table;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import org.clathra.api.Numbers;
import org.clathra.api.Unit;
import org.clathra.formats.Curve;
import org.clathra.formats.LogFile;

/** Writes a log as CSV, the same in every locale. */
final class CsvOutput {
    private CsvOutput() {}

    static void write(LogFile log, Writer out) throws IOException {
        CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
        try {
            csv.writeRecord(log.curves().stream().map(CsvOutput::heading).toList());
            String[] cells = new String[log.curves().size()];
            for (int row = 0; row < log.rows(); row++) {
                for (int column = 0; column < cells.length; column++) {
                    double value = log.curves().get(column).values()[row];
                    cells[column] = Double.isFinite(value) ? Numbers.exact(value) : "";
                }
                csv.writeRecord(cells);
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        csv.flush();
    }

    /** An apostrophe keeps a spreadsheet from running a name as a formula. */
    private static String heading(Curve curve) {
        return new Unit(curve.unit())
                .label(curve.name())
                .replaceAll("\\p{Cc}", " ")
                .strip()
                .replaceFirst("^[=+\\-@]", "'$0");
    }
}
