package org.fanflow.designs.internal.specctra;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fanflow.designs.internal.geometry.Placement;
import org.fanflow.designs.internal.model.Items;
import org.fanflow.designs.internal.text.Sexpr;

/** The images and padstacks of a file. Each is read when it is first used, so a fault in an unused one is harmless. */
final class Library {
    private final LayerStack stack;
    private final Items items;
    private final Warnings warnings;
    private final NameTable<Definition> images = new NameTable<>();
    private final NameTable<Definition> padstacks = new NameTable<>();
    private final Map<Sexpr, Image> readImages = new HashMap<>();
    private final Map<Sexpr, Optional<Padstack>> readPadstacks = new HashMap<>();
    private final Map<Padstack, ViaPadstack> readVias = new HashMap<>();

    /**
     * A footprint, as it lies on the front.
     *
     * @param weight a measure of the memory that each part with this image takes, in corners
     */
    record Image(String name, List<Land> lands, List<Keepout> keepouts, long weight) {}

    /** A pin of an image. */
    record Land(String name, Padstack padstack, Placement place) {}

    private record Definition(Sexpr list, Scale scale) {}

    Library(Sexpr root, Scale scale, LayerStack stack, Items items, Warnings warnings) {
        this.items = items;
        this.stack = stack;
        this.warnings = warnings;
        for (Sexpr library : root.all("library")) {
            Scale own = scale.within(library);
            for (Sexpr entry : library.children()) {
                if (entry.is("image") && entry.find("side").has("back")) {
                    throw entry.fault("an image for the back side alone is not supported");
                } else if (entry.is("image") || entry.is("padstack")) {
                    (entry.is("image") ? images : padstacks).add(entry.word(0), new Definition(entry, own));
                }
            }
        }
    }

    /** The image that a {@code (component ...)} names. */
    Image image(Sexpr component) {
        Definition definition = named(images, "image", component, 0);
        return readImages.computeIfAbsent(
                definition.list(), list -> readImage(list, definition.scale().within(list)));
    }

    /** The padstack that a word names, which has to have copper. */
    ViaPadstack via(Sexpr user, int index) {
        Padstack padstack = padstack(user, index)
                .orElseThrow(() -> user.fault("the padstack " + user.word(index) + " has no shape"));
        return readVias.computeIfAbsent(padstack, key -> ViaPadstack.of(key, user));
    }

    List<String> padstackNames() {
        return padstacks.all().stream().map(padstack -> padstack.list().word(0)).toList();
    }

    private Optional<Padstack> padstack(Sexpr user, int index) {
        Definition definition = named(padstacks, "padstack", user, index);
        return readPadstacks.computeIfAbsent(definition.list(), list -> {
            Optional<Padstack> read = Optional.ofNullable(Padstack.read(list, definition.scale(), stack));
            read.ifPresent(padstack -> items.keep(padstack.copper(), list));
            return read;
        });
    }

    private static Definition named(NameTable<Definition> definitions, String kind, Sexpr user, int index) {
        Definition definition = definitions.find(user.word(index));
        if (definition == null) {
            throw user.fault("the library has no " + kind + " " + user.word(index));
        }
        return definition;
    }

    private Image readImage(Sexpr image, Scale scale) {
        warnings.unapplied(image, "conductor", "via", "rule");
        List<Land> lands = new ArrayList<>();
        long weight = 0;
        for (Sexpr pin : image.all("pin")) {
            Placement place =
                    Placement.NONE.at(scale.point(pin, 2), pin.find("rotate").number(0, 0));
            Optional<Padstack> padstack = padstack(pin, 0);
            if (padstack.isPresent()) {
                lands.add(new Land(pin.word(1), padstack.get(), place));
                weight += Items.weight(padstack.get().copper());
            }
        }
        List<Keepout> keepouts = Keepout.in(image, scale, stack, items);
        for (Keepout keepout : keepouts) {
            weight += 2 * Items.weight(keepout.shape());
        }
        return new Image(image.word(0), lands, keepouts, weight);
    }
}
