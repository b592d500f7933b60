package org.clathra.api.report;

/**
 * Values on an even grid, shown in colour: a section or a map. The arrays are not copied.
 *
 * @param x the centres of the columns, increasing; {@code y} likewise for the rows
 * @param values by column, then row; NaN is left blank
 * @param colours labels the colour bar, and may fix its ends. Values about zero get a two-sided bar
 */
public record Raster(double[] x, double[] y, double[][] values, Scale colours) {}
