package org.clathra.workbench.swing;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.filechooser.FileNameExtensionFilter;

/** File dialogs that remember their folder. */
public final class FileChoices {
    private final JComponent parent;
    private File folder = new File("").getAbsoluteFile();

    public FileChoices(JComponent parent) {
        this.parent = parent;
    }

    public Path folder() {
        return folder.toPath();
    }

    public List<Path> open(String title, boolean several) {
        JFileChooser chooser = new JFileChooser(folder);
        chooser.setDialogTitle(title);
        chooser.setMultiSelectionEnabled(several);
        List.of(
                        new FileNameExtensionFilter("Logs and tables", "las", "csv", "txt", "dat", "tsv", "xlsx"),
                        new FileNameExtensionFilter("SEG-Y volumes", "sgy", "segy", "seg"),
                        new FileNameExtensionFilter("Projects", "clathra"),
                        new FileNameExtensionFilter("Workflows", "yaml", "yml"))
                .forEach(chooser::addChoosableFileFilter);
        if (chooser.showOpenDialog(parent) != JFileChooser.APPROVE_OPTION) {
            return List.of();
        }
        folder = chooser.getCurrentDirectory();
        return (several ? Stream.of(chooser.getSelectedFiles()) : Stream.of(chooser.getSelectedFile()))
                .map(File::toPath)
                .toList();
    }

    /** A folder, which need not exist yet. It asks before one is used that holds files already. */
    public Optional<Path> folder(String title, String name) {
        JFileChooser chooser = new JFileChooser(folder);
        chooser.setDialogTitle(title);
        chooser.setFileSelectionMode(JFileChooser.DIRECTORIES_ONLY);
        chooser.setSelectedFile(new File(folder, name));
        while (chooser.showSaveDialog(parent) == JFileChooser.APPROVE_OPTION) {
            File chosen = chooser.getSelectedFile();
            String[] inside = chosen.list();
            if (inside == null
                    || inside.length == 0
                    || Widgets.ask(
                                    parent,
                                    chosen.getName() + " holds files. Those of the same names will be replaced.",
                                    "Go on",
                                    "Choose another")
                            == 0) {
                return Optional.of(chosen.toPath());
            }
        }
        return Optional.empty();
    }

    /** Adds the first ending to a name that has none of them, and asks before a file is replaced. */
    public Optional<Path> save(String title, String name, String... endings) {
        JFileChooser chooser = new JFileChooser(folder);
        chooser.setDialogTitle(title);
        chooser.setSelectedFile(new File(folder, name + endings[0]));
        while (chooser.showSaveDialog(parent) == JFileChooser.APPROVE_OPTION) {
            folder = chooser.getCurrentDirectory();
            String typed = chooser.getSelectedFile().getPath();
            Path file = Path.of(
                    Stream.of(endings).anyMatch(typed.toLowerCase(Locale.ROOT)::endsWith) ? typed : typed + endings[0]);
            if (!Files.exists(file)
                    || Widgets.ask(parent, file.getFileName() + " exists. Replace it?", "Replace", "Choose another")
                            == 0) {
                return Optional.of(file);
            }
        }
        return Optional.empty();
    }
}
