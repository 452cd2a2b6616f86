/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bench.qos;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.wayline.cli.command.Polling;
import org.wayline.cli.restconf.Entry;
import org.wayline.lab.Attachment;
import org.wayline.lab.Lab;
import org.wayline.lab.Link;
import org.wayline.lab.system.LabException;
import org.wayline.lab.traffic.Flow;
import org.wayline.lab.traffic.Traffic;

/** Fails each link of a probe stream's path in turn, under load, and times the repair. */
final class RepairTrial {
    static final double TARGET_MS = 1000;

    /** A conversational code point that the workload does not use, so that the links can tell the probe. */
    private static final int PROBE_DSCP = 44;
    private static final List<String> HOPS =
        List.of("edge to aggregation", "aggregation to core", "core to aggregation", "aggregation to edge");
    private static final int SILENT_HOP = 2;
    private static final Duration PATIENCE = Duration.ofSeconds(15);
    private static final Duration SETTLE = Duration.ofSeconds(1);

    private final Lab lab;
    private final Attachment controller;
    private final Policies policies;
    private final Workload workload;
    private final Workload.Pair pair;

    RepairTrial(Lab lab, Attachment controller, Policies policies, Workload workload) {
        this.lab = lab;
        this.controller = controller;
        this.policies = policies;
        this.workload = workload;
        pair = workload.pairs().getFirst();
    }

    List<Repair> run() {
        // A frame of 100 bytes every 5 ms.
        var probe = Flow.of(pair.from(), pair.to(), PROBE_DSCP).withRate(160, 86);
        var flows = Stream.concat(workload.flows().stream(), Stream.of(probe)).toArray(Flow[]::new);
        try (var traffic = Traffic.start(Duration.ofMinutes(5), flows)) {
            var failures = new ArrayList<Failure>();
            for (int hop = 0; hop < HOPS.size(); hop++) {
                failures.add(fail(hop, false));
            }
            failures.add(fail(SILENT_HOP, true));
            var report = traffic.stop().of(probe);
            return failures.stream().map(failure -> new Repair(HOPS.get(failure.hop()), failure.silent(),
                report.sentBetween(failure.fromNanos() - SETTLE.toNanos() / 10, failure.toNanos()).longestGapMs(),
                failure.rerouteMs())).toList();
        }
    }

    private Failure fail(int hop, boolean silent) {
        var link = Polling.until(() -> carrier(hop), Optional::isPresent, PATIENCE)
            .orElseThrow(() -> new LabException("the probe takes none of its policy's paths: " + policies.state(pair)));
        final long start = System.nanoTime();
        if (silent) {
            link.blackhole();
        } else {
            link.down();
        }
        Predicate<Entry> repaired = policy -> policy.is("state", "up") && policy.list("path").stream()
            .flatMap(path -> path.list("hop").stream()).noneMatch(each -> each.is("link", link.id()));
        double rerouteMs = repaired.test(Polling.until(() -> policies.state(pair), repaired, PATIENCE))
            ? (System.nanoTime() - start) / 1e6 : Double.POSITIVE_INFINITY;
        Traffic.pause(SETTLE);
        var failure = new Failure(hop, silent, start, System.nanoTime(), rerouteMs);
        lab.restore();
        controller.awaitWhole(lab, Duration.ofSeconds(60));
        return failure;
    }

    /** Finds the link that carries the probe at a hop, by counting on those that the policy names. */
    private Optional<Link> carrier(int hop) {
        var links = policies.state(pair).list("path").stream().filter(path -> path.is("class", "conversational"))
            .map(path -> path.list("hop").get(hop).text("link")).distinct().map(lab::link).toList();
        links.forEach(link -> link.countDscp(PROBE_DSCP));
        Traffic.pause(SETTLE.dividedBy(2));
        return links.stream().filter(link -> {
            long before = link.packets(PROBE_DSCP);
            Traffic.pause(SETTLE.dividedBy(20));
            return link.packets(PROBE_DSCP) > before;
        }).findFirst();
    }

    private record Failure(int hop, boolean silent, long fromNanos, long toNanos, double rerouteMs) {
    }

    /**
     * The repair of one failure.
     *
     * @param silent whether the link dropped everything with its ports up, or else lost its carrier
     * @param rerouteMs until the policy was up without the link; infinite if it never was
     */
    record Repair(String hop, boolean silent, double gapMs, double rerouteMs) {
    }
}
