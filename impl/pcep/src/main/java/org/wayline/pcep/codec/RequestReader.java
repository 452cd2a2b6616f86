/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.codec;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.wayline.pcep.backend.Question;

/** Reads a PCReq. Each request stands or falls alone, unless its path must be diverse from another's. */
final class RequestReader {
    private static final int REOPTIMIZATION = 0x08;
    private static final int BIDIRECTIONAL = 0x10;

    private RequestReader() {
    }

    static List<Inbound> read(Frame frame) {
        if (PcepObject.first(frame.objects(), Kind.RP).isEmpty()) {
            return List.of(Inbound.Rejected.of(ErrorCode.NO_RP));
        }
        var runs = frame.split((before, object) -> object.is(Kind.RP));
        // What precedes the first request is about sets of them.
        var common = runs.getFirst().getFirst().is(Kind.RP) ? List.<PcepObject>of() : runs.removeFirst();
        var commonProblem = new NeedsReader(common.stream().filter(object -> !object.is(Kind.SVEC)).toList())
            .unhonoured();
        return Pairing.join(PcepObject.all(common, Kind.SVEC),
            runs.stream().map(run -> request(run, commonProblem)).toList());
    }

    private static Inbound request(List<PcepObject> objects, Optional<ErrorCode> commonProblem) {
        var rp = objects.getFirst();
        long id = rp.body().u32(4);
        var reader = new NeedsReader(objects);
        var problem = flaw(objects).or(() -> commonProblem).or(reader::unhonoured);
        if (problem.isPresent()) {
            return new Inbound.Rejected(problem.orElseThrow(), OptionalLong.of(id));
        }
        var ends = PcepObject.first(objects, Kind.END_POINTS).orElseThrow();
        int length = ends.addressBytes();
        var plspId = PcepObject.all(objects, Kind.LSP).stream().mapToInt(ReportReader::plspId)
            .filter(number -> number != 0).findFirst();
        var present = PcepObject.first(objects, Kind.RRO).filter(any -> rp.body().has(3, REOPTIMIZATION))
            .map(Routes::read).orElse(List.of());
        return new Inbound.Request(new Question(id, Setups.read(rp).orElseThrow(), ends.body().address(0, length),
            ends.body().address(length, length), reader.needs(), plspId, present));
    }

    private static Optional<ErrorCode> flaw(List<PcepObject> objects) {
        var rp = objects.getFirst();
        var ends = PcepObject.first(objects, Kind.END_POINTS);
        if (rp.body().u32(4) == 0) {
            return Optional.of(ErrorCode.UNKNOWN_REQUEST);
        } else if (ends.isEmpty()) {
            return Optional.of(objects.stream().anyMatch(object -> object.number() == Kind.END_POINTS.number())
                ? ErrorCode.UNSUPPORTED_TYPE : ErrorCode.NO_END_POINTS);
        } else if (!rp.mandatory() || !ends.orElseThrow().mandatory()) {
            return Optional.of(ErrorCode.P_FLAG_CLEAR);
        } else if (Setups.read(rp).isEmpty()) {
            return Optional.of(ErrorCode.UNSUPPORTED_SETUP);
        }
        return rp.body().has(3, BIDIRECTIONAL) ? Optional.of(ErrorCode.UNSUPPORTED_PARAMETER) : Optional.empty();
    }
}
