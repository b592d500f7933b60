package org.clathra.api;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Names appear in command lines, LAS mnemonics and file names, so they keep to what all of those allow. */
final class Names {
    private static final Pattern ALLOWED = Pattern.compile("[a-z][a-z0-9_-]*");

    private Names() {}

    static void check(String name) {
        if (!ALLOWED.matcher(name).matches()) {
            throw new IllegalArgumentException(
                    "'" + name + "' is not a name: start with a letter, and use only a-z, 0-9, - and _");
        }
    }

    static void checkDistinct(String id, List<String> names) {
        Set<String> seen = new HashSet<>();
        for (String name : names) {
            if (!seen.add(name)) {
                throw new IllegalArgumentException(id + " declares '" + name + "' twice");
            }
        }
    }
}
