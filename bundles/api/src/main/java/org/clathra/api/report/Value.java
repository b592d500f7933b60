package org.clathra.api.report;

import org.clathra.api.Unit;

/**
 * A named number.
 *
 * @param name its key in the JSON summary; it must never change
 * @param label what it is, in words
 */
public record Value(String name, double number, Unit unit, String label) {}
