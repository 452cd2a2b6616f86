/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.faults;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.net.InetAddresses;
import com.google.common.util.concurrent.Futures;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wayline.lab.Host;
import org.wayline.lab.Lab;
import org.wayline.tests.Controller;
import org.wayline.tests.LiveNetwork;
import org.wayline.tests.NetworkView;
import org.wayline.tests.OpenFlowTest;
import org.wayline.tests.Reply;
import org.wayline.tests.Restconf;
import org.wayline.tests.forwarding.Wire;
import org.wayline.tests.services.Json;

/** More packet-ins and path requests than the controller has time for. */
@OpenFlowTest
@Tag("faults")
class StormIT {
    private static final int FRAME_BYTES = 60;
    private static final int FRAMES = 20_000;
    private static final int MOST_BURSTS = 100;
    private static final int CLIENTS = 64;
    private static final int REQUESTS_EACH = 20;

    private final Restconf restconf;
    private final Lab lab;
    private final LiveNetwork network;
    private final Wire wire;

    StormIT(Controller controller, Lab lab, LiveNetwork network) {
        restconf = controller.restconf();
        this.lab = lab;
        this.network = network;
        wire = new Wire(lab, network);
    }

    @Test
    void packetInsAreDroppedAndCountedWhileIntentsComeUp(@TempDir Path directory) throws IOException {
        var sensing = new Sensing(restconf);
        final long dropped = sensing.droppedPackets();
        var host = lab.host("h3");
        var frames = Files.write(directory.resolve("frames"), arpFrames(host));
        try (var storm = host.start("sh", "-c",
                "for i in $(seq $0); do socat -b $1 -u \"OPEN:$2\" INTERFACE:eth0; sleep 0.5; done",
                MOST_BURSTS, FRAME_BYTES, frames)) {
            NetworkView.eventually(() -> assertThat(sensing.droppedPackets()).isGreaterThan(dropped));
            wire.lspOverB();
            assertThat(storm.isRunning()).as("the storm goes on: %s", storm.output()).isTrue();
            assertThat(sensing.switches()).hasSameSizeAs(lab.switches());
        }
        network.awaitWhole();
        wire.awaitLspOver("A", "B", "Z");
    }

    @Test
    void everyPathRequestIsAnsweredOrRefusedAndCounted() {
        final var before = computations();
        List<Reply> replies;
        try (var threads = Executors.newFixedThreadPool(CLIENTS)) {
            var asked = IntStream.range(0, CLIENTS * REQUESTS_EACH).mapToObj(i -> threads.submit(() ->
                network.rpc("wayline-lsp:compute-lsp", "source", network.id("D"), "destination", network.id("Z"),
                    "bandwidth-kbps", "100"))).toList();
            wire.lspOverB();
            replies = asked.stream().map(Futures::getUnchecked).toList();
        }
        var statuses = replies.stream().collect(Collectors.groupingBy(Reply::status));
        // 409 is a full queue. 429 is the limit on the rate, which refuses a request before it is counted.
        assertThat(statuses.keySet()).contains(200).isSubsetOf(200, 409, 429);
        assertThat(statuses.get(200)).extracting(reply -> new Json(reply.output()).hops())
            .containsOnly(network.hops("D", "E", "Z"));
        int refused = statuses.getOrDefault(409, List.of()).size();
        NetworkView.eventually(() -> assertThat(computations()).satisfies(after -> {
            assertThat(after.number("running")).isZero();
            assertThat(after.number("ended") - before.number("ended")).isEqualTo(statuses.get(200).size() + refused);
            assertThat(after.number("failed") - before.number("failed")).isEqualTo(refused);
        }));
    }

    private Json computations() {
        return new Json(restconf.rpc("wayline-statistics:get-statistics", "{}").output()).list("timed-rpc").stream()
            .filter(rpc -> "compute-lsp".equals(rpc.text("name"))).findAny().orElseThrow();
    }

    /** Returns ARP replies from a host to itself, which its switch copies to the controller and forwards nowhere. */
    private static byte[] arpFrames(Host host) {
        var mac = HexFormat.ofDelimiter(":").parseHex(host.mac());
        var address = InetAddresses.forString(host.ipv4()).getAddress();
        var frames = ByteBuffer.allocate(FRAMES * FRAME_BYTES);
        for (int i = 0; i < FRAMES; i++) {
            frames.position(i * FRAME_BYTES).put(mac).put(mac).put(HexFormat.of().parseHex("08060001080006040002"))
                .put(mac).put(address).put(mac).put(address);
        }
        return frames.array();
    }
}
