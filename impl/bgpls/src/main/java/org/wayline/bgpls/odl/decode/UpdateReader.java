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
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.opendaylight.protocol.bgp.parser.BGPDocumentedException;
import org.opendaylight.protocol.bgp.parser.BGPError;
import org.wayline.bgpls.feed.Changes;
import org.wayline.bgpls.igp.Advert;

/**
 * Finds the link-state routes in an UPDATE. Faults are handled as in RFC 9552, section 8.2.2: a bad NLRI is dropped, a
 * bad attribute is discarded, and only a fault that hides which NLRIs there are costs the session.
 */
public final class UpdateReader {
    public static final int AFI = 16_388;
    public static final int SAFI = 71;

    private static final int EXTENDED_LENGTH = 0x10;
    private static final int MP_REACH = 14;
    private static final int MP_UNREACH = 15;
    private static final int LINK_STATE = 29;

    private final Map<ByteBuffer, Advert> announced = new HashMap<>();
    private final Set<ByteBuffer> withdrawn = new HashSet<>();
    private final List<String> faults = new ArrayList<>();

    private UpdateReader() {
    }

    /** Reads the body of a message, which follows its header. */
    public static Changes read(ByteBuf body, Instant now) throws BGPDocumentedException {
        try {
            return new UpdateReader().changes(attributes(body), now);
        } catch (IndexOutOfBoundsException e) {
            throw new BGPDocumentedException("the lengths in an UPDATE do not add up", BGPError.MALFORMED_ATTR_LIST, e);
        }
    }

    private static Map<Integer, ByteBuf> attributes(ByteBuf body) throws BGPDocumentedException {
        body.skipBytes(body.readUnsignedShort());
        var rest = body.readSlice(body.readUnsignedShort());
        var attributes = new HashMap<Integer, ByteBuf>();
        while (rest.isReadable()) {
            boolean extended = (rest.readByte() & EXTENDED_LENGTH) != 0;
            int type = rest.readUnsignedByte();
            var value = rest.readSlice(extended ? rest.readUnsignedShort() : rest.readUnsignedByte());
            // Other repeats are ignored, but these would lose routes (RFC 7606, section 3).
            if (attributes.putIfAbsent(type, value) != null && (type == MP_REACH || type == MP_UNREACH)) {
                throw new BGPDocumentedException("an UPDATE repeats attribute " + type, BGPError.MALFORMED_ATTR_LIST);
            }
        }
        return attributes;
    }

    private static boolean isLinkState(ByteBuf attribute) {
        return attribute != null && attribute.readUnsignedShort() == AFI && attribute.readUnsignedByte() == SAFI;
    }

    private Changes changes(Map<Integer, ByteBuf> attributes, Instant now) {
        boolean endOfRib = false;
        var unreach = attributes.get(MP_UNREACH);
        if (isLinkState(unreach)) {
            endOfRib = !unreach.isReadable() && !attributes.containsKey(MP_REACH);
            Tlv.split(unreach).forEach(nlri -> withdrawn.add(ByteBuffer.wrap(nlri.array())));
        }
        var reach = attributes.get(MP_REACH);
        if (isLinkState(reach)) {
            // The next hop, and a reserved byte.
            reach.skipBytes(reach.readUnsignedByte() + 1);
            var tlvs = tlvs(attributes.getOrDefault(LINK_STATE, Unpooled.EMPTY_BUFFER));
            Tlv.split(reach).forEach(nlri -> announce(nlri, tlvs, now));
        }
        return new Changes(announced, withdrawn, faults, endOfRib);
    }

    private List<Tlv> tlvs(ByteBuf attribute) {
        try {
            return Tlv.split(attribute);
        } catch (IndexOutOfBoundsException e) {
            faults.add("a link-state attribute was discarded, as the lengths of its TLVs do not add up");
            return List.of();
        }
    }

    // The plugin's parser has no exception of its own for bad bytes.
    @SuppressWarnings("checkstyle:illegalCatch")
    private void announce(Tlv nlri, List<Tlv> tlvs, Instant now) {
        var key = ByteBuffer.wrap(nlri.array());
        try {
            AdvertReader.read(nlri, tlvs, now, faults::add).ifPresent(advert -> announced.put(key, advert));
        } catch (RuntimeException e) {
            withdrawn.add(key);
            faults.add("an NLRI of type " + nlri.type() + " cannot be read, and was dropped: "
                + ByteBufUtil.hexDump(nlri.value(), 0, Math.min(nlri.value().readableBytes(), 64)));
        }
    }
}
