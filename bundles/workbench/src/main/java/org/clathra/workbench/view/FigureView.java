package org.clathra.workbench.view;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.HierarchyEvent;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import javax.imageio.ImageIO;
import javax.swing.JButton;
import javax.swing.JComponent;
import org.clathra.charts.FigurePainter;
import org.clathra.formats.OutputFiles;
import org.clathra.workbench.project.Session;
import org.clathra.workbench.swing.Latest;
import org.clathra.workbench.swing.Widgets;
import org.jspecify.annotations.Nullable;

/** Shows a figure, which it draws off the event thread. */
public class FigureView extends JComponent {
    private static final long serialVersionUID = 1L;
    private static final int SMALLEST = 200;

    private final transient Latest drawing = new Latest();
    private transient @Nullable Supplier<FigurePainter> figure;
    private transient @Nullable Picture picture;
    private String message = "";

    private record Picture(BufferedImage image, Dimension size, List<FigurePainter.Area> areas) {}

    public FigureView() {
        // A view on a hidden tab is drawn only when it comes to the front.
        addHierarchyListener(event -> {
            if ((event.getChangeFlags() & HierarchyEvent.SHOWING_CHANGED) != 0) {
                redraw();
            }
        });
        addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                redraw();
            }
        });
    }

    /** The supplier is called in the background, so it must read only what will not change. */
    public final void show(Supplier<FigurePainter> next) {
        figure = next;
        redraw();
    }

    /** Shows a line of text in place of a figure. */
    public final void say(String text) {
        figure = null;
        picture = null;
        message = text;
        repaint();
    }

    private void redraw() {
        Supplier<FigurePainter> wanted = figure;
        if (wanted == null || getWidth() == 0 || !isShowing()) {
            return;
        }
        Dimension size = getSize();
        double scale = getGraphicsConfiguration().getDefaultTransform().getScaleX();
        drawing.submit(
                () -> draw(wanted.get(), size, scale),
                drawn -> {
                    picture = figure == null ? null : drawn;
                    firePropertyChange("drawn", false, true);
                    repaint();
                },
                problem -> say(Latest.describe(problem)));
    }

    private static Picture draw(FigurePainter painter, Dimension wanted, double scale) {
        Dimension size = new Dimension(Math.max(SMALLEST, wanted.width), Math.max(SMALLEST, wanted.height));
        BufferedImage image =
                new BufferedImage((int) (scale * size.width), (int) (scale * size.height), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(scale, scale);
        List<FigurePainter.Area> areas = painter.paint(graphics, size.width, size.height);
        graphics.dispose();
        return new Picture(image, size, areas);
    }

    /** None until something is drawn. */
    final List<FigurePainter.Area> areas() {
        return picture == null ? List.of() : picture.areas();
    }

    /** A button that saves the figure at twice the size shown. */
    final JButton exportButton(Session session, String name) {
        return Widgets.button("Export PNG…", () -> {
            Supplier<FigurePainter> shown = figure;
            Dimension size = getSize();
            if (shown != null) {
                session.choices
                        .save("Export the picture", name, ".png")
                        .ifPresent(file -> session.tasks.run(
                                "Writing " + file.getFileName(),
                                progress -> write(draw(shown.get(), size, 2).image(), file),
                                written -> session.say("Wrote " + written)));
            }
        });
    }

    private static Path write(BufferedImage image, Path file) {
        try (OutputFiles files = new OutputFiles(List.of(), true)) {
            ImageIO.write(image, "png", files.reserve(file).toFile());
            files.commit();
            return file;
        } catch (IOException e) {
            throw OutputFiles.failure(file, e);
        }
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, getWidth(), getHeight());
        if (picture != null) {
            graphics.drawImage(picture.image(), 0, 0, picture.size().width, picture.size().height, null);
            return;
        }
        ((Graphics2D) graphics)
                .setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setColor(Widgets.QUIET);
        graphics.drawString(
                message,
                Math.max(10, (getWidth() - graphics.getFontMetrics().stringWidth(message)) / 2),
                getHeight() / 2);
    }
}
