/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.agent;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.wayline.engine.distributed.Message;
import org.wayline.engine.distributed.Offer;
import org.wayline.engine.distributed.Plan;
import org.wayline.engine.distributed.SrNode;
import org.wayline.p4.agent.config.Config;
import org.wayline.p4.agent.wire.NodeId;
import org.wayline.p4.status.Addresses;
import org.wayline.p4.status.Status;

/** The algorithm's state and the headend's choices, behind the one lock that the agent's threads share. */
final class Tables {
    private static final Logger LOG = LoggerFactory.getLogger(Tables.class);
    /** Damping holds a new plan back at each node, so the longest list takes about this long to arrive. */
    private static final long WARM_UP_MICROS = 20_000_000;

    private final Config config;
    private final Programmer programmer;
    private final SrNode node;
    private final Headend headend;
    private Set<String> alive = Set.of();
    private boolean warm;

    Tables(Config config, Programmer programmer) {
        this.config = config;
        this.programmer = programmer;
        node = new SrNode(config.node().text(), config.neighbours().keySet().stream().map(NodeId::text).toList(),
            config.settings());
        headend = new Headend(config);
    }

    synchronized Optional<Message> receive(NodeId sender, Message message, long nowMicros) {
        return node.receive(sender.text(), message, nowMicros);
    }

    synchronized void restarted(NodeId neighbour) {
        node.restarted(neighbour.text());
    }

    /** Advances to a time that counts from the agent's start, and returns what to send. */
    synchronized List<SrNode.Outgoing> tick(long nowMicros) {
        final List<SrNode.Outgoing> outgoing = node.tick(nowMicros);
        Set<String> now = node.neighbourDelaysMicros().keySet();
        for (NodeId neighbour : config.neighbours().keySet()) {
            if (now.contains(neighbour.text()) != alive.contains(neighbour.text())) {
                LOG.info("Neighbour {} is {}", neighbour.name(), now.contains(neighbour.text()) ? "up" : "down");
            }
        }
        alive = now;
        headend.choose(node, nowMicros);
        // A restarted agent must not replace the good lists of its last run with what it has learnt so far.
        warm |= nowMicros > WARM_UP_MICROS || headend.meetsAllTargets();
        if (warm) {
            programmer.want(headend.entries());
        }
        return outgoing;
    }

    synchronized Status status(long rejected) {
        Map<String, Long> delays = node.neighbourDelaysMicros();
        Programmer.Outcome outcome = programmer.outcome();
        return new Status(config.node().name(), config.node().locator().toString(),
            config.device().isPresent() ? outcome.words() : "none", rejected,
            config.neighbours().entrySet().stream().map(peer -> new Status.Peer(peer.getKey().name(),
                Addresses.format(peer.getValue()), delays.containsKey(peer.getKey().text()),
                delays.getOrDefault(peer.getKey().text(), 0L))).toList(),
            node.destinations().stream().limit(Status.MAX_ENTRIES).map(this::destination).toList(),
            headend.status(outcome.held()));
    }

    private Status.Destination destination(String id) {
        Offer best = Collections.min(node.offers(id),
            Comparator.comparing(Offer::suppressed).thenComparing(Offer::plan, Plan.FASTEST));
        return new Status.Destination(NodeId.parse(id).name(), best.plan().band(),
            Headend.names(best.plan().waypoints()), best.plan().delayMicros(), best.penalty(), best.suppressed());
    }
}
