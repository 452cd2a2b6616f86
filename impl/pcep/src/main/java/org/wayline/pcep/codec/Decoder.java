/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.codec;

import java.util.List;

/** Reads the messages that a router sends to a PCE. */
public final class Decoder {
    public static final int HEADER_BYTES = Frame.HEADER_BYTES;

    private static final int ROUTER_CANCELS = 0x0101;

    private Decoder() {
    }

    /**
     * Returns the length of the message that starts with these four bytes. It is below 64 KiB.
     *
     * @throws MalformedException if no message starts so
     */
    public static int length(int header) {
        int version = header >>> 29;
        int length = header & 0xffff;
        if (version != 1 || length < HEADER_BYTES) {
            throw new MalformedException("a message has the version " + version + " and the length " + length);
        }
        return length;
    }

    /**
     * Returns what one whole message says.
     *
     * @throws MalformedException if it cannot be read
     */
    public static List<Inbound> read(Bytes message) {
        if (length((int) message.u32(0)) != message.size()) {
            throw new MalformedException("a message is not as long as it says");
        }
        var frame = Frame.read(message);
        return switch (frame.type()) {
            case Frame.OPEN -> List.of(Opens.read(required(frame, Kind.OPEN)));
            case Frame.KEEPALIVE -> List.of(new Inbound.Keepalive());
            case Frame.REQUEST -> RequestReader.read(frame);
            case Frame.REPORT -> ReportReader.read(frame);
            case Frame.NOTIFICATION -> cancels(frame);
            case Frame.ERROR -> failures(frame);
            case Frame.CLOSE -> List.of(new Inbound.Close(required(frame, Kind.CLOSE).body().u8(3)));
            default -> List.of(new Inbound.Unknown(frame.type()));
        };
    }

    private static PcepObject required(Frame frame, Kind kind) {
        return PcepObject.first(frame.objects(), kind).orElseThrow(
            () -> new MalformedException("a message of type " + frame.type() + " has no " + kind + " object"));
    }

    private static List<Inbound> cancels(Frame frame) {
        return groups(frame, Kind.NOTIFICATION).stream()
            .filter(group -> PcepObject.all(group, Kind.NOTIFICATION).stream()
                .anyMatch(object -> object.body().u16(2) == ROUTER_CANCELS))
            .flatMap(group -> ids(group, Kind.RP).stream()).<Inbound>map(Inbound.Cancel::new).toList();
    }

    private static List<Inbound> failures(Frame frame) {
        required(frame, Kind.ERROR);
        var proposal = PcepObject.first(frame.objects(), Kind.OPEN).map(Opens::timers);
        return groups(frame, Kind.ERROR).stream().<Inbound>map(group -> {
            var error = PcepObject.first(group, Kind.ERROR).orElseThrow().body();
            return new Inbound.Failure(new ErrorCode(error.u8(2), error.u8(3)), ids(group, Kind.SRP), proposal);
        }).toList();
    }

    /** Groups errors or notifications with the ids before them. FRR puts the ids last, so those join the last group. */
    private static List<List<PcepObject>> groups(Frame frame, Kind kind) {
        var groups = frame.split((before, object) -> before.is(kind) && !object.is(kind));
        if (groups.size() > 1 && PcepObject.first(groups.getLast(), kind).isEmpty()) {
            var trailing = groups.removeLast();
            groups.getLast().addAll(trailing);
        }
        return groups;
    }

    private static List<Long> ids(List<PcepObject> objects, Kind kind) {
        return PcepObject.all(objects, kind).stream().map(object -> object.body().u32(4)).toList();
    }
}
