package org.clathra.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clathra.api.Numbers;
import org.clathra.api.report.Table;
import org.clathra.charts.html.HtmlPage;
import org.clathra.formats.print.CsvText;
import org.clathra.host.Host;

/** The table and the page that set the wells of a batch side by side. */
record BatchIndex(String title, List<BatchRow> rows, BatchSection section) {

    private static final int NUMBERS_ON_THE_PAGE = 8;

    private List<String> headings() {
        return rows.stream()
                .flatMap(row -> row.numbers().keySet().stream())
                .distinct()
                .toList();
    }

    void writeTable(Writer out) throws IOException {
        List<String> headings = headings();
        Stream<String> header = Stream.of(List.of("well", "source", "status"), headings, List.of("warnings", "reason"))
                .flatMap(List::stream);
        Stream<Stream<String>> body = rows.stream()
                .map(row -> Stream.of(
                                List.of(
                                        row.well().name(),
                                        row.well().source().toString(),
                                        row.isRefused() ? "failed" : "ok"),
                                headings.stream()
                                        .map(heading ->
                                                CsvText.number(row.numbers().getOrDefault(heading, Double.NaN)))
                                        .toList(),
                                List.of(String.join(" ", row.warnings()), row.reason()))
                        .flatMap(List::stream));
        CsvText.write(
                Stream.concat(Stream.of(header), body)
                        .map(cells -> cells.map(CsvText::inert).toList()),
                out);
    }

    void writePage(Writer out) throws IOException {
        List<BatchRow> done = rows.stream().filter(row -> !row.isRefused()).toList();
        Map<String, String> links = done.stream()
                .collect(Collectors.toMap(
                        row -> row.well().name(), row -> row.well().name() + ".html"));
        List<String> headings = headings().stream()
                .filter(heading -> !heading.contains("@"))
                .limit(NUMBERS_ON_THE_PAGE)
                .toList();
        HtmlPage page = new HtmlPage(out, title + " on " + rows.size() + (rows.size() == 1 ? " well" : " wells"));
        page.element(
                "p",
                "aside",
                "By Clathra " + Host.version()
                        + ". Each name opens that well's report. wells.csv has all the numbers.");
        if (done.size() < rows.size()) {
            page.table(
                    new Table(
                            "Refused",
                            "",
                            List.of("Well", "Reason"),
                            rows.stream()
                                    .filter(BatchRow::isRefused)
                                    .map(row -> List.of(row.well().name(), row.reason()))
                                    .toList()),
                    Map.of());
        }
        page.table(
                new Table(
                        "Wells",
                        done.isEmpty() ? "None has a result." : "",
                        Stream.of(List.of("Well"), headings, List.of("Warnings"))
                                .flatMap(List::stream)
                                .toList(),
                        done.stream()
                                .map(row -> Stream.of(
                                                List.of(row.well().name()),
                                                headings.stream()
                                                        .map(heading -> shown(
                                                                row.numbers().getOrDefault(heading, Double.NaN)))
                                                        .toList(),
                                                List.of(String.valueOf(
                                                        row.warnings().size())))
                                        .flatMap(List::stream)
                                        .toList())
                                .toList()),
                links);
        writeZones(page, done, links);
        section.write(page, done);
        List<List<String>> warnings = done.stream()
                .flatMap(row -> row.warnings().stream()
                        .map(warning -> List.of(row.well().name(), warning)))
                .toList();
        if (!warnings.isEmpty()) {
            page.table(new Table("Warnings", "", List.of("Well", "Warning"), warnings), links);
        }
        page.end();
    }

    private static String shown(double value) {
        return Double.isNaN(value) ? "-" : Numbers.rounded(value, 3);
    }

    /** A row for each zone of each well.  */
    private void writeZones(HtmlPage page, List<BatchRow> done, Map<String, String> links) throws IOException {
        List<String> columns = done.stream()
                .flatMap(row -> row.zones().values().stream())
                .flatMap(numbers -> numbers.keySet().stream())
                .distinct()
                .toList();
        List<List<String>> zones = done.stream()
                .flatMap(row -> row.zones().entrySet().stream()
                        .map(zone -> Stream.concat(
                                        Stream.of(row.well().name(), zone.getKey()),
                                        columns.stream()
                                                .map(column ->
                                                        shown(zone.getValue().getOrDefault(column, Double.NaN))))
                                .toList()))
                .toList();
        if (!zones.isEmpty()) {
            page.table(
                    new Table(
                            "By zone",
                            "",
                            Stream.concat(Stream.of("Well", "Zone"), columns.stream())
                                    .toList(),
                            zones),
                    links);
        }
    }
}
