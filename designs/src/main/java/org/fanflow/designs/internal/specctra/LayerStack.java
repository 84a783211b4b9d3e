package org.fanflow.designs.internal.specctra;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.fanflow.designs.Layer;
import org.fanflow.designs.internal.model.Layers;
import org.fanflow.designs.internal.text.Sexpr;

/** The copper layers, from the front to the back. Each also answers to KiCad's name for its place. */
final class LayerStack {

    private final List<Layer> layers = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    private final NameTable<Set<String>> groups = new NameTable<>();
    private final Set<String> all;

    LayerStack(Sexpr structure) {
        List<Sexpr> lists = structure.all("layer");
        if (lists.isEmpty() || lists.size() > Layers.MOST) {
            throw structure.fault("there are " + lists.size() + " layers; a board has from 1 to " + Layers.MOST);
        }
        Set<String> power = new HashSet<>();
        for (Sexpr layer : lists) {
            String name = layer.word(0);
            if (!groups.add(name, Set.of(name))) {
                throw layer.fault("there are two layers called " + name);
            }
            String alias = Layers.standardName(names.size(), lists.size());
            boolean plane = layer.find("type").has("power");
            layers.add(new Layer(name, alias, plane));
            names.add(name);
            if (plane) {
                power.add(name);
            }
        }
        all = Set.copyOf(names);
        groups.add("pcb", all);
        groups.add("signal", all);
        groups.add("power", power);
    }

    List<Layer> layers() {
        return layers;
    }

    Set<String> all() {
        return all;
    }

    /** The layer, or the kind of layer, that a figure's first word names. */
    Set<String> of(Sexpr figure) {
        Set<String> found = groups.find(figure.word(0));
        if (found == null) {
            throw figure.fault("there is no layer " + figure.word(0) + "; the layers are " + String.join(", ", names));
        }
        return found;
    }

    /** Where these layers of a part end up when it is put on the back. */
    Set<String> flipped(Set<String> front) {
        Set<String> back = new HashSet<>();
        for (String name : front) {
            back.add(names.get(names.size() - 1 - names.indexOf(name)));
        }
        return Set.copyOf(back);
    }

    /** Whether a padstack on these layers joins the front to the back. */
    boolean isThrough(Set<String> some) {
        return names.size() > 1 && some.contains(names.get(0)) && some.contains(names.get(names.size() - 1));
    }

    /** These layers and all between them. */
    Set<String> spanned(Set<String> some) {
        int first = names.size();
        int last = 0;
        for (String name : some) {
            first = Math.min(first, names.indexOf(name));
            last = Math.max(last, names.indexOf(name));
        }
        return Set.copyOf(names.subList(first, last + 1));
    }
}
