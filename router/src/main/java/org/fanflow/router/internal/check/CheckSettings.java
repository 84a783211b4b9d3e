package org.fanflow.router.internal.check;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.fanflow.designs.Lengths;
import org.fanflow.designs.Rule;
import org.fanflow.designs.Summary;
import org.fanflow.designs.internal.layout.SavedLayout;
import org.fanflow.router.internal.run.NetChoice;
import org.fanflow.router.internal.run.NetPatterns;
import org.fanflow.router.internal.run.Request;
import org.fanflow.router.internal.run.RuleFlag;

/**
 * What a saved layout is judged by: the caller's settings, and where the caller gives none, those that the layout says
 * it was made with. Each of the layout's that is milder than the design is noted as a concession.
 */
public record CheckSettings(Request given, SavedLayout saved, FindingsBuilder findings) {

    public Request request() {
        Summary.Settings settings = saved.settings();
        NetChoice nets = given.nets();
        Request request = given.withRipUp(false)
                .withNets(new NetChoice(
                        either(nets.only(), settings.nets()),
                        either(nets.skipped(), settings.skippedNets()),
                        either(nets.planes(), settings.planeNets()),
                        either(nets.signals(), settings.signalNets())));
        for (RuleFlag size : RuleFlag.values()) {
            Long value = saved.flags().get(size.flag());
            request = value == null || given.sizes().containsKey(size) ? request : request.with(size, value);
        }
        return settings.viaInPad() ? request.withVias(request.vias().withInPad()) : request;
    }

    private static NetPatterns either(NetPatterns given, List<String> saved) {
        return given.isEmpty() ? new NetPatterns(saved) : given;
    }

    /** Notes the settings that spare the layout a test. */
    public void concedeSettings() {
        Summary.Settings settings = saved.settings();
        if (settings.viaInPad() && !given.vias().inPad()) {
            findings.concede("--via-in-pad lets vias overlap pads of their own net");
        }
        concede("--nets leaves out all nets but ", given.nets().only(), settings.nets());
        concede("--signal-nets asks no plane of ", given.nets().signals(), settings.signalNets());
        concede("--skip-nets leaves out ", given.nets().skipped(), settings.skippedNets());
        concede("--plane-nets asks only a via of ", given.nets().planes(), settings.planeNets());
    }

    private void concede(String text, NetPatterns own, List<String> patterns) {
        if (own.isEmpty() && !patterns.isEmpty()) {
            findings.concede(text + String.join(", ", patterns));
        }
    }

    /** Notes a rule of the layout's that is below the strictest of those that it replaces. */
    public void concede(RuleFlag size, Stream<Rule> replaced) {
        if (!given.sizes().containsKey(size)) {
            concede(size.flag(), replaced);
        }
    }

    /** The same for a flag that the caller has not given. */
    public void concede(String flag, Stream<Rule> replaced) {
        Long value = saved.flags().get(flag);
        if (value != null) {
            replaced.max(Comparator.comparingLong(Rule::nanometres))
                    .filter(own -> value < own.nanometres())
                    .ifPresent(own -> findings.concede(flag + " " + Lengths.millimetres(value)
                            + " is looser than the design's " + FindingsBuilder.describe(own)));
        }
    }
}
