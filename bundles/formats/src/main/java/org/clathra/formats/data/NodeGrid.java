package org.clathra.formats.data;

/**
 * A horizon on a grid that runs north and east.
 *
 * @param nodes column by column from the west, each from the north; NaN where there is no value
 */
public record NodeGrid(int rows, int columns, double west, double east, double south, double north, double[] nodes)
        implements HorizonFile {
    /** A place this share of a cell beyond the edge, or from a node, is on it: coordinates are rounded in both files. */
    private static final double SLACK = 0.02;

    public NodeGrid withNodes(double[] others) {
        return new NodeGrid(rows, columns, west, east, south, north, others);
    }

    /** Bilinear between the nodes around a place; NaN outside the grid, or beside a node with no value. */
    public double at(double x, double y) {
        double across = snapped((x - west) / (east - west) * (columns - 1));
        double down = snapped((north - y) / (north - south) * (rows - 1));
        if (!(across >= 0 && across <= columns - 1 && down >= 0 && down <= rows - 1)) {
            return Double.NaN;
        }
        double left = between((int) Math.floor(across), down);
        return left + (across % 1) * (between((int) Math.ceil(across), down) - left);
    }

    private double between(int column, double down) {
        double upper = nodes[column * rows + (int) Math.floor(down)];
        return upper + (down % 1) * (nodes[column * rows + (int) Math.ceil(down)] - upper);
    }

    private static double snapped(double position) {
        return Math.abs(position - Math.rint(position)) < SLACK ? Math.rint(position) + 0.0 : position;
    }
}
