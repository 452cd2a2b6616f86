/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.discovery;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.wayline.api.network.Instance;
import org.wayline.api.network.InstanceAccess;
import org.wayline.api.network.Prefix;
import org.wayline.openflow.fabric.Attachment;
import org.wayline.openflow.fabric.Port;

/** Functions on the ports of switch 1. */
class InstancesTest {
    private static final Port PORT = Simulation.port(1, Simulation.HOST_PORT);

    private final Simulation lab = new Simulation(Optional.empty());

    @Test
    void echoedProbesMakeNeitherLinksNorHostPorts() {
        plug(5, 6);
        plug(6, 5);
        plug(7, 7);
        lab.connect(1);
        lab.run(3);
        assertThat(lab.fabric.switches().get(PORT.switchId()).mirrors()).containsExactly(7L);
        lab.instances = List.of(instance("5", "6", null));
        lab.run(3);
        assertThat(lab.fabric.wires()).isEmpty();
        assertThat(lab.reports.getLast().network().links()).isEmpty();
        assertThat(Attachment.outage(lab.instances.getFirst(), lab.fabric)).isEmpty();
        lab.inject(Simulation.port(1, 6), arpFrom("10.0.0.1"));
        lab.inject(Simulation.port(1, 7), arpFrom("10.0.0.1"));
        lab.run(1);
        assertThat(lab.fabric.hosts()).isEmpty();
    }

    @Test
    void instanceIsOutWhileItDoesNotAnswer() {
        var instance = instance("p", "p", "10.9.9.9");
        lab.instances = List.of(instance);
        lab.connect(1);
        lab.run(8);
        assertThat(lab.toHosts).contains(Frames.arpProbe(Prefix.parseAddress("10.9.9.9")));
        lab.inject(PORT, arpFrom("10.9.9.8"));
        lab.run(0.1);
        assertThat(Attachment.outage(instance, lab.fabric)).contains("does not answer at 10.9.9.9");
        for (int second = 0; second < 6; second++) {
            lab.inject(PORT, arpFrom("10.9.9.9"));
            lab.run(1);
            assertThat(Attachment.outage(instance, lab.fabric)).isEmpty();
        }
    }

    @Test
    void routerIsToldTheAddressOfAHost() {
        var reply = Frames.arpReply(ByteBuffer.wrap(arpFrom("10.9.9.9")), address -> Optional.of("02:00:00:00:00:07"));
        assertThat(HexFormat.of().formatHex(reply.orElseThrow())).startsWith("020000000001" + "020000000007"
            + "0806" + "0001080006040002" + "020000000007" + "0a000007" + "020000000001" + "0a090909");
    }

    private void plug(int from, int to) {
        lab.cables.put(Simulation.port(1, from), new Simulation.Cable(Simulation.port(1, to), 0));
    }

    private static Instance instance(String port, String returnPort, String address) {
        return new Instance("fw1", "fw", PORT.switchId(), OptionalLong.empty(), 0, new InstanceAccess(Optional.of(port),
            Optional.of(returnPort), Optional.empty(), Optional.ofNullable(address).map(Prefix::parseAddress),
            OptionalInt.empty(), Optional.empty()), Optional.empty());
    }

    /** Returns a request for 10.0.0.7. */
    private static byte[] arpFrom(String address) {
        return HexFormat.of().parseHex("ffffffffffff" + "020000000001" + "0806" + "0001080006040001" + "020000000001"
            + HexFormat.of().formatHex(Prefix.parseAddress(address).getAddress()) + "000000000000" + "0a000007");
    }
}
