package org.fanflow.designs.internal.specctra;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.fanflow.designs.internal.text.Sexpr;

/** The nets, and the pins that belong to each. */
final class Network {
    private final NameTable<String> nets = new NameTable<>();
    private final NameTable<Member> members = new NameTable<>();
    private final Set<Member> placed = new HashSet<>();

    private record Member(String pin, String net) {}

    Network(DsnText text) {
        for (Sexpr network : text.root().all("network")) {
            for (Sexpr net : network.all("net")) {
                nets.add(net.word(0), net.word(0));
                for (Sexpr pins : net.children()) {
                    if (pins.is("pins") || pins.is("order")) {
                        join(net.word(0), text.pinReferences(pins), pins);
                    }
                }
            }
        }
    }

    private void join(String net, List<String> pins, Sexpr list) {
        for (String pin : pins) {
            Member first = members.add(pin, new Member(pin, net)) ? null : members.find(pin);
            if (first != null && !first.net().equals(net)) {
                throw list.fault("the pin " + pin + " is in two nets, " + first.net() + " and " + net);
            }
        }
    }

    /** The net's name as its definition spells it. EasyEDA puts apostrophes around it without declaring them. */
    String spelled(String name) {
        String net = nets.find(name);
        if (net == null && name.length() > 1 && name.startsWith("'") && name.endsWith("'")) {
            net = nets.find(name.substring(1, name.length() - 1));
        }
        return net == null ? name : net;
    }

    /**
     * The net of a pin that is on the board, or an empty name.
     *
     * @param onBoard every pin as {@code part-pin}, so that one does not take the net of its twin in another case
     */
    String place(String pin, Set<String> onBoard) {
        Member member = members.find(pin);
        if (member == null || !member.pin().equals(pin) && onBoard.contains(member.pin())) {
            return "";
        }
        placed.add(member);
        return member.net();
    }

    /** The pins that nets list and no part has. */
    List<String> missing() {
        return members.all().stream()
                .filter(member -> !placed.contains(member))
                .map(Member::pin)
                .toList();
    }
}
