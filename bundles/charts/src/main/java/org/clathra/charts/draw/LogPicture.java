package org.clathra.charts.draw;

import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clathra.api.Numbers;

/**
 * One well's tracks, each under the headings of its curves.
 *
 * @param headings the rows to leave room for, so that wells side by side line up
 *
 */
public record LogPicture(
        String well, String axis, double top, double base, List<Track> tracks, int headings, List<Level> levels)
        implements Drawing {
    private static final int AXIS = 62;
    private static final int TITLE = 22;
    private static final int HEADING = 31;
    /** The room that the numbers of an axis with no label take. */
    private static final int BARE_AXIS = 44;

    /** Left and right of the tracks, with such an axis. */
    static final int MARGINS = BARE_AXIS + 8;

    private static final int WIDEST = 300;

    /** The remarks are up to two short lines above the headings. */
    public record Track(List<LogPen> pens, List<String> remarks, Optional<TrackImage> image) {
        public Track(List<LogPen> pens, List<String> remarks) {
            this(pens, remarks, Optional.empty());
        }

        /** A pen with no name has no heading. */
        private List<LogPen> headed() {
            return Stream.concat(
                            image.stream().map(TrackImage::heading),
                            pens.stream().filter(pen -> !pen.name().isEmpty()))
                    .toList();
        }

        private int rows() {
            return (image.isPresent() ? 1 : 0)
                    + (int) pens.stream().filter(pen -> !pen.name().isEmpty()).count()
                    + (remarks.isEmpty() ? 0 : 1);
        }

        public LogScale scale() {
            return image.map(TrackImage::scale).orElseGet(() -> pens.get(0).scale());
        }
    }

    /** Of headings. */
    int rows() {
        return Math.max(headings, tracks.stream().mapToInt(Track::rows).max().orElse(1));
    }

    public LogPicture between(double from, double to) {
        return new LogPicture(well, axis, from, to, tracks, headings, levels);
    }

    @Override
    public List<Area> paint(Graphics2D graphics, int width, int height) {
        Ink ink = Ink.onWhite(graphics, width, height);
        int left = axis.isEmpty() ? BARE_AXIS : AXIS;
        int title = well.isEmpty() ? 2 : TITLE;
        int below = Math.min(height / 2, title + HEADING * rows());
        // Wells side by side have no axis of their own, and their tops run on to the next well.
        ZoneColumn zones = new ZoneColumn(axis.isEmpty() ? List.of() : levels);
        int each = Math.min(WIDEST, (width - left - 8 - (zones.isEmpty() ? 0 : ZoneColumn.WIDTH)) / tracks.size());
        ink.text(
                ink.fitted(well, Ink.LABEL, 0.9 * each * tracks.size()),
                Ink.LABEL.deriveFont(Font.BOLD),
                Ink.TEXT,
                left + each * tracks.size() / 2.0,
                15,
                Ink.CENTRE);
        List<Area> areas = IntStream.range(0, tracks.size())
                .mapToObj(
                        i -> new Area(new Rectangle(left + i * each, below, each, height - below - 8), 0, 1, top, base))
                .toList();
        double[] depths = ink.leftAxis(areas.get(0), axis, left);
        for (int i = 0; i < tracks.size(); i++) {
            drawTrack(ink, tracks.get(i), areas.get(i), depths, title);
        }
        int right = left + each * tracks.size();
        List<Level> unnamed = zones.draw(
                ink, new Area(new Rectangle(right, below, ZoneColumn.WIDTH, height - below - 8), 0, 1, top, base));
        for (Level level : levels) {
            double y = areas.get(0).pixelOfY(level.depth());
            if (level.depth() >= top && level.depth() < base) {
                level.drawLine(ink, left, y, right, y);
                if (!level.isTop() || zones.isEmpty() || unnamed.contains(level)) {
                    level.drawName(ink, left, right, y, height - 8);
                }
            }
        }
        return areas;
    }

    private static void drawTrack(Ink ink, Track track, Area area, double[] depths, int title) {
        Rectangle2D box = area.bounds();
        Arrays.stream(depths).map(area::pixelOfY).forEach(y -> ink.line(box.getX(), y, box.getMaxX(), y, Ink.GRID));
        Arrays.stream(track.scale().grid())
                .map(share -> Ink.pixelOfX(area, share))
                .forEach(x -> ink.line(x, box.getY(), x, box.getMaxY(), Ink.GRID));
        Rectangle2D head = new Rectangle2D.Double(box.getX(), title, box.getWidth(), box.getY() - title);
        Ink inside = ink.clipped(box);
        Ink above = ink.clipped(head);
        track.image().ifPresent(image -> image.draw(inside, area));
        track.pens().forEach(pen -> pen.draw(inside, area));
        List<LogPen> headed = track.headed();
        for (int k = 0; k < headed.size(); k++) {
            headed.get(k)
                    .drawHeading(
                            above,
                            new Rectangle2D.Double(
                                    box.getX(), box.getY() - HEADING * (k + 1), box.getWidth(), HEADING));
        }
        for (int k = 0; k < track.remarks().size(); k++) {
            above.text(
                    ink.fitted(track.remarks().get(k), Ink.SMALL, box.getWidth() - 4),
                    Ink.SMALL,
                    Ink.TEXT,
                    box.getCenterX(),
                    box.getY()
                            - HEADING * track.rows()
                            + 13 * (k + 3 - track.remarks().size())
                            - 1,
                    Ink.CENTRE);
        }
        List.of(box, head).forEach(frame -> ink.draw(frame, Ink.FRAME, Ink.stroke(1, false)));
    }

    @Override
    public String description() {
        return Stream.of(
                        Stream.of(well),
                        tracks.stream()
                                .flatMap(track -> Stream.concat(
                                        track.headed().stream()
                                                .map(pen -> pen.name() + " from "
                                                        + Numbers.rounded(
                                                                pen.scale().left(), 4) + " to "
                                                        + Numbers.rounded(
                                                                pen.scale().right(), 4)),
                                        track.remarks().stream())),
                        levels.stream().map(level -> level.name() + " at " + Numbers.rounded(level.depth(), 6)))
                .flatMap(words -> words)
                .collect(Collectors.joining("; "));
    }
}
