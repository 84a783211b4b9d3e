package org.fanflow.output;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fanflow.designs.Board;
import org.fanflow.designs.Layout;
import org.fanflow.designs.internal.model.ViaSpan;
import org.fanflow.output.internal.AtomicFile;
import org.fanflow.output.internal.LayerStack;
import org.fanflow.output.internal.mask.Gerber;
import org.fanflow.output.internal.mask.Mask;
import org.fanflow.output.internal.mask.MaskSet;

/** A Gerber file holds one layer, so {@code x.gbr} stands for {@code x-L1_F_Cu.gbr} and its like. */
final class GerberFiles {
    private final Layout layout;
    private final Board board;
    private final List<Path> names;
    private final Map<Path, AtomicFile.Content> files = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();

    private GerberFiles(Layout layout, Path named) {
        this.layout = layout;
        this.board = (Board) layout.design();
        this.names = names(board, named);
    }

    /** The name of each layer's file, from the front to the back. */
    static List<Path> names(Board board, Path named) {
        String name = named.getFileName().toString();
        int dot = name.lastIndexOf('.');
        return IntStream.rangeClosed(1, board.layers().size())
                .mapToObj(number -> named.resolveSibling(
                        name.substring(0, dot) + Gerber.suffix(board, number) + name.substring(dot)))
                .toList();
    }

    /** A circuit board's editor plots the rest of its copper. A chip has no such editor, and gets whole layers. */
    static PendingFiles of(Layout layout, Path named) {
        GerberFiles gerber = new GerberFiles(layout, named);
        if (gerber.board.chip() == null) {
            gerber.addNewCopper();
        } else {
            gerber.addMasks();
        }
        gerber.warnOfOldFiles();
        return new PendingFiles(gerber.files, gerber.warnings);
    }

    private void addNewCopper() {
        List<String> wired = LayerStack.wired(layout);
        for (int i = 0; i < names.size(); i++) {
            int number = i + 1;
            String layer = board.layers().get(i).name();
            if (wired.contains(layer) || layout.vias().stream().anyMatch(via -> ViaSpan.isOn(via, board, layer))) {
                files.put(names.get(i), out -> Gerber.writeNewCopper(layout, number, out));
            }
        }
        if (files.isEmpty()) {
            warnings.add("there is no new copper, so no file was written");
        }
        if (!layout.rippedUp().isEmpty()) {
            warnings.add("the new copper replaces some of the design's own, so it cannot be laid over the old plots");
        }
    }

    private void addMasks() {
        MaskSet set = new MaskSet(layout);
        for (Mask mask : set.masks()) {
            files.put(names.get(mask.number() - 1), out -> Gerber.writeMask(board, mask, out));
        }
        warnings.addAll(set.warnings());
    }

    /** It may be the user's own, so it is not deleted. */
    private void warnOfOldFiles() {
        for (Path name : names) {
            if (!files.containsKey(name) && Files.exists(name)) {
                warnings.add(name + " was there already, and is no part of this layout");
            }
        }
    }
}
