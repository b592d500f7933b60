package org.clathra.cli;

import java.util.Optional;
import org.clathra.api.InputException;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;

/** Finds a part of the product only when a command needs it, so that the others do not pay for loading it. */
record Services(BundleContext context) {
    /** Whether the launcher's services can be seen. In Karaf even their classes are absent, and must not be touched. */
    boolean hasLauncher() {
        try {
            return Class.forName("org.clathra.launcher.spi.Plugins", false, Services.class.getClassLoader()) != null;
        } catch (ClassNotFoundException e) {
            return false;
        }
    }

    void requireLauncher(String forWhat) {
        if (!hasLauncher()) {
            throw absent(forWhat);
        }
    }

    <T> T find(Class<T> type, String what) {
        return Optional.ofNullable(context.getServiceReference(type))
                .map(context::getService)
                .orElseThrow(() -> absent(what));
    }

    private static InputException absent(String what) {
        return new InputException("'" + what + "' is not part of this installation. Use Clathra's own launcher.");
    }

    <T> T named(Class<T> type, String name) {
        try {
            return context.getServiceReferences(type, "(name=" + name + ")").stream()
                    .findFirst()
                    .map(context::getService)
                    .orElseThrow(() -> absent(name));
        } catch (InvalidSyntaxException e) {
            throw new IllegalArgumentException(name, e);
        }
    }
}
