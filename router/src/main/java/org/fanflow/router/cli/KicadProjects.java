package org.fanflow.router.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** KiCad keeps a board's rules in a project file of the same name, so a board under a new name has lost them. */
final class KicadProjects {
    private static final String BOARD = ".kicad_pcb";

    private KicadProjects() {}

    /** A line for the user, if {@code input} has a project and {@code output} is a board that has none. */
    static List<String> notes(Path input, Path output) {
        if (!isBoard(input) || !isBoard(output) || !Files.exists(project(input)) || Files.exists(project(output))) {
            return List.of();
        }
        return List.of("fanflow: " + output + " has no project file, and so not the design's rules; copy "
                + project(input) + " to " + project(output));
    }

    private static boolean isBoard(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(BOARD);
    }

    private static Path project(Path board) {
        String name = board.toString();
        return Path.of(name.substring(0, name.length() - BOARD.length()) + ".kicad_pro");
    }
}
