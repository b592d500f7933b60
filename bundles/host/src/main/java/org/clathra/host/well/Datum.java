package org.clathra.host.well;

import java.util.List;
import org.clathra.api.Messages;
import org.clathra.formats.Curve;

/** What the depths of an ocean-drilling log count from, as its name or unit shows. */
public enum Datum {
    SEA_FLOOR,
    RIG_FLOOR,
    UNKNOWN;

    static Datum of(Curve depth) {
        String words = depth.name() + " " + depth.unit();
        if (words.matches("(?i).*(bsf|wmsf|[_ ](lsf|wsf|csf|dsf)).*")) {
            return SEA_FLOOR;
        }
        return words.matches("(?i).*(brf|[_ ](wrf|lrf|drf)).*") ? RIG_FLOOR : UNKNOWN;
    }

    public static void checkShared(List<Curve> depths, Messages messages) {
        if (depths.stream().map(Datum::of).toList().containsAll(List.of(SEA_FLOOR, RIG_FLOOR))) {
            messages.warn("Some files count depth from the sea floor and others from the rig floor ("
                    + CurveNames.list(depths) + "), so their samples do not line up. Use files of one datum.");
        }
    }
}
