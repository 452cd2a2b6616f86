/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.formats;

import com.google.gson.FormattingStyle;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.function.Function;
import org.wayline.api.network.Demand;
import org.wayline.api.network.Link;
import org.wayline.api.network.Network;
import org.wayline.api.network.Node;

/** Writes Wayline's own format, which loses nothing. {@link NetworkFiles#read} reads it back. */
public final class WaylineJson {
    static final String FORMAT = "wayline-network";
    /** The newest version, which has the links' grades. */
    static final int VERSION = 4;

    private static final int RESERVABLE_VERSION = 3;
    private static final int ROUTER_VERSION = 2;
    private static final int PLAIN_VERSION = 1;
    private static final Gson GSON = new GsonBuilder().disableHtmlEscaping()
        .setFormattingStyle(FormattingStyle.COMPACT.withSpaceAfterSeparators(true)).create();

    private WaylineJson() {
    }

    /** Returns the file's text, with one node, link or demand on each line. */
    public static String write(Network network, List<Demand> demands) {
        var out = new StringBuilder("{\n  \"format\": \"" + FORMAT + "\",\n  \"version\": ")
            .append(version(network));
        list(out, "node", network.nodes(), WaylineJson::node);
        list(out, "link", network.links(), WaylineJson::link);
        list(out, "demand", demands, WaylineJson::demand);
        return out.append("\n}\n").toString();
    }

    /** Returns the oldest version that holds the network, so that an older Wayline reads it if it can. */
    private static int version(Network network) {
        if (Metric.anyUnusual(Metric.GRADE, network)) {
            return VERSION;
        }
        if (Metric.anyUnusual(Metric.SHARE, network)) {
            return RESERVABLE_VERSION;
        }
        return RouterLeaves.anyIn(network) ? ROUTER_VERSION : PLAIN_VERSION;
    }

    private static <T> void list(StringBuilder out, String name, List<T> items, Function<T, JsonObject> entry) {
        out.append(",\n  \"").append(name).append("\": [");
        var separator = "\n    ";
        for (var item : items) {
            GSON.toJson(entry.apply(item), out.append(separator));
            separator = ",\n    ";
        }
        out.append(items.isEmpty() ? "]" : "\n  ]");
    }

    private static JsonObject node(Node node) {
        var entry = new JsonObject();
        entry.addProperty("id", node.id());
        node.location().ifPresent(place -> {
            entry.addProperty("latitude", place.latitude());
            entry.addProperty("longitude", place.longitude());
        });
        node.maxSids().ifPresent(limit -> entry.addProperty("max-sids", limit));
        RouterLeaves.of(node.router()).forEach((name, value) -> entry.add(name, GSON.toJsonTree(value)));
        return entry;
    }

    private static JsonObject link(Link link) {
        var entry = between(link.id(), link.source(), link.destination());
        for (var metric : Metric.BASIC) {
            entry.addProperty(metric.leaf(), metric.of(link));
        }
        entry.addProperty("enabled", link.up());
        for (var metric : Metric.values()) {
            if (!Metric.BASIC.contains(metric) && metric.isUnusual(link)) {
                entry.addProperty(metric.leaf(), metric.of(link));
            }
        }
        RouterLeaves.of(link).forEach((name, value) -> entry.add(name, GSON.toJsonTree(value)));
        return entry;
    }

    private static JsonObject demand(Demand demand) {
        var entry = between(demand.id(), demand.source(), demand.destination());
        entry.addProperty("bandwidth-kbps", demand.bandwidthKbps());
        return entry;
    }

    private static JsonObject between(String id, String source, String destination) {
        var entry = new JsonObject();
        entry.addProperty("id", id);
        entry.addProperty("source", source);
        entry.addProperty("destination", destination);
        return entry;
    }
}
