/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.p4.adapter.odl;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.opendaylight.yang.gen.v1.urn.ietf.params.xml.ns.yang.ietf.inet.types.rev130715.Ipv6Prefix;
import org.opendaylight.yang.gen.v1.urn.wayline.p4.rev261221.p4.Switch;
import org.opendaylight.yang.gen.v1.urn.wayline.p4.rev261221.p4.SwitchBuilder;
import org.opendaylight.yang.gen.v1.urn.wayline.types.rev261221.EntryName;

class ConfigurationTest {
    private static final Switch OLD = entry("z", "127.0.0.1:1", "fc00:1::/48");

    private final Configuration running = Configuration.EMPTY.next(List.of(OLD));

    @Test
    void aNewcomerDisplacesNoSwitch() {
        var next = running.next(List.of(entry("a", "127.0.0.1:2", "fc00::/16"),
            entry("b", "127.0.0.1:1", "fd00::/48"), OLD));
        assertThat(next.switches()).isEqualTo(running.switches());
        assertThat(next.problems().get("a")).contains("overlaps", "'z'");
        assertThat(next.problems().get("b")).contains("same address");
    }

    @Test
    void aBadEditLeavesTheEarlierValues() {
        var next = running.next(List.of(entry("z", "nowhere", "fc00:1::/48")));
        assertThat(next.switches()).isEqualTo(running.switches());
        assertThat(next.problems().get("z")).contains("HOST:PORT", "stay in force");
    }

    @Test
    void oneSwitchMayTakeWhatAnotherGivesUp() {
        var next = running.next(List.of(entry("a", "127.0.0.1:2", "fc00:1::/48"),
            entry("z", "127.0.0.1:1", "fc00:2::/48")));
        assertThat(next.problems()).isEmpty();
        assertThat(next.switches()).containsOnlyKeys("a", "z");
    }

    @Test
    void whatWasRefusedStaysRefusedAfterARestart(@TempDir Path folder) {
        var entries = List.of(entry("a", "127.0.0.1:2", "fc00::/16"), OLD);
        var before = running.next(entries);
        var file = folder.resolve("refused");
        assertThat(new Refusals(file).load()).isEmpty();
        new Refusals(file).save(before.problems().keySet());

        assertThat(Configuration.recalling(new Refusals(file).load()).next(entries)).isEqualTo(before);
        assertThat(Configuration.EMPTY.next(entries).switches()).containsOnlyKeys("a");
    }

    private static Switch entry(String name, String address, String locator) {
        return new SwitchBuilder().setName(new EntryName(name)).setNetwork(new EntryName("net")).setAddress(address)
            .setLocator(new Ipv6Prefix(locator)).build();
    }
}
