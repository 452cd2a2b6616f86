/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.driver;

import java.util.ArrayList;
import java.util.List;
import org.wayline.api.Units;
import org.wayline.api.request.Priorities;
import org.wayline.pcep.backend.Order;
import org.wayline.pcep.backend.Report;

/** What an order asks besides its route, and the router does not have. */
final class Shortfall {
    private Shortfall() {
    }

    /** Returns each such thing in words. */
    static List<String> of(Job job, Report report, Order order) {
        var words = new ArrayList<String>();
        if (!hasBandwidth(job, report, order)) {
            words.add(Units.bandwidth(order.needs().bandwidthKbps()));
        }
        var wanted = order.needs().constraints().priorities();
        if (job.prioritised && !wanted.equals(heldPriorities(job, report))) {
            words.add("setup priority " + wanted.setup() + ", hold priority " + wanted.hold());
        }
        return words;
    }

    /** A report without an LSPA reads as the usual priorities, and there those that the router accepted count. */
    private static Priorities heldPriorities(Job job, Report report) {
        var reported = report.needs().constraints().priorities();
        return job.attempts.accepted().filter(order -> reported.equals(Priorities.USUAL))
            .map(order -> order.needs().constraints().priorities()).orElse(reported);
    }

    /** Not every router reports a bandwidth, so where there is none, one that it accepted counts as set. */
    private static boolean hasBandwidth(Job job, Report report, Order order) {
        var held = report.needs().bandwidthKbps() > 0 || report.error().isPresent() ? report.needs()
            : job.attempts.accepted().map(Order::needs).orElse(report.needs());
        return Seat.isSameBandwidth(order.needs().bandwidthKbps(), held.bandwidthKbps());
    }
}
