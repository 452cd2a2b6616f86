/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.tests.linkstate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.wayline.lab.bgp.Igp.LEVEL_2;
import static org.wayline.tests.linkstate.Learnt.BY_B;
import static org.wayline.tests.linkstate.Learnt.BY_C;
import static org.wayline.tests.services.TestNetwork.eventually;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wayline.lab.bgp.LsRoute;
import org.wayline.lab.bgp.Octets;
import org.wayline.lab.bgp.Speaker;
import org.wayline.lab.bgp.Tlvs;
import org.wayline.tests.Command;
import org.wayline.tests.Controller;
import org.wayline.tests.services.Kind;

/** What GoBGP cannot say, from the lab's own speaker. tshark vouches for its bytes. */
@BgpLsTest
class SpeakerIT {
    private final Learnt learnt;
    private final String address;
    private final Speaker speaker;

    SpeakerIT(Controller controller) throws IOException {
        learnt = new Learnt(controller);
        address = learnt.freeAddress();
        speaker = new Speaker(address);
    }

    @BeforeEach
    void connect() throws IOException {
        learnt.peer(address, speaker.port(), "settle-time-s", 600);
        speaker.accept();
        speaker.announce(Learnt.square(LEVEL_2));
        speaker.sendUpdate(Speaker.END_OF_RIB);
        learnt.awaitLinks(8);
    }

    @AfterEach
    void close() throws IOException {
        try (speaker) {
            learnt.close();
        }
    }

    @Test
    void measurementsAndDepthAreReadAsTsharkReadsThem(@TempDir Path folder) throws IOException {
        speaker.announce(List.of(LEVEL_2.node(LEVEL_2.id(1)).with(Tlvs.name("A"), Tlvs.sidDepth(6),
                Tlvs.srgb(16_000, 100, 30_000, 50), Tlvs.OVERLOADED),
            LEVEL_2.direction(1, 1, 2).with(Tlvs.delay(Tlvs.ANOMALOUS | 2500), Tlvs.jitter(70), Tlvs.loss(100_000))));

        eventually(() -> assertThat(learnt.link(BY_B.getFirst()).list("reading")).extracting(reading ->
                reading.text("quantity") + " " + reading.text("value") + " " + reading.text("method"))
            .containsExactlyInAnyOrder("delay 2500 bgp-ls", "jitter 70 bgp-ls", "loss 3000 bgp-ls"));
        assertThat(learnt.node("A").number("max-sids")).isEqualTo(6);
        assertThat(learnt.node("A").texts("srgb")).containsExactly("16000-16099", "30000-30049");
        assertThat(learnt.net.state().texts("warning")).anyMatch(warning -> warning.contains("overload"));
        assertThat(tshark(folder, speaker.sent())).contains("bgp.ls.tlv.igp_msd_value=6",
            "bgp.ls.igp_te_metric.delay_value=2500", "bgp.ls.igp_te_metric.flags.a=1",
            "bgp.ls.igp_te_metric.delay_variation_value=70", "bgp.ls.igp_te_metric.link_loss_value=100000",
            "bgp.ls.sr.tlv.capabilities.sid.label=30000", "bgp.ls.sr.tlv.capabilities.range_size=50",
            "bgp.ls.node_flag_bits.overload=1", "bgp.ls.sr.tlv.prefix.sid.index=9",
            "bgp.ls.sr.tlv.adjacency.sid.label=24004");
        assertThat(tshark(folder, speaker.received())).as("Wayline's own").contains("bgp.open.myas=64500",
            "bgp.open.holdtime=90", "bgp.cap.mp.afi=16388", "bgp.cap.mp.safi=71", "bgp.cap.type=64", "bgp.type=4");
    }

    @Test
    void oneUpdateOfADelayMovesAnIntent() throws IOException {
        speaker.announce(Learnt.cable(LEVEL_2, 1, 1, 2, 10, Tlvs.delay(1000)));
        speaker.announce(Learnt.cable(LEVEL_2, 3, 1, 3, 15, Tlvs.delay(9000)));
        speaker.announce(Learnt.cable(LEVEL_2, 2, 2, 9, 10, Tlvs.delay(1000)));
        speaker.announce(Learnt.cable(LEVEL_2, 4, 3, 9, 15, Tlvs.delay(1234)));
        eventually(() -> assertThat(learnt.link(BY_C.getLast()).number("delay-us")).isEqualTo(1234));
        assertThat(learnt.net.create(Kind.LSP, "fast", "objective", "delay").hops()).isEqualTo(BY_B);

        speaker.announce(Learnt.cable(LEVEL_2, 1, 1, 2, 10, Tlvs.delay(50_000)));
        learnt.awaitLsp("fast", BY_C);
    }

    @Test
    void badNlriCostsOnlyItself() throws IOException {
        speaker.announce(List.of(
            new LsRoute(Octets.tlv(2, "02") + LEVEL_2.node(LEVEL_2.id(5)).nlri(), Tlvs.name("E"))));

        eventually(() -> assertThat(learnt.node("E")).isNotNull());
        eventually(() -> assertThat(learnt.status(address).text("last-fault")).contains("NLRI of type 2"));
        assertThat(learnt.net.state().texts("warning"))
            .anyMatch(warning -> warning.contains("no node SID") && warning.endsWith(": E"));
        learnt.awaitLinks(8);
    }

    @Test
    void halfATableMovesNothing() throws IOException {
        learnt.net.create(Kind.LSP, "gold");
        speaker.hangUp();
        learnt.awaitStale(address);

        speaker.accept();
        var routes = new ArrayList<>(Learnt.square(LEVEL_2));
        var late = Learnt.cable(LEVEL_2, 1, 1, 2, 10);
        routes.removeAll(late);
        speaker.announce(routes);
        eventually(() -> assertThat(learnt.status(address).number("link-count")).isEqualTo(6));
        await().during(Duration.ofSeconds(1)).until(() -> learnt.net.state().list("link").size() == 8);

        speaker.announce(late);
        speaker.sendUpdate(Speaker.END_OF_RIB);
        learnt.awaitLinks(8);
        assertThat(learnt.net.intent(Kind.LSP, "gold").hops()).isEqualTo(BY_B);
    }

    /** Returns each field that tshark finds, as NAME=VALUE. None may be malformed. */
    private static List<String> tshark(Path folder, List<String> messages) throws IOException {
        Files.write(folder.resolve("dump"), messages.stream().map(hex -> "0 " + hex.replaceAll("..", "$0 ")).toList());
        Command.of("text2pcap", "-T", "179,40000", "dump", "capture").in(folder).run().orFail();
        var tree = Command.of("tshark", "-n", "-r", "capture", "-T", "pdml").in(folder).run().orFail().out();
        assertThat(tree).doesNotContain("_ws.malformed", "bgp.ls.error");
        return Pattern.compile("<field name=\"(bgp[^\"]+)\"[^>]* show=\"([^\"]*)\"").matcher(tree).results()
            .map(field -> field.group(1) + "=" + field.group(2)).distinct().toList();
    }
}
