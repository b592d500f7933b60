package org.clathra.api.report;

import java.util.List;

/** Rows of plain text under one header row. */
public record Table(String title, String caption, List<String> header, List<List<String>> rows) {
    public Table {
        header = List.copyOf(header);
        rows = rows.stream().map(List::copyOf).toList();
        for (List<String> row : rows) {
            if (row.size() != header.size()) {
                throw new IllegalArgumentException(
                        title + ": a row has " + row.size() + " cells under " + header.size() + " headings");
            }
        }
    }
}
