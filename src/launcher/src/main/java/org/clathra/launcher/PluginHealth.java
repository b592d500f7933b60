package org.clathra.launcher;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/** Whether a plugin works and, in plain words, what it adds or why it does not. */
record PluginHealth(boolean works, String remark) {
    /** The services that a plugin can add. They are named, since the launcher is outside the framework and cannot see them. */
    private enum Kind {
        CALCULATOR("org.clathra.api.Calculator", "calculator", ""),
        LOG_FORMAT("org.clathra.formats.LogFormat", "log format", "the log format "),
        ROCK_MODEL("org.clathra.rocks.RockModelProvider", "rock model", "the rock model ");

        private final String type;
        private final String noun;
        private final String beforeId;

        Kind(String type, String noun, String beforeId) {
            this.type = type;
            this.noun = noun;
            this.beforeId = beforeId;
        }
    }

    private static final Pattern PACKAGE =
            Pattern.compile("(?s).*osgi\\.wiring\\.package=([\\w.]+)\\)(?:\\(version>=([\\d.]+))?.*");

    static PluginHealth afterStarting(Bundle bundle, BundleContext context) {
        try {
            bundle.start();
            List<String> ids = new ArrayList<>();
            for (Kind kind : Kind.values()) {
                for (ServiceReference<?> offered : services(kind, context)) {
                    if (bundle.equals(offered.getBundle())) {
                        String id = id(kind, offered, context);
                        if (isTaken(kind, id, offered, context)) {
                            return new PluginHealth(
                                    false,
                                    "The id " + id + " belongs to another " + kind.noun + ". Give it one of its own.");
                        }
                        ids.add(kind.beforeId + id);
                    }
                }
            }
            if (!ids.isEmpty()) {
                return new PluginHealth(true, "It adds " + String.join(", ", ids) + ".");
            }
            return bundle.getHeaders().get("Export-Package") != null
                    ? new PluginHealth(true, "It is a library, and adds no calculator.")
                    : new PluginHealth(
                            false,
                            "It registers no calculator, log format or rock model. Check its Service-Component header, and the interface that it provides.");
        } catch (BundleException e) {
            return new PluginHealth(false, explain(e));
        } catch (ReflectiveOperationException | InvalidSyntaxException | RuntimeException | LinkageError e) {
            return new PluginHealth(false, "Its service could not be made: " + rootCause(e) + ".");
        }
    }

    private static List<ServiceReference<?>> services(Kind kind, BundleContext context) throws InvalidSyntaxException {
        ServiceReference<?>[] found = context.getAllServiceReferences(kind.type, null);
        return found == null ? List.of() : List.of(found);
    }

    /** Asks the service what the host will ask it, so that a failure shows here. */
    private static String id(Kind kind, ServiceReference<?> offered, BundleContext context)
            throws ReflectiveOperationException {
        Object service = context.getService(offered);
        if (service == null) {
            // Declarative Services hides why a component failed, so its constructor is called again to learn the cause.
            service = offered.getBundle()
                    .loadClass(String.valueOf(offered.getProperty("component.name")))
                    .getConstructor()
                    .newInstance();
        }
        Class<?> type = offered.getBundle().loadClass(kind.type);
        if (kind == Kind.CALCULATOR) {
            Object description = type.getMethod("description").invoke(service);
            return String.valueOf(description.getClass().getMethod("id").invoke(description));
        }
        if (kind == Kind.ROCK_MODEL) {
            type.getMethod("parameters").invoke(service);
        }
        return String.valueOf(type.getMethod("id").invoke(service));
    }

    private static boolean isTaken(Kind kind, String id, ServiceReference<?> offered, BundleContext context)
            throws InvalidSyntaxException {
        for (ServiceReference<?> other : services(kind, context)) {
            try {
                if (other.compareTo(offered) > 0 && id(kind, other, context).equals(id)) {
                    return true;
                }
            } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
                // That one is broken, and holds no id.
            }
        }
        return false;
    }

    private static String explain(BundleException failure) {
        String message = String.valueOf(failure.getMessage());
        Matcher lacking = PACKAGE.matcher(message);
        if (lacking.matches()) {
            return "It needs the package " + lacking.group(1)
                    + (lacking.group(2) == null ? "" : " in version " + lacking.group(2))
                    + (lacking.group(1).startsWith("org.clathra.")
                            ? ", which this Clathra lacks. Build it against this version."
                            : ", which nothing provides. Put that library's bundle beside it.");
        }
        return message.contains("osgi.ee")
                ? "It was built for a newer Java than " + Runtime.version().feature() + ". Build it with --release 17."
                : "Its start failed: " + rootCause(failure) + ".";
    }

    static String rootCause(Throwable failure) {
        return failure.getCause() != null
                ? rootCause(failure.getCause())
                : Objects.toString(failure.getMessage(), failure.toString()).replaceAll("\\s+", " ");
    }
}
