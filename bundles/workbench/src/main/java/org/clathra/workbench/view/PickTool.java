package org.clathra.workbench.view;

import java.awt.geom.Point2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.clathra.api.report.Raster;
import org.clathra.api.survey.HandPicks;
import org.clathra.charts.draw.Area;
import org.clathra.charts.draw.Ink;
import org.clathra.physics.signal.Extremes;
import org.clathra.physics.signal.Sampling;

/** What the mouse does to the hand picks of the BSR, between a press and its release on a section. */
record PickTool(String mode, SurveyCut section, boolean inline, Area area) {
    static final String PAN = "Pan";
    static final String TROUGH = "Pick BSR on a trough";
    static final String PEAK = "Pick BSR on a peak";
    static final String ERASE = "Erase BSR";
    static final List<String> MODES = List.of(PAN, TROUGH, PEAK, "Pick BSR as clicked", ERASE);

    /** In pixels: a press this near a pick takes hold of it. */
    private static final double GRIP = 8;

    /** In ms: a pick moves at most this far to its trough or peak. */
    private static final double SNAP = 12;

    static String hint(String mode) {
        return mode.equals(ERASE)
                ? "Click a pick to remove it. Drag along the BSR where there is none. Then Seismic > Pick the BSR again."
                : "Click to add a pick, or drag one to move it. Then Seismic > Pick the BSR again.";
    }

    HandPicks applied(HandPicks picks, Point2D from, Point2D to) {
        Optional<HandPicks.Pick> held = picks.picks().stream()
                .filter(pick -> (inline ? pick.inline() : pick.crossline()) == line()
                        && pixelOf(pick).distance(from) <= GRIP)
                .min(Comparator.comparingDouble(pick -> pixelOf(pick).distance(from)));
        if (mode.equals(ERASE)) {
            int one = (int) stack().x()[column(from)];
            int other = (int) stack().x()[column(to)];
            int first = Math.min(one, other);
            int last = Math.max(one, other);
            return from.distance(to) <= GRIP
                    ? held.map(picks::without).orElse(picks)
                    : picks.with(
                            inline
                                    ? new HandPicks.Absence(line(), line(), first, last)
                                    : new HandPicks.Absence(first, last, line(), line()));
        }
        if (!area.bounds().contains(to)) {
            return picks;
        }
        int number = (int) stack().x()[column(to)];
        return held.map(picks::without)
                .orElse(picks)
                .with(new HandPicks.Pick(
                        inline ? line() : number, inline ? number : line(), snapped(column(to), area.y(to.getY()))));
    }

    private int line() {
        return section.positions().at(section.index());
    }

    private Raster stack() {
        return section.picture().layers().get(0).raster();
    }

    private Point2D pixelOf(HandPicks.Pick pick) {
        return new Point2D.Double(
                Ink.pixelOfX(area, inline ? pick.crossline() : pick.inline()), area.pixelOfY(pick.time()));
    }

    private int column(Point2D pixel) {
        int columns = stack().x().length;
        return (int) Math.max(
                0,
                Math.min(
                        columns - 1,
                        columns
                                * (pixel.getX() - area.bounds().getX())
                                / area.bounds().getWidth()));
    }

    private double snapped(int column, double time) {
        if (!mode.equals(TROUGH) && !mode.equals(PEAK)) {
            return time;
        }
        return Sampling.of(stack().y())
                .map(axis -> Extremes.nearest(stack().values()[column], axis, time, SNAP, mode.equals(PEAK)))
                .orElse(time);
    }
}
