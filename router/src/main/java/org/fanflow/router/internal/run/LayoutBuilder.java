package org.fanflow.router.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fanflow.designs.Bus;
import org.fanflow.designs.Cut;
import org.fanflow.designs.Design;
import org.fanflow.designs.Field;
import org.fanflow.designs.Item;
import org.fanflow.designs.Layout;
import org.fanflow.designs.LeftPin;
import org.fanflow.designs.Pair;
import org.fanflow.designs.Rule;
import org.fanflow.designs.Summary;
import org.fanflow.designs.Via;
import org.fanflow.designs.Wire;
import org.fanflow.designs.Zone;

/** Gathers what the stages of a run make and say, and is the one place where that becomes a {@link Layout}. */
public final class LayoutBuilder {
    public final List<Field> fields = new ArrayList<>();
    public final List<Wire> wires = new ArrayList<>();
    public final List<Via> vias = new ArrayList<>();
    public final List<Item> rippedUp = new ArrayList<>();
    public final List<LeftPin> left = new ArrayList<>();
    public final List<Cut> cuts = new ArrayList<>();
    public final List<Pair> pairs = new ArrayList<>();
    public final List<Summary.Exit> exits = new ArrayList<>();
    public final List<Bus> buses = new ArrayList<>();
    public final List<Map.Entry<String, Rule>> rules = new ArrayList<>();
    public final List<Summary.SizeUsed> sizes = new ArrayList<>();
    public final List<String> warnings = new ArrayList<>();
    public final List<String> remedies = new ArrayList<>();

    private final Design design;
    private final Summary.Settings settings;
    private final RunContext context;
    private boolean optimal;
    private String proof = TimeLimit.PROOF;
    private List<Zone> fills = List.of();
    private Summary.Decoupling decoupling = Summary.Decoupling.NONE;
    private long work;

    public LayoutBuilder(Design design, Summary.Settings settings, RunContext context) {
        this.design = design;
        this.settings = settings;
        this.context = context;
    }

    /** Says what is proved. A run that the time limit has cut short claims nothing. */
    public void claim(boolean isOptimal, String sentence) {
        optimal = isOptimal && !context.deadline().struck();
        proof = context.deadline().struck() ? TimeLimit.PROOF : sentence;
    }

    /** The list is not read here, so it can be one that is worked out only for a picture. */
    public void show(List<Zone> poured) {
        fills = poured;
    }

    public void report(Summary.Decoupling supplyPads) {
        decoupling = supplyPads;
    }

    public void addWork(long nodes) {
        work += nodes;
    }

    /** {@code pins} is how many had to be brought out, and {@code predicting} the seconds that the predictor took. */
    public Layout build(int pins, String solver, String predictor, double predicting) {
        Summary.Seconds seconds = context.clock().seconds(predicting);
        Summary summary = new Summary(
                pins,
                optimal,
                proof,
                solver,
                predictor,
                seconds,
                rules,
                warnings,
                remedies,
                settings,
                work,
                sizes,
                decoupling,
                exits);
        return new Layout(design, fields, wires, vias, rippedUp, left, cuts, pairs, buses, summary, fills);
    }

    /** The same layout, with the time that went into reading its design, and the total with that. */
    public static Layout withReading(Layout layout, double reading, double total) {
        Summary old = layout.summary();
        Summary.Seconds seconds = new Summary.Seconds(
                reading,
                old.seconds().predict(),
                old.seconds().solve(),
                total,
                old.seconds().stages());
        Summary summary = new Summary(
                old.pins(),
                old.optimal(),
                old.proof(),
                old.solver(),
                old.predictor(),
                seconds,
                old.rules(),
                old.warnings(),
                old.remedies(),
                old.settings(),
                old.work(),
                old.sizes(),
                old.decoupling(),
                old.exits());
        return new Layout(
                layout.design(),
                layout.fields(),
                layout.wires(),
                layout.vias(),
                layout.rippedUp(),
                layout.left(),
                layout.cuts(),
                layout.pairs(),
                layout.buses(),
                summary,
                layout.fills());
    }
}
