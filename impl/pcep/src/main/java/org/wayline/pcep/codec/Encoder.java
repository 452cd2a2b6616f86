/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.codec;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.InetAddress;
import java.util.ArrayList;
import java.util.List;
import org.wayline.pcep.backend.Answer;
import org.wayline.pcep.backend.ColorProfile;
import org.wayline.pcep.backend.Order;
import org.wayline.pcep.backend.Question;
import org.wayline.pcep.backend.Setup;

/** Writes the messages that a PCE sends. Each is about one request or one LSP, since FRR aborts on more. */
public final class Encoder {
    private static final int NO_PATH_VECTOR_TLV = 1;
    private static final int UNKNOWN_DESTINATION = 0x02;
    private static final int UNKNOWN_SOURCE = 0x04;
    private static final int PCE_CANCELS = 0x0102;
    private static final int RESOURCES_EXCEEDED = 0x0401;
    private static final int DELEGATED_AND_UP = ReportReader.DELEGATE | ReportReader.ADMINISTRATIVE;

    private Encoder() {
    }

    public static Bytes open(Timers timers, int sessionId) {
        return message(Frame.OPEN, Opens.write(timers, sessionId));
    }

    public static Bytes keepalive() {
        return message(Frame.KEEPALIVE);
    }

    public static Bytes close(int reason) {
        return message(Frame.CLOSE, word(Kind.CLOSE, reason));
    }

    public static Bytes error(ErrorCode code) {
        return message(Frame.ERROR, errorObject(code));
    }

    public static Bytes error(ErrorCode code, long requestId) {
        return message(Frame.ERROR, Setups.write(Kind.RP, 0, requestId, Setup.RSVP_TE), errorObject(code));
    }

    /** Returns the PCErr that proposes other timers. */
    public static Bytes propose(Timers timers) {
        return message(Frame.ERROR, errorObject(ErrorCode.NEGOTIABLE), Opens.proposal(timers));
    }

    /** Returns the PCNtf that says that a request will not be answered. */
    public static Bytes cancel(Question question) {
        return message(Frame.NOTIFICATION, rp(question), word(Kind.NOTIFICATION, PCE_CANCELS));
    }

    /** Returns the PCNtf that says that a router reports more than the PCE can hold (RFC 8231, 5.6). */
    public static Bytes resourcesExceeded() {
        return message(Frame.NOTIFICATION, word(Kind.NOTIFICATION, RESOURCES_EXCEEDED));
    }

    /** Returns a PCRep. It gives no result for a metric with a bound, which FRR would overwrite with the result. */
    public static Bytes reply(Question question, Answer answer) {
        var objects = new ArrayList<>(List.of(rp(question).required()));
        question.plspId().ifPresent(plspId -> objects.add(lsp(plspId, 0, "")));
        switch (answer) {
            case Answer.Found found -> {
                objects.add(Routes.write(found.route()));
                objects.addAll(Attributes.NONE.changedTo(question.needs()).stream()
                    .filter(object -> object.is(Kind.BANDWIDTH)).toList());
                question.needs().objective().map(Metric::typeOf)
                    .filter(type -> !Metric.bounds(question.needs()).containsKey(type))
                    .ifPresent(type -> objects.add(new Metric(type, false, true,
                        type == Metric.DELAY ? found.delayMicros() : found.cost()).write()));
            }
            case Answer.NoPath none -> {
                int vector = (none.unknownSource() ? UNKNOWN_SOURCE : 0)
                    | (none.unknownDestination() ? UNKNOWN_DESTINATION : 0);
                var body = Bytes.builder().u32(0);
                objects.add(PcepObject.of(Kind.NO_PATH,
                    vector == 0 ? body : body.tlv(NO_PATH_VECTOR_TLV, Bytes.builder().u32(vector))));
            }
        }
        return new Frame(Frame.REPLY, objects).write();
    }

    /** Returns the PCInitiate that makes an LSP. The PCE's address names the origin of a candidate path. */
    public static Bytes initiate(long srpId, Order order, ColorProfile profile, InetAddress pce) {
        var objects = new ArrayList<>(List.of(srp(0, srpId, order.setup()), lsp(0, DELEGATED_AND_UP, order.name()),
            PcepObject.of(Kind.END_POINTS, order.source(),
                Bytes.builder().address(order.source()).address(order.destination())).required(),
            Routes.write(order.route())));
        var color = order.color().stream().mapToObj(value -> Colors.write(profile, order, value, pce)).toList();
        objects.addAll(PcepObject.all(color, Kind.ASSOCIATION));
        objects.addAll(Attributes.NONE.changedTo(order.needs()));
        objects.addAll(PcepObject.all(color, Kind.VENDOR_INFORMATION));
        return new Frame(Frame.INITIATE, objects).write();
    }

    /** Returns a PCUpd. A colour is part of a policy's identity, so the router's own association is repeated. */
    public static Bytes update(long srpId, int plspId, Order order, Attributes reported) {
        // It carries no name: the PLSP-ID is enough, and FRR 8.4 corrupts its memory on names of some lengths.
        var objects = new ArrayList<>(List.of(srp(0, srpId, order.setup()), lsp(plspId, DELEGATED_AND_UP, "")));
        objects.addAll(reported.associations());
        objects.add(Routes.write(order.route()));
        objects.addAll(reported.changedTo(order.needs()));
        return new Frame(Frame.UPDATE, objects).write();
    }

    /** Returns the PCInitiate that takes an orphan back. With END-POINTS, a router would make a second LSP. */
    public static Bytes adopt(long srpId, int plspId, String name, Setup setup) {
        return message(Frame.INITIATE, srp(0, srpId, setup), lsp(plspId, DELEGATED_AND_UP, name));
    }

    /** Returns the PCInitiate that removes an LSP. FRR wants the D flag on it. */
    public static Bytes remove(long srpId, int plspId, String name, Setup setup) {
        return message(Frame.INITIATE, srp(ReportReader.SRP_REMOVE, srpId, setup),
            lsp(plspId, ReportReader.DELEGATE, name));
    }

    private static PcepObject rp(Question question) {
        return Setups.write(Kind.RP, 0, question.requestId(), question.setup());
    }

    private static PcepObject srp(int flags, long srpId, Setup setup) {
        return Setups.write(Kind.SRP, flags, srpId, setup).required();
    }

    private static PcepObject lsp(int plspId, int flags, String name) {
        var body = Bytes.builder().u32((long) plspId << ReportReader.PLSP_ID_SHIFT | flags);
        return PcepObject.of(Kind.LSP,
            name.isEmpty() ? body : body.tlv(ReportReader.NAME_TLV, Bytes.builder().raw(name.getBytes(UTF_8))))
            .required();
    }

    private static PcepObject errorObject(ErrorCode code) {
        return word(Kind.ERROR, code.type() << 8 | code.value());
    }

    private static PcepObject word(Kind kind, int value) {
        return PcepObject.of(kind, Bytes.builder().u32(value));
    }

    private static Bytes message(int type, PcepObject... objects) {
        return new Frame(type, List.of(objects)).write();
    }
}
