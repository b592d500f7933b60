package org.clathra.cli;

import org.clathra.api.InputException;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;

/** Finds a part of the product only when a command needs it, so that the others do not pay for loading it. */
record Services(BundleContext context) {
    <T> T named(Class<T> type, String name) {
        try {
            return context.getServiceReferences(type, "(name=" + name + ")").stream()
                    .findFirst()
                    .map(context::getService)
                    .orElseThrow(() -> new InputException(
                            "'" + name + "' is not part of this installation. Use Clathra's own launcher."));
        } catch (InvalidSyntaxException e) {
            throw new IllegalArgumentException(name, e);
        }
    }
}
