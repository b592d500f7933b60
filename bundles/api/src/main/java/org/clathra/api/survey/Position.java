package org.clathra.api.survey;

/**
 * Where a trace lies. On a 2D line with no inline numbers, the crossline is the trace's number.
 *
 * @param x in m, as is {@code y}; NaN if the survey has no coordinates
 */
public record Position(int inline, int crossline, double x, double y) {}
