package org.fanflow.output.internal.picture;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fanflow.designs.Board;
import org.fanflow.designs.Cut;
import org.fanflow.designs.Grid;
import org.fanflow.designs.Layout;
import org.fanflow.designs.LeftPin;
import org.fanflow.designs.Lengths;
import org.fanflow.designs.Pair;
import org.fanflow.designs.Pin;
import org.fanflow.designs.Rule;
import org.fanflow.designs.internal.text.Names;

/** What a sheet says in words. It holds no timing, so that the same layout gives the same bytes. */
final class Report {
    /** Limits past which a list is no longer read. The JSON has them all. */
    private static final int MOST_NAMES = 60;

    /** These two keep the notes of a hopeless design from growing to many pages. */
    private static final int MOST_REASONS = 300;

    static final int MOST_CUTS = 30;

    private final Layout layout;
    private final Unit unit;
    private final GroupNotes groups;
    private final List<Note> totals;
    private final List<Note> problems;

    /** Many sheets share one, so what takes a pass over the layout is found once. */
    Report(Layout layout, Unit unit) {
        this.layout = layout;
        this.unit = unit;
        groups = new GroupNotes(layout);
        totals = addUp();
        List<Note> left = section("Pins left", Palette.ALARM, atMost(MOST_REASONS, reasons(), "reason"));
        problems = Stream.of(remedies(), cuts(), left, warnings())
                .flatMap(List::stream)
                .toList();
    }

    String verdict() {
        return layout.escaped() + " of " + Text.count(layout.summary().pins(), "pin") + " done"
                + (layout.left().isEmpty() ? "" : ", " + layout.left().size() + " left");
    }

    List<Note> totals() {
        return totals;
    }

    GroupNotes groups() {
        return groups;
    }

    private List<Note> addUp() {
        List<Note> notes = new ArrayList<>(List.of(new Note.Figure("Length", unit.words(layout.length()))));
        if (layout.design() instanceof Board board && board.chip() == null) {
            notes.add(new Note.Figure("Vias", Integer.toString(layout.vias().size())));
        }
        if (!layout.pairs().isEmpty()) {
            long coupled = layout.pairs().stream().filter(Pair::coupled).count();
            notes.add(new Note.Figure(
                    "Pairs coupled", coupled + " of " + layout.pairs().size()));
        }
        if (!layout.summary().exits().isEmpty()) {
            notes.add(new Note.Figure(
                    "Crossings ahead", Integer.toString(layout.summary().crossings())));
        }
        if (!layout.rippedUp().isEmpty()) {
            notes.add(new Note.Figure("Ripped up", Text.count(layout.rippedUp().size(), "item")));
        }
        notes.add(new Note.Sentence(layout.summary().proof(), Palette.GREY));
        return section(layout.fields().size() > 1 ? "Totals of all parts" : "Totals", Palette.INK, notes);
    }

    List<Note> rules() {
        Map<String, List<String>> byOrigin = new LinkedHashMap<>();
        for (Map.Entry<String, Rule> rule : layout.summary().rules()) {
            byOrigin.computeIfAbsent(rule.getValue().origin(), origin -> new ArrayList<>())
                    .add(rule.getKey() + " "
                            + Lengths.millimetres(rule.getValue().nanometres()));
        }
        List<String> lines = new ArrayList<>();
        byOrigin.forEach((origin, rules) -> lines.add(String.join(", ", rules) + " (" + origin + ")"));
        return section("Rules, in mm", Palette.INK, sentences(lines));
    }

    /** What is not done, why, and what would help. */
    List<Note> problems() {
        return problems;
    }

    List<Note> remedies() {
        return section(
                "To bring out every pin",
                Palette.INK,
                sentences(layout.summary().remedies()));
    }

    List<Note> warnings() {
        return section("Warnings", Palette.INK, sentences(layout.summary().warnings()));
    }

    /** Names a cut by its place in the layout's list, alike in the picture and beside it. */
    static String describe(int index, Cut cut) {
        return "Cut " + (index + 1) + ": demand " + cut.demand() + ", capacity " + cut.capacity();
    }

    static List<Note> section(String heading, Colour colour, List<Note> notes) {
        List<Note> section = new ArrayList<>(notes);
        if (!notes.isEmpty()) {
            section.add(0, new Note.Heading(heading, colour));
        }
        return section;
    }

    List<Note> cuts() {
        List<Note> notes = new ArrayList<>();
        for (Cut cut : layout.cuts()) {
            notes.add(new Note.Sentence(describe(notes.size(), cut), Palette.INK));
        }
        return section("Cuts", Palette.INK, atMost(MOST_CUTS, notes, "cut"));
    }

    private List<Note> reasons() {
        Map<String, List<Pin>> pinsByReason = new LinkedHashMap<>();
        for (LeftPin left : layout.left()) {
            pinsByReason
                    .computeIfAbsent(left.reason(), reason -> new ArrayList<>())
                    .add(left.pin());
        }
        List<Note> notes = new ArrayList<>();
        pinsByReason.forEach((reason, pins) ->
                notes.add(new Note.Key(Note.Symbol.DISC, Palette.LEFT_PIN, names(pins) + ": " + reason)));
        return notes;
    }

    /** Nets would drown a long list, and a net that is named after its pin tells nothing. */
    private String names(List<Pin> pins) {
        List<String> names = new ArrayList<>();
        for (Pin pin : pins) {
            boolean bare = pins.size() > 3 || pin.net().isEmpty() || pin.net().equals(pin.name());
            names.add(bare ? name(pin) : name(pin) + " (" + pin.net() + ")");
        }
        return Names.first(MOST_NAMES, names);
    }

    private String name(Pin pin) {
        if (layout.design() instanceof Grid) {
            return "(" + pin.name() + ")";
        }
        boolean ofOnlyPart = layout.fields().size() <= 1
                && layout.fields().stream().allMatch(field -> field.part().equals(pin.part()));
        return ofOnlyPart ? pin.name() : pin.part() + "." + pin.name();
    }

    private static List<Note> sentences(List<String> texts) {
        return texts.stream()
                .<Note>map(text -> new Note.Sentence(text, Palette.INK))
                .toList();
    }

    private static List<Note> atMost(int most, List<Note> notes, String noun) {
        if (notes.size() <= most) {
            return notes;
        }
        List<Note> first = new ArrayList<>(notes.subList(0, most));
        String more = Text.count(notes.size() - most, "more " + noun);
        first.add(new Note.Sentence("The JSON output lists " + more + ".", Palette.GREY));
        return first;
    }
}
