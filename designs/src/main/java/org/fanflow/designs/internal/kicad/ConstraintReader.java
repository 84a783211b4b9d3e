package org.fanflow.designs.internal.kicad;

import java.util.EnumSet;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.fanflow.designs.internal.drc.Constraint;
import org.fanflow.designs.internal.drc.ConstraintType;
import org.fanflow.designs.internal.drc.Quantities;
import org.fanflow.designs.internal.model.ItemType;
import org.fanflow.designs.internal.model.ZoneConnection;
import org.fanflow.designs.internal.text.Input;
import org.fanflow.designs.internal.text.Sexpr;
import org.jspecify.annotations.Nullable;

/** Reads the {@code (constraint ...)} lists of custom rules. */
final class ConstraintReader {
    /** These are about whole nets, parts, print or paste, or only switch a report off. */
    private static final Set<String> BESIDE_THE_POINT = Set.of(
            "length",
            "courtyard_clearance",
            "silk_clearance",
            "text_height",
            "text_thickness",
            "min_resolved_spokes",
            "solder_paste_abs_margin",
            "solder_paste_rel_margin",
            "via_dangling",
            "bridged_mask");

    private static final Set<ItemType> VIAS = Set.of(ItemType.THROUGH_VIA, ItemType.BLIND_VIA, ItemType.MICRO_VIA);
    private static final OptionalLong NONE = OptionalLong.empty();

    private final Input input;
    private final UnaryOperator<String> expansion;

    /** {@code expansion} puts in the values of text variables. */
    ConstraintReader(Input input, UnaryOperator<String> expansion) {
        this.input = input;
        this.expansion = expansion;
    }

    /** The type that a keyword stands for, also one of KiCad 6, or null if fanflow applies no such constraint. */
    static @Nullable ConstraintType type(String keyword) {
        String name = keyword.equals("hole") ? "hole_size" : keyword.replace("mechanical_", "physical_");
        for (ConstraintType type : ConstraintType.values()) {
            if (type.name().toLowerCase(Locale.ROOT).equals(name)) {
                return type;
            }
        }
        return null;
    }

    static boolean bearsOnEscapes(String keyword) {
        return !BESIDE_THE_POINT.contains(keyword);
    }

    /** Null if it bans only what fanflow never adds, or is a skew that is no length. */
    @Nullable
    Constraint read(ConstraintType type, Sexpr list) {
        if (type == ConstraintType.DISALLOW) {
            Set<ItemType> banned = banned(list);
            return banned.isEmpty() ? null : new Constraint(NONE, NONE, NONE, null, banned);
        }
        if (type == ConstraintType.ZONE_CONNECTION) {
            return new Constraint(NONE, NONE, NONE, connection(list), Set.of());
        }
        if (type == ConstraintType.SKEW) {
            return skew(list.find("max"));
        }
        if (list.wordCount() > 1) {
            throw list.fault("write the value as (min " + list.word(1) + "), (opt ...) or (max ...)");
        }
        for (Sexpr bound : list.children()) {
            if (!bound.is("min") && !bound.is("opt") && !bound.is("max")) {
                throw bound.fault("min, opt or max is expected here");
            }
        }
        return new Constraint(
                length(list.find("min")), length(list.find("opt")), length(list.find("max")), null, Set.of());
    }

    private OptionalLong length(Sexpr bound) {
        if (!bound.exists()) {
            return NONE;
        }
        String text = input.text(bound.start() + 1, bound.end() - 1)
                .strip()
                .substring(bound.head().length());
        return OptionalLong.of(
                Quantities.length(expansion.apply(text).replace('"', ' ').strip(), bound));
    }

    /** A skew may also be given as a time, which takes a model of the stack-up to turn into a length. */
    private @Nullable Constraint skew(Sexpr max) {
        boolean isTime =
                max.exists() && input.text(max.start(), max.end() - 1).strip().matches("(?s).*[pfn]s\"?");
        return isTime || !max.exists() ? null : new Constraint(NONE, NONE, length(max), null, Set.of());
    }

    private static ZoneConnection connection(Sexpr list) {
        return switch (list.word(1, "")) {
            case "solid" -> ZoneConnection.SOLID;
            case "thermal_reliefs" -> ZoneConnection.THERMAL;
            case "none" -> ZoneConnection.NONE;
            default -> throw list.fault("a zone's connection is solid, thermal_reliefs or none");
        };
    }

    private static Set<ItemType> banned(Sexpr list) {
        Set<ItemType> banned = EnumSet.noneOf(ItemType.class);
        for (int i = 1; i < list.wordCount(); i++) {
            switch (list.word(i)) {
                case "track" -> banned.add(ItemType.TRACK);
                case "via", "hole" -> banned.addAll(VIAS);
                case "through_via" -> banned.add(ItemType.THROUGH_VIA);
                case "blind_via", "buried_via" -> banned.add(ItemType.BLIND_VIA);
                case "micro_via" -> banned.add(ItemType.MICRO_VIA);
                case "zone" -> banned.add(ItemType.ZONE);
                case "pad", "text", "graphic", "footprint" -> {}
                default -> throw list.fault("'" + list.word(i) + "' is nothing that a rule can disallow");
            }
        }
        return banned;
    }
}
