/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.traffic;

import java.util.Collection;
import java.util.function.IntToDoubleFunction;
import org.wayline.engine.graph.Graph;
import org.wayline.engine.graph.Reservations;

/**
 * What each link of a snapshot is offered, and by whom. Immutable.
 *
 * <p>The delay and loss measured on a full link follow from where traffic was put, and say nothing of the link after a
 * move. So the graph here holds each link's values without its queue, and the queue is predicted from the load. A
 * link's cost is what its queue costs all who cross it. Each class lowers the sum over all links, which is therefore a
 * potential (Rosenthal, 1973): on steady traffic, moves made one at a time come to an end.
 */
public final class Traffic {
    /** Up to this utilization, a link is taken to have no queue. */
    private static final double KNEE = 0.7;
    private static final double FULL_QUEUE_MILLIS = 50;
    private static final double FULL_QUEUE_LOSS_PERCENT = 1;

    private final Graph graph;
    private final double[] kbps;
    // The stakes of all traffic on a link, each times its rate.
    private final double[] perMilli;
    private final double[] perPercent;

    private Traffic(Graph graph, double[] kbps, double[] perMilli, double[] perPercent) {
        this.graph = graph;
        this.kbps = kbps;
        this.perMilli = perMilli;
        this.perPercent = perPercent;
    }

    /** Returns a network without traffic. */
    public static Traffic none(Graph unqueued) {
        int links = unqueued.linkCount();
        return new Traffic(unqueued, new double[links], new double[links], new double[links]);
    }

    /** Returns the links with the delay and loss that they have without a queue. */
    public Graph graph() {
        return graph;
    }

    /** Returns the same traffic on a graph that differs only in its links' values. */
    public Traffic on(Graph other) {
        return new Traffic(other, kbps, perMilli, perPercent);
    }

    public Traffic plus(Collection<Flow> flows) {
        return add(flows, 1);
    }

    public Traffic minus(Collection<Flow> flows) {
        return add(flows, -1);
    }

    /** Returns this traffic and more of unknown origin, given in kbit/s for each link's index. */
    public Traffic plusUnknown(IntToDoubleFunction more) {
        var sum = copy();
        for (int link = 0; link < kbps.length; link++) {
            sum.book(link, Stake.UNKNOWN, more.applyAsDouble(link));
        }
        return sum;
    }

    /** Returns the capacity that is used or reserved. */
    public Reservations taken() {
        return Reservations.of(graph.network(), link -> Math.round(kbps[link]));
    }

    /** Returns the share of its capacity that a link would be offered with some more traffic. */
    public double utilization(int link, double moreKbps) {
        return (kbps[link] + moreKbps) / Math.max(1, graph.link(link).capacityKbps());
    }

    /** Returns what the link's queue would cost more traffic, and what that would cost the rest, times their rates. */
    public double costOfAdding(int link, Stake stake, double moreKbps) {
        return queueCost(utilization(link, moreKbps), perMilli[link] + moreKbps * stake.perMilli(),
            perPercent[link] + moreKbps * stake.perPercent())
            - queueCost(utilization(link, 0), perMilli[link], perPercent[link]);
    }

    /** Returns what the link's queue would cost one unit of traffic that adds nothing to it. */
    public double costOfCrossing(int link, Stake stake) {
        return queueCost(utilization(link, 0), stake.perMilli(), stake.perPercent());
    }

    private static double queueCost(double utilization, double costPerMilli, double costPerPercent) {
        if (utilization <= KNEE) {
            return 0;
        }
        double rise = Math.min(1, (utilization - KNEE) / (1 - KNEE));
        double fill = rise * rise * rise;
        return costPerMilli * FULL_QUEUE_MILLIS * fill
            + costPerPercent * (FULL_QUEUE_LOSS_PERCENT * fill + 100 * Math.max(0, 1 - 1 / utilization));
    }

    private Traffic add(Collection<Flow> flows, int sign) {
        var sum = copy();
        for (var flow : flows) {
            var stake = flow.trafficClass().map(Stake::of).orElse(Stake.UNKNOWN);
            for (var id : flow.weights().keySet()) {
                int link = graph.network().linkIndex(id);
                if (link >= 0) {
                    sum.book(link, stake, sign * flow.kbpsOn(id));
                    sum.kbps[link] += sign * Math.max(0, flow.reservedKbps() - flow.kbps());
                }
            }
        }
        return sum;
    }

    private Traffic copy() {
        return new Traffic(graph, kbps.clone(), perMilli.clone(), perPercent.clone());
    }

    private void book(int link, Stake stake, double rate) {
        kbps[link] += rate;
        perMilli[link] += rate * stake.perMilli();
        perPercent[link] += rate * stake.perPercent();
    }
}
