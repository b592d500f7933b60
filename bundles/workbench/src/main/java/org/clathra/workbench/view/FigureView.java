package org.clathra.workbench.view;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.HierarchyEvent;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import org.clathra.charts.draw.Area;
import org.clathra.charts.draw.Drawing;
import org.clathra.workbench.project.Session;
import org.clathra.workbench.swing.Latest;
import org.clathra.workbench.swing.Widgets;
import org.jspecify.annotations.Nullable;

/** Shows a figure, which it draws off the event thread. */
public class FigureView extends JPanel {
    private static final long serialVersionUID = 1L;
    private static final int SMALLEST = 200;

    private final transient Latest drawing = new Latest();
    private transient @Nullable Supplier<? extends Drawing> figure;
    private transient @Nullable Picture picture;
    private String message = "";
    /** A drawing that began before the view was last cleared is of something else. */
    private int blanks;

    private record Picture(BufferedImage image, Dimension size, List<Area> areas, String description) {}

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
    public final void show(Supplier<? extends Drawing> next) {
        figure = next;
        redraw();
    }

    /** Shows a line of text in place of a figure. */
    public final void say(String text) {
        blanks++;
        figure = null;
        picture = null;
        message = text;
        getAccessibleContext().setAccessibleDescription(text);
        repaint();
    }

    private void redraw() {
        Supplier<? extends Drawing> wanted = figure;
        if (wanted == null || getWidth() == 0 || !isShowing()) {
            return;
        }
        int era = blanks;
        Dimension size = getSize();
        double scale = getGraphicsConfiguration().getDefaultTransform().getScaleX();
        drawing.submit(
                () -> draw(wanted.get(), size, scale),
                drawn -> {
                    if (figure == null || era != blanks) {
                        return;
                    }
                    picture = drawn;
                    getAccessibleContext().setAccessibleDescription(drawn.description());
                    firePropertyChange("drawn", false, true);
                    repaint();
                },
                problem -> say(Latest.describe(problem)));
    }

    private static Picture draw(Drawing painter, Dimension wanted, double scale) {
        Dimension size = new Dimension(Math.max(SMALLEST, wanted.width), Math.max(SMALLEST, wanted.height));
        BufferedImage image =
                new BufferedImage((int) (scale * size.width), (int) (scale * size.height), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(scale, scale);
        List<Area> areas = painter.paint(graphics, size.width, size.height);
        graphics.dispose();
        return new Picture(image, size, areas, painter.description());
    }

    /** None until something is drawn. */
    final List<Area> areas() {
        return picture == null ? List.of() : picture.areas();
    }

    /** The name is that which the file is offered. */
    static JButton exportButton(Session session, String name, FigureView view) {
        JButton button = Widgets.button(
                "Export…",
                () -> Optional.ofNullable(view.figure)
                        .ifPresent(figure -> new ExportDialog(session, figure).run(name)));
        button.setToolTipText("As SVG or PNG, at a size for print");
        return button;
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, getWidth(), getHeight());
        if (picture != null) {
            graphics.drawImage(picture.image(), 0, 0, picture.size().width, picture.size().height, null);
            return;
        }
        JTextArea text = Widgets.paragraph(message);
        text.setForeground(Widgets.QUIET);
        int width = Math.min(getWidth() - 40, 8 + getFontMetrics(text.getFont()).stringWidth(message));
        text.setSize(width, getHeight() / 2);
        Graphics inside = graphics.create((getWidth() - width) / 2, getHeight() * 2 / 5, width, getHeight() / 2);
        text.paint(inside);
        inside.dispose();
    }
}
