package org.clathra.workbench;

import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.JPopupMenu;
import javax.swing.JTree;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import javax.swing.tree.DefaultMutableTreeNode;
import javax.swing.tree.DefaultTreeCellRenderer;
import javax.swing.tree.DefaultTreeModel;
import javax.swing.tree.TreePath;
import org.clathra.formats.InputFiles;
import org.clathra.host.Journal;
import org.clathra.host.Workflow;
import org.clathra.host.WorkflowFile;
import org.clathra.workbench.project.LogCurve;
import org.clathra.workbench.project.OpenWell;
import org.clathra.workbench.project.Session;
import org.clathra.workbench.project.WellCurves;
import org.clathra.workbench.swing.Widgets;
import org.jspecify.annotations.Nullable;

/** The tree of wells, curves, volumes, horizons and workflows. */
final class DataTree {
    /** A left click on such a row opens its menu. */
    @SuppressWarnings("UnnecessaryLambda") // it is compared by identity
    private static final Runnable NOTHING = () -> {};

    private final Session session;
    private final StepActions steps;
    private final Saving saving;
    private final JTree tree = new JTree();
    private final List<Workflow> shipped = WorkflowFile.shipped(Journal.silent());
    /** By key, the branches that the user opened or closed. */
    private final Map<String, Boolean> expanded = new HashMap<>();

    /** The key of the current well or volume, whose branch opens when it becomes so. */
    private Optional<String> marked = Optional.empty();

    /** A row, and what a click and its menu do. It has a tick box if "ticked" is present. */
    private record Item(String key, String text, Optional<Boolean> ticked, Runnable click, Map<String, Runnable> menu) {
        static Item heading(String text) {
            return new Item(text, text, Optional.empty(), NOTHING, Map.of());
        }

        @Override
        public String toString() {
            return text;
        }
    }

