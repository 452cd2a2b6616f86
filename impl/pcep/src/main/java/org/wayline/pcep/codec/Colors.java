/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.codec;

import java.net.InetAddress;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.wayline.pcep.backend.ColorProfile;
import org.wayline.pcep.backend.Order;

/** The three encodings of an SR policy's colour. */
final class Colors {
    static final int POLICY_ASSOCIATION = 6;

    private static final Dialect STANDARD = new Dialect(POLICY_ASSOCIATION, 1, 31, 57, 59);
    private static final Dialect JUNIPER = new Dialect(0xffe1, 0, 0xffe3, 0xffe4, 0xffe5);
    private static final int CISCO = 9;
    private static final int CISCO_COLOR_TLV = 1;
    private static final int CISCO_PREFERENCE_TLV = 3;
    private static final int PREFERENCE = 100;
    private static final int ORIGIN_PCEP = 10;
    private static final int LEAVES = 0x01;

    private Colors() {
    }

    /** The numbers of an association: RFC 9862's, or those that Junos took before there were any. */
    private record Dialect(int type, int id, int policyTlv, int candidateTlv, int preferenceTlv) {
    }

    static boolean isPolicy(PcepObject object) {
        return dialect(object).isPresent();
    }

    private static Optional<Dialect> dialect(PcepObject object) {
        return Stream.of(STANDARD, JUNIPER)
            .filter(dialect -> object.is(Kind.ASSOCIATION) && object.body().u16(4) == dialect.type()).findFirst();
    }

    /** Returns the colour in an association, or else in Cisco's object. */
    static OptionalLong read(List<PcepObject> objects) {
        return Stream.concat(objects.stream().map(Colors::associated), objects.stream().map(Colors::cisco))
            .flatMap(Optional::stream).mapToLong(value -> value.u32(0)).findFirst();
    }

    /** Returns the endpoint in an association, unless the policy steers by its colour alone (RFC 9862, 4.4). */
    static Optional<InetAddress> endpoint(List<PcepObject> objects) {
        return objects.stream().map(Colors::associated).flatMap(Optional::stream).findFirst()
            .map(value -> value.from(4)).filter(value -> value.size() == 4 || value.size() == 16)
            .map(value -> value.address(0, value.size())).filter(address -> !address.isAnyLocalAddress());
    }

    private static Optional<Bytes> associated(PcepObject object) {
        return dialect(object).filter(dialect -> !object.body().has(3, LEAVES))
            .flatMap(dialect -> object.tlvs(8 + object.addressBytes()).get(dialect.policyTlv()));
    }

    private static Optional<Bytes> cisco(PcepObject object) {
        if (!object.is(Kind.VENDOR_INFORMATION) || object.body().u32(0) != CISCO) {
            return Optional.empty();
        }
        try {
            return object.tlvs(4).get(CISCO_COLOR_TLV).filter(value -> value.size() == 4);
        } catch (MalformedException e) {
            // The content is the vendor's own affair (RFC 7470), and need not be TLVs.
            return Optional.empty();
        }
    }

    static PcepObject write(ColorProfile profile, Order order, long color, InetAddress pce) {
        return switch (profile) {
            case STANDARD -> association(STANDARD, order, color, pce);
            case JUNIPER -> association(JUNIPER, order, color, pce);
            // FRR looks for the colour at a fixed place, so it comes first.
            case AUTO, CISCO -> PcepObject.of(Kind.VENDOR_INFORMATION, Bytes.builder().u32(CISCO)
                .tlv(CISCO_COLOR_TLV, Bytes.builder().u32(color))
                .tlv(CISCO_PREFERENCE_TLV, Bytes.builder().u32(PREFERENCE)));
        };
    }

    private static PcepObject association(Dialect dialect, Order order, long color, InetAddress pce) {
        // The discriminator comes from the name, so that a candidate path keeps its identity over a restart.
        var candidate = Bytes.builder().u8(ORIGIN_PCEP).u8(0).u16(0).u32(0)
            .raw(new byte[16 - pce.getAddress().length]).address(pce).u32(order.name().hashCode());
        return PcepObject.of(Kind.ASSOCIATION, order.source(),
            Bytes.builder().u32(0).u16(dialect.type()).u16(dialect.id()).address(order.source())
                .tlv(dialect.policyTlv(), Bytes.builder().u32(color).address(order.destination()))
                .tlv(dialect.candidateTlv(), candidate)
                .tlv(dialect.preferenceTlv(), Bytes.builder().u32(PREFERENCE)));
    }
}
