/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.formats;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wayline.api.Limit;
import org.wayline.api.network.Link;
import org.wayline.api.network.Node;

/** Reads the format of {@link WaylineJson}, also as people write it by hand. */
final class JsonNetworkReader implements FormatReader {
    private static final Set<String> NODE_FIELDS = Stream.concat(RouterLeaves.OF_NODE.stream(),
        Stream.of("id", "latitude", "longitude", "max-sids")).collect(Collectors.toUnmodifiableSet());
    private static final Set<String> DEMAND_FIELDS = Set.of("id", "source", "destination", "bandwidth-kbps");
    private static final Set<String> LINK_FIELDS = Stream.of(Stream.of(Metric.values()).map(Metric::leaf),
        RouterLeaves.OF_LINK.stream(), Stream.of("id", "source", "destination", "enabled", "bidirectional"))
        .flatMap(Function.identity()).collect(Collectors.toUnmodifiableSet());

    private final NetworkBuilder builder;
    private final Set<String> members = new HashSet<>();
    private final Map<List<String>, Integer> unnamedOneWay = new LinkedHashMap<>();
    private final Set<List<String>> joined = new HashSet<>();

    JsonNetworkReader(NetworkBuilder builder) {
        this.builder = builder;
    }

    @Override
    public void read(String text) {
        // Members come in any order: the version must be known before anything else, and nodes before their links.
        readVersion(new JsonEntries(text));
        readNodes(new JsonEntries(text));
        if (!members.contains("node") && !members.contains("link")) {
            throw Errors.at(1, "the JSON is not a Wayline network: it has neither a 'node' nor a 'link' list");
        }
        readLinksAndDemands(new JsonEntries(text));
        if (!members.contains("version")) {
            builder.warnings().add("no version is given, so " + WaylineJson.VERSION + " is assumed");
        }
        unnamedOneWay.forEach((ends, line) -> {
            if (!joined.contains(ends.reversed())) {
                builder.warnings().add("a link runs one way only; for both, add \"bidirectional\": true", "link",
                    "line " + line);
            }
        });
    }

    private static void readVersion(JsonEntries json) {
        json.members(name -> {
            if (!"version".equals(name.text())) {
                json.skip();
                return true;
            }
            var version = json.value();
            if (version.wholeNumber("version", 1, Long.MAX_VALUE) > WaylineJson.VERSION) {
                throw version.error("version", "was written by a newer Wayline; this one reads up to version "
                    + WaylineJson.VERSION + ", so upgrade it");
            }
            return false;
        });
    }

    private void readNodes(JsonEntries json) {
        json.members(name -> {
            var kind = kind(name);
            if (!members.add(kind)) {
                throw name.error("the field", "is given twice");
            }
            Limit.VALUES.check(members.size(), name.line());
            switch (kind) {
                case "format" -> checkFormat(json.value());
                case "node" -> json.entries(this::node);
                case "version", "link", "demand" -> json.skip();
                default -> {
                    warnUnknown(name);
                    json.skip();
                }
            }
            return true;
        });
    }

    private void readLinksAndDemands(JsonEntries json) {
        json.members(name -> {
            switch (kind(name)) {
                case "link" -> json.entries(this::link);
                case "demand" -> json.entries(this::demand);
                default -> json.skip();
            }
            return true;
        });
    }

    private static String kind(Cell name) {
        return name.text().replaceFirst("^(node|link|demand)s$", "$1");
    }

    private static void checkFormat(Cell format) {
        if (!WaylineJson.FORMAT.equals(format.tidy().lowerCase())) {
            throw format.error("format", "is not " + WaylineJson.FORMAT);
        }
    }

    private void node(Attributes entry) {
        checkFields(entry, NODE_FIELDS);
        var id = entry.require("node", "id");
        builder.addNode(id);
        builder.locate(id.text(), entry.get("latitude"), entry.get("longitude"));
        entry.get("max-sids").ifPresent(
            cell -> builder.setMaxSids(id.text(), (int) cell.wholeNumber("max-sids", 1, Node.MAX_SIDS)));
        var router = builder.router(id.text());
        entry.get("router-id").ifPresent(router::routerId);
        entry.get("router-id-v6").ifPresent(router::routerIdV6);
        entry.get("sid-index").ifPresent(cell -> router.sid(RouterDraft.SidForm.INDEX, cell));
        entry.get("srgb").ifPresent(router::srgb);
    }

    private void link(Attributes entry) {
        checkFields(entry, LINK_FIELDS);
        var both = entry.get("bidirectional").map(cell -> cell.yesOrNo("bidirectional"));
        var draft =
            new LinkDraft(entry.line(), both.orElse(false) ? LinkDraft.Direction.BOTH : LinkDraft.Direction.ONE_WAY);
        entry.get("id").ifPresent(id -> draft.setId(id.text()));
        entry.get("enabled").ifPresent(cell -> draft.setUp(cell.yesOrNo("enabled")));
        for (var metric : Metric.values()) {
            entry.get(metric.leaf()).ifPresent(cell -> draft.set(metric,
                BigDecimal.valueOf(cell.wholeNumber(metric.leaf(), metric.least(), metric.most())), cell));
        }
        routerValues(entry, draft.te());
        var source = end(entry, "link", "source");
        var destination = end(entry, "link", "destination");
        builder.addDistinctLink(source, destination, draft);

        var ends = List.of(source.text(), destination.text());
        joined.add(ends);
        if (both.isEmpty() && draft.id().isEmpty()) {
            unnamedOneWay.put(ends, entry.line());
        }
    }

    private static void routerValues(Attributes entry, TeDraft link) {
        entry.get("affinity").ifPresent(link::affinity);
        entry.get("srlg").ifPresent(link::srlgs);
        entry.get("adjacency-sid").ifPresent(link.near()::sid);
        entry.get("local-address").ifPresent(cell -> link.near().address("local-address", cell));
        entry.get("remote-address").ifPresent(cell -> link.far().address("remote-address", cell));
        entry.get("lan").ifPresent(link::lan);
    }

    private void demand(Attributes entry) {
        checkFields(entry, DEMAND_FIELDS);
        var bandwidth = entry.require("demand", "bandwidth-kbps");
        builder.addDemand(entry.get("id"), end(entry, "demand", "source"), end(entry, "demand", "destination"),
            BigDecimal.valueOf(bandwidth.wholeNumber("bandwidth-kbps", 0, Link.MAX_KBPS)), bandwidth);
    }

    private Cell end(Attributes entry, String kind, String field) {
        var name = entry.require(kind, field);
        if (!members.contains("node") && !builder.hasNode(name.text())) {
            builder.warnings().add("there is no node list, so a node is made for each name", "node",
                Errors.quote(name.text()));
            builder.addNode(name);
        }
        return name;
    }

    private void checkFields(Attributes entry, Set<String> known) {
        entry.forEach((name, value) -> {
            if (!known.contains(name)) {
                warnUnknown(new Cell(name, value.line()));
            }
        });
    }

    private void warnUnknown(Cell name) {
        builder.warnings().add("a field that is not known is ignored", name);
    }
}
