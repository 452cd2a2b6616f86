/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.codec;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.wayline.api.request.DisjointGroup;
import org.wayline.api.request.Disjointness;

/** The associations that keep two LSPs apart: path protection (RFC 8745) and disjointness (RFC 8800). */
final class Groups {
    static final int PROTECTION = 1;
    static final int DISJOINTNESS = 2;
    /** The L, N and S flags, which an SVEC object and the TLVs of RFC 8800 have in the same places. */
    static final int DIVERSITY = 0x07;

    private static final int LINK = 0x01;
    private static final int NODE = 0x02;
    private static final int SRLG = 0x04;
    private static final int SHORTEST_FIRST = 0x08;
    private static final int LEAVES = 0x01;
    private static final int EVERY_ID = 0xffff;
    private static final int SOURCE_AT = 8;
    private static final int GLOBAL_SOURCE_TLV = 30;
    private static final int EXTENDED_ID_TLV = 31;
    private static final int CONFIGURATION_TLV = 46;
    private static final int STATUS_TLV = 47;
    private static final int LONGEST_SHOWN_BYTES = 32;

    private Groups() {
    }

    static boolean isGroup(PcepObject object) {
        return object.is(Kind.ASSOCIATION) && (type(object) == PROTECTION || type(object) == DISJOINTNESS);
    }

    /** Returns what diversity flags ask for, unless that is nothing, or both nodes and SRLGs. */
    static Optional<Disjointness> disjointness(int flags) {
        return switch (flags & DIVERSITY) {
            case LINK -> Optional.of(Disjointness.LINK);
            case NODE, NODE | LINK -> Optional.of(Disjointness.NODE);
            case SRLG, SRLG | LINK -> Optional.of(Disjointness.SRLG);
            default -> Optional.empty();
        };
    }

    static int flags(Disjointness disjointness) {
        return switch (disjointness) {
            case LINK -> LINK;
            case NODE -> NODE;
            case SRLG -> SRLG;
        };
    }

    /** Returns the group that an association puts its LSP in. */
    static Optional<DisjointGroup> read(PcepObject association) {
        var name = name(association);
        return configuration(association).filter(flags -> !leaves(association)).flatMap(Groups::disjointness)
            .map(disjointness -> new DisjointGroup(name, disjointness));
    }

    /** Returns the error for an association that asks what Wayline cannot do. */
    static Optional<ErrorCode> flaw(PcepObject association) {
        if (leaves(association)) {
            return Optional.empty();
        }
        var configured = configuration(association);
        return configured.isEmpty() ? Optional.of(ErrorCode.NO_DISJOINTNESS)
            : configured.filter(flags -> (flags & SHORTEST_FIRST) != 0 || (flags & (NODE | SRLG)) == (NODE | SRLG))
                .map(flags -> ErrorCode.UNSUPPORTED_PARAMETER);
    }

    /** Returns the groups among earlier objects that their LSP is in, and that later objects do not mention. */
    static List<PcepObject> unmentioned(List<PcepObject> earlier, List<PcepObject> later) {
        var mentioned = later.stream().filter(Groups::isGroup)
            .map(now -> leaves(now) && now.body().u16(6) == EVERY_ID ? family(now) : name(now))
            .collect(Collectors.toSet());
        return earlier.stream().filter(old -> isGroup(old) && !leaves(old) && !mentioned.contains(name(old))
            && !mentioned.contains(family(old))).toList();
    }

    /** Returns an association as an update repeats it. Wayline never relaxes diversity, so the status is as asked. */
    static Optional<PcepObject> repeat(PcepObject association) {
        if (leaves(association)) {
            return Optional.empty();
        }
        if (type(association) == PROTECTION) {
            return Optional.of(association);
        }
        var head = Bytes.builder().bytes(association.body().slice(0, SOURCE_AT + association.addressBytes()));
        return Optional.of(new PcepObject(association.number(), association.type(), association.mandatory(),
            tlvs(association).appendWithout(STATUS_TLV, head)
                .tlv(STATUS_TLV, Bytes.builder().u32(configuration(association).orElse(0) & DIVERSITY)).build()));
    }

    private static Optional<Integer> configuration(PcepObject association) {
        return type(association) == PROTECTION ? Optional.of(LINK)
            : tlvs(association).get(CONFIGURATION_TLV).map(value -> value.u8(3));
    }

    /** Two optional TLVs are part of an association's identity too (RFC 8697, 6.1). */
    private static String name(PcepObject association) {
        var tlvs = tlvs(association);
        return family(association) + "-" + association.body().u16(6)
            + tlvs.get(GLOBAL_SOURCE_TLV).map(value -> "-global-" + value.u32(0)).orElse("")
            + tlvs.get(EXTENDED_ID_TLV).map(value -> "-" + (value.size() <= LONGEST_SHOWN_BYTES ? value.toString()
                : UUID.nameUUIDFromBytes(value.toArray()).toString())).orElse("");
    }

    private static String family(PcepObject association) {
        return (type(association) == PROTECTION ? "protection-" : "disjoint-")
            + association.body().address(SOURCE_AT, association.addressBytes()).getHostAddress();
    }

    private static boolean leaves(PcepObject association) {
        return association.body().has(3, LEAVES);
    }

    private static int type(PcepObject association) {
        return association.body().u16(4);
    }

    private static Tlvs tlvs(PcepObject association) {
        return association.tlvs(SOURCE_AT + association.addressBytes());
    }
}
