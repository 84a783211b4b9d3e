package org.fanflow.designs.internal.kicad;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fanflow.designs.Board;
import org.fanflow.designs.Part;
import org.fanflow.designs.Rules;
import org.fanflow.designs.internal.geometry.Outline;
import org.fanflow.designs.internal.geometry.Placement;
import org.fanflow.designs.internal.model.Items;
import org.fanflow.designs.internal.model.Parts;
import org.fanflow.designs.internal.text.Input;
import org.fanflow.designs.internal.text.Sexpr;
import org.fanflow.designs.internal.text.SexprSyntax;

/** Reads a {@code .kicad_pcb} file of KiCad 4 to 10. */
public final class BoardReader {
    static final int MEBIBYTES = 512;

    /** KiCad 10 wrote no later stamp. */
    private static final int NEWEST_KNOWN = 20260206;

    private final Input input;
    private final Sexpr root;
    private final RuleBook rules;
    private final int version;
    private final Stack stack;
    private final Nets nets;
    private final Items items = new Items();
    private final Artwork artwork;
    private final Footprints footprints;
    private final Routing routing;

    BoardReader(Input input, Sexpr root, RuleBook rules) {
        this.input = input;
        this.root = root;
        this.rules = rules;
        version = version(root);
        stack = new Stack(root.get("layers"), version);
        nets = new Nets(root.all("net"));
        artwork = new Artwork(stack, nets, items, version);
        footprints = new Footprints(stack, nets, items, artwork);
        routing = new Routing(stack, nets, items, rules, root.children());
    }

    /** Reads the board, with the rules that it and the files beside it give. */
    public static Board read(Path file) {
        Input input = Input.load(file, MEBIBYTES);
        Sexpr root = parse(input);
        return new BoardReader(input, root, RuleFiles.read(file, root, version(root))).board(false);
    }

    static SexprSyntax syntax(Input input) {
        return new SexprSyntax(input, '"', true);
    }

    static Sexpr parse(Input input) {
        return syntax(input).root("a KiCad board", "kicad_pcb");
    }

    private static int version(Sexpr root) {
        return (int) root.get("version").number(0);
    }

    /** The board; on a {@code bare} one, every pad that has a net counts as leading to another part. */
    Board board(boolean bare) {
        Artwork.Owner owner = new Artwork.Owner(new Variables(root), "", Placement.NONE, Placement.NONE, false);
        int insertAt = 0;
        for (Sexpr item : root.children()) {
            items.earn(item.start());
            input.earn(item.start());
            read(item.detached(), owner);
            items.requireRoom(0, item);
            insertAt = followsTracks(item) ? insertAt : item.end();
        }
        List<Part> parts = Parts.withLeavingPads(footprints.parts(), bare);
        Rules resolved = rules.rulesFor(items.list(), artwork.zones());
        return new Board(
                input.name(),
                stack.layers(),
                parts,
                items.list(),
                artwork.zones(),
                Outline.of(artwork.edges(), parts, root),
                resolved,
                warnings(),
                new KicadSource(input.bytes(), version, nets.numbers(), routing.spans(), insertAt, bare),
                null);
    }

    Stack stack() {
        return stack;
    }

    /** Reads a footprint that is not in the board's own text. */
    void readFootprint(Sexpr footprint) {
        footprints.read(footprint);
    }

    private void read(Sexpr item, Artwork.Owner owner) {
        switch (item.head()) {
            case "segment", "arc" -> routing.readTrack(item);
            case "via" -> routing.readVia(item);
            case "footprint", "module" -> footprints.read(item);
            case "net", "net_class", "layers", "general", "setup", "embedded_files" -> {}
            default -> artwork.read(item, owner);
        }
    }

    private static boolean followsTracks(Sexpr item) {
        return item.is("zone")
                || item.is("group")
                || item.is("generated")
                || item.is("embedded_fonts")
                || item.is("embedded_files");
    }

    private List<String> warnings() {
        List<String> warnings = new ArrayList<>(rules.warnings());
        if (version > NEWEST_KNOWN) {
            warnings.add(input.name() + " has the format " + version + ", which is newer than KiCad 10's");
        }
        warnings.addAll(artwork.warnings());
        return warnings;
    }
}
