package org.clathra.formats.print;

import java.util.Collection;
import java.util.Locale;

/** Finds what a user may have meant by an unknown name. */
public final class Suggestions {
    private Suggestions() {}

    /** " Did you mean 'x'?" for the nearest known name, or nothing if none is near. */
    public static String suggest(String typed, Collection<String> known) {
        String word = typed.toLowerCase(Locale.ROOT);
        int allowed = Math.max(1, (word.length() + 1) / 3);
        String nearest = null;
        int least = Integer.MAX_VALUE;
        for (String candidate : known) {
            String other = candidate.toLowerCase(Locale.ROOT);
            boolean part =
                    Math.min(word.length(), other.length()) >= 3 && (other.contains(word) || word.contains(other));
            int distance = distance(word, other);
            if ((distance <= allowed || part) && distance < least) {
                nearest = candidate;
                least = distance;
            }
        }
        return nearest == null ? "" : " Did you mean '" + nearest + "'?";
    }

    /** Edits between two words, where swapping neighbours, the commonest slip, counts as one. */
    private static int distance(String one, String other) {
        int[][] edits = new int[one.length() + 1][other.length() + 1];
        for (int i = 0; i <= one.length(); i++) {
            for (int j = 0; j <= other.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int change = one.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1;
                edits[i][j] = Math.min(edits[i - 1][j - 1] + change, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && one.charAt(i - 1) == other.charAt(j - 2)
                        && one.charAt(i - 2) == other.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[one.length()][other.length()];
    }
}
