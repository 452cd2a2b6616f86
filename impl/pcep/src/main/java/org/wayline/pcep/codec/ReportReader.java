/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.codec;

import java.net.InetAddress;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.wayline.pcep.backend.ErrorWords;
import org.wayline.pcep.backend.Report;
import org.wayline.pcep.backend.Setup;

/** Reads a PCRpt (RFC 8231, 6.1). A report states facts, so an unknown object in it is passed over. */
final class ReportReader {
    static final int DELEGATE = 0x01;
    static final int ADMINISTRATIVE = 0x08;
    static final int PLSP_ID_SHIFT = 12;
    static final int NAME_TLV = 17;
    static final int SRP_REMOVE = 0x01;

    private static final int REMOVE = 0x04;
    private static final int CREATE = 0x80;
    private static final int IPV4_IDENTIFIERS_TLV = 18;
    private static final int IPV6_IDENTIFIERS_TLV = 19;
    private static final int ERROR_TLV = 20;
    private static final int RSVP_ERROR_TLV = 21;
    private static final int COLOR_TLV = 67;
    private static final int ERROR_SPEC_CLASS = 6;

    private ReportReader() {
    }

    static List<Inbound> read(Frame frame) {
        var runs = frame.split((before, object) -> object.is(Kind.SRP) || object.is(Kind.LSP) && !before.is(Kind.SRP));
        return runs.isEmpty() ? List.of(Inbound.Rejected.of(ErrorCode.NO_LSP))
            : runs.stream().map(ReportReader::report).toList();
    }

    static int plspId(PcepObject lsp) {
        return (int) (lsp.body().u32(0) >> PLSP_ID_SHIFT);
    }

    private static Inbound report(List<PcepObject> objects) {
        var lsp = PcepObject.first(objects, Kind.LSP).orElse(null);
        if (lsp == null) {
            return Inbound.Rejected.of(ErrorCode.NO_LSP);
        }
        if (plspId(lsp) == 0) {
            // The S flag ought to be clear, but some routers set it on every report.
            return new Inbound.EndOfSync();
        }
        var srp = PcepObject.first(objects, Kind.SRP);
        if (srp.isPresent() && srp.flatMap(Setups::read).isEmpty()) {
            return Inbound.Rejected.of(ErrorCode.UNSUPPORTED_SETUP);
        }
        // Some routers mark a removal only in the SRP object.
        boolean removedByOrder = srp.filter(object -> object.body().has(3, SRP_REMOVE)).isPresent();
        boolean removed = removedByOrder || lsp.body().has(3, REMOVE);
        var ero = PcepObject.first(objects, Kind.ERO);
        if (ero.isEmpty() && !removed) {
            return Inbound.Rejected.of(ErrorCode.NO_ERO);
        }
        var route = PcepObject.first(objects, Kind.RRO).map(Routes::read).filter(hops -> !hops.isEmpty())
            .or(() -> ero.map(Routes::read)).orElse(List.of());
        boolean sr = srp.flatMap(Setups::read).equals(Optional.of(Setup.SR))
            || ero.stream().flatMap(object -> Routes.subobjects(object.body()).stream())
                .anyMatch(Routes.Subobject::isSr);
        var tlvs = lsp.tlvs(4);
        int length = tlvs.get(IPV4_IDENTIFIERS_TLV).isPresent() ? 4 : 16;
        var ids = tlvs.get(length == 4 ? IPV4_IDENTIFIERS_TLV : IPV6_IDENTIFIERS_TLV);
        var attributes = new Attributes(intended(objects));
        var color = LongStream.concat(Colors.read(objects).stream(),
            tlvs.get(COLOR_TLV).stream().mapToLong(value -> value.u32(0))).findFirst();
        var destination = address(ids, 2 * length + 4, length).or(() -> Colors.endpoint(objects));
        var report = new Report(plspId(lsp), tlvs.get(NAME_TLV).map(Bytes::text).orElse(""),
            sr ? Setup.SR : Setup.RSVP_TE, address(ids, 0, length), destination, route,
            attributes.needs(), color, lsp.body().has(3, DELEGATE), lsp.body().has(3, CREATE), removed,
            operational(lsp.body().u8(3) >> 4 & 7), error(tlvs));
        return new Inbound.State(report, srp.map(object -> object.body().u32(4)).orElse(0L),
            sr || removedByOrder ? 0 : ids.map(value -> value.u16(length)).orElse(0), sr || !route.isEmpty(),
            attributes);
    }

    /** Drops the actual bandwidth and metrics, which precede the RRO, where intended ones follow it. */
    private static List<PcepObject> intended(List<PcepObject> objects) {
        int rro = PcepObject.first(objects, Kind.RRO).map(objects::indexOf).orElse(0);
        var after = objects.subList(rro, objects.size());
        var superseded = Stream.of(Kind.BANDWIDTH, Kind.METRIC)
            .filter(kind -> PcepObject.first(after, kind).isPresent()).toList();
        return Stream.concat(objects.subList(0, rro).stream()
            .filter(object -> superseded.stream().noneMatch(object::is)), after.stream()).toList();
    }

    private static Optional<InetAddress> address(Optional<Bytes> identifiers, int at, int length) {
        return identifiers.map(value -> value.address(at, length)).filter(address -> !address.isAnyLocalAddress());
    }

    private static Report.Operational operational(int number) {
        var states = Report.Operational.values();
        return number < states.length ? states[number] : Report.Operational.DOWN;
    }

    private static Optional<String> error(Tlvs tlvs) {
        // An ERROR_SPEC ends with the node's address, flags, a code and a value (RFC 2205, A.5).
        return tlvs.get(RSVP_ERROR_TLV)
            .filter(spec -> spec.size() >= 12 && spec.u8(2) == ERROR_SPEC_CLASS)
            .filter(spec -> spec.u8(3) == 1 || spec.u8(3) == 2 && spec.size() >= 24)
            .map(spec -> {
                int length = spec.u8(3) == 1 ? 4 : 16;
                return ErrorWords.ofRsvp(spec.address(4, length), spec.u8(length + 5), spec.u16(length + 6));
            })
            .or(() -> tlvs.get(ERROR_TLV).map(value -> value.u32(0)).filter(code -> code != 0).map(ErrorWords::ofLsp));
    }
}
