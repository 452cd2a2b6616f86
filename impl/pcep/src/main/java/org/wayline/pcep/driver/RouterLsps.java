/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.driver;

import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wayline.api.InvalidInputException;
import org.wayline.api.device.Driver;
import org.wayline.api.device.RouterLsp;
import org.wayline.api.intent.IntentState;
import org.wayline.api.network.Link;
import org.wayline.api.request.Constraints;
import org.wayline.api.request.PathRequest;
import org.wayline.pcep.backend.Report;

/** Tells the controller of the LSPs that one router owns. They outlive its sessions, as their traffic does. */
final class RouterLsps {
    private final Driver.Reports reports;
    private final Lane lane;
    private final Map<String, RouterLsp> told = new HashMap<>();
    /** Those of an earlier session that this one has not reported, and until when each is kept in any case. */
    private final Map<String, Instant> unreported = new LinkedHashMap<>();

    RouterLsps(Driver.Reports reports, Lane lane) {
        this.reports = reports;
        this.lane = lane;
    }

    boolean isKnown(String name) {
        return told.containsKey(name);
    }

    void review(Seat seat, Job job) {
        var report = job.latest();
        if (report.isPresent()) {
            unreported.remove(job.key);
        }
        if (!unreported.containsKey(job.key)) {
            report.flatMap(present -> describe(seat, job.key, present))
                .ifPresentOrElse(this::tell, () -> drop(job.key));
        }
    }

    /** Keeps each LSP booked, but as one whose state is unknown and that cannot be moved. */
    void doubt(String reason) {
        for (var lsp : List.copyOf(told.values())) {
            unreported.put(lsp.name(), Instant.MIN);
            tell(new RouterLsp(lsp.name(), lsp.request(), lsp.path(), false, IntentState.INSTALLING, reason));
        }
    }

    /** Returns an LSP of an earlier session that a request may be for, and keeps it for the router's report. */
    Optional<String> claim(PathRequest request, Instant until) {
        var alike = unreported.entrySet().stream().filter(entry -> lane.hasReached(entry.getValue()))
            .map(entry -> told.get(entry.getKey())).filter(lsp -> isAlike(lsp.request(), request)).toList();
        var name = alike.stream().filter(lsp -> lsp.request().equals(request)).findFirst()
            .or(() -> alike.stream().findFirst()).map(RouterLsp::name);
        name.ifPresent(present -> unreported.put(present, until));
        return name;
    }

    void dropUnreported() {
        unreported.entrySet().stream().filter(entry -> lane.hasReached(entry.getValue())).map(Map.Entry::getKey)
            .toList().forEach(this::drop);
    }

    void clear() {
        List.copyOf(told.keySet()).forEach(this::drop);
    }

    private void tell(RouterLsp lsp) {
        if (!lsp.equals(told.put(lsp.name(), lsp))) {
            reports.routerLsp(lsp);
        }
    }

    private void drop(String name) {
        unreported.remove(name);
        if (told.remove(name) != null) {
            reports.routerLspGone(name);
        }
    }

    private static boolean isAlike(PathRequest one, PathRequest other) {
        return one.getClass() == other.getClass() && one.destination().equals(other.destination())
            && one.bandwidthKbps() == other.bandwidthKbps();
    }

    /** Returns an LSP in the network's names, unless it ends outside the network. */
    private static Optional<RouterLsp> describe(Seat seat, String name, Report report) {
        var trace = Eros.trace(seat.atlas(), report.setup(), seat.node(), report.route());
        return report.destination().flatMap(seat.atlas()::owner).or(() -> trace.map(Eros.Trace::end))
            .filter(end -> !end.equals(seat.node())).map(end -> {
                var path = trace.filter(found -> found.end().equals(end)).map(Eros.Trace::segments).orElse(List.of());
                var verdict = Verdict.of(seat, report);
                if (path.isEmpty() && !report.route().isEmpty()) {
                    verdict = verdict.and("that route cannot be traced in the network");
                }
                try {
                    return new RouterLsp(name, seat.request(report.setup(), seat.node(), end, report.needs()), path,
                        report.delegated(), verdict.state(), verdict.reason());
                } catch (InvalidInputException e) {
                    var bare = Seat.bandwidthOnly(Math.clamp(report.needs().bandwidthKbps(), 0, Link.MAX_KBPS))
                        .with(Constraints.builder().priorities(report.needs().constraints().priorities())
                            .group(report.needs().constraints().group()).build());
                    return new RouterLsp(name, seat.request(report.setup(), seat.node(), end, bare), path, false,
                        verdict.state(), verdict.and("Wayline leaves it where it is: " + e.getMessage()).reason());
                }
            });
    }
}
