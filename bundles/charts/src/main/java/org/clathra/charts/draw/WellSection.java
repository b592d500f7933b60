package org.clathra.charts.draw;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.clathra.api.Numbers;

/**
 * Wells side by side at one vertical scale, with the levels of one name joined across.
 *
 * @param axis the label of the distance below the datum
 * @param top the distance below each well's datum at which the picture begins, and {@code base} that at which it ends
 */
public record WellSection(String axis, double top, double base, List<WellSection.Column> wells) implements Drawing {
    private static final int AXIS = 62;
    private static final int GAP = 14;
    private static final int WIDEST_TRACK = 200;

    /** A well, and its depth that is laid level with those of the others. Its picture's own range is not used. */
    public record Column(LogPicture picture, double datum) {}

    /** Over all of every well. */
    public static WellSection whole(String axis, List<Column> wells) {
        return new WellSection(
                axis,
                wells.stream()
                        .mapToDouble(well -> well.picture().top() - well.datum())
                        .min()
                        .orElse(0),
                wells.stream()
                        .mapToDouble(well -> well.picture().base() - well.datum())
                        .max()
                        .orElse(1),
                wells);
    }

    /** In points, at which each track is so wide. */
    public int width(int ofTrack) {
        return AXIS
                + wells.stream()
                        .mapToInt(well -> GAP
                                + LogPicture.MARGINS
                                + ofTrack * well.picture().tracks().size())
                        .sum();
    }

    /** Its one area is the whole, in distances below the datum. */
    @Override
    public List<Area> paint(Graphics2D graphics, int width, int height) {
        Ink ink = Ink.onWhite(graphics, width, height);
        int each = Math.max(8, Math.min(WIDEST_TRACK, (width - width(0)) / (width(1) - width(0))));
        int headings =
                wells.stream().mapToInt(well -> well.picture().rows()).max().orElse(1);
        List<Area> columns = new ArrayList<>();
        int left = AXIS;
        for (Column well : wells) {
            LogPicture own = well.picture();
            int room = LogPicture.MARGINS + each * own.tracks().size();
            Graphics2D part = (Graphics2D) graphics.create(left + GAP, 0, room, height);
            Area first = new LogPicture(
                            own.well(),
                            "",
                            top + well.datum(),
                            base + well.datum(),
                            own.tracks(),
                            headings,
                            own.levels())
                    .paint(part, room, height)
                    .get(0);
            part.dispose();
            Rectangle2D box = first.bounds();
            columns.add(new Area(
                    new Rectangle2D.Double(
                            left + GAP + box.getX(),
                            box.getY(),
                            each * own.tracks().size(),
                            box.getHeight()),
                    0,
                    1,
                    first.top(),
                    first.bottom()));
            left += GAP + room;
        }
        Rectangle2D rows = columns.get(0).bounds();
        Area all = new Area(new Rectangle2D.Double(AXIS, rows.getY(), left - AXIS, rows.getHeight()), 0, 1, top, base);
        ink.leftAxis(all, axis, AXIS);
        ink.line(AXIS, rows.getY(), AXIS, rows.getMaxY(), Ink.FRAME);
        for (int k = 1; k < wells.size(); k++) {
            join(ink.clipped(all.bounds()), k, columns.get(k - 1), columns.get(k));
        }
        return List.of(all);
    }

    private void join(Ink ink, int second, Area from, Area to) {
        for (Level level : wells.get(second - 1).picture().levels()) {
            wells.get(second).picture().levels().stream()
                    .filter(other -> other.name().equalsIgnoreCase(level.name()))
                    .findFirst()
                    .ifPresent(other -> level.drawLine(
                            ink,
                            from.bounds().getMaxX(),
                            from.pixelOfY(level.depth()),
                            to.bounds().getX(),
                            to.pixelOfY(other.depth())));
        }
    }

    @Override
    public String description() {
        return axis + ": "
                + wells.stream()
                        .map(well -> well.picture().description() + "; hung at " + Numbers.rounded(well.datum(), 6))
                        .collect(Collectors.joining(" | "));
    }
}
