package org.fanflow.output.internal.picture;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.fanflow.designs.Board;
import org.fanflow.designs.Bus;
import org.fanflow.designs.Layout;
import org.fanflow.designs.Pair;

/** Lists buses and pairs: a line for each pair, since a part can have forty, and each reason for a split once. */
final class GroupNotes {
    private static final String PAIRS = "Pairs: skew / uncoupled length, in mm";

    private final List<Note> all = new ArrayList<>();
    private final Map<Page, Set<Note>> pairsByPage = new HashMap<>();

    GroupNotes(Layout layout) {
        List<Note> buses = new ArrayList<>();
        boolean chip = layout.design() instanceof Board board && board.chip() != null;
        layout.buses().forEach(bus -> describe(bus, chip, buses));
        all.addAll(Report.section(chip ? "Matched lines" : "Buses", Palette.INK, buses));
        if (!layout.pairs().isEmpty()) {
            all.addAll(Report.section("Split pairs", Palette.ALARM, reasons(layout.pairs())));
            all.addAll(Report.section(PAIRS, Palette.INK, table(layout)));
        }
    }

    List<Note> all() {
        return all;
    }

    /** Only the pairs that the sheet of one part's layer tags. */
    List<Note> on(String part, String layer) {
        return Report.section(
                PAIRS, Palette.INK, List.copyOf(pairsByPage.getOrDefault(new Page(part, layer), Set.of())));
    }

    /** Names a pair by its place in the layout's list, alike in the picture and beside it. */
    static String tag(int index) {
        return "#" + (index + 1);
    }

    /** Says once what names share that differ only in their polarity: {@code USB_D+/-}. */
    static String nets(Pair pair) {
        String positive = pair.positive().net();
        String negative = pair.negative().net();
        int polarity = Arrays.mismatch(positive.toCharArray(), negative.toCharArray());
        boolean alike = polarity >= 0
                && positive.length() == negative.length()
                && "+Pp".indexOf(positive.charAt(polarity)) >= 0
                && positive.endsWith(negative.substring(polarity + 1));
        return alike ? positive + "/" + negative.substring(polarity) : positive + ", " + negative;
    }

    private static void describe(Bus bus, boolean lengthsOnly, List<Note> notes) {
        StringJoiner facts = new StringJoiner(", ", bus.name() + ": ", "");
        facts.add(Text.count(bus.pins().size(), "pin"));
        if (!lengthsOnly) {
            facts.add(bus.layer().isEmpty() ? "several layers" : bus.layer());
            facts.add(bus.side().isEmpty() ? "several sides" : bus.side());
        }
        facts.add("spread " + hundredths(bus.spread()) + " mm");
        if (!lengthsOnly) {
            facts.add(Text.count(bus.crossings(), "crossing"));
        }
        notes.add(new Note.Sentence(facts.toString(), Palette.INK));
        bus.unmet().forEach(wish -> notes.add(new Note.Sentence("Not met: " + wish, Palette.ALARM)));
    }

    private static List<Note> reasons(List<Pair> pairs) {
        Map<String, StringJoiner> tagsByReason = new LinkedHashMap<>();
        for (int i = 0; i < pairs.size(); i++) {
            if (!pairs.get(i).coupled()) {
                tagsByReason
                        .computeIfAbsent(pairs.get(i).reason(), reason -> new StringJoiner(", "))
                        .add(tag(i));
            }
        }
        List<Note> notes = new ArrayList<>();
        tagsByReason.forEach((reason, tags) -> notes.add(new Note.Sentence(tags + ": " + reason, Palette.INK)));
        return notes;
    }

    /** A row for each pair, which is also filed under the pages that its halves leave on. */
    private List<Note> table(Layout layout) {
        Exits exits = new Exits(layout);
        List<Note> rows = new ArrayList<>();
        for (Pair pair : layout.pairs()) {
            Note row = new Note.Figure(
                    tag(rows.size()) + " " + nets(pair) + (pair.coupled() ? "" : " (split)"),
                    hundredths(pair.skew()) + " / " + hundredths(pair.uncoupled()));
            rows.add(row);
            for (Exits.Exit exit : exits.of(List.of(pair.positive(), pair.negative()))) {
                pairsByPage
                        .computeIfAbsent(new Page(pair.positive().part(), exit.layer()), page -> new LinkedHashSet<>())
                        .add(row);
            }
        }
        return rows;
    }

    /** With its trailing zeros, so that a column of them lines up. */
    private static String hundredths(long nanometres) {
        return BigDecimal.valueOf(nanometres, 6)
                .setScale(2, RoundingMode.HALF_UP)
                .toPlainString();
    }

    private record Page(String part, String layer) {}
}
