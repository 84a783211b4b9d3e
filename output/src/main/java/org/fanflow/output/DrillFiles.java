package org.fanflow.output;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fanflow.designs.Board;
import org.fanflow.designs.Layout;
import org.fanflow.designs.Via;
import org.fanflow.output.internal.AtomicFile;
import org.fanflow.output.internal.mask.DrillPass;
import org.fanflow.output.internal.mask.Excellon;

/** A drill file holds one pass, so {@code x.drl} has the through holes, and {@code x-front-in1.drl} and its like the rest. */
final class DrillFiles {
    private DrillFiles() {}

    static PendingFiles of(Layout layout, Path named) {
        Board board = (Board) layout.design();
        Map<DrillPass, List<Via>> passes = new LinkedHashMap<>();
        passes.put(DrillPass.through(board), new ArrayList<>());
        for (Via via : layout.vias()) {
            passes.computeIfAbsent(DrillPass.of(via, board), pass -> new ArrayList<>())
                    .add(via);
        }
        Map<Path, AtomicFile.Content> files = new LinkedHashMap<>();
        List<String> warnings = new ArrayList<>();
        if (layout.vias().isEmpty()) {
            warnings.add("there are no new vias to drill");
        }
        for (DrillPass pass : DrillPass.all(board)) {
            Path file = name(named, pass.suffix(board));
            List<Via> vias = passes.get(pass);
            if (vias != null) {
                files.put(file, out -> Excellon.write(board, pass, vias, out));
            } else if (Files.exists(file)) {
                // It may be the user's own, so it is not deleted.
                warnings.add(file + " was there already, and is no part of this layout");
            }
        }
        return new PendingFiles(files, warnings);
    }

    private static Path name(Path named, String suffix) {
        String name = named.getFileName().toString();
        int dot = name.lastIndexOf('.');
        return named.resolveSibling(name.substring(0, dot) + suffix + name.substring(dot));
    }
}
