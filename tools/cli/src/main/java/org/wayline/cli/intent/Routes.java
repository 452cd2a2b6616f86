/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.cli.intent;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wayline.api.Units;
import org.wayline.cli.command.Session;
import org.wayline.cli.restconf.Entry;
import org.wayline.cli.text.Table;

/** Puts paths into words. Link ids often say nothing of their ends, so this needs the network's links. */
public final class Routes {
    private static final Pattern TYPED = Pattern.compile("(node|link):(.+)");

    private final Map<String, Entry> links;

    public Routes(Entry network) {
        links = network.index("link", "id");
    }

    /** Reads the links of a network. */
    static Routes in(Session session, String network) {
        return new Routes(session.networks().state(network, "name", "link"));
    }

    /**
     * Returns for instance {@code Paris > Frankfurt (firewall: fw1) > Berlin}, with the stops of a chain, and naming a
     * link only where it has a parallel one.
     */
    public String of(Entry path) {
        var hops = hops(path);
        var first = Stream.concat(hops.stream().map(link -> link.text("source")),
            path.list("stop").stream().map(stop -> stop.text("node"))).findFirst();
        var text = new StringBuilder(first.orElse("")).append(stops(path, 0));
        int crossed = 0;
        for (var link : hops) {
            boolean ambiguous = links.values().stream().filter(other -> other.is("source", link.text("source"))
                && other.is("destination", link.text("destination"))).count() != 1;
            text.append(ambiguous ? " >[" + link.text("id") + "] " : " > ").append(link.text("destination"))
                .append(stops(path, ++crossed));
        }
        return text.toString();
    }

    private static String stops(Entry path, int hopsBefore) {
        var here = path.list("stop").stream().filter(stop -> stop.is("hops-before", Integer.toString(hopsBefore)))
            .map(stop -> stop.text("function") + ": " + stop.text("instance")).toList();
        return here.isEmpty() ? "" : " (" + String.join(", ", here) + ")";
    }

    /** Returns an SR policy's segments, or an LSP's route, which may come as hops or as adjacency segments. */
    String inWords(String kind, Entry path) {
        if (!Service.LSP.kind().equals(kind)) {
            return segments(path);
        }
        return of(path.has("hop") ? path : path.with("hop", path.list("segment")));
    }

    /** Returns the links of a path, in order. */
    public List<Entry> hops(Entry path) {
        return path.list("hop").stream().map(hop -> link(hop.text("link"))).toList();
    }

    /** Returns for instance {@code link Madrid-Marseille, node Vienna}. */
    public static String segments(Entry policy) {
        return policy.list("segment").stream().map(Routes::segment).collect(Collectors.joining(", "));
    }

    static String segment(Entry segment) {
        return segment.has("node") ? "node " + segment.text("node") : "link " + segment.text("link");
    }

    /** Returns the list {@code segment} for words such as {@code Vienna} and {@code link:Madrid-Marseille}. */
    public static List<Entry> typed(List<String> words) {
        return IntStream.range(0, words.size()).mapToObj(index -> {
            var typed = TYPED.matcher(words.get(index));
            var entry = Entry.empty().with("index", index);
            return typed.matches() ? entry.with(typed.group(1), typed.group(2)) : entry.with("node", words.get(index));
        }).toList();
    }

    /** Returns the paths of a QoS answer or policy. */
    public Table classes(Entry policy) {
        var table = new Table("CLASS", ">WEIGHT", ">DELAY", ">LOSS", "PATH");
        policy.list("path").forEach(path -> table.row(path.text("class"), path.text("weight") + "%",
            path.format("delay-us", Units::delay), path.format("loss-ppm", Units::loss), of(path)));
        return table;
    }

    Entry link(String id) {
        return links.getOrDefault(id, Entry.empty().with("id", id));
    }
}
