/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.forwarding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.wayline.tests.LiveNetwork.eventually;

import edu.umd.cs.findbugs.annotations.SuppressFBWarnings;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wayline.lab.Lab;
import org.wayline.lab.Link;
import org.wayline.lab.Switch;
import org.wayline.lab.system.Programs;
import org.wayline.lab.traffic.Flow;
import org.wayline.lab.traffic.Report;
import org.wayline.lab.traffic.Traffic;
import org.wayline.tests.LiveNetwork;
import org.wayline.tests.services.Json;

/** Reads the lab's switches and links, without the controller. */
@SuppressFBWarnings(value = "EI_EXPOSE_REP", justification = "The lab and its network are shared on purpose")
public record Wire(Lab lab, LiveNetwork network) {
    static final int VOICE = 46;
    static final int BULK = 8;
    private static final String DUMP = """
        for bridge; do
          for what in 'dump-flows --no-stats' dump-groups dump-meters; do
            ovs-ofctl -O OpenFlow13 --no-names $what "$bridge"
          done | sed -n "/^OFPST/d; s/^./$bridge: &/p"
        done""";

    /** Returns every flow, group and meter of every switch, without counters. */
    public Set<String> tables() {
        return Programs.run(lab.command("bash", "-o", "pipefail", "-ec", DUMP, "bash",
            lab.switches().stream().map(Switch::bridge).toList())).lines().collect(Collectors.toSet());
    }

    /** Waits until earlier intents have drained and all hosts are served, and returns the tables. */
    Set<String> idleTables() {
        eventually(() -> {
            var tables = tables();
            assertThat(tables)
                .noneMatch(entry -> entry.matches(".*(mpls_label|group_id=\\d{10}|meter=\\d{5}|IN_PORT).*"));
            assertThat(tables).filteredOn(entry -> entry.matches(".*table=62.*dl_dst=02:00:00:00:00:0.*"))
                .hasSize(lab.switches().size() * lab.hosts().size());
        });
        return steadyTables();
    }

    /** Waits until the tables stay the same for longer than an old path takes to drain, and returns them. */
    public Set<String> steadyTables() {
        var last = new AtomicReference<Set<String>>();
        await().pollInterval(Duration.ofMillis(500)).during(Duration.ofMillis(2500)).atMost(Duration.ofMinutes(1))
            .until(() -> Objects.equals(last.getAndSet(tables()), last.get()));
        return last.get();
    }

    /** Waits until a switch has no flow for a label. */
    void awaitDrained(String node) {
        eventually(() -> assertThat(lab.node(node).ofctl("dump-flows", "table=0")).doesNotContain("mpls_label"));
    }

    /** Fixes a link's delay and loss, so that no noise in their measurement changes the paths. */
    void pin(String from, String to, long delayUs, long lossPpm) {
        network.override(from, to, "delay-us", delayUs, "loss-ppm", lossPpm);
    }

    /** Creates an intent and returns it once the switches have confirmed it. */
    public Json install(String kind, String name, Object... members) {
        assertThat(network.create(kind, name, members).text("outcome")).isEqualTo("found");
        return network.awaitState(kind, name, "up");
    }

    /** Creates an LSP from A to Z for what goes to h2, over the link from A to B while that works. */
    public Json lspOverB() {
        network.override("A", "C", "te-metric", 2);
        network.override("A", "D", "te-metric", 5);
        var lsp = install(LiveNetwork.LSP, "lsp", lsp(5000));
        assertThat(lsp.hops()).isEqualTo(network.hops("A", "B", "Z"));
        return lsp;
    }

    /** Returns the members of an LSP from A to Z for what goes to h2. */
    Object[] lsp(long kbps) {
        return new Object[] {"source", network.id("A"), "destination", network.id("Z"), "objective", "te",
            "bandwidth-kbps", Long.toString(kbps), "match", Map.of("destination-prefix", "10.0.0.2/32")};
    }

    /** Waits until the LSP is confirmed on a path. */
    public void awaitLspOver(String... nodes) {
        eventually(() -> assertThat(network.intent(LiveNetwork.LSP, "lsp")).satisfies(lsp -> {
            assertThat(lsp.hops()).isEqualTo(network.hops(nodes));
            assertThat(lsp.text("state")).isEqualTo("up");
        }));
    }

    /** Returns 100 voice packets a second from h1 to h2, few enough for any buffer on a busy machine. */
    public Flow voice() {
        return Flow.of(lab.host("h1"), lab.host("h2"), VOICE).withRate(200, 236);
    }

    /** Does something while a flow runs, with packets arriving before and after it. */
    public Report during(Flow flow, Runnable event) {
        eventually(() -> assertThat(flow.from().reaches(flow.to().ipv4())).isTrue());
        try (var traffic = Traffic.start(Duration.ofMinutes(4), flow)) {
            eventually(() -> assertThat(traffic.received()).isGreaterThan(20));
            event.run();
            long received = traffic.received();
            eventually(() -> assertThat(traffic.received()).isGreaterThan(received + 20));
            return traffic.stop();
        }
    }

    /** Starts to count some code points on the links that leave A. */
    void count(int... codePoints) {
        exits().forEach(link -> link.countDscp(codePoints));
    }

    /** Returns the count of a code point on each link that leaves A and has carried it. */
    Map<String, Long> counted(int dscp) {
        var counts = exits().collect(Collectors.toMap(Link::id, link -> link.packets(dscp)));
        counts.values().removeIf(count -> count == 0);
        return counts;
    }

    private Stream<Link> exits() {
        return Stream.of("B", "C", "D").map(next -> lab.link("A", next));
    }
}
