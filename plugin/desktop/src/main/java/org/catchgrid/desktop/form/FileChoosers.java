package org.catchgrid.desktop.form;

import java.awt.Component;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.catchgrid.tools.study.declare.Control;
import org.jspecify.annotations.Nullable;

/** Asks for files and folders, and formats their paths. The user's home folder is {@code ~}, which keeps them short. */
public final class FileChoosers {
    private static final String HOME = "~" + File.separator;
    private static @Nullable File lastFolder;

    private FileChoosers() {}

    static String shown(String path) {
        String home = System.getProperty("user.home") + File.separator;
        return path.startsWith(home) ? HOME + path.substring(home.length()) : path;
    }

    static String typed(String text) {
        return text.startsWith(HOME) || text.startsWith("~/")
                ? System.getProperty("user.home") + text.substring(1)
                : text;
    }

    /** Asks for an analysis file to load. */
    public static Optional<Path> toLoad(Component parent) {
        JFileChooser chooser = analyses("Load analysis");
        return answer(chooser, chooser.showOpenDialog(parent)).stream().findFirst();
    }

    /** Asks where to save an analysis, and whether to replace a file that is there. */
    public static Optional<Path> toSave(Component parent) {
        JFileChooser chooser = analyses("Save analysis");
        return answer(chooser, chooser.showSaveDialog(parent)).stream()
                .findFirst()
                .map(file ->
                        file.toString().endsWith(".toml") ? file : file.resolveSibling(file.getFileName() + ".toml"))
                .filter(file -> !Files.exists(file)
                        || JOptionPane.showConfirmDialog(
                                        parent,
                                        "Replace " + file.getFileName() + "?",
                                        "CatchGrid",
                                        JOptionPane.YES_NO_OPTION)
                                == JOptionPane.YES_OPTION);
    }

    private static JFileChooser analyses(String title) {
        JFileChooser chooser = new JFileChooser(lastFolder);
        chooser.setDialogTitle(title);
        chooser.setFileFilter(new FileNameExtensionFilter("Analysis files (.toml)", "toml"));
        return chooser;
    }

    /**
     * Asks for files or folders that exist; none if the user cancels.
     *
     * @param fits if a fit is wanted, it starts beside the first of these
     */
    static List<Path> choose(Component parent, Control.Holding holding, boolean several, List<Path> fits) {
        JFileChooser chooser = new JFileChooser(
                holding == Control.Holding.FILE || fits.isEmpty()
                        ? lastFolder
                        : fits.get(0).toFile().getParentFile());
        chooser.setFileSelectionMode(
                switch (holding) {
                    case FILE -> JFileChooser.FILES_ONLY;
                    case FIT -> JFileChooser.DIRECTORIES_ONLY;
                    case FIT_OR_FILE -> JFileChooser.FILES_AND_DIRECTORIES;
                });
        chooser.setMultiSelectionEnabled(several);
        return answer(chooser, chooser.showOpenDialog(parent));
    }

    private static List<Path> answer(JFileChooser chooser, int answer) {
        if (answer != JFileChooser.APPROVE_OPTION) {
            return List.of();
        }
        lastFolder = chooser.getCurrentDirectory();
        File[] several = chooser.getSelectedFiles();
        return (several.length > 0 ? Arrays.stream(several) : Stream.of(chooser.getSelectedFile()))
                .map(File::toPath)
                .toList();
    }
}
