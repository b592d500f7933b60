package org.clathra.host.tie;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.clathra.host.job.UserValue;
import org.clathra.host.well.IndexedLog;

/**
 * A well, and how it is put into the volumes.
 *
 * @param name what messages call it; empty for a well that was given by itself, which needs none
 * @param place its inline and crossline, or on a 2D line its trace number alone; or its X and Y
 * @param inSurvey false for a well nearby, which has no place
 * @param datum a depth in the well, in the well's unit, and its two-way time; empty for depth 0 at the sea floor
 * @param shift the bulk shift in ms
 * @param hangFrom the horizon along which the low-frequency model is carried across the survey
 * @param smoothing the deviation, in ms, of the Gaussian mean that makes that model of the logs
 * @param site the parameters of its site, by name
 */
public record WellSetup(
        String name,
        IndexedLog log,
        List<Integer> place,
        boolean inSurvey,
        List<Double> datum,
        Optional<UserValue> checkshots,
        double shift,
        UserValue hangFrom,
        double smoothing,
        Map<String, UserValue> site)
        implements Serializable {
    /** Its name, or else its files. */
    public String title() {
        return name.isEmpty() ? log.name() : name;
    }
}
