/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.bgpls.odl.decode;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** A TLV of BGP-LS. An NLRI has the same form. */
record Tlv(int type, ByteBuf value) {
    /** Splits a sequence of TLVs, or throws IndexOutOfBoundsException if their lengths do not add up. */
    static List<Tlv> split(ByteBuf bytes) {
        var rest = bytes.slice();
        var tlvs = new ArrayList<Tlv>();
        while (rest.isReadable()) {
            tlvs.add(read(rest));
        }
        return tlvs;
    }

    static Tlv read(ByteBuf bytes) {
        return new Tlv(bytes.readUnsignedShort(), bytes.readSlice(bytes.readUnsignedShort()));
    }

    /** Returns a copy with type and length, which the caller may read and change. */
    ByteBuf bytes() {
        return Unpooled.wrappedBuffer(array());
    }

    byte[] array() {
        return ByteBuffer.allocate(Integer.BYTES + value.readableBytes()).putShort((short) type)
            .putShort((short) value.readableBytes()).put(ByteBufUtil.getBytes(value)).array();
    }
}
