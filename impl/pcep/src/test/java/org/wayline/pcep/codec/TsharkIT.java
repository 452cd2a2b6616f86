/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.codec;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wayline.api.request.Priorities;
import org.wayline.pcep.backend.Answer;
import org.wayline.pcep.backend.ColorProfile;
import org.wayline.pcep.backend.Needs;
import org.wayline.pcep.backend.Question;
import org.wayline.pcep.backend.Setup;

/** Wireshark's dissector, which we did not write, reads every kind of message that Wayline sends. */
@Tag("pcep")
class TsharkIT {
    private static final Pattern FIELD = Pattern.compile("<field name=\"pcep\\.([^\"]+)\"[^>]*? show=\"([^\"]*)\"");
    private static final String ATTRIBUTES = "obj.lspa.include_any=0x00000001 obj.lspa.include_all=0x00000002 "
        + "obj.lspa.exclude_any=0x00000004 bandwidth=1e+06 obj.metric.type=12 obj.metric.metric_value=5000 "
        + "obj.metric.type=14 obj.metric.metric_value=0.25 metric.flags.b=1 obj.metric.type=2 ";
    private static final String LABELS = "pst=1 subobj.sr.sid.label=16005 subobj.sr.sid.label=16009 ";

    private final Map<Bytes, String> expected = new LinkedHashMap<>();

    @Test
    void decodesEveryMessage(@TempDir Path folder) throws Exception {
        sessionMessages();
        prioritiesAndGroups();
        pathMessages(Orders.HEAD, Orders.TAIL, "ipv4", "10.0.0.1", "10.0.0.9");
        pathMessages(Orders.HEAD6, Orders.TAIL6, "ipv6", "2001:db8::1", "2001:db8::9");
        Files.write(folder.resolve("dump"), expected.keySet().stream()
            .map(message -> "0000 " + HexFormat.ofDelimiter(" ").formatHex(message.toArray())).toList());
        run(folder, "text2pcap", "-T", "4189,4189", "dump", "sent.pcap");
        var packets = run(folder, "tshark", "-n", "-r", "sent.pcap", "-T", "pdml").split("<packet>");
        assertThat(packets).hasSize(expected.size() + 1);
        int index = 1;
        for (var fields : expected.values()) {
            var packet = packets[index++];
            assertThat(packet).doesNotContain("_ws.malformed", "_ws.expert");
            assertThat(FIELD.matcher(packet).results().map(field -> field.group(1) + "="
                + field.group(2).replace("True", "1").replace("False", "0"))).contains(fields.split(" "));
        }
    }

    private void sessionMessages() {
        var question = new Question(7, Setup.SR, Orders.HEAD, Orders.TAIL, Orders.needs(), OptionalInt.of(5));
        var request = "obj.rp.requested_id_number=0x00000007 ";
        expected.put(Encoder.open(Timers.DEFAULT, 3), "msg=1 obj.open.keepalive=30 obj.open.deadtime=120 "
            + "obj.open.sid=3 stateful-pce-capability.lsp-update=1 stateful-pce-capability.lsp-instantiation=1 "
            + "pst_capability.pst=0 pst_capability.pst=1 sub-tlv.sr-pce-capability.msd=0 association.type=6 "
            + "association.type=1 association.type=2");
        expected.put(Encoder.keepalive(), "msg=2");
        expected.put(Encoder.close(2), "msg=7 obj.close.reason=2");
        expected.put(Encoder.error(ErrorCode.NO_ERO), "msg=6 error.type=6 error.value=9");
        expected.put(Encoder.error(ErrorCode.UNKNOWN_CLASS, 7), request + "msg=6 error.type=3 error.value=1");
        expected.put(Encoder.propose(Timers.DEFAULT), "msg=6 error.type=1 error.value=4 obj.open.keepalive=30");
        expected.put(Encoder.cancel(question), request + "msg=5 obj.notification.type=1 obj.notification.value=0x02");
        expected.put(Encoder.resourcesExceeded(), "msg=5 obj.notification.type=4 obj.notification.value=0x01");
        expected.put(Encoder.reply(question, new Answer.Found(Orders.LABELS, 20, 900)), request + LABELS
            + "msg=4 obj.lsp.plsp-id=5 bandwidth=1e+06 obj.metric.type=2 obj.metric.metric_value=20 metric.flags.b=0");
        expected.put(Encoder.reply(question, new Answer.NoPath(false, true)),
            request + "msg=4 no_path_tlvs.unk_dest=1 no_path_tlvs.unk_src=0");
        expected.put(Encoder.reply(question, new Answer.NoPath(false, false)),
            request + "msg=4 obj.no_path.nature_of_issue=0");
        expected.put(Encoder.update(9, 5, Orders.sr(Orders.HEAD, Orders.TAIL, Orders.LABELS, Orders.needs()),
            Attributes.NONE), ATTRIBUTES + LABELS + "msg=11 obj.srp.id-number=9 obj.lsp.plsp-id=5");
        expected.put(Encoder.adopt(9, 5, "gold", Setup.SR),
            "msg=12 obj.srp.flags.remove=0 obj.lsp.plsp-id=5 obj.lsp.flags.delegate=1");
        expected.put(Encoder.remove(9, 5, "gold", Setup.SR),
            "msg=12 obj.srp.flags.remove=1 obj.lsp.plsp-id=5 obj.lsp.flags.delegate=1");
    }

