package org.clathra.host.services;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.stream.Stream;

/** The services of one type that are installed now. */
public final class InstalledServices {
    private InstalledServices() {}

    /** In OSGi those that are registered; elsewhere those that the JDK's service loader finds on the class or module path. */
    public static <T> List<T> of(Class<T> type) {
        if (isInOsgi()) {
            return RegisteredServices.of(type);
        }
        // An application server keeps its plugins behind the thread's loader, and a plain program beside Clathra's own
        // classes.
        Map<String, T> byClass = new LinkedHashMap<>();
        Stream.of(
                        InstalledServices.class.getClassLoader(),
                        Thread.currentThread().getContextClassLoader())
                .filter(loader -> loader != null && sharesType(loader, type))
                .distinct()
                .flatMap(loader -> ServiceLoader.load(type, loader).stream())
                .forEach(provider -> byClass.computeIfAbsent(provider.type().getName(), name -> provider.get()));
        return List.copyOf(byClass.values());
    }

    private static boolean sharesType(ClassLoader loader, Class<?> type) {
        try {
            return loader.loadClass(type.getName()).equals(type);
        } catch (ClassNotFoundException e) {
            return false;
        }
    }

    private static boolean isInOsgi() {
        try {
            return RegisteredServices.isInBundle();
        } catch (LinkageError e) {
            return false;
        }
    }
}
