package org.clathra.tests;

import static org.clathra.tests.Product.clathra;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.wiring.BundleRevision;

/** What the built product promises to programs: its exported classes, and one line for each other fact. */
final class PublicInterface {
    private static final Pattern COMMAND = Pattern.compile("(?m)^  ([a-z]+)  ");
    private static final Pattern OPTION = Pattern.compile("(?m)^ +(?:(-\\w), )?(--[\\w-]+)(=)?");

    private PublicInterface() {}

    /** An export with a mandatory attribute serves Clathra's own bundles, and promises nothing. */
    static Set<String> packages() {
        return Stream.of(Product.container().context().getBundles())
                .filter(bundle -> bundle.getLocation().startsWith("reference:"))
                .flatMap(bundle ->
                        bundle.adapt(BundleRevision.class).getDeclaredCapabilities("osgi.wiring.package").stream())
                .filter(export -> !export.getDirectives().containsKey("mandatory"))
                .map(export -> (String) export.getAttributes().get("osgi.wiring.package"))
                .filter(name -> name.startsWith("org.clathra."))
                .collect(Collectors.toSet());
    }

    /** Copies the classes of the exported packages out of the bundles. */
    static Path writeClasses(Path jar) throws IOException {
        Set<String> packages = packages();
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            for (Path bundle : Product.filesIn(Product.HOME.resolve("bundles"))) {
                try (JarFile in = new JarFile(bundle.toFile())) {
                    for (JarEntry entry : in.stream().toList()) {
                        if (packages.contains(entry.getName()
                                .replaceFirst("/[^/]*\\.class$", "")
                                .replace('/', '.'))) {
                            out.putNextEntry(new JarEntry(entry));
                            in.getInputStream(entry).transferTo(out);
                        }
                    }
                }
            }
        }
        return jar;
    }

    static SortedSet<String> facts() {
        SortedSet<String> facts = new TreeSet<>();
        String usage = clathra("--help").succeeded().out();
        addOptions("clathra", usage, facts);
        COMMAND.matcher(usage).results().map(found -> found.group(1)).forEach(command -> {
            facts.add("command " + command);
            addOptions(command, clathra(command, "--help").succeeded().out(), facts);
        });
        Product.filesIn(Product.HOME.resolve("workflows")).forEach(file -> facts.add("workflow " + file.getFileName()));
        maps(Product.json(clathra("list --json").succeeded().out())).forEach(one -> addCalculator(one, facts));
        return facts;
    }

    private static void addOptions(String command, String help, Set<String> facts) {
        OPTION.matcher(help)
                .results()
                .forEach(option -> Stream.of(option.group(1), option.group(2))
                        .filter(name -> name != null)
                        .forEach(name ->
                                facts.add(line("option", command, name, option.group(3) == null ? "" : "VALUE"))));
    }

    private static void addCalculator(Map<?, ?> calculator, Set<String> facts) {
        Object id = calculator.get("id");
        facts.add(line("calculator", id));
        for (Map<?, ?> port : maps(calculator.get("ports"))) {
            facts.add(line("port", id, port.get("name"), port.get("quantity"), port.get("unit")));
            if (port.get("required").equals(true)) {
                facts.add(line("needs", id, "port", port.get("name")));
            }
        }
        maps(calculator.get("parameters")).forEach(parameter -> addParameter(id, parameter, facts));
        List<Map<?, ?>> outputs = maps(calculator.get("outputs"));
        facts.add(line("main-output", id, outputs.get(0).get("name")));
        outputs.forEach(output ->
                facts.add(line("output", id, output.get("name"), output.get("quantity"), output.get("unit"))));
        maps(calculator.get("flags")).forEach(flag -> facts.add(line("flag", id, flag.get("code"))));
    }

    private static void addParameter(Object id, Map<?, ?> parameter, Set<String> facts) {
        Object name = parameter.get("name");
        facts.add(line("parameter", id, name, parameter.get("type"), parameter.get("unit")));
        ((List<?>) parameter.get("options")).forEach(option -> facts.add(line("choice", id, name, option)));
        for (String key : List.of("default", "min", "max")) {
            if (parameter.get(key) != null) {
                facts.add(line(key, id, name, parameter.get(key)));
            }
        }
        if (parameter.get("default") == null && parameter.get("when_unset") == null) {
            facts.add(line("needs", id, "parameter", name));
        }
    }

    /**
     * The ways in which a program written for the released facts could fail now. A calculator may need less than it did,
     * and take a wider range, but not the reverse; every other released fact must still stand.
     */
    static List<String> breaks(Set<String> released, Set<String> now) {
        Stream<String> lost = released.stream()
                .filter(fact -> !isDemand(fact) && !now.contains(fact))
                .map(fact -> "gone or changed: " + fact);
        Stream<String> stricter = now.stream()
                .filter(fact -> isDemand(fact) && !released.contains(fact) && isStricter(fact.split(" "), released))
                .map(fact -> "stricter: " + fact);
        return Stream.concat(lost, stricter).toList();
    }

    private static boolean isDemand(String fact) {
        return fact.matches("(needs|min|max) .*");
    }

    private static boolean isStricter(String[] words, Set<String> released) {
        if (words[0].equals("needs")) {
            return released.contains(line("calculator", words[1]));
        }
        String start = line(words[0], words[1], words[2]) + " ";
        double sign = words[0].equals("min") ? 1 : -1;
        return released.stream().anyMatch(fact -> fact.startsWith(line("parameter", words[1], words[2]) + " "))
                && released.stream()
                        .filter(fact -> fact.startsWith(start))
                        .allMatch(fact -> sign * Double.parseDouble(words[3])
                                > sign * Double.parseDouble(fact.substring(start.length())));
    }

    private static List<Map<?, ?>> maps(Object list) {
        return ((List<?>) list)
                .stream().<Map<?, ?>>map(item -> (Map<?, ?>) item).toList();
    }

    private static String line(Object... words) {
        return Stream.of(words)
                .map(String::valueOf)
                .collect(Collectors.joining(" "))
                .strip();
    }
}
