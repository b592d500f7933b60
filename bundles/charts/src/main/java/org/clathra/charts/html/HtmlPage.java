package org.clathra.charts.html;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.clathra.api.report.Figure;
import org.clathra.api.report.Table;

/** A page that needs no other file and runs no script. All text is escaped. */
public final class HtmlPage {
    private static final String STYLE = """
            body { font: 15px/1.5 system-ui, sans-serif; color: #222; max-width: 1040px; margin: 2rem auto; padding: 0 1rem; }
            h1 { font-size: 1.7rem; margin-bottom: 0; overflow-wrap: anywhere; }
            h2 { font-size: 1.25rem; margin-top: 2.5rem; padding-bottom: .2rem; border-bottom: 2px solid #009e73; }
            h3 { font-size: 1rem; margin: 1.8rem 0 .4rem; }
            p { margin: .4rem 0; max-width: 52rem; }
            .aside, figcaption { color: #555; font-size: .92rem; max-width: 52rem; }
            .warning { background: #fff4e0; border-left: 4px solid #e69f00; padding: .5rem .8rem; }
            figure { margin: 0; break-inside: avoid; }
            a { white-space: nowrap; }
        img { max-width: 100%; height: auto; }
            table { border-collapse: collapse; font-variant-numeric: tabular-nums; margin-bottom: .4rem; }
            th, td { text-align: left; padding: .22rem 1.6rem .22rem 0; border-bottom: 1px solid #e2e2e2; vertical-align: top; }
            th { border-bottom-color: #777; }
            .number { text-align: right; white-space: nowrap; }
            """;
    private static final Pattern NUMERIC = Pattern.compile("[-+\\d][-+\\d.,E ±()%]*(to [-\\d.]+)?|");

    private final Writer out;

    private HtmlPage(Writer out) {
        this.out = out;
    }

    /** For more parts of a page that has been begun. */
    public static HtmlPage within(Writer out) {
        return new HtmlPage(out);
    }

    /** Writes the head of the page, and its title. */
    public HtmlPage(Writer out, String title) throws IOException {
        this.out = out;
        out.write("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
                + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n");
        element("title", "", title);
        out.write("<style>\n" + STYLE + "</style>\n</head>\n<body>\n");
        element("h1", "", title);
    }

    /**
     * A picture under its title.
     *
     * @param image empty if it could not be drawn
     * @param pixelsPerPoint of the image
     */
    public void figure(String heading, Figure figure, Optional<BufferedImage> image, int pixelsPerPoint)
            throws IOException {
        out.write("<figure>\n");
        element("h3", "", heading);
        if (image.isPresent()) {
            ByteArrayOutputStream png = new ByteArrayOutputStream();
            try (ImageOutputStream stream = new MemoryCacheImageOutputStream(png)) {
                ImageIO.write(image.get(), "png", stream);
            }
            out.write("<img alt=\"" + escape(figure.title()) + "\" width=\""
                    + image.get().getWidth() / pixelsPerPoint + "\" height=\""
                    + image.get().getHeight() / pixelsPerPoint + "\" src=\"data:image/png;base64,"
                    + Base64.getEncoder().encodeToString(png.toByteArray()) + "\">\n");
        } else {
            element("p", "warning", "Not drawn: Java found no fonts. Install fontconfig and a font, such as DejaVu.");
        }
        element("figcaption", "", figure.caption());
        out.write("</figure>\n");
    }

    /** A row's first cell links to the file beside the page that the map gives for its text, if any. */
    public void table(Table table, Map<String, String> links) throws IOException {
        element("h3", "", table.title());
        if (table.rows().isEmpty()) {
            element("p", "", table.caption());
            return;
        }
        List<String> classes = IntStream.range(0, table.header().size())
                .mapToObj(column -> table.rows().stream()
                        .allMatch(row -> NUMERIC.matcher(row.get(column)).matches()))
                .map(numeric -> numeric ? "number" : "")
                .toList();
        out.write("<table>\n");
        row("th", classes, table.header(), Map.of());
        for (List<String> row : table.rows()) {
            row("td", classes, row, links);
        }
        out.write("</table>\n");
        if (!table.caption().isEmpty()) {
            element("p", "aside", table.caption());
        }
    }

    private void row(String tag, List<String> classes, List<String> cells, Map<String, String> links)
            throws IOException {
        out.write("<tr>");
        for (int i = 0; i < cells.size(); i++) {
            String file = i == 0 ? links.get(cells.get(0)) : null;
            if (file == null) {
                element(tag, classes.get(i), cells.get(i));
            } else {
                out.write("<td><a href=\""
                        + URLEncoder.encode(file, StandardCharsets.UTF_8).replace("+", "%20") + "\">"
                        + escape(cells.get(i)) + "</a></td>\n");
            }
        }
        out.write("</tr>\n");
    }

    public void element(String tag, String style, String text) throws IOException {
        out.write("<" + tag + (style.isEmpty() ? "" : " class=\"" + style + "\"") + ">" + escape(text) + "</" + tag
                + ">\n");
    }

    public void end() throws IOException {
        out.write("</body>\n</html>\n");
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }
}
