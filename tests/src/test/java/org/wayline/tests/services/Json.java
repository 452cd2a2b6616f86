/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.services;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import edu.umd.cs.findbugs.annotations.SuppressFBWarnings;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A JSON object as tests read and write it. It shares no code with the client, which it checks. */
@SuppressFBWarnings(value = "EI_EXPOSE_REP", justification = "A view of a message, which no test changes")
public record Json(JsonObject object) {
    /** Makes an object from names and values in turn. A later value replaces an earlier one, and null removes it. */
    public static Json of(Object... members) {
        return new Json(new JsonObject()).with(members);
    }

    public static Json parse(String text) {
        return new Json(JsonParser.parseString(text).getAsJsonObject());
    }

    public Json with(Object... members) {
        var copy = object.deepCopy();
        for (int i = 0; i < members.length; i += 2) {
            var name = (String) members[i];
            if (members[i + 1] == null) {
                copy.remove(name);
            } else {
                copy.add(name, new Gson().toJsonTree(members[i + 1]));
            }
        }
        return new Json(copy);
    }

    public boolean has(String member) {
        return object.has(member);
    }

    public String text(String leaf) {
        assertThat(has(leaf)).as("%s is in %s", leaf, object).isTrue();
        return object.get(leaf).getAsString();
    }

    public long number(String leaf) {
        return Long.parseLong(text(leaf));
    }

    public List<String> texts(String leafList) {
        return elements(leafList).map(JsonElement::getAsString).toList();
    }

    /** Returns a list's entries, by index if they have one. */
    public List<Json> list(String list) {
        return elements(list).map(entry -> new Json(entry.getAsJsonObject()))
            .sorted(Comparator.comparingLong(entry -> entry.has("index") ? entry.number("index") : 0)).toList();
    }

    public List<String> hops() {
        return list("hop").stream().map(hop -> hop.text("link")).toList();
    }

    /** Returns a node segment as the node's id, and an adjacency segment as the link's. */
    public List<String> segments() {
        return list("segment").stream().map(segment -> segment.text(segment.has("node") ? "node" : "link")).toList();
    }

    /** Returns the hops of each path of a class, best first. */
    public List<List<String>> paths(String trafficClass) {
        return list("path").stream().filter(path -> path.text("class").equals(trafficClass)).map(Json::hops).toList();
    }

    @Override
    public String toString() {
        return object.toString();
    }

    private Stream<JsonElement> elements(String member) {
        return has(member) ? object.getAsJsonArray(member).asList().stream() : Stream.empty();
    }
}
