package org.clathra.host.plan;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.clathra.host.job.UserValue;

/** A job's own bindings, units or settings. A key is NAME, for every step that has that name, or STEP.NAME. */
final class Overrides {
    private final Map<String, UserValue> entries;
    private final Set<String> used = new HashSet<>();

    Overrides(Map<String, UserValue> entries) {
        this.entries = entries;
    }

    Optional<UserValue> forStep(String step, String name) {
        return take(step + "." + name);
    }

    Optional<UserValue> forAll(String name) {
        return take(name);
    }

    Optional<UserValue> get(String step, String name) {
        return forStep(step, name).or(() -> forAll(name));
    }

    private Optional<UserValue> take(String key) {
        used.add(key);
        return Optional.ofNullable(entries.get(key));
    }

    /** Which keys count as used, so that an abandoned derivation can be undone with {@link #restore}. */
    Set<String> snapshot() {
        return Set.copyOf(used);
    }

    void restore(Set<String> snapshot) {
        used.retainAll(snapshot);
    }

    Map<String, UserValue> unused() {
        Map<String, UserValue> unused = new LinkedHashMap<>(entries);
        unused.keySet().removeAll(used);
        return unused;
    }
}
