package org.clathra.workbench.view;

import java.awt.Color;
import java.awt.Dimension;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JTextField;
import org.clathra.api.Numbers;
import org.clathra.charts.draw.Drawing;
import org.clathra.formats.OutputFiles;
import org.clathra.svg.FigureFile;
import org.clathra.workbench.project.Session;
import org.clathra.workbench.swing.Widgets;

/** Asks at what size a picture is to be printed, shows it so, and writes it as SVG or PNG. */
final class ExportDialog {
    private static final String SVG = "SVG: vectors and real text";
    private static final String PNG = "PNG: pixels";

    /** The small text of a drawing is so many of its own points high. */
    private static final double TEXT = 11;

    private static final double POINTS_PER_MM = 72 / 25.4;
    private static final double MOST_PIXELS = 6e7;

    private final Session session;
    private final Supplier<? extends Drawing> figure;
    private final JComboBox<String> format = Widgets.choice("format");
    private final JTextField width = new JTextField(4);
    private final JTextField height = new JTextField(4);
    private final JTextField text = new JTextField(3);
    private final JTextField resolution = new JTextField(4);
    private final JLabel problem = new JLabel(" ");
    private final FigureView preview = new FigureView();

    /** The lengths are in mm, and the text's in printer's points. */
    private record Size(double width, double height, double text, int dotsPerInch) {
        FigureFile of(Drawing drawing) {
            double scale = POINTS_PER_MM * TEXT / text;
            return new FigureFile(drawing, (int) Math.round(scale * width), (int) Math.round(scale * height));
        }
    }

    ExportDialog(Session session, Supplier<? extends Drawing> figure) {
        this.session = session;
        this.figure = figure;
    }

    private Map<String, JTextField> fields() {
        return Map.of(
                "export width", width, "export height", height, "export text", text, "export resolution", resolution);
    }

    void run(String name) {
        Map<String, String> usual = Map.of(
                "export width",
                "180",
                "export height",
                name.matches("logs|wells") ? "200" : "130",
                "export text",
                "7",
                "export resolution",
                "600");
        fields().forEach((key, field) -> {
            field.setName(key);
            field.setText(
                    session.view.list(key + " " + name).map(kept -> kept.get(0)).orElse(usual.get(key)));
        });
        fields().values().forEach(field -> Widgets.onEdit(field, this::update));
        Widgets.fill(
                format, List.of(SVG, PNG), session.view.get("export format").equals("png") ? PNG : SVG);
        format.addActionListener(event -> update());
        problem.setForeground(Widgets.ERROR);
        preview.setName("export preview");
        preview.setPreferredSize(new Dimension(640, 470));
        update();
        Object[] form = {
            Widgets.row(format, "Resolution", resolution, "dpi"),
            Widgets.row("Width", width, "mm    Height", height, "mm    Text", text, "pt"),
            problem,
            preview
        };
        String[] answers = {"Save…", "Cancel"};
        while (JOptionPane.showOptionDialog(
                        session.tasks.getTopLevelAncestor(),
                        form,
                        "Export the picture",
                        JOptionPane.DEFAULT_OPTION,
                        JOptionPane.PLAIN_MESSAGE,
                        null,
                        answers,
                        answers[0])
                == 0) {
            Optional<Size> size = size();
            if (size.isPresent()) {
                fields().forEach((key, field) ->
                        session.view.put(key + " " + name, field.getText().strip()));
                save(name);
                return;
            }
        }
    }

    private boolean isPng() {
        return Widgets.chosen(format).equals(PNG);
    }

    private static double number(JTextField field, double least, double most) {
        double value = Numbers.parse(field.getText().strip()).orElse(Double.NaN);
        return value >= least && value <= most ? value : Double.NaN;
    }

    private Optional<Size> size() {
        double dots = isPng() ? number(resolution, 50, 2400) : 72;
        Size size = new Size(number(width, 40, 1200), number(height, 40, 1200), number(text, 4, 24), (int) dots);
        problem.setText(
                Double.isNaN(size.width() + size.height() + size.text() + dots)
                        ? "Give 40 to 1200 mm, text of 4 to 24 pt, and 50 to 2400 dpi."
                        : size.width() * size.height() * Math.pow(dots / 25.4, 2) > MOST_PIXELS
                                ? "That is too many pixels. Lower the resolution, or use SVG."
                                : " ");
        return problem.getText().isBlank() ? Optional.of(size) : Optional.empty();
    }

    private void update() {
        resolution.setEnabled(isPng());
        size().ifPresent(size -> preview.show(() -> fitted(size.of(figure.get()))));
    }

    /** The page, shrunk to fit, on grey. */
    private static Drawing fitted(FigureFile page) {
        return (graphics, room, headroom) -> {
            graphics.setColor(Color.LIGHT_GRAY);
            graphics.fillRect(0, 0, room, headroom);
            double scale = Math.min((double) room / page.width(), (double) headroom / page.height());
            graphics.translate((room - scale * page.width()) / 2, 0);
            graphics.scale(scale, scale);
            return page.drawing().paint(graphics, page.width(), page.height());
        };
    }

    /** An ending that is typed with the name comes before the format that was chosen. */
    private void save(String name) {
        session.choices
                .save("Export the picture", name, isPng() ? ".png" : ".svg", ".png", ".svg")
                .ifPresent(file -> {
                    boolean png = file.toString().toLowerCase(Locale.ROOT).endsWith(".png");
                    format.setSelectedItem(png ? PNG : SVG);
                    session.view.put("export format", png ? "png" : "svg");
                    size().ifPresentOrElse(
                                    size -> write(file, png, size),
                                    () -> JOptionPane.showMessageDialog(
                                            session.tasks.getTopLevelAncestor(), problem.getText()));
                });
    }

    private void write(Path file, boolean png, Size size) {
        session.writeFiles(
                file,
                files -> {
                    FigureFile page = size.of(figure.get());
                    if (!png) {
                        files.write(file, out -> page.writeSvg(size.width(), out));
                        return;
                    }
                    try (OutputStream out = Files.newOutputStream(files.reserve(file))) {
                        page.writePng(size.width(), size.dotsPerInch(), out);
                    } catch (IOException e) {
                        throw OutputFiles.failure(file, e);
                    }
                },
                () -> {});
    }
}
