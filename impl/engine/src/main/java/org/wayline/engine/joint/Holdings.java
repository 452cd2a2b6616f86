/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.joint;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wayline.api.network.Link;
import org.wayline.api.request.PathRequest;
import org.wayline.api.result.SrPath;
import org.wayline.engine.graph.Effort;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Reservations;
import org.wayline.engine.sr.Spread;

/** What the holders up to one priority have booked on each pool of {@link Reservations}, and whom a path displaces. */
final class Holdings {
    /** Who should rather give way comes first. */
    private static final Comparator<Tenant> LEAST_HARM = Comparator.comparingLong(Tenant::kbps)
        .thenComparingInt(tenant -> -tenant.priority()).thenComparingInt(tenant -> -tenant.index());

    private final Graph graph;
    private final Reservations all;
    private final PathRequest request;
    /** The largest share on each pool comes first. */
    private final Map<Integer, List<Share>> shares = new HashMap<>();
    private final long leastKbps;

    Holdings(Graph graph, Reservations all, PathRequest request, List<Preemption.Holder> holders, int priority) {
        this.graph = graph;
        this.all = all;
        this.request = request;
        long least = Link.MAX_KBPS;
        for (int index = 0; index < holders.size(); index++) {
            var holder = holders.get(index);
            var byPool = holder.holdPriority() < priority ? Map.<Integer, Long>of() : byPool(holder.booking());
            if (!byPool.isEmpty()) {
                var tenant = new Tenant(index, holder.holdPriority(), Collections.max(holder.booking().values()),
                    byPool);
                least = Math.min(least, tenant.kbps());
                byPool.forEach((pool, kbps) ->
                    shares.computeIfAbsent(pool, key -> new ArrayList<>()).add(new Share(tenant, kbps)));
            }
        }
        leastKbps = least;
        var order = Comparator.<Share>comparingLong(share -> -share.kbps()).thenComparing(Share::tenant, LEAST_HARM);
        shares.values().forEach(list -> list.sort(order));
    }

    /** Returns the bandwidth of the smallest holder. */
    long leastKbps() {
        return leastKbps;
    }

    /** Returns the holders on a pool, the largest share first. */
    List<Tenant> on(int pool) {
        return sharesOn(pool).stream().map(Share::tenant).toList();
    }

    Reservations without(Collection<Tenant> victims) {
        var freed = new HashMap<String, Long>();
        victims.forEach(victim -> victim.byPool().forEach((pool, kbps) -> freed.merge(id(pool), kbps, Long::sum)));
        return all.minus(freed);
    }

    /** Returns the bookings less, on each pool by itself, the largest shares of so many eligible holders. */
    Reservations atBest(Reservations booked, int count, Predicate<Tenant> eligible, Effort effort) {
        if (count == 0) {
            return booked;
        }
        var freed = new HashMap<String, Long>();
        shares.forEach((pool, list) -> {
            long kbps = 0;
            int looked = 0;
            for (int taken = 0; taken < count && looked < list.size(); looked++) {
                if (eligible.test(list.get(looked).tenant())) {
                    kbps += list.get(looked).kbps();
                    taken++;
                }
            }
            effort.spend(looked);
            freed.put(id(pool), kbps);
        });
        return booked.minus(freed);
    }

    /** Returns the bookings less all shares on the pools of some links. */
    Reservations cleared(IntStream links) {
        return all.minus(links.map(all::pool).distinct().boxed()
            .collect(Collectors.toMap(this::id, pool -> sharesOn(pool).stream().mapToLong(Share::kbps).sum())));
    }

    /** Returns how few holders must leave a link for all of the request to fit, or -1 if it never does. */
    int fewestToLeave(int link) {
        long lacking = request.bandwidthKbps() - all.freeKbps(link);
        var list = sharesOn(all.pool(link));
        int count = 0;
        for (; lacking > 0 && count < list.size(); count++) {
            lacking -= list.get(count).kbps();
        }
        return lacking > 0 ? -1 : count;
    }

