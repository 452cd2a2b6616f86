/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.plugin;

import java.net.InetAddress;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Stream;
import org.wayline.pcep.backend.Capabilities;
import org.wayline.pcep.backend.ErrorWords;
import org.wayline.pcep.backend.Hop;
import org.wayline.pcep.backend.Report;
import org.wayline.pcep.backend.Setup;

/** Reads what the plugin has stored of a router and its LSPs. */
final class Reports {
    private static final Set<String> CARRYING = Set.of("up", "active");
    private static final Set<String> SR_SETUP_TYPES = Set.of("sr-mpls", "1");

    private Reports() {
    }

    /** Reads a node. The plugin stores neither the setup types nor the SID depth that a router announces. */
    static Capabilities capabilities(Tree node) {
        var stateful = node.at("path-computation-client/stateful-tlv/stateful");
        var timers = node.at("pcep-session-state/peer-pref");
        return new Capabilities(node.at("path-computation-client/state-sync").exists(),
            stateful.flag("lsp-update-capability"), stateful.flag("initiation"), EnumSet.allOf(Setup.class),
            OptionalInt.empty(), Optional.empty(), false, (int) timers.number("keepalive"),
            (int) timers.number("deadtimer"));
    }

    /** Reads a {@code reported-lsp}. During make-before-break it has two paths: the newest that is up counts. */
    static Optional<Lsp> read(Tree reported, Optional<Report> earlier) {
        return reported.at("path").children().stream().filter(path -> !path.flag("lsp/remove"))
            .max(Comparator.comparing((Tree path) -> CARRYING.contains(state(path)))
                .thenComparing(path -> path.number("lsp-id")))
            .map(path -> lsp(reported.text("name").orElseThrow(), path, earlier));
    }

    static Report removal(Report last) {
        return new Report(last.plspId(), last.name(), last.setup(), last.source(), last.destination(), List.of(),
            last.needs(), last.color(), last.delegated(), last.created(), true, Report.Operational.DOWN,
            Optional.empty());
    }

    private static Lsp lsp(String name, Tree path, Optional<Report> earlier) {
        var recorded = Routes.read(path.at("rro"));
        var route = recorded.isEmpty() ? Routes.read(path.at("ero")) : recorded;
        var lsp = path.at("lsp");
        boolean segmentRouted = path.text("path-setup-type/pst").map(SR_SETUP_TYPES::contains).orElseGet(() ->
            route.stream().anyMatch(Hop.Label.class::isInstance)
                || earlier.filter(last -> last.setup() == Setup.SR).isPresent());
        var attributes = PathAttributes.read(path);
        var report = new Report((int) lsp.number("plsp-id"), name, segmentRouted ? Setup.SR : Setup.RSVP_TE,
            end(lsp, "sender").or(() -> earlier.flatMap(Report::source)),
            end(lsp, "endpoint").or(() -> earlier.flatMap(Report::destination)), route, attributes.needs(),
            OptionalLong.empty(), lsp.flag("delegate"), lsp.flag("create"), false,
            Report.Operational.valueOf(state(path).toUpperCase(Locale.ROOT).replace('-', '_')), error(lsp.at("tlvs")));
        return new Lsp(report, attributes);
    }

    private static String state(Tree path) {
        return path.text("lsp/operational").orElse("down");
    }

    private static Optional<InetAddress> end(Tree lsp, String end) {
        return Stream.of("ipv4", "ipv6")
            .flatMap(family -> lsp.at("tlvs/lsp-identifiers").at(family)
                .address(family + "-tunnel-" + end + "-address").stream())
            .filter(address -> !address.isAnyLocalAddress()).findFirst();
    }

    private static Optional<String> error(Tree tlvs) {
        var rsvp = tlvs.at("rsvp-error-spec/rsvp-error");
        return rsvp.address("node")
            .map(node -> ErrorWords.ofRsvp(node, (int) rsvp.number("code"), (int) rsvp.number("value")))
            .or(() -> Optional.of(tlvs.number("lsp-error-code/error-code")).filter(code -> code != 0)
                .map(ErrorWords::ofLsp));
    }
}
