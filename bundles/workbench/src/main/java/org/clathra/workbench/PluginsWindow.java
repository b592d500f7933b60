package org.clathra.workbench;

import java.awt.BorderLayout;
import java.io.File;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JDialog;
import javax.swing.JFrame;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.DefaultTableModel;
import org.clathra.launcher.spi.Plugins;
import org.clathra.workbench.swing.Latest;
import org.clathra.workbench.swing.Widgets;

/** Looks at the plugin folders every second, and shows each bundle's state. */
final class PluginsWindow {
    private static final int MILLISECONDS = 1000;

    private final JDialog dialog;
    private final javax.swing.Timer timer;
    private final JTextArea detail = Widgets.paragraph("");
    private final DefaultTableModel model =
            new DefaultTableModel(new Object[] {"Bundle or folder", "State", "Remark"}, 0);
    private final JTable table = new JTable(model);
    private List<Plugins.Entry> rows = List.of();

    /** The listener is called on the event thread after each look. */
    PluginsWindow(JFrame owner, Plugins states, Runnable listener) {
        dialog = new JDialog(owner, "Plugins");
        dialog.setName("plugins");
        table.setName("bundles");
        table.setDefaultEditor(Object.class, null);
        table.setDefaultRenderer(Object.class, Widgets.plain(new DefaultTableCellRenderer()));
        table.getColumnModel().getColumn(0).setPreferredWidth(260);
        table.getColumnModel().getColumn(1).setMaxWidth(80);
        table.getColumnModel().getColumn(2).setPreferredWidth(560);
        table.getSelectionModel()
                .addListSelectionListener(event -> detail.setText(
                        table.getSelectedRow() < 0
                                ? ""
                                : String.join(
                                        "\n",
                                        rows.get(table.getSelectedRow()).name(),
                                        rows.get(table.getSelectedRow()).remark())));
        detail.setRows(3);
        detail.setBorder(BorderFactory.createEmptyBorder(8, 10, 8, 10));
        dialog.add(new JScrollPane(table));
        dialog.add(detail, BorderLayout.SOUTH);
        dialog.setSize(920, 460);
        Latest looking = new Latest();
        timer = new javax.swing.Timer(
                MILLISECONDS,
                event -> looking.submit(
                        states::scan,
                        found -> {
                            list(found);
                            listener.run();
                        },
                        problem -> detail.setText(Latest.describe(problem))));
        timer.setInitialDelay(0);
        timer.start();
    }

    private void list(List<Plugins.Entry> found) {
        if (!found.equals(rows)) {
            model.setRowCount(0);
            rows = found;
            found.forEach(row -> model.addRow(new Object[] {
                row.state() == Plugins.State.FOLDER ? row.name() : new File(row.name()).getName(),
                row.state().words(),
                row.remark()
            }));
            table.setRowSelectionInterval(0, 0);
        }
    }

    void show() {
        dialog.setLocationRelativeTo(dialog.getOwner());
        dialog.setVisible(true);
    }

    void stop() {
        timer.stop();
    }
}
