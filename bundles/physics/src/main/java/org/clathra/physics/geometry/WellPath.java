package org.clathra.physics.geometry;

import java.util.Arrays;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * The path of a well through its survey stations, by minimum curvature: between two stations it is an arc of a circle.
 * Beyond the last it runs straight on. Lengths are in any one unit, and angles in degrees.
 */
public final class WellPath {
    /** In radians: below this an arc is a straight line. */
    private static final double STRAIGHT = 1e-7;

    private final double[] depths;
    private final Vector3D[] directions;
    private final Vector3D[] places;

    /** Offsets from the first station. */
    public record Offset(double east, double north, double down) {}

    /** The measured depths increase. Inclination is from the vertical, and azimuth clockwise from north. */
    public WellPath(double[] depths, double[] inclinations, double[] azimuths) {
        this.depths = depths.clone();
        directions = new Vector3D[depths.length];
        places = new Vector3D[depths.length];
        for (int i = 0; i < depths.length; i++) {
            if (!(inclinations[i] >= 0
                    && inclinations[i] < 180
                    && Double.isFinite(azimuths[i])
                    && (i == 0 || depths[i] > depths[i - 1]))) {
                throw new IllegalArgumentException(
                        "the station at " + depths[i] + " is out of order, or its inclination is not from 0 to 180");
            }
            double inclination = Math.toRadians(inclinations[i]);
            double azimuth = Math.toRadians(azimuths[i]);
            directions[i] = new Vector3D(
                    Math.sin(inclination) * Math.sin(azimuth),
                    Math.sin(inclination) * Math.cos(azimuth),
                    Math.cos(inclination));
            places[i] = i == 0
                    ? Vector3D.ZERO
                    : places[i - 1].add(arc(directions[i - 1], directions[i], depths[i] - depths[i - 1]));
        }
    }

    /** The chord of an arc: the mean of its end directions, times its length and the ratio factor. */
    private static Vector3D arc(Vector3D from, Vector3D to, double length) {
        double dogleg = Vector3D.angle(from, to);
        return from.add(to).scalarMultiply(length / 2 * (dogleg < STRAIGHT ? 1 : 2 / dogleg * Math.tan(dogleg / 2)));
    }

    public Offset at(double depth) {
        int found = Arrays.binarySearch(depths, depth);
        int above = Math.max(0, found >= 0 ? found : -found - 2);
        double length = depth - depths[above];
        Vector3D direction = directions[above];
        if (length > 0 && above + 1 < depths.length) {
            double dogleg = Vector3D.angle(direction, directions[above + 1]);
            double share = length / (depths[above + 1] - depths[above]);
            direction = dogleg < STRAIGHT
                    ? direction
                    : new Vector3D(
                                    Math.sin((1 - share) * dogleg),
                                    direction,
                                    Math.sin(share * dogleg),
                                    directions[above + 1])
                            .normalize();
        }
        Vector3D place = places[above].add(arc(directions[above], direction, length));
        return new Offset(place.getX(), place.getY(), place.getZ());
    }
}
