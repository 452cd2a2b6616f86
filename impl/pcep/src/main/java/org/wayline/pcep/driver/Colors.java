/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.driver;

import java.net.InetAddress;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.wayline.api.device.Deployment;
import org.wayline.pcep.backend.Order;
import org.wayline.pcep.backend.Setup;

/** Which LSP has each pair of a colour and an endpoint at one headend. A router keeps one policy for each pair. */
final class Colors {
    /** Far above the colours that operators choose. */
    private static final long FIRST_CHOSEN = 1_000_000_000;

    private final Map<Pair, Set<Job>> holders = new HashMap<>();
    private final Map<Job, Set<Pair>> pairs = new HashMap<>();
    private final Map<Long, Job> chosen = new HashMap<>();
    private boolean sent = true;

    /** Notes whether colours reach the router. If not, it gives every policy the same one. */
    void areSent(boolean reachRouter) {
        sent = reachRouter;
    }

    /** Returns the colour of a deployment. One that has none gets a colour that follows from its name. */
    OptionalLong assign(Job job, Deployment deployment) {
        release(job);
        boolean coloured = Seat.setup(deployment) == Setup.SR;
        if (!coloured || deployment.color().isPresent()) {
            return coloured ? deployment.color() : OptionalLong.empty();
        }
        long color = FIRST_CHOSEN + SymbolicNames.hash(job.key) % FIRST_CHOSEN;
        while (chosen.putIfAbsent(color, job) != null) {
            color++;
        }
        return OptionalLong.of(color);
    }

    void release(Job job) {
        job.color.ifPresent(color -> chosen.remove(color, job));
    }

    /** Notes the pairs that a job has on the router, or may have because it was ordered. */
    void refresh(Job job) {
        var now = new HashSet<Pair>();
        for (var report : job.held.values()) {
            SymbolicNames.parse(report.name()).ifPresent(ours -> add(now, ours.color(), report.destination()));
            add(now, report.color(), report.destination());
        }
        if (job.attempts.mayBeMaking() && (job.wanted.isPresent() || job.attempts.isPending())) {
            job.attempts.made().ifPresent(order -> add(now, order.color(), Optional.of(order.destination())));
        }
        var before = now.isEmpty() ? pairs.remove(job) : pairs.put(job, now);
        for (var pair : before == null ? Set.<Pair>of() : before) {
            var jobs = holders.get(pair);
            jobs.remove(job);
            if (jobs.isEmpty()) {
                holders.remove(pair);
            }
        }
        now.forEach(pair -> holders.computeIfAbsent(pair, unused -> new LinkedHashSet<>()).add(job));
    }

    /** Returns another job that has the colour and the endpoint of an order. */
    Optional<Job> rival(Job job, Order order) {
        return order.color().stream().mapToObj(color -> pair(color, order.destination()))
            .flatMap(pair -> holders.getOrDefault(pair, Set.of()).stream()).filter(other -> other != job).findFirst();
    }

    private void add(Set<Pair> set, OptionalLong color, Optional<InetAddress> endpoint) {
        color.ifPresent(value -> endpoint.ifPresent(address -> set.add(pair(value, address))));
    }

    private Pair pair(long color, InetAddress endpoint) {
        return new Pair(sent ? color : 0, endpoint);
    }

    private record Pair(long color, InetAddress endpoint) {
    }
}
