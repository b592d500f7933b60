package org.clathra.calculators.common;

import java.io.Serializable;
import java.util.Locale;
import org.clathra.api.InputException;

/** Which of the three logs a joint inversion uses. */
public record JointLogs(boolean p, boolean s, boolean r) implements Serializable {
    /** Reads the letters p, s and r, in any order. */
    public static JointLogs parse(String text) {
        String letters = text.toLowerCase(Locale.ROOT).replaceAll("[\\s,+]", "");
        if (!letters.matches("[psr]+")) {
            throw new InputException("it must be made of the letters p (Vp), s (Vs) and r (resistivity), as in psr");
        }
        return new JointLogs(letters.contains("p"), letters.contains("s"), letters.contains("r"));
    }

    public int count() {
        return (p ? 1 : 0) + (s ? 1 : 0) + (r ? 1 : 0);
    }

    public boolean acoustic() {
        return p || s;
    }

    /** Whether there is both a velocity and a resistivity, as solving for Rw needs. */
    public boolean coupled() {
        return acoustic() && r;
    }

    public JointLogs withoutResistivity() {
        return new JointLogs(p, s, false);
    }

    @Override
    public String toString() {
        return (p ? "p" : "") + (s ? "s" : "") + (r ? "r" : "");
    }
}
