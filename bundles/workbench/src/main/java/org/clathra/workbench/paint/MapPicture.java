package org.clathra.workbench.paint;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.clathra.charts.draw.Area;
import org.clathra.charts.draw.Drawing;
import org.clathra.charts.draw.Ink;
import org.jspecify.annotations.Nullable;

/**
 * A survey from above, true to scale, with a value on each trace.
 *
 * @param cells by inline and crossline, an even sample of its traces; null where it has none
 */
public record MapPicture(
        String east, String north, @Nullable Cell[][] cells, Optional<Shading> shading, List<Mark> marks)
        implements Drawing {
    private static final int AXIS = 78;
    private static final Color COVERED = new Color(0xC9D6E0);

    /** A trace, its place and its value, which may be NaN. */
    public record Cell(int inline, int crossline, double x, double y, double value) {}

    private Stream<Cell> all() {
        return Stream.of(cells).flatMap(Arrays::stream).filter(Objects::nonNull);
    }

    public Optional<Cell> nearest(double x, double y) {
        return all().min(Comparator.comparingDouble(cell -> Math.hypot(cell.x() - x, cell.y() - y)));
    }

    @Override
    public List<Area> paint(Graphics2D graphics, int width, int height) {
        Ink ink = Ink.onWhite(graphics, width, height);
        Rectangle box =
                new Rectangle(AXIS, Shading.BAR_HEIGHT + 2, width - AXIS - 24, height - Shading.BAR_HEIGHT - 40);
        DoubleSummaryStatistics x = all().mapToDouble(Cell::x).summaryStatistics();
        DoubleSummaryStatistics y = all().mapToDouble(Cell::y).summaryStatistics();
        double perPixel = 1.14
                * Math.max(Math.max(1, x.getMax() - x.getMin()) / box.width, (y.getMax() - y.getMin()) / box.height);
        double midX = (x.getMin() + x.getMax()) / 2;
        double midY = (y.getMin() + y.getMax()) / 2;
        Area area = new Area(
                box,
                midX - perPixel * box.width / 2,
                midX + perPixel * box.width / 2,
                midY + perPixel * box.height / 2,
                midY - perPixel * box.height / 2);
        Ink inside = ink.clipped(box);
        Function<Cell, Point2D> place =
                cell -> new Point2D.Double(Ink.pixelOfX(area, cell.x()), area.pixelOfY(cell.y()));
        toPixels(place)
                .ifPresentOrElse(
                        transform -> inside.graphics().drawImage(image(), transform, null),
                        () -> all().forEach(cell -> {
                            Point2D at = place.apply(cell);
                            inside.graphics().setColor(new Color(colour(cell)));
                            inside.graphics().fill(new Ellipse2D.Double(at.getX() - 7, at.getY() - 7, 14, 14));
                        }));
        marks.forEach(mark -> mark.draw(inside, area, 0));
        ink.leftAxis(area, north, AXIS);
        ink.bottomAxis(area, east, 1);
        shading.ifPresent(colours -> colours.drawBar(ink, box.getCenterX(), 260));
        return List.of(area);
    }

    private int colour(Cell cell) {
        return shading.filter(colours -> !Double.isNaN(cell.value()))
                .map(colours -> colours.colour(cell.value()))
                .orElse(COVERED.getRGB() & 0xFFFFFF);
    }

    private BufferedImage image() {
        BufferedImage image = new BufferedImage(cells[0].length, cells.length, BufferedImage.TYPE_INT_ARGB);
        for (int row = 0; row < cells.length; row++) {
            for (int column = 0; column < cells[row].length; column++) {
                Cell cell = cells[row][column];
                image.setRGB(column, row, cell == null ? 0 : 0xFF000000 | colour(cell));
            }
        }
        return image;
    }

    /** From the image's pixels to the picture's, by any three neighbouring cells. A line has none. */
    private Optional<AffineTransform> toPixels(Function<Cell, Point2D> place) {
        for (int row = 0; row + 1 < cells.length; row++) {
            for (int column = 0; column + 1 < cells[row].length; column++) {
                Cell corner = cells[row][column];
                Cell beside = cells[row][column + 1];
                Cell below = cells[row + 1][column];
                if (corner != null && beside != null && below != null) {
                    Point2D origin = place.apply(corner);
                    Point2D along = place.apply(beside);
                    Point2D down = place.apply(below);
                    AffineTransform transform = new AffineTransform(
                            along.getX() - origin.getX(),
                            along.getY() - origin.getY(),
                            down.getX() - origin.getX(),
                            down.getY() - origin.getY(),
                            origin.getX(),
                            origin.getY());
                    transform.translate(-column - 0.5, -row - 0.5);
                    return Optional.of(transform);
                }
            }
        }
        return Optional.empty();
    }
}