    private void prioritiesAndGroups() {
        var order = Orders.sr().withPriorities(new Priorities(3, 1));
        var priorities = "obj.lspa.setup_priority=3 obj.lspa.holding_priority=1 ";
        expected.put(Encoder.initiate(9, order, ColorProfile.CISCO, Orders.HEAD), priorities + "msg=12");
        // It knows the types of the associations' TLVs, and not their fields.
        Map.of(Hex.disjoint(8, 0x12), "association.type=2 tlv.type=46 tlv.type=47 tlv.data=00:00:00:02",
            Hex.protection(8), "association.type=1 tlv.type=38").forEach((association, fields) -> {
                var report = Hex.bytes(Hex.message(10, Hex.lsp(5, Hex.DELEGATED), association, Hex.SR_ERO));
                var state = (Inbound.State) Decoder.read(Bytes.of(report)).getFirst();
                expected.put(Encoder.update(9, 5, order, state.attributes()),
                    priorities + "msg=11 association.id=8 association.ipv4.source=10.0.0.1 " + fields);
            });
    }

    private void pathMessages(InetAddress head, InetAddress tail, String family, String headText, String tailText) {
        var initiate = ATTRIBUTES + "msg=12 obj.lsp.plsp-id=0 tlv.symbolic-path-name=gold obj.end_point.source_"
            + family + "_address=" + headText + " obj.end_point.destination_" + family + "_address=" + tailText + " ";
        var sr = Orders.sr(head, tail, Orders.LABELS, Orders.needs());
        expected.put(Encoder.initiate(9, sr, ColorProfile.STANDARD, head), initiate + LABELS + "association.type=6 "
            + "association." + family + ".source=" + headText + " tlv.extended_association_id.color=77 "
            + "tlv.extended_association_id." + family + "_endpoint=" + tailText
            + " tlv.sr_policy_cpath_id.proto_origin=10 tlv.sr_policy_cpath_preference=100");
        expected.put(Encoder.initiate(9, sr, ColorProfile.CISCO, head), initiate + LABELS
            + "vendor-information.enterprise-number=9 "
            + "vendor-information.enterprise-specific-info=00:01:00:04:00:00:00:4d:00:03:00:04:00:00:00:64");
        expected.put(Encoder.initiate(9, sr, ColorProfile.JUNIPER, head), initiate + LABELS + "association.type=65505 "
            + "tlv.type=65507 tlv.data=00:00:00:4d:" + HexFormat.ofDelimiter(":").formatHex(tail.getAddress()));
        var rsvp = Orders.rsvp(head, tail, Orders.needs());
        var hop = "subobj." + family + "." + family + "=" + tailText;
        expected.put(Encoder.initiate(9, rsvp, ColorProfile.STANDARD, head), initiate + hop);
        expected.put(Encoder.update(9, 5, rsvp, Attributes.NONE), ATTRIBUTES + "msg=11 " + hop);
        expected.put(Encoder.reply(new Question(7, Setup.RSVP_TE, head, tail, Needs.NONE, OptionalInt.empty()),
            new Answer.Found(rsvp.route(), 20, 900)), "msg=4 " + hop);
    }

    private static String run(Path folder, String... command) throws IOException, InterruptedException {
        var out = folder.resolve("out");
        var errors = folder.resolve("errors");
        var process = new ProcessBuilder(command).directory(folder.toFile()).redirectOutput(out.toFile())
            .redirectError(errors.toFile()).start();
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES)).as("%s ends", command[0]).isTrue();
            assertThat(process.exitValue()).as(Files.readString(errors)).isZero();
            return Files.readString(out);
        } finally {
            process.destroyForcibly();
        }
    }
}
