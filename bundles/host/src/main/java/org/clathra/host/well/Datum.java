package org.clathra.host.well;

import java.util.List;
import org.clathra.api.Messages;
import org.clathra.formats.Curve;
import org.clathra.formats.tabular.DataTable;

/** What depths count from, as their heading shows. */
public enum Datum {
    SEA_FLOOR("the sea floor"),
    RIG_FLOOR("the rig floor"),
    SEA_LEVEL("sea level"),
    UNKNOWN("a datum that is not stated");

    private final String words;

    Datum(String words) {
        this.words = words;
    }

    public static Datum of(Curve depth) {
        String heading = depth.name() + " " + depth.unit();
        if (heading.matches("(?i).*(bsf|wmsf|bml|tvdml|[_ ](lsf|wsf|csf|dsf)).*")
                || mentions(
                        depth,
                        "(below|from)( the)? (sea ?floor|sea ?bed|mud ?line)|sub ?(bottom|sea ?floor|sea ?bed)")) {
            return SEA_FLOOR;
        }
        if (mentions(depth, "tvd ?(ss|msl|srd|sd)|ss ?tvd|ss|sub ?sea|msl|srd|[mf]?bsl|sea level|elevation")) {
            return SEA_LEVEL;
        }
        return heading.matches("(?i).*(brf|[_ ](wrf|lrf|drf)).*") ? RIG_FLOOR : UNKNOWN;
    }

    /** Whether a curve's name, unit or description holds such words. */
    static boolean mentions(Curve curve, String pattern) {
        return new DataTable.Column(curve, List.of()).mentions(pattern)
                || DataTable.Column.of(curve.unit(), "", curve.values()).mentions(pattern);
    }

    /** Whether both are known, and differ. */
    public boolean contradicts(Datum other) {
        return this != other && this != UNKNOWN && other != UNKNOWN;
    }

    public String words() {
        return words;
    }

    public static void checkShared(List<Curve> depths, Messages messages) {
        if (depths.stream().map(Datum::of).toList().containsAll(List.of(SEA_FLOOR, RIG_FLOOR))) {
            messages.warn("Some files count depth from the sea floor and others from the rig floor ("
                    + CurveNames.list(depths) + "), so their samples do not line up. Use files of one datum.");
        }
    }
}
