/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.engine.lsp;

import java.util.OptionalLong;
import org.wayline.api.Units;
import org.wayline.api.request.Constraints;
import org.wayline.api.result.Constraint;
import org.wayline.api.result.LinkPath;
import org.wayline.api.result.Outcome;
import org.wayline.engine.graph.Explanation;
import org.wayline.engine.graph.Metric;
import org.wayline.engine.graph.Reasons;
import org.wayline.engine.graph.Route;
import org.wayline.engine.graph.Terms;

/** Says why a request has no path, and which delay bound or bandwidth would give it one. */
final class Rejection {
    private static final OptionalLong ANY_DELAY = OptionalLong.empty();

    private Rejection() {
    }

    static Outcome<LinkPath> explain(LspQuery query, int labels) {
        var request = query.request();
        var fastest = query.fastest(0, ANY_DELAY);
        if (fastest.isEmpty()) {
            return Reasons.disconnected(request.source(), request.destination());
        }
        if (!request.constraints().equals(Constraints.NONE)) {
            return Explanation.of(query, Terms.of(request), labels);
        }
        long leastDelay = fastest.orElseThrow().delayMicros();
        return query.fastest(request.bandwidthKbps(), ANY_DELAY)
            .map(wideEnough -> tooSlow(query, wideEnough.delayMicros(), leastDelay))
            .orElseGet(() -> tooNarrow(query, leastDelay));
    }

    private static Outcome<LinkPath> tooSlow(LspQuery query, long needed, long leastDelay) {
        var bound = query.request().maxDelayMicros();
        var reason = "no path within " + Units.delay(bound.orElseThrow()) + ": ";
        if (needed == leastDelay) {
            return Reasons.noPath(Constraint.DELAY, needed, reason + "the fastest takes " + Units.delay(needed));
        }
        return Reasons.noPath(Constraint.DELAY, needed, reason + "needs " + Units.delay(needed) + " with "
            + Units.bandwidth(query.request().bandwidthKbps()) + " free; "
            + query.widest(bound).map(route -> "the widest within the bound " + describe(query, route))
                .orElse("no bandwidth gets below " + Units.delay(leastDelay)));
    }

    private static Outcome<LinkPath> tooNarrow(LspQuery query, long leastDelay) {
        var bound = query.request().maxDelayMicros();
        var widest = query.widest(ANY_DELAY).orElseThrow();
        var reason = "no path has " + Units.bandwidth(query.request().bandwidthKbps()) + " free: the widest "
            + describe(query, widest);
        if (widest.delayMicros() <= bound.orElse(Metric.UNBOUNDED)) {
            return Reasons.noPath(Constraint.BANDWIDTH, width(query, widest), reason);
        }
        var within = "within " + Units.delay(bound.orElseThrow());
        return query.widest(bound)
            .map(route -> Reasons.<LinkPath>noPath(Constraint.BANDWIDTH, width(query, route),
                reason + "; the widest " + within + " " + describe(query, route)))
            .orElseGet(() -> Reasons.noPath(Constraint.BANDWIDTH,
                reason + "; nor is any " + within + ": the fastest takes " + Units.delay(leastDelay)));
    }

    private static String describe(LspQuery query, Route route) {
        return "has " + Units.bandwidth(width(query, route)) + ", limited by link '"
            + query.graph().link(route.bottleneck(query.reservations())).id() + "'";
    }

    private static long width(LspQuery query, Route route) {
        return Math.max(0, query.reservations().freeKbps(route.bottleneck(query.reservations())));
    }
}
