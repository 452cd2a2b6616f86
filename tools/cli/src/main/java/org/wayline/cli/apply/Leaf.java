/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.apply;

import java.util.List;
import java.util.stream.Collectors;
import org.wayline.api.InvalidInputException;
import org.wayline.cli.intent.ChainCommands;
import org.wayline.cli.intent.Routes;
import org.wayline.cli.restconf.Entry;
import org.wayline.cli.restconf.NaturalOrder;
import picocli.CommandLine.TypeConversionException;

/**
 * A leaf, leaf-list or list of an intent.
 *
 * @param path its name, after that of its container if it is in one: {@code match/dscp}
 * @param usual the value that means the same as none; empty if there is no such value
 */
record Leaf(String path, Type type, Shape shape, String usual) {
    /** How many values a leaf has, and how RESTCONF holds them. */
    enum Shape {
        ONE, SET, SEQUENCE,
        /** The list {@code step}, held as its functions. */
        STEPS,
        /** The list {@code segment}, held as words such as {@code node:Vienna}. */
        SEGMENTS
    }

    static Leaf of(String path, Type type) {
        return of(path, type, "");
    }

    static Leaf of(String path, Type type, String usual) {
        return new Leaf(path, type, Shape.ONE, usual);
    }

    static Leaf many(String path, Type type, Shape shape) {
        return new Leaf(path, type, shape, "");
    }

    /** Returns the name of its container, or an empty text. */
    String container() {
        return path.substring(0, Math.max(0, path.indexOf('/')));
    }

    String name() {
        return path.substring(path.indexOf('/') + 1);
    }

    /** Returns values in the one form in which equal meanings are equal lists. */
    List<String> settle(List<String> values) {
        if (shape == Shape.SET) {
            return values.stream().distinct().sorted(NaturalOrder::compare).toList();
        }
        return values.equals(List.of(usual)) ? List.of() : values;
    }

    /** Returns its values in an intent that RESTCONF gave. */
    List<String> in(Entry intent) {
        var holder = holder(intent);
        return settle(switch (shape) {
            case STEPS -> holder.list(name()).stream().map(step -> step.text("function")).toList();
            case SEGMENTS -> holder.list(name()).stream()
                .map(segment -> segment.has("node") ? "node:" + segment.text("node") : "link:" + segment.text("link"))
                .toList();
            default -> holder.texts(name()).stream().map(this::respell).toList();
        });
    }

    /** Returns an intent for RESTCONF with these values added. */
    Entry addTo(Entry intent, List<String> values) {
        var holder = holder(intent).with(name(), switch (shape) {
            case ONE -> type.json().apply(values.getFirst());
            case STEPS -> ChainCommands.steps(values);
            case SEGMENTS -> Routes.typed(values);
            default -> values.stream().map(type.json()).toList();
        });
        return container().isEmpty() ? holder : intent.with(container(), holder);
    }

    String inWords(List<String> values) {
        if (values.isEmpty()) {
            return usual.isEmpty() ? "(none)" : type.show().apply(usual);
        }
        return values.stream().map(type.show()).collect(Collectors.joining(", "));
    }

    private Entry holder(Entry intent) {
        return container().isEmpty() ? intent : intent.list(container()).stream().findFirst().orElseGet(Entry::empty);
    }

    private String respell(String stored) {
        try {
            return type.read().apply(stored);
        } catch (InvalidInputException | TypeConversionException e) {
            // A plain PUT can store what a file may not hold; such an intent differs from every entry.
            return stored;
        }
    }
}
