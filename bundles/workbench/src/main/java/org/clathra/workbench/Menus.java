package org.clathra.workbench;

import java.awt.Toolkit;
import java.awt.event.KeyEvent;
import java.nio.file.Path;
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
import org.clathra.workbench.project.Study;
import org.clathra.workbench.swing.ControlWords;
import org.clathra.workbench.swing.Widgets;

/** The menu bar. Its Attributes menu follows the installed calculators. */
final class Menus {
    private static final String START = """
            On a well: open its logs, give Edit > The site, and choose Attributes > Saturation > Hydrate saturation, self-calibrated. The answer appears on the right. The Logs menu edits curves and sets zones.

            On seismic data: open a stack and a well, and go down the Seismic menu. The Map tab then shows the gas.

            The Attributes menu acts on the volumes while the Seismic or the Map tab is shown, and else on the current well. The line under each picture says what the mouse does there.""";

    private final Session session;
    private final Opening opening;
    private final Saving saving;
    private final StepActions steps;
    private final JMenu attributes = menu("Attributes");
    private final JMenu logs = menu("Logs");
    private List<Description> listed = List.of();

    Menus(Session session, Opening opening, Saving saving, StepActions steps) {
        this.session = session;
        this.opening = opening;
        this.saving = saving;
        this.steps = steps;
    }

    JMenuBar bar(Runnable showPlugins, Runnable quit) {
        Importing importing = new Importing(session);
        JMenu file = menu("File");
        file.add(withKey(Widgets.item("New project", opening::clear), KeyEvent.VK_N));
        file.add(withKey(Widgets.item("Open…", () -> opening.choose(false)), KeyEvent.VK_O));
        file.add(withKey(Widgets.item("Import, with a preview…", () -> opening.choose(true)), KeyEvent.VK_I));
        JMenu recent = (JMenu) file.add(menu("Recent files"));
        file.addChangeListener(event -> {
            recent.removeAll();
            RecentFiles.list()
                    .forEach(path -> recent.add(Widgets.item(path.toString(), () -> opening.open(List.of(path)))));
            recent.setEnabled(recent.getItemCount() > 0);
        });
        file.add(Widgets.item("Add logs to this well…", importing::merge));
        file.add(Widgets.item("Open horizons…", importing::horizons));
        file.add(Widgets.item(ControlWords.READING + "…", importing::review));
        file.add(Widgets.item("Open the synthetic demo", opening::demo));
        file.addSeparator();
        file.add(withKey(Widgets.item("Save project", () -> saving.project(false, () -> {})), KeyEvent.VK_S));
        file.add(Widgets.item("Save project as…", () -> saving.project(true, () -> {})));
        file.addSeparator();
        file.add(withKey(Widgets.item("Export this well…", saving::log), KeyEvent.VK_E));
        file.add(Widgets.item("Write this well's report…", new Reporting(session)::write));
        file.addSeparator();
        file.add(withKey(Widgets.item("Quit", quit), KeyEvent.VK_Q));
        JMenu tools = menu("Tools");
        tools.add(Widgets.item("Plugins…", showPlugins));
        SeismicActions chain = new SeismicActions(session, steps.seismic(), steps);
        JMenu seismic = menu("Seismic");
        seismic.add(withKey(Widgets.item(ControlWords.SURFACES + "…", chain::surfaces), KeyEvent.VK_B));
        seismic.add(Widgets.item(ControlWords.PICK_BSR + "…", chain::pickBsr));
        seismic.add(withKey(Widgets.item("Pick the BSR again", chain::pickBsrAgain), KeyEvent.VK_K));
        seismic.add(withKey(Widgets.item(ControlWords.TIE + "…", chain::tie), KeyEvent.VK_T));
        seismic.add(withKey(Widgets.item("Stacks to gas…", chain::gas), KeyEvent.VK_G));
        JMenu help = menu("Help");
        help.add(Widgets.item("Getting started", () -> Widgets.ask(session.tasks, START, "Close")))
                .setAccelerator(KeyStroke.getKeyStroke("F1"));
        help.add(Widgets.item(
                "The manual",
                () -> new Reporting(session)
                        .browse(Path.of(System.getProperty("clathra.home", ""), "docs")
                                .toAbsolutePath())));
        help.add(Widgets.item(
                "About Clathra",
                () -> Widgets.ask(
                        session.tasks,
                        "Clathra " + Host.version() + ", on Java "
                                + Runtime.version().feature() + ".",
                        "Close")));
        followRegistry();
        JMenuBar bar = new JMenuBar();
        Stream.of(file, edit(), logs, attributes, seismic, tools, help).forEach(bar::add);
        return bar;
    }

    private JMenu edit() {
        JMenu edit = menu("Edit");
        JMenuItem undo = edit.add(withKey(Widgets.item("Undo", () -> session.go(true)), KeyEvent.VK_Z));
        JMenuItem redo = edit.add(withKey(Widgets.item("Redo", () -> session.go(false)), KeyEvent.VK_Y));
        edit.addSeparator();
        edit.add(Widgets.item("The site…", steps::site));
        edit.add(Widgets.item("The hole…", steps::hole));
        session.listen(() -> {
            undo.setEnabled(session.history.canGo(true));
            redo.setEnabled(session.history.canGo(false));
        });
        return edit;
    }

    void followRegistry() {
        List<Description> installed = session.host.calculators();
        if (installed.equals(listed)) {
            return;
        }
        listed = installed;
        attributes.removeAll();
        logs.removeAll();
        installed.stream()
                .filter(calculator -> Study.isEdit(calculator.id()))
                .sorted(Comparator.comparing(Description::title))
                .forEach(edit -> logs.add(Widgets.item(edit.title() + "…", () -> steps.editLogs(edit.id(), Map.of())))
                        .setName(edit.id()));
        logs.addSeparator();
        logs.add(Widgets.item("Zones…", steps::zones));
        Map<List<String>, JMenu> menus = new HashMap<>(Map.of(List.of(), attributes));
        for (Description calculator : installed.stream()
                .filter(one -> !Study.isEdit(one.id()))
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
