/*
 * Copyright (c) 2026 The Wayline authors.
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.wayline.pcep.codec;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.net.InetAddress;
import java.util.Arrays;
import java.util.HexFormat;
import org.wayline.api.network.Prefix;

/** Immutable bytes in network order. Reading beyond their end is a {@link MalformedException}. */
public final class Bytes {
    private final byte[] data;

    private Bytes(byte[] data) {
        this.data = data;
    }

    public static Bytes of(byte[] data) {
        return new Bytes(data.clone());
    }

    static Builder builder() {
        return new Builder();
    }

    public int size() {
        return data.length;
    }

    public byte[] toArray() {
        return data.clone();
    }

    int u8(int at) {
        need(at, 1);
        return data[at] & 0xff;
    }

    int u16(int at) {
        return u8(at) << 8 | u8(at + 1);
    }

    long u32(int at) {
        return (long) u16(at) << 16 | u16(at + 2);
    }

    float f32(int at) {
        return Float.intBitsToFloat((int) u32(at));
    }

    /** Tells whether the byte at an offset has a bit of the mask set. */
    boolean has(int at, int mask) {
        return (u8(at) & mask) != 0;
    }

    InetAddress address(int at, int length) {
        return Prefix.addressOf(slice(at, length).data);
    }

    /** Returns these bytes as text, less the zeros that some routers count into a name. */
    String text() {
        int end = data.length;
        while (end > 0 && data[end - 1] == 0) {
            end--;
        }
        return new String(data, 0, end, UTF_8);
    }

    Bytes slice(int at, int length) {
        need(at, length);
        return new Bytes(Arrays.copyOfRange(data, at, at + length));
    }

    Bytes from(int at) {
        return slice(at, data.length - at);
    }

    private void need(int at, int length) {
        if (length < 0 || at + length > data.length) {
            throw new MalformedException("a field at byte " + at + " overruns the " + data.length
                + " bytes that hold it");
        }
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Bytes bytes && Arrays.equals(data, bytes.data);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(data);
    }

    @Override
    public String toString() {
        return HexFormat.of().formatHex(data);
    }

    /** Appends fields. */
    static final class Builder {
        private final ByteArrayOutputStream out = new ByteArrayOutputStream();

        Builder u8(int value) {
            out.write(value);
            return this;
        }

        Builder u16(int value) {
            return u8(value >> 8).u8(value);
        }

        Builder u32(long value) {
            return u16((int) (value >> 16)).u16((int) value);
        }

        Builder f32(float value) {
            return u32(Float.floatToIntBits(value));
        }

        Builder address(InetAddress address) {
            return raw(address.getAddress());
        }

        Builder bytes(Bytes bytes) {
            return raw(bytes.data);
        }

        Builder raw(byte[] bytes) {
            out.writeBytes(bytes);
            return this;
        }

        /** Appends a TLV and its padding. */
        Builder tlv(int type, Builder value) {
            int length = value.out.size();
            return u16(type).u16(length).bytes(value.build()).raw(new byte[-length & 3]);
        }

        Bytes build() {
            return new Bytes(out.toByteArray());
        }
    }
}
