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
    private static final String CALCULATOR = "org.clathra.api.Calculator";
    private static final Pattern PACKAGE =
            Pattern.compile("(?s).*osgi\\.wiring\\.package=([\\w.]+)\\)(?:\\(version>=([\\d.]+))?.*");

    static PluginHealth afterStarting(Bundle bundle, BundleContext context) {
        try {
            bundle.start();
            List<String> ids = new ArrayList<>();
            for (ServiceReference<?> offered : calculators(context)) {
                if (bundle.equals(offered.getBundle())) {
                    String id = id(offered, context);
                    if (isTaken(id, offered, context)) {
                        return new PluginHealth(
                                false, "The id " + id + " belongs to another calculator. Give it one of its own.");
                    }
                    ids.add(id);
                }
            }
            if (!ids.isEmpty()) {
                return new PluginHealth(true, "It adds " + String.join(", ", ids) + ".");
            }
            return bundle.getHeaders().get("Export-Package") != null
                    ? new PluginHealth(true, "It is a library, and adds no calculator.")
                    : new PluginHealth(
                            false,
                            "It registers no calculator. Check its Service-Component header, and that its class implements Calculator.");
        } catch (BundleException e) {
            return new PluginHealth(false, explain(e));
        } catch (ReflectiveOperationException | InvalidSyntaxException | RuntimeException | LinkageError e) {
            return new PluginHealth(false, "Its calculator could not be made: " + rootCause(e) + ".");
        }
    }

    private static List<ServiceReference<?>> calculators(BundleContext context) throws InvalidSyntaxException {
        ServiceReference<?>[] found = context.getAllServiceReferences(CALCULATOR, null);
        return found == null ? List.of() : List.of(found);
    }

    /** By reflection, since the launcher is outside the framework and cannot see the API. */
    private static String id(ServiceReference<?> offered, BundleContext context) throws ReflectiveOperationException {
        Object calculator = context.getService(offered);
        if (calculator == null) {
            // Declarative Services keeps the cause to itself, so it is brought about again.
            calculator = offered.getBundle()
                    .loadClass(String.valueOf(offered.getProperty("component.name")))
                    .getConstructor()
                    .newInstance();
        }
        Object description = offered.getBundle()
                .loadClass(CALCULATOR)
                .getMethod("description")
                .invoke(calculator);
        return String.valueOf(description.getClass().getMethod("id").invoke(description));
    }

    private static boolean isTaken(String id, ServiceReference<?> offered, BundleContext context)
            throws InvalidSyntaxException {
        for (ServiceReference<?> other : calculators(context)) {
            try {
                if (other.compareTo(offered) > 0 && id(other, context).equals(id)) {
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
