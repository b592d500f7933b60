package org.clathra.launcher;

import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Makes Java's Vector API available to the bundles.
 *
 * <p>The option --add-modules would do it, but prints a warning at every start and slows the runs that have no use for
 * it. The JDK's own way of loading a module late does neither. Where that is closed, or the module is absent, the
 * bundles use their plain loops.
 */
final class VectorModule {
    static final String NAME = "jdk.incubator.vector";

    private static final Pattern MAY_READ_VOLUMES = Pattern.compile("(?i)demo|gui|.*\\.(se?gy|ya?ml)");

    private VectorModule() {}

    /** Starts loading in the background, if these arguments can lead to a volume. */
    static CompletableFuture<?> loadFor(String[] arguments) {
        return Stream.of(arguments).anyMatch(MAY_READ_VOLUMES.asMatchPredicate())
                ? CompletableFuture.supplyAsync(VectorModule::load)
                : CompletableFuture.completedFuture(false);
    }

    private static boolean load() {
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, NAME);
            return Class.forName(NAME + ".FloatVector") != null;
        } catch (ReflectiveOperationException | RuntimeException e) {
            return false;
        }
    }
}
