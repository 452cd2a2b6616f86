/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.openflow.discovery;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.Arrays;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.wayline.openflow.fabric.Port;

/**
 * Writes and reads probes: LLDP frames with the source port, a time stamp, and an HMAC of both.
 *
 * <p>A probe has no system name, so OpenDaylight's topology discovery passes over it. Its time to live is 0, so other
 * LLDP agents keep no record of it. The key is drawn at each start and exists only in this object.
 */
final class ProbeCodec {
    static final short LLDP = (short) 0x88cc;

    private static final String ALGORITHM = "HmacSHA256";
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final long NEAREST_BRIDGE = 0x0180_c200_000eL;
    private static final int CHASSIS = 1;
    private static final int PORT = 2;
    private static final int TIME_TO_LIVE = 3;
    private static final int CUSTOM = 127;
    private static final byte LOCALLY_ASSIGNED = 7;
    /** A locally administered organization id, and subtype 1. */
    private static final int STAMP = 0x02_574c_01;
    private static final int TAG_BYTES = 16;
    private static final int STAMP_BYTES = Integer.BYTES + Long.BYTES + TAG_BYTES;
    /** The headers, the fixed fields and the end mark. */
    private static final int FIXED_BYTES = Frames.HEADER_BYTES + 3 + 3 + 4 + 2 + STAMP_BYTES + 2;

    private final Mac hmac;

    ProbeCodec() {
        var key = new byte[32];
        RANDOM.nextBytes(key);
        try {
            hmac = Mac.getInstance(ALGORITHM);
            hmac.init(new SecretKeySpec(key, ALGORITHM));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("This Java runtime lacks " + ALGORITHM, e);
        }
    }

    /** Returns a probe, padded with zeros if it is shorter than asked for. */
    byte[] write(Port source, long sourceMac, long sentAt, int leastBytes) {
        var chassis = source.switchId().getBytes(UTF_8);
        var port = Long.toString(source.number()).getBytes(UTF_8);
        var frame = Frames.begin(Math.max(leastBytes, FIXED_BYTES + chassis.length + port.length), NEAREST_BRIDGE,
            sourceMac, LLDP);
        field(frame, CHASSIS, 1 + chassis.length).put(LOCALLY_ASSIGNED).put(chassis);
        field(frame, PORT, 1 + port.length).put(LOCALLY_ASSIGNED).put(port);
        field(frame, TIME_TO_LIVE, Short.BYTES).putShort((short) 0);
        field(frame, CUSTOM, STAMP_BYTES).putInt(STAMP).putLong(sentAt);
        return frame.put(tag(frame, frame.position())).array();
    }

    /** Reads an LLDP frame, whatever its bytes are. */
    Content read(ByteBuffer frame) {
        var names = new ArrayList<String>();
        int at = Frames.HEADER_BYTES;
        while (at + Short.BYTES <= frame.limit()) {
            int header = Short.toUnsignedInt(frame.getShort(at));
            int type = header >> 9;
            int length = header & 0x1ff;
            at += Short.BYTES;
            if (type == 0 || at + length > frame.limit()) {
                break;
            }
            if ((type == CHASSIS || type == PORT) && length > 0) {
                names.add(UTF_8.decode(frame.slice(at + 1, length - 1)).toString());
            } else if (type == CUSTOM && length == STAMP_BYTES && frame.getInt(at) == STAMP) {
                int signed = at + STAMP_BYTES - TAG_BYTES;
                var given = new byte[TAG_BYTES];
                frame.get(signed, given);
                return MessageDigest.isEqual(given, tag(frame, signed))
                    ? new Probe(Port.parse(String.join(":", names)), frame.getLong(at + Integer.BYTES)) : Other.FORGED;
            }
            at += length;
        }
        return Other.FOREIGN;
    }

    private byte[] tag(ByteBuffer frame, int end) {
        hmac.update(frame.slice(Frames.HEADER_BYTES, end - Frames.HEADER_BYTES));
        return Arrays.copyOf(hmac.doFinal(), TAG_BYTES);
    }

    private static ByteBuffer field(ByteBuffer frame, int type, int length) {
        return frame.putShort((short) (type << 9 | length));
    }

    /** What an LLDP frame turned out to be. */
    sealed interface Content {
    }

    /** A probe that this controller wrote. */
    record Probe(Port source, long sentAt) implements Content {
    }

    enum Other implements Content {
        /** It has the form of a probe, and the wrong tag. */
        FORGED,
        /** Somebody else's LLDP. */
        FOREIGN
    }
}
