/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.driver;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.wayline.pcep.backend.Capabilities;
import org.wayline.pcep.backend.Hop;
import org.wayline.pcep.backend.Report;

/**
 * What an operator sees of PCEP.
 *
 * @param backend the name of the back end, once there is one
 * @param warnings why routers cannot connect
 * @param routers the routers; one that has not changed is the same object as in the overview before
 */
public record Overview(Optional<String> backend, List<String> warnings, List<Router> routers) {
    public Overview {
        warnings = List.copyOf(warnings);
        routers = List.copyOf(routers);
    }

    /** The state of a router's session. */
    public enum State {
        SYNCING, UP, DOWN, REFUSED
    }

    /** A router that has connected, or has tried to. */
    public record Router(String address, Optional<String> network, Optional<String> node, State state, String reason,
            Instant since, Optional<String> lastError, Optional<Capabilities> capabilities, Optional<SidLimit> sidLimit,
            List<Lsp> lsps, List<Request> requests) {
        public Router {
            lsps = List.copyOf(lsps);
            requests = List.copyOf(requests);
        }
    }

    /** The limit on a router's segment lists, and where it comes from. */
    public record SidLimit(int sids, String source) {
    }

    /** An LSP as its router reported it. */
    public record Lsp(String name, boolean ours, Report report) {
        static Lsp of(Report report) {
            return new Lsp(SymbolicNames.printable(SymbolicNames.shown(report)),
                SymbolicNames.parse(report.name()).isPresent(), report);
        }

        public Optional<String> destination() {
            return report.destination().map(Addresses::text);
        }

        public List<Integer> labels() {
            return report.route().stream().filter(Hop.Label.class::isInstance).map(hop -> ((Hop.Label) hop).label())
                .toList();
        }

        /** Returns the hops that are not labels. */
        public List<String> hops() {
            return report.route().stream().filter(hop -> !(hop instanceof Hop.Label)).map(Eros::words).toList();
        }
    }

    /** A path request, with its path or the reason why there is none. */
    public record Request(long number, Instant time, String source, String destination, long bandwidthKbps,
            boolean found, String answer) {
    }
}