    /** Returns the kbit/s that a path lacks, on each pool where it lacks any. */
    Map<Integer, Long> lacking(SrPath path, Reservations booked) {
        var spread = Spread.of(graph, request.source(), path.segments(), request.bandwidthKbps());
        var load = byPool(spread);
        var lacking = new LinkedHashMap<Integer, Long>();
        for (var id : spread.keySet()) {
            int link = graph.network().linkIndex(id);
            long kbps = load.get(all.pool(link)) - booked.freeKbps(link);
            if (kbps > 0) {
                lacking.merge(all.pool(link), kbps, Math::max);
            }
        }
        return lacking;
    }

    /**
     * Returns victims that make room for a path which fits once all holders are gone. Whoever frees most of what is
     * lacking goes first: greedy covering (Dobson, 1982), with gains renewed only when they lead (Minoux, 1978).
     */
    List<Tenant> displacedBy(SrPath path, Effort effort) {
        var lacking = lacking(path, all);
        var queue = new PriorityQueue<>(Comparator.<Share>comparingLong(share -> -share.kbps())
            .thenComparing(Share::tenant, LEAST_HARM));
        lacking.keySet().stream().flatMap(pool -> on(pool).stream()).distinct()
            .forEach(tenant -> queue.add(new Share(tenant, gain(tenant, lacking))));
        effort.spend(Effort.LABEL * queue.size());
        var victims = new ArrayList<Tenant>();
        while (!lacking.isEmpty()) {
            var next = queue.remove();
            long gain = gain(next.tenant(), lacking);
            if (gain == next.kbps()) {
                victims.add(next.tenant());
                next.tenant().byPool().forEach((pool, kbps) ->
                    lacking.computeIfPresent(pool, (key, left) -> left > kbps ? Long.valueOf(left - kbps) : null));
            } else if (gain > 0) {
                queue.add(new Share(next.tenant(), gain));
            }
        }
        return neededBy(path, victims);
    }

    /** Spares those victims that a path can do without. Returns the rest, the most harmful first. */
    List<Tenant> neededBy(SrPath path, List<Tenant> victims) {
        var spare = new HashMap<Integer, Long>();
        lacking(path, all).forEach((pool, kbps) -> spare.put(pool, -kbps));
        victims.forEach(victim ->
            victim.byPool().forEach((pool, kbps) -> spare.computeIfPresent(pool, (key, sum) -> sum + kbps)));
        var needed = new ArrayList<Tenant>();
        for (var victim : victims.stream().sorted(LEAST_HARM.reversed()).toList()) {
            if (victim.byPool().entrySet().stream()
                    .anyMatch(share -> spare.getOrDefault(share.getKey(), Long.MAX_VALUE) < share.getValue())) {
                needed.add(victim);
            } else {
                victim.byPool().forEach((pool, kbps) -> spare.computeIfPresent(pool, (key, sum) -> sum - kbps));
            }
        }
        return needed;
    }

    private static long gain(Tenant tenant, Map<Integer, Long> lacking) {
        long gain = 0;
        for (var share : tenant.byPool().entrySet()) {
            gain += Math.min(share.getValue(), lacking.getOrDefault(share.getKey(), 0L));
        }
        return gain;
    }

    private Map<Integer, Long> byPool(Map<String, Long> booking) {
        var byPool = new HashMap<Integer, Long>();
        booking.forEach((id, kbps) -> {
            int link = graph.network().linkIndex(id);
            if (link >= 0 && kbps > 0) {
                byPool.merge(all.pool(link), kbps, Long::sum);
            }
        });
        return byPool;
    }

    private List<Share> sharesOn(int pool) {
        return shares.getOrDefault(pool, List.of());
    }

    private String id(int pool) {
        return graph.link(pool).id();
    }

    /** A holder in this snapshot, with its place in the caller's list. */
    record Tenant(int index, int priority, long kbps, Map<Integer, Long> byPool) {
    }

    private record Share(Tenant tenant, long kbps) {
    }
}
