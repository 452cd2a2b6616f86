/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.yang;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.opendaylight.yang.gen.v1.urn.wayline.pcep.rev261221.PcepBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.pcep.rev261221.pcep.Peer;
import org.opendaylight.yang.gen.v1.urn.wayline.pcep.rev261221.pcep.PeerBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.pcep.rev261221.pcep.router.Lsp;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.EntryName;
import org.opendaylight.yangtools.binding.util.BindingMap;
import org.opendaylight.yangtools.yang.common.Uint32;
import org.wayline.pcep.backend.AllowList;
import org.wayline.pcep.backend.Backend;
import org.wayline.pcep.backend.ColorProfile;
import org.wayline.pcep.backend.Hop;
import org.wayline.pcep.backend.Needs;
import org.wayline.pcep.backend.Report;
import org.wayline.pcep.backend.Setup;
import org.wayline.pcep.driver.Overview;
import org.wayline.pcep.driver.PcepDriver;

/** The configuration, the published state and the choice of a back end. */
class EdgeTest {
    private static final Configuration GIVEN = Configuration.of(new PcepBuilder().setPeer(BindingMap.of(
        peer("10.0.0.1").setColorProfile(Peer.ColorProfile.Juniper).build(), peer("10.0.0.1/32").build(),
        peer("router-1").build(), peer("10.1.0.0/16").setPassword("secret").build())).build());

    private final List<String> events = new ArrayList<>();

    @Test
    void badEntryCostsItselfAlone() {
        assertThat(GIVEN.peers().peers()).singleElement().matches(peer -> peer.colors() == ColorProfile.JUNIPER);
        assertThat(GIVEN.warnings()).containsExactly(
            "peer '10.0.0.1/32' is not in force: another entry has the same prefix",
            "peer '10.1.0.0/16' is not in force: a password needs a single address, not a prefix",
            "peer 'router-1' is not in force: 'router-1' is not an IP address");
    }

    @Test
    void pluginGetsThePortWhileItIsInstalled() {
        var lane = new ArrayDeque<Runnable>();
        try (var backends = new Backends(new PcepDriver(lane::add, () -> Instant.EPOCH),
                listener -> backend("built-in"), listener -> backend("plugin"))) {
            backends.admit(GIVEN.peers());
            List.of(false, false, true, true, false).forEach(backends::choose);
        }
        assertThat(events).containsExactly("built-in admits 1", "built-in closes", "plugin admits 1", "plugin closes",
            "built-in admits 1", "built-in closes");
    }

    @Test
    void lspsAreShownAsReportedEvenUnderOneName() {
        var lsps = IntStream.of(1, 2).mapToObj(id -> new Overview.Lsp("twin", false, new Report(id, "twin", Setup.SR,
            Optional.empty(), Optional.empty(), List.of(new Hop.Label(16), new Hop.Label(16), new Hop.Other("AS 1")),
            Needs.NONE, OptionalLong.of(5), true, false, false, Report.Operational.GOING_UP, Optional.empty())))
            .toList();
        var router = StateMapper.router(new Overview.Router("10.0.0.1", Optional.empty(), Optional.empty(),
            Overview.State.UP, "", Instant.EPOCH, Optional.empty(), Optional.empty(), Optional.empty(), lsps,
            List.of()));
        assertThat(router.nonnullLsp().values()).allSatisfy(lsp -> {
            assertThat(lsp.getLabel()).containsExactly(Uint32.valueOf(16), Uint32.valueOf(16));
            assertThat(lsp.getHop()).containsExactly("AS 1");
            assertThat(lsp.getOperational()).isEqualTo(Lsp.Operational.GoingUp);
        }).extracting(Lsp::getName).containsExactly("twin", "twin #2");
    }

    private static PeerBuilder peer(String address) {
        return new PeerBuilder().setAddress(address).setNetwork(new EntryName("core"));
    }

    private Backend backend(String name) {
        return new Backend() {
            @Override
            public String name() {
                return name;
            }

            @Override
            public void admit(AllowList peers) {
                events.add(name + " admits " + peers.peers().size());
            }

            @Override
            public void close() {
                events.add(name + " closes");
            }
        };
    }
}
