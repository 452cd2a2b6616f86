/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bench.restconf;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wayline.cli.restconf.DataPath;
import org.wayline.cli.restconf.Entry;
import org.wayline.cli.restconf.Restconf;
import org.wayline.lab.Attachment;
import org.wayline.lab.system.LabException;
import org.wayline.lab.system.Programs;

/** A network in the controller, and the requests that are made of it. */
final class Subject {
    private static final String LSP = "wayline-lsp:lsp";
    /** Keeps a transaction well below 256 KiB. */
    private static final int BATCH = 400;
    private static final Duration PATIENCE = Duration.ofMinutes(5);
    private static final Duration POLL = Duration.ofMillis(10);

    private final SplittableRandom random = new SplittableRandom(1);
    private final Restconf restconf;
    private final Stopwatch stopwatch;
    private final String name;
    private final DataPath path;
    private final List<String> nodes;

    /** Imports the network. */
    Subject(Restconf restconf, Stopwatch stopwatch, String name, Backbone backbone) {
        this.restconf = restconf;
        this.stopwatch = stopwatch;
        this.name = name;
        path = Attachment.NETWORKS.entry("network", name);
        restconf.rpc("wayline-network:import-network",
            Entry.empty().with("name", name).with("content", backbone.content()));
        nodes = List.copyOf(state(path).index("node", "id").keySet());
    }

    /** Configures LSPs between random nodes, and waits for their paths. */
    void fill(int count) {
        for (int from = 0; from < count; from += BATCH) {
            restconf.merge(path, Entry.empty().with("name", name).with(LSP,
                IntStream.range(from, Math.min(count, from + BATCH)).mapToObj(i -> lsp("lsp" + i)).toList()));
        }
        Programs.await("the LSPs to be placed", PATIENCE, () -> {
            Attachment.pause();
            return restconf.state(path.entry(LSP, "lsp" + (count - 1))).isPresent();
        });
    }

    double computeSrPolicy() {
        return stopwatch.find("wayline-sr:compute-sr-policy",
            between("headend", "endpoint").with("network", name).with("objective", "delay").with("max-sids", 5));
    }

    /** Times the creation of an LSP, and deletes it again. */
    double createLsp() {
        double millis = stopwatch.find("wayline-lsp:create-lsp", lsp("timed").with("network", name));
        restconf.rpc("wayline-lsp:delete-lsp", Entry.empty().with("network", name).with("name", "timed"));
        return millis;
    }

    /** Returns the links of each LSP. */
    Map<String, List<String>> paths() {
        return state(path).list(LSP).stream().collect(Collectors.toMap(lsp -> lsp.text("name"),
            lsp -> lsp.list("hop").stream().map(hop -> hop.text("link")).toList()));
    }

    /** Returns how many LSPs cross a link, as each books 1 kbit/s. */
    String lspsOn(String link) {
        return state(path.entry("link", link)).text("reserved-kbps");
    }

    /** Disables a link, and returns the milliseconds until that shows, which the new paths do in one transaction. */
    double fail(String link) {
        final long start = System.nanoTime();
        restconf.put(path.entry("link-override", link), Entry.empty().with("id", link).with("enabled", false));
        while (!state(path.entry("link", link)).is("enabled", "false")) {
            if (Stopwatch.millisSince(start) > PATIENCE.toMillis()) {
                throw new LabException("the controller did not disable the link " + link);
            }
            LockSupport.parkNanos(POLL.toNanos());
        }
        return Stopwatch.millisSince(start);
    }

    void delete() {
        restconf.rpc("wayline-network:delete-network", Entry.empty().with("name", name).with("force", true));
    }

    private Entry state(DataPath of) {
        return restconf.state(of).orElseThrow(() -> new LabException("the controller does not show " + of));
    }

    private Entry lsp(String lspName) {
        return between("source", "destination").with("name", lspName).withUint64("bandwidth-kbps", 1L);
    }

    private Entry between(String start, String end) {
        var pair = random.ints(0, nodes.size()).distinct().limit(2).mapToObj(nodes::get).toList();
        return Entry.empty().with(start, pair.getFirst()).with(end, pair.getLast());
    }
}
