package org.clathra.physics.calibration;

import java.util.List;
import org.clathra.physics.numerics.Vectors;
import org.clathra.physics.signal.Curves;

/** The kinds of sediment between which the self-calibration chooses at each depth. */
enum BedKind {
    /** Outside the stability zone. */
    UNSTABLE(0),
    /** Inside it, and in no rich bed. */
    PLAIN(1),
    SLIGHT_BED(2, 0.18, 0.06, 0.087),
    MODERATE_BED(3, 0.33, 0.08, 0.25),
    RICH_BED(4, 0.53, 0.11, 0.3),
    FULL_BED(5, 0.75, 0.12, 0.3),
    /** Cemented sediment or rock, inside the stability zone and outside it. */
    LITHIFIED(6),
    LITHIFIED_UNSTABLE(7);

    static final List<BedKind> ALL = List.of(values());

    /** The grades of a bed that is rich in hydrate. */
    static final List<BedKind> GRADES = ALL.stream().filter(BedKind::isRich).toList();

    private static final double ALL_GRADES =
            GRADES.stream().mapToDouble(grade -> grade.weight).reduce(0, Double::sum);

    /** Its place in an array of kinds. */
    final int index;

    private final double middle;
    private final double spread;
    private final double weight;

    BedKind(int index) {
        this(index, 0, 0, 0);
    }

    /** A grade has the middle and the spread of its saturation, and a weight that says how common it is. */
    BedKind(int index, double middle, double spread, double weight) {
        this.index = index;
        this.middle = middle;
        this.spread = spread;
        this.weight = weight;
    }

    boolean isRich() {
        return weight > 0;
    }

    /** The share of rich beds that are of this grade. */
    double share() {
        return weight / ALL_GRADES;
    }

    /** The probability of each of {@link SiteSamples#STATES} in a bed of this grade: Student's t, cut off at both ends. */
    double[] saturations() {
        return Vectors.normalised(Curves.map(
                SiteSamples.STATES,
                c -> c == 0 || c > 0.95 ? 0 : Math.pow(1 + Math.pow((c - middle) / spread, 2) / 5, -3)));
    }

    boolean isLithified() {
        return this == LITHIFIED || this == LITHIFIED_UNSTABLE;
    }

    boolean isInStabilityZone() {
        return this != UNSTABLE && this != LITHIFIED_UNSTABLE;
    }
}