    DataTree(Session session, StepActions steps, Saving saving) {
        this.session = session;
        this.saving = saving;
        this.steps = steps;
        tree.setName("data");
        tree.setRootVisible(false);
        tree.setShowsRootHandles(true);
        tree.setToggleClickCount(0);
        JCheckBox box = Widgets.plain(new JCheckBox());
        box.setOpaque(false);
        box.setBackground(tree.getBackground());
        DefaultTreeCellRenderer label = Widgets.plain(new DefaultTreeCellRenderer());
        tree.setCellRenderer((owner, node, selected, open, leaf, row, focus) -> {
            java.awt.Component plain =
                    label.getTreeCellRendererComponent(owner, node, selected, open, leaf, row, focus);
            Optional<Boolean> ticked = item(node).flatMap(Item::ticked);
            box.setText(node.toString());
            box.setSelected(ticked.orElse(false));
            box.setForeground(plain.getForeground());
            return ticked.isPresent() ? box : plain;
        });
        tree.addMouseListener(new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
                press(event);
            }
        });
        tree.registerKeyboardAction(
                event -> item(tree.getLastSelectedPathComponent())
                        .ifPresent(item -> item.click().run()),
                KeyStroke.getKeyStroke("SPACE"),
                JComponent.WHEN_FOCUSED);
        session.listen(this::rebuild);
    }

    JComponent component() {
        return tree;
    }

    private static Optional<Item> item(@Nullable Object node) {
        return node instanceof DefaultMutableTreeNode holder && holder.getUserObject() instanceof Item item
                ? Optional.of(item)
                : Optional.empty();
    }

    private void press(MouseEvent event) {
        Optional.ofNullable(tree.getPathForLocation(event.getX(), event.getY()))
                .flatMap(path -> item(path.getLastPathComponent()))
                .ifPresent(item -> {
                    if (SwingUtilities.isLeftMouseButton(event) && !item.click().equals(NOTHING)) {
                        item.click().run();
                    } else if (!item.menu().isEmpty()) {
                        JPopupMenu menu = new JPopupMenu();
                        new TreeMap<>(item.menu()).forEach((text, action) -> menu.add(Widgets.item(text, action)));
                        menu.show(tree, event.getX(), event.getY());
                    }
                });
    }

    private static DefaultMutableTreeNode under(DefaultMutableTreeNode parent, Item item) {
        DefaultMutableTreeNode node = new DefaultMutableTreeNode(item);
        parent.add(node);
        return node;
    }

    private void rebuild() {
        Map<String, Path> volumes = session.survey.volumes();
        Optional<String> current = session.onSurvey()
                ? Optional.ofNullable(volumes.get(session.view.get("volume")))
                        .or(() -> volumes.values().stream().findFirst())
                        .map(Path::toString)
                : session.well().map(well -> well.study().files().toString());

        Optional<String> before = marked;
        marked = current;
        // The row of one of its curves may stay selected, so that the keyboard can go on from it.
        Optional<String> selected = item(tree.getLastSelectedPathComponent())
                .map(Item::key)
                .filter(key -> current.filter(key::startsWith).isPresent())
                .or(() -> current);
        for (int row = 0; row < tree.getRowCount(); row++) {
            TreePath path = tree.getPathForRow(row);
            if (!tree.getModel().isLeaf(path.getLastPathComponent())) {
                item(path.getLastPathComponent()).ifPresent(item -> expanded.put(item.key(), tree.isExpanded(path)));
            }
        }
        DefaultMutableTreeNode root = new DefaultMutableTreeNode();
        DefaultMutableTreeNode wells = under(root, Item.heading("Wells"));
        IntStream.range(0, session.wells.size()).forEach(index -> addWell(wells, index));
        addVolumes(under(root, Item.heading("Volumes")));
        DefaultMutableTreeNode horizons = under(root, Item.heading("Horizons"));
        session.horizons.forEach(file -> under(
                horizons,
                new Item(
                        file.toString(),
                        InputFiles.fileName(file),
                        Optional.empty(),
                        NOTHING,
                        closing(() -> removeHorizon(file)))));
        addWorkflows(under(root, Item.heading("Workflows")));
        tree.setModel(new DefaultTreeModel(root));
        for (int row = 0; row < tree.getRowCount(); row++) {
            TreePath path = tree.getPathForRow(row);
            String key = item(path.getLastPathComponent()).orElseThrow().key();
            if (expanded.getOrDefault(key, path.getPathCount() < 3)
                    || (!current.equals(before) && current.equals(Optional.of(key)))) {
                tree.expandRow(row);
            }
            if (selected.equals(Optional.of(key))) {
                tree.setSelectionRow(row);
            }
        }
    }

    private Map<String, Runnable> closing(Runnable remove) {
        return Map.of("Remove from the project", () -> {
            if (session.tasks.isFree()) {
                remove.run();
                session.changed();
            }
        });
    }

    private void removeHorizon(Path file) {
        if (session.survey.options().containsValue(file.toString())) {
            Widgets.tell(tree, "This horizon bounds the steps on the volumes. Edit a step, and choose none, first.");
        } else {
            session.horizons.remove(file);
        }
    }

    private void addWell(DefaultMutableTreeNode parent, int index) {
        OpenWell well = session.wells.get(index);
        String key = well.study().files().toString();
        Runnable select = () -> {
            session.view.put("well", index);
            session.view.put("tab", session.onSurvey() ? "Logs" : session.view.get("tab"));
            session.refresh();
        };
        DefaultMutableTreeNode node = under(parent, new Item(key, well.name(), Optional.empty(), select, closing(() -> {
            if (well.study().steps().isEmpty()
                    || Widgets.ask(tree, "Remove " + well.name() + " and its steps?", "Remove", "Cancel") == 0) {
                session.wells.remove(index);
            }
        })));
        well.t2().ifPresent(bins -> {
            boolean shown = well.tracks().contains(WellCurves.T2_IMAGE);
            under(
                    node,
                    new Item(
                            key + "/" + WellCurves.T2_IMAGE,
                            WellCurves.T2_IMAGE,
                            Optional.of(shown),
                            () -> {
                                well.show(WellCurves.T2_IMAGE, !shown);
                                select.run();
                            },
                            Map.of()));
        });
        Map<String, DefaultMutableTreeNode> groups = new HashMap<>();
        for (LogCurve curve : well.curves()) {
            String[] parts = curve.computed() ? curve.name().split("\\.", 2) : new String[] {"", curve.name()};
            DefaultMutableTreeNode group = curve.computed()
                    ? groups.computeIfAbsent(
                            parts[0],
                            step -> under(node, new Item(key + step, step, Optional.empty(), select, Map.of())))
                    : node;
            boolean shown = well.tracks().contains(curve.name());
            under(
                    group,
                    new Item(
                            key + "/" + curve.name(),
                            curve.unit().label(parts[1]),
                            Optional.of(shown),
                            () -> {
                                well.show(curve.name(), !shown);
                                select.run();
                            },
                            Map.of()));
        }
    }

    private void addVolumes(DefaultMutableTreeNode parent) {
        session.survey.volumes().forEach((name, file) -> {
            Function<String, Runnable> show = role -> () -> {
                session.view.put(role, name);
                session.view.put("tab", Session.SEISMIC_TAB);
                session.refresh();
            };
            Map<String, Runnable> menu = new HashMap<>(Map.of("Lay over the volume shown", show.apply("overlay")));
            if (session.survey.files().contains(file)) {
                menu.putAll(closing(() -> session.survey = session.survey.withFiles(session.survey.files().stream()
                        .filter(other -> !other.equals(file))
                        .toList())));
            } else {
                menu.put("Export as SEG-Y…", () -> saving.export(name, file, ".sgy", ".segy"));
            }
            under(parent, new Item(file.toString(), name, Optional.empty(), show.apply("volume"), menu));
        });
    }

    private void addWorkflows(DefaultMutableTreeNode parent) {
        String apply = "Apply to the current data";
        for (Path file : session.workflows) {
            Map<String, Runnable> menu = new HashMap<>(closing(() -> session.workflows.remove(file)));
            menu.put(
                    apply,
                    () -> session.tasks.run(
                            "Reading the workflow",
                            progress -> WorkflowFile.read(file, session.journal()),
                            steps::apply));
            under(parent, new Item(file.toString(), InputFiles.fileName(file), Optional.empty(), NOTHING, menu));
        }
        shipped.forEach(workflow -> under(
                parent,
                new Item(
                        workflow.name(),
                        workflow.name(),
                        Optional.empty(),
                        NOTHING,
                        Map.of(apply, () -> steps.apply(workflow)))));
    }
}
