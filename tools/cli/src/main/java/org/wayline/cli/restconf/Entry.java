/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.restconf;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.stream.Stream;

/**
 * An immutable JSON object: a list entry, a container, or an RPC's input or output. It hides two traps of RFC 7951:
 * 64-bit numbers are strings, and keyed lists come in any order.
 */
public final class Entry {
    private static final List<String> KEYS =
        List.of("index", "id", "name", "class", "mac", "number", "address", "demand");

    private final JsonObject json;

    Entry(JsonObject json) {
        this.json = json;
    }

    public static Entry empty() {
        return new Entry(new JsonObject());
    }

    /** Reads a JSON object, and puts its keyed lists in order. */
    public static Entry parse(String text) {
        if (JsonParser.parseString(text) instanceof JsonObject object) {
            sortLists(object);
            return new Entry(object);
        }
        throw new JsonParseException("not a JSON object");
    }

    /**
     * Returns a copy with a member set, unless the value is null. A value is a string, a number, a boolean, an enum
     * constant, an entry, or a collection of those.
     */
    public Entry with(String member, Object value) {
        return value == null ? this : changed(copy -> copy.add(member, toJson(value)));
    }

    /** Returns a copy with a 64-bit number set, unless it is null. */
    public Entry withUint64(String member, Long value) {
        return with(member, Objects.toString(value, null));
    }

    /** Returns a copy with the other's members laid over this one's. */
    public Entry withAll(Entry other) {
        return changed(copy -> copy.asMap().putAll(other.json.asMap()));
    }

    public Entry without(String member) {
        return changed(copy -> copy.remove(member));
    }

    public Set<String> members() {
        return new TreeSet<>(json.keySet());
    }

    public boolean has(String member) {
        return json.has(member);
    }

    public boolean is(String leaf, String value) {
        return text(leaf).equals(value);
    }

    /** Tells whether each of the other's members has the same value here. */
    public boolean includes(Entry other) {
        return other.json.entrySet().stream().allMatch(member -> member.getValue().equals(json.get(member.getKey())));
    }

    /** Returns a leaf's value, which is empty if it is absent. */
    public String text(String leaf) {
        return json.get(leaf) instanceof JsonPrimitive value ? value.getAsString() : "";
    }

    /** Returns a number in the given format, or an empty text if it is absent. */
    public String format(String leaf, LongFunction<String> format) {
        return has(leaf) ? format.apply(json.get(leaf).getAsLong()) : "";
    }

    /** Returns the values of a leaf-list. */
    public List<String> texts(String leafList) {
        return elements(leafList).filter(JsonElement::isJsonPrimitive).map(JsonElement::getAsString).toList();
    }

    /** Returns the entries of a list, in the order of their keys. A container counts as a list of one. */
    public List<Entry> list(String list) {
        return elements(list).filter(JsonElement::isJsonObject).map(entry -> new Entry(entry.getAsJsonObject()))
            .toList();
    }

    /** Returns the entries of a list by the value of their key, in order. */
    public Map<String, Entry> index(String list, String key) {
        var entries = new LinkedHashMap<String, Entry>();
        list(list).forEach(entry -> entries.put(entry.text(key), entry));
        return entries;
    }

    public String toPrettyJson() {
        return new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(json);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Entry entry && json.equals(entry.json);
    }

    @Override
    public int hashCode() {
        return json.hashCode();
    }

    @Override
    public String toString() {
        return json.toString();
    }

    private Stream<JsonElement> elements(String member) {
        return json.get(member) instanceof JsonArray array ? array.asList().stream()
            : Stream.ofNullable(json.get(member));
    }

    private Entry changed(Consumer<JsonObject> change) {
        var copy = new JsonObject();
        copy.asMap().putAll(json.asMap());
        change.accept(copy);
        return new Entry(copy);
    }

    private static JsonElement toJson(Object value) {
        if (value instanceof Entry entry) {
            return entry.json;
        }
        if (value instanceof Collection<?> values) {
            var array = new JsonArray();
            values.forEach(element -> array.add(toJson(element)));
            return array;
        }
        if (value instanceof Enum<?> constant) {
            return new JsonPrimitive(constant.name().toLowerCase(Locale.ROOT).replace('_', '-'));
        }
        if (value instanceof Number number) {
            return new JsonPrimitive(number);
        }
        return value instanceof Boolean flag ? new JsonPrimitive(flag) : new JsonPrimitive((String) value);
    }

    private static void sortLists(JsonElement element) {
        if (element instanceof JsonObject object) {
            object.asMap().values().forEach(Entry::sortLists);
        } else if (element instanceof JsonArray array && !array.isEmpty() && array.get(0) instanceof JsonObject first) {
            array.forEach(Entry::sortLists);
            KEYS.stream().filter(first::has).findFirst().ifPresent(key -> array.asList().sort(
                Comparator.comparing(entry -> new Entry(entry.getAsJsonObject()).text(key), NaturalOrder::compare)));
        }
    }
}
