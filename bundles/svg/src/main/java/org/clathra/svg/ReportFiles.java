package org.clathra.svg;

import java.awt.Dimension;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.clathra.api.InputException;
import org.clathra.api.report.Figure;
import org.clathra.api.report.Table;
import org.clathra.charts.FigurePainter;
import org.clathra.charts.HtmlReport;
import org.clathra.charts.Report;
import org.clathra.charts.bridge.Drawings;
import org.clathra.formats.OutputFiles;
import org.clathra.formats.print.CsvText;

/** Writes each figure of a report as SVG, and each table as CSV. A file is named after its title. */
public final class ReportFiles {
    private static final int LONGEST_NAME = 80;

    private ReportFiles() {}

    public static void write(Report report, Path folder, OutputFiles files) {
        if (!HtmlReport.canDraw()) {
            throw new InputException(
                    "the figures cannot be drawn, as Java found no fonts. Install fontconfig and a font, such as DejaVu.");
        }
        files.createFolder(folder);
        Set<String> taken = new HashSet<>();
        for (Report.Section section : report.sections()) {
            for (Figure figure : section.figures()) {
                FigurePainter painter = new FigurePainter(figure, report.verticalAxis());
                Dimension size = painter.naturalSize();
                files.write(
                        folder.resolve(name(figure.title(), ".svg", taken)),
                        new FigureFile(Drawings.of(painter), size.width, size.height)::writeSvg);
            }
            section.tables().stream()
                    .filter(table -> !table.rows().isEmpty())
                    .forEach(table -> files.write(
                            folder.resolve(name(
                                    isShared(table, report) ? section.heading() + " " + table.title() : table.title(),
                                    ".csv",
                                    taken)),
                            out -> writeCsv(table, out)));
        }
    }

    /** Whether another table has its title, as each step's values do. */
    private static boolean isShared(Table table, Report report) {
        return report.sections().stream()
                        .flatMap(section -> section.tables().stream())
                        .filter(other -> other.title().equals(table.title()))
                        .count()
                > 1;
    }

    /** A dash stands for a missing number, which in a spreadsheet is an empty cell. */
    private static void writeCsv(Table table, Writer out) throws IOException {
        CsvText.write(
                Stream.concat(Stream.of(table.header()), table.rows().stream())
                        .map(row -> row.stream()
                                .map(cell -> cell.equals("-") ? "" : CsvText.inert(cell))
                                .toList()),
                out);
    }

    private static String name(String title, String ending, Set<String> taken) {
        String words =
                title.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-").replaceAll("^-|-$", "");
        String stem = words.isEmpty() ? "untitled" : words.substring(0, Math.min(LONGEST_NAME, words.length()));
        String name = stem + ending;
        for (int copy = 2; !taken.add(name); copy++) {
            name = stem + "-" + copy + ending;
        }
        return name;
    }
}
