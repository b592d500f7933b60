package org.clathra.workbench;

import java.awt.Toolkit;
import java.awt.event.KeyEvent;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JMenuItem;
import javax.swing.KeyStroke;
import org.clathra.api.Description;
import org.clathra.host.Host;
import org.clathra.workbench.project.Session;
import org.clathra.workbench.swing.Widgets;

/** The menu bar. Its Attributes menu follows the installed calculators. */
final class Menus {
    private final Session session;
    private final Opening opening;
    private final Saving saving;
    private final StepActions steps;
    private final JMenu attributes = menu("Attributes");
    private List<Description> listed = List.of();

    Menus(Session session, Opening opening, Saving saving, StepActions steps) {
        this.session = session;
        this.opening = opening;
        this.saving = saving;
        this.steps = steps;
    }

    JMenuBar bar(Runnable showPlugins, Runnable quit) {
        JMenu file = menu("File");
        file.add(withKey(Widgets.item("Open…", opening::choose), KeyEvent.VK_O));
        file.add(Widgets.item("Add logs to this well…", opening::merge));
        file.add(Widgets.item("Open horizons…", opening::horizons));
        file.add(Widgets.item("Open the synthetic demo", opening::demo));
        file.addSeparator();
        file.add(withKey(Widgets.item("Save project", () -> saving.project(false, () -> {})), KeyEvent.VK_S));
        file.add(Widgets.item("Save project as…", () -> saving.project(true, () -> {})));
        file.addSeparator();
        file.add(Widgets.item("Export this well…", saving::log));
        file.add(Widgets.item("Write this well's report…", saving::report));
        file.addSeparator();
        file.add(withKey(Widgets.item("Quit", quit), KeyEvent.VK_Q));
        JMenu tools = menu("Tools");
        tools.add(Widgets.item("Plugins…", showPlugins));
        tools.add(Widgets.item(
                "About Clathra",
                () -> Widgets.ask(
                        session.tasks,
                        "Clathra " + Host.version() + ", on Java "
                                + Runtime.version().feature() + ". The manual is in its docs folder.",
                        "Close")));
        followRegistry();
        JMenuBar bar = new JMenuBar();
        Stream.of(file, attributes, tools).forEach(bar::add);
        return bar;
    }

    void followRegistry() {
        List<Description> installed = session.host.calculators();
        if (installed.equals(listed)) {
            return;
        }
        listed = installed;
        attributes.removeAll();
        Map<List<String>, JMenu> menus = new HashMap<>(Map.of(List.of(), attributes));
        for (Description calculator : installed.stream()
                .sorted(Comparator.comparing((Description one) -> String.join("/", one.menu()))
                        .thenComparing(Description::title))
                .toList()) {
            JMenu parent = attributes;
            for (int depth = 1; depth <= calculator.menu().size(); depth++) {
                JMenu above = parent;
                parent = menus.computeIfAbsent(calculator.menu().subList(0, depth), path ->
                        (JMenu) above.add(menu(path.get(path.size() - 1))));
            }
            parent.add(Widgets.item(calculator.title() + "…", () -> steps.add(calculator)))
                    .setName(calculator.id());
        }
    }

    private static JMenu menu(String title) {
        JMenu menu = Widgets.plain(new JMenu());
        menu.setText(title);
        menu.setName(title);
        menu.setMnemonic(title.isEmpty() ? 0 : KeyEvent.getExtendedKeyCodeForChar(title.charAt(0)));
        return menu;
    }

    private static JMenuItem withKey(JMenuItem item, int key) {
        item.setAccelerator(
                KeyStroke.getKeyStroke(key, Toolkit.getDefaultToolkit().getMenuShortcutKeyMaskEx()));
        return item;
    }
}
