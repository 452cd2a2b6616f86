/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.codec;

import java.util.EnumSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.wayline.pcep.backend.Capabilities;
import org.wayline.pcep.backend.Setup;

/** The OPEN object and its capabilities (RFC 5440, 8231, 8281, 8408, 8664, 8697 and 9862). */
final class Opens {
    private static final int STATEFUL_TLV = 16;
    private static final int SR_TLV = 26;
    private static final int SETUPS_TLV = 34;
    private static final int ASSOCIATIONS_TLV = 35;
    private static final int SR_POLICY_TLV = 71;
    private static final int UPDATES = 0x01;
    private static final int INITIATES = 0x04;
    /** The X flag of the RFC, which its draft called L. */
    private static final int NO_DEPTH_LIMIT = 0x01;

    private Opens() {
    }

    static Timers timers(PcepObject open) {
        return new Timers(open.body().u8(1), open.body().u8(2));
    }

    static Inbound read(PcepObject open) {
        if (open.body().u8(0) >> 5 != 1) {
            return Inbound.Rejected.of(ErrorCode.INVALID_OPEN);
        }
        var tlvs = open.tlvs(4);
        var draft = tlvs.get(SR_TLV);
        var listed = tlvs.get(SETUPS_TLV);
        var setups = listed.map(Opens::setups)
            .orElse(draft.isPresent() ? EnumSet.allOf(Setup.class) : EnumSet.of(Setup.RSVP_TE));
        if (setups.isEmpty()) {
            return Inbound.Rejected.of(ErrorCode.MISMATCHED_SETUP);
        }
        var standard = listed.flatMap(Opens::srCapability);
        var sr = standard.or(() -> draft).filter(value -> setups.contains(Setup.SR));
        if (setups.contains(Setup.SR) && sr.isEmpty()) {
            return Inbound.Rejected.of(ErrorCode.NO_SR_CAPABILITY);
        }
        var limit = sr.filter(value -> !value.has(2, NO_DEPTH_LIMIT)).map(value -> value.u8(3));
        // Before the draft had a flag for it, a depth of 0 meant no limit.
        if (standard.isPresent() && limit.equals(Optional.of(0))) {
            return Inbound.Rejected.of(ErrorCode.ZERO_DEPTH);
        }
        var depth = limit.filter(sids -> sids > 0);
        var stateful = tlvs.get(STATEFUL_TLV);
        int flags = stateful.map(value -> value.u8(3)).orElse(0);
        var timers = timers(open);
        return new Inbound.Open(new Capabilities(stateful.isPresent(), (flags & UPDATES) != 0, (flags & INITIATES) != 0,
            setups, depth.map(OptionalInt::of).orElse(OptionalInt.empty()),
            depth.map(sids -> standard.isPresent() ? "the router's SR capability (RFC 8664)"
                : "the router's SR capability (draft encoding)"),
            tlvs.get(ASSOCIATIONS_TLV).filter(Opens::listsPolicy).isPresent(), timers.keepaliveSeconds(),
            timers.deadSeconds()));
    }

    private static Set<Setup> setups(Bytes listed) {
        var setups = EnumSet.noneOf(Setup.class);
        for (int i = 0; i < listed.u8(3); i++) {
            Setups.of(listed.u8(4 + i)).ifPresent(setups::add);
        }
        return setups;
    }

    private static Optional<Bytes> srCapability(Bytes listed) {
        int at = 4 + Tlvs.padded(listed.u8(3));
        return at < listed.size() ? Tlvs.read(listed.from(at)).get(SR_TLV) : Optional.empty();
    }

    private static boolean listsPolicy(Bytes types) {
        return IntStream.range(0, types.size() / 2).anyMatch(i -> types.u16(2 * i) == Colors.POLICY_ASSOCIATION);
    }

    /** Returns an OPEN object that holds only timers, as a proposal does. */
    static PcepObject proposal(Timers timers) {
        return PcepObject.of(Kind.OPEN, head(timers, 0));
    }

    /** Returns Wayline's OPEN object. FRR stops reading at the first TLV that it does not know, so those come last. */
    static PcepObject write(Timers timers, int sessionId) {
        var sr = Bytes.builder().u16(0).u8(NO_DEPTH_LIMIT).u8(0);
        return PcepObject.of(Kind.OPEN, head(timers, sessionId)
            .tlv(STATEFUL_TLV, Bytes.builder().u32(UPDATES | INITIATES))
            .tlv(SETUPS_TLV, Bytes.builder().u32(2).u8(Setups.RSVP_TE).u8(Setups.SR).u16(0).tlv(SR_TLV, sr))
            .tlv(SR_TLV, sr)
            .tlv(ASSOCIATIONS_TLV,
                Bytes.builder().u16(Groups.PROTECTION).u16(Groups.DISJOINTNESS).u16(Colors.POLICY_ASSOCIATION))
            .tlv(SR_POLICY_TLV, Bytes.builder().u32(0)));
    }

    private static Bytes.Builder head(Timers timers, int sessionId) {
        return Bytes.builder().u8(Frame.VERSION).u8(timers.keepaliveSeconds()).u8(timers.deadSeconds()).u8(sessionId);
    }
}
