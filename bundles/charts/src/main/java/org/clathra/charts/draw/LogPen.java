package org.clathra.charts.draw;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clathra.charts.colour.Palette;

/**
 * One curve in a track, on a scale of its own.
 *
 * @param depths in the unit shown
 * @param band its P10 and P90, or nothing
 */
public record LogPen(
        String name,
        String unit,
        double[] depths,
        double[] values,
        List<double[]> band,
        LogScale scale,
        Color colour,
        Style style) {
    /** Rows further apart than this many usual steps are not joined. */
    private static final double GAP_STEPS = 2.5;

    /** More dots than this are drawn small. */
    private static final int FEW_DOTS = 150;

    /** In points: a row of pixels, even in print at 300 to the inch. */
    private static final double ROW = 0.5;

    private static final int KEY_STEPS = 24;

    /** How it is drawn. */
    public enum Style {
        LINE,
        DASHED,
        FILLED,
        DOTS,
        /** Its band alone. */
        BAND,
        /** The depths at which its value is not 0, shaded across the track. */
        MARKS,
        /** No curve: its heading is the key to an image. */
        COLOURS
    }

    private double x(Area area, double value) {
        double share = scale.share(value);
        double across = area.bounds().getWidth() * Math.max(-0.02, Math.min(1.02, share));
        // A value on the left edge, such as no hydrate, would lie under the frame and pass for a gap.
        return area.bounds().getX() + (share >= 0 ? Math.max(1.5, across) : across);
    }

    void draw(Ink ink, Area area) {
        Color pale = new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), 72);
        if (style == Style.MARKS) {
            shade(ink, area, pale);
            return;
        }
        if (!band.isEmpty() && style != Style.DOTS) {
            for (int[] run : runs(area, i -> band.get(0)[i] + band.get(1)[i])) {
                fill(ink, area, run, i -> band.get(0)[i], i -> band.get(1)[i], pale);
            }
        }
        double radius = style == Style.DOTS
                        && Arrays.stream(values).filter(Double::isFinite).count() < FEW_DOTS
                ? 3.5
                : 1.8;
        for (int[] run : style == Style.BAND ? List.<int[]>of() : runs(area, i -> scale.share(values[i]))) {
            if (style == Style.DOTS || run.length == 1) {
                Arrays.stream(run).forEach(i -> ink.dot(x(area, values[i]), area.pixelOfY(depths[i]), radius, colour));
            } else {
                if (style == Style.FILLED && band.isEmpty()) {
                    fill(ink, area, run, i -> 0, i -> values[i], pale);
                }
                ink.draw(path(area, run, i -> values[i]), colour, Ink.stroke(1, style == Style.DASHED));
            }
        }
    }

    /** Marks that lie within a row of pixels of each other are joined. */
    private void shade(Ink ink, Area area, Color pale) {
        ink.graphics().setColor(pale);
        double from = Double.NaN;
        double to = Double.NaN;
        for (int i = 0; i <= depths.length; i++) {
            if (i < depths.length && !(values[i] > 0)) {
                continue;
            }
            double top = i == depths.length
                    ? Double.POSITIVE_INFINITY
                    : area.pixelOfY((depths[Math.max(0, i - 1)] + depths[i]) / 2);
            if (top > to + ROW) {
                ink.graphics()
                        .fill(new Rectangle2D.Double(
                                area.bounds().getX(), from, area.bounds().getWidth(), Math.max(ROW, to - from)));
            }
            from = top <= to + ROW ? from : top;
            to = i == depths.length ? to : area.pixelOfY((depths[i] + depths[Math.min(depths.length - 1, i + 1)]) / 2);
        }
    }

    private void fill(Ink ink, Area area, int[] run, IntToDoubleFunction one, IntToDoubleFunction other, Color pale) {
        Path2D outline = path(area, run, one);
        outline.append(
                path(
                        area,
                        IntStream.range(0, run.length)
                                .map(k -> run[run.length - 1 - k])
                                .toArray(),
                        other),
                true);
        ink.graphics().setColor(pale);
        ink.graphics().fill(outline);
    }

    /** Of the samples that fall on one row of pixels, only the two extremes are kept. */
    private Path2D path(Area area, int[] run, IntToDoubleFunction value) {
        Path2D path = new Path2D.Double();
        path.moveTo(x(area, value.applyAsDouble(run[0])), area.pixelOfY(depths[run[0]]));
        for (int from = 0, to = 0; from < run.length; from = to) {
            double y = area.pixelOfY(depths[run[from]]);
            int least = from;
            int most = from;
            for (; to < run.length && Math.abs(area.pixelOfY(depths[run[to]]) - y) < ROW; to++) {
                least = value.applyAsDouble(run[to]) < value.applyAsDouble(run[least]) ? to : least;
                most = value.applyAsDouble(run[to]) > value.applyAsDouble(run[most]) ? to : most;
            }
            for (int k : new int[] {Math.min(least, most), Math.max(least, most)}) {
                path.lineTo(x(area, value.applyAsDouble(run[k])), area.pixelOfY(depths[run[k]]));
            }
        }
        return path;
    }

    /** The median of the first steps; infinite if there are too few to tell. */
    static double usualStep(double[] depths) {
        double[] steps = IntStream.range(1, Math.min(2000, depths.length))
                .mapToDouble(i -> depths[i] - depths[i - 1])
                .sorted()
                .toArray();
        return steps.length < 2 ? Double.POSITIVE_INFINITY : steps[steps.length / 2];
    }

    /** The stretches in view that have no gap. */
    private List<int[]> runs(Area area, IntToDoubleFunction value) {
        double longest = GAP_STEPS * usualStep(depths);
        List<int[]> runs = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= depths.length; i++) {
            boolean missing = i == depths.length
                    || !Double.isFinite(value.applyAsDouble(i))
                    || depths[Math.min(i + 1, depths.length - 1)] < area.top()
                    || depths[Math.max(0, i - 1)] > area.bottom();
            if (missing || (i > 0 && depths[i] - depths[i - 1] > longest)) {
                if (i > start) {
                    runs.add(IntStream.range(start, i).toArray());
                }
                start = missing ? i + 1 : i;
            }
        }
        return runs;
    }

    /** The key to its band, which has a heading of its own; empty if it has none, or is only a band. */
    Optional<LogPen> bandKey() {
        return band.isEmpty() || style == Style.BAND || style == Style.DOTS
                ? Optional.empty()
                : Optional.of(new LogPen("P10 to P90", "", depths, values, band, scale, colour, Style.BAND));
    }

    private String printedUnit() {
        return unit.replaceAll("(?i)^ohm\\.?m$", "Ω·m")
                .replaceAll("(?<=m)3", "³")
                .replaceAll("(?<=m)2", "²");
    }

    /** What stands between the ends of its scale; empty if there is no room. */
    private String middle(Ink ink, double width) {
        String printed = printedUnit();
        return firstThatFits(
                ink,
                width - 10 - ink.width(scale.printed(scale.left()) + scale.printed(scale.right()), Ink.SMALL),
                scale.logarithmic() && !printed.isEmpty() ? printed + ", log" : printed,
                printed,
                "");
    }

    /** Its name, in two lines if it may and must. In a narrow track the unit moves up beside it. */
    List<String> title(Ink ink, double width, boolean mayWrap) {
        double room = width - 4;
        String whole = middle(ink, width).isEmpty() && !unit.isEmpty() ? name + " (" + printedUnit() + ")" : name;
        int cut = whole.lastIndexOf(' ');
        while (cut > 0 && ink.width(whole.substring(0, cut), Ink.SMALL) > room && whole.lastIndexOf(' ', cut - 1) > 0) {
            cut = whole.lastIndexOf(' ', cut - 1);
        }
        return (mayWrap && cut > 0 && ink.width(whole, Ink.SMALL) > room
                        ? Stream.of(whole.substring(0, cut), whole.substring(cut + 1))
                        : Stream.of(firstThatFits(ink, room, whole, name)))
                .map(line -> ink.fitted(line, Ink.SMALL, room))
                .toList();
    }

    /** The lines of its {@link #title} over a sample of its line, with the scale's ends below if they are wanted. */
    void drawHeading(Ink ink, Rectangle2D box, List<String> title, boolean withScale) {
        double line = box.getMaxY() - (withScale ? 16 : 6);
        for (int k = 0; k < title.size(); k++) {
            ink.text(
                    title.get(k),
                    Ink.SMALL,
                    colour.darker(),
                    box.getCenterX(),
                    line - 4 - Ink.LINE * (title.size() - 1 - k),
                    Ink.CENTRE);
        }
        if (style == Style.DOTS) {
            IntStream.range(1, 4).forEach(i -> ink.dot(box.getX() + box.getWidth() * i / 4, line, 3, colour));
        } else if (style == Style.BAND || style == Style.MARKS || style == Style.COLOURS) {
            for (int k = 0; k < KEY_STEPS; k++) {
                ink.graphics()
                        .setColor(new Color(
                                style != Style.COLOURS
                                        ? Palette.mix(0xFFFFFF, colour.getRGB(), 0.3)
                                        : Palette.VIRIDIS.colour((k + 0.5) / KEY_STEPS)));
                double each = (box.getWidth() - 6) / KEY_STEPS;
                ink.graphics().fill(new Rectangle2D.Double(box.getX() + 3 + k * each, line - 2, each + 0.5, 4));
            }
        } else {
            ink.draw(
                    new Line2D.Double(box.getX() + 3, line, box.getMaxX() - 3, line),
                    colour,
                    Ink.stroke(1.6f, style == Style.DASHED));
        }
        if (!withScale) {
            return;
        }
        String left = scale.printed(scale.left());
        String right = scale.printed(scale.right());
        ink.text(left, Ink.SMALL, Ink.TEXT, box.getX() + 3, line + 12, Ink.LEFT);
        ink.text(right, Ink.SMALL, Ink.TEXT, box.getMaxX() - 3, line + 12, Ink.RIGHT);
        double shift = (ink.width(left, Ink.SMALL) - ink.width(right, Ink.SMALL)) / 2.0;
        ink.text(middle(ink, box.getWidth()), Ink.SMALL, Ink.FRAME, box.getCenterX() + shift, line + 12, Ink.CENTRE);
    }

    /** The last, if none does. */
    private static String firstThatFits(Ink ink, double room, String... texts) {
        return Stream.of(texts)
                .filter(text -> ink.width(text, Ink.SMALL) <= room)
                .findFirst()
                .orElse(texts[texts.length - 1]);
    }
}
