package org.clathra.charts;

import java.util.List;
import org.clathra.api.report.Figure;
import org.clathra.api.report.Table;

/** What a report shows. All of its text is plain, and is escaped when written. */
public record Report(
        String title, String subtitle, List<String> warnings, List<Section> sections, VerticalAxis verticalAxis) {
    /** A heading, with its paragraphs, figures and tables in that order. */
    public record Section(String heading, List<String> paragraphs, List<Figure> figures, List<Table> tables) {}
}
