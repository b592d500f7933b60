package org.clathra.calculators.common;

import java.util.List;
import java.util.stream.Collectors;
import org.clathra.api.Parameter;
import org.clathra.api.Setup;

/** Tells the user when a run leans on constants that were measured in someone else's well. */
public final class BorrowedConstants {
    private BorrowedConstants() {}

    /** Names those of the site's constants that were left at their defaults. */
    public static void note(Setup setup, List<? extends Parameter<?>> siteConstants) {
        String borrowed = siteConstants.stream()
                .filter(parameter -> !setup.isSet(parameter))
                .map(parameter ->
                        parameter.name() + "=" + parameter.defaultValue().orElse(""))
                .collect(Collectors.joining(", "));
        if (!borrowed.isEmpty()) {
            setup.note("Using constants of the Mallik 2L-38 well, which may not fit yours: " + borrowed + ".");
        }
    }

    /** Archie's constants, less Rw where a curve supplies it. */
    public static List<Parameter<?>> archie(Setup setup) {
        return setup.has(ArchieConstants.RW_CURVE)
                ? List.of(ArchieConstants.A, ArchieConstants.M, ArchieConstants.N)
                : ArchieConstants.ALL;
    }
}
